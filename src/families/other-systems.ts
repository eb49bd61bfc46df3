import type { WordList } from '../words/word-list.ts';

/** Systems of threads that no family answers. A family that is added takes its words out of here. */
export const OTHER_SYSTEM_WORDS: WordList = {
  'acme, stub acme': '1/2-10 ACME',
  'unj, unjc, unjf, unjef, unjs, unr, unrc, unrf, unref, unrs, unm': '1/4-20 UNJC',
  'nptf, nps, npsc, npsf, npsh, npsl, npsm, ght': '1/2 NPTF',
  'bsc, bsb, ba, pg, rd, butt': '3/8-26 BSC',
  'sti, helicoil': 'M6 helicoil',
  'square thread, прямоугольн~': '20x4 square thread',
};
