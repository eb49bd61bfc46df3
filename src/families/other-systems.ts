import type { Notation, Obstacle } from '../notation/notation.ts';
import type { WordList } from '../words/word-list.ts';

const NO_TABLES: Obstacle = {
  code: 'not-in-standard',
  message: { ru: 'Таблиц для этой системы резьб у меня нет.', en: 'I have no tables for this thread system.' },
  // A thread of the same size in one of our systems is no substitute.
  readings: [],
};

const WHITWORTH_FORM: Obstacle = {
  ...NO_TABLES,
  message: {
    ru: 'Это резьба с профилем Витворта, 55°, вне рядов BSW и BSF. Её таблиц у меня нет, а резьба UN с углом 60° её не заменит.',
    en: 'This is a 55° thread of Whitworth form outside BSW and BSF. I have no tables for it, and a 60° UN thread is no substitute.',
  },
};

export const NOT_METRIC_WORDS: WordList = {
  'acme, stub acme': '1/2-10 ACME',
  'unj, unjc, unjf, unjef, unjs, unr, unrc, unrf, unref, unrs, unm': '1/4-20 UNJC',
  'nptf, nps, npsc, npsf, npsh, npsl, npsm, ght, bsc': '1/2 NPTF',
  'square thread, прямоугольн~': '20x4 square thread',
};

/** Systems of threads that no family answers. A family that is added takes its words out of here. */
export const OTHER_SYSTEMS: Notation['otherSystems'] = [
  [NOT_METRIC_WORDS, { ...NO_TABLES, sparesMillimetres: true }],
  [{ 'sti, helicoil, heli coil': 'M6 helicoil' }, NO_TABLES],
  [{ 'ba, pg, rd, butt': '1-8 BUTT' }, { ...NO_TABLES, mustTouch: 'either', sparesMillimetres: true }],
  [{ 'bsb, model engineer': '1/2-26 BSB' }, { ...WHITWORTH_FORM, sparesMillimetres: true }],
  [{ me: '1/4 x 40 ME' }, { ...WHITWORTH_FORM, mustTouch: 'after', sparesMillimetres: true }],
];
