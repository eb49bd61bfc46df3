// Words about holes, shafts and their fits.
import type { Meanings, WordList } from '../word-list.ts';

/** These stand before a size in place of Ø. */
export const DIAMETER_WORDS: WordList = { 'диаметр*, диам.': 'диаметр 20 H7', 'diameter, dia.': 'dia 20 H7' };

export const PLAIN_SIDE_WORDS: Meanings<'external' | 'internal'> = {
  external: {
    'вал, вала, валу, валом, вале, валы, валов, валик*, ось, оси, шейк*, цапф*': 'вал 20g6',
    'shaft, shafts, axle, journal': 'shaft 20g6',
  },
  internal: {
    'отверсти*, отв., паз, паза, пазу, пазом': 'отверстие 20H7',
    'hole, holes, bore, slot, keyway': 'bore 20H7',
  },
};

export const CLEARANCE_WORDS: WordList = {
  'зазор*': '/build Ø40 зазор 20…80',
  'clearance, gap': '/build Ø40 clearance 20-80',
};

export const BASIS_WORDS: Meanings<'hole' | 'shaft'> = {
  hole: { 'систем* отверстия': '/list Ø20 система отверстия', 'hole basis': '/list Ø20 hole basis' },
  shaft: { 'систем* вала': '/list Ø20 система вала', 'shaft basis': '/list Ø20 shaft basis' },
};

/** A text with one of these and a size asks about plain fits, even with no Ø. */
export const FIT_NOUNS: WordList = { 'посадк*, посадок': '/list посадки 20', 'fit, fits': '/list fits 20' };

/** Beside one of these, 20 M6 is a class and no thread. */
export const FIT_WORDS: WordList = {
  'посадк*, квалитет*, зазор*, натяг*, есдп, гладк~, паз, паза, шпоночн~': 'посадка 20 M6',
  'clearance, clearances, interference, keyway, slot, plain': 'keyway 20 M6',
};

/** Beside one of these, a size with a class is asked about, whatever else the line holds. */
export const TOLERANCE_WORDS: WordList = {
  ...FIT_WORDS,
  'допуск*, отклонени*, предел*, поле, поля, калибр, калибра, калибры, калибров, калибром, годен, годна, годно, годност*':
    'нужен допуск детали 20H7',
  'получилось, получился, вышло, вышел, намер*, замер*, measured, came out, and got': 'расточил 25H7, получилось 25,01',
  'tolerance*, deviation*, limit*, fit, fits, gauge, gauges, gage': 'we want the limits for 20H7',
};

export const TAPERED_BEARING_WORDS: WordList = { 'коническ~': 'Ø40 L0/k6 конический', tapered: 'Ø40 L0/k6 tapered' };

export const BEARING_WORDS: WordList = {
  ...TAPERED_BEARING_WORDS,
  'подшипник*, кольц*, радиальн~, шариков~, роликов~, корпус*': 'подшипник Ø40 L0/k6',
  'bearing, bearings, ring, radial, ball, roller, seat, housing': 'bearing Ø40 L0/k6',
};

/** These have general tolerances of their own. */
export const EDGE_WORDS: WordList = {
  'фаск*, радиус*, скруглени*': 'фаска 2 ISO 2768-m',
  'chamfer, radius': 'radius 2 ISO 2768-m',
};

/** A dowel pin is sold by its class: 8 m6. */
export const PIN_WORDS: WordList = { 'штифт*': 'штифт 8 m6 DIN 7', 'dowel, dowels, pin, pins': 'dowel 8 m6' };

export const OST_WORDS: WordList = { 'ост, ost': '20 А3 ОСТ' };

/** Further words that say nothing against a line's being about a plain size. */
export const SIZE_WORDS: WordList = {
  'шпонк*, ширин*, длин*, класс*, соединени*, общ~, или, это, верхн~, нижн~, мкм': 'шпонка 10h9',
  'key, width, length, class, grade, general, and, or, vs, versus, upper, lower, mm, at, x': 'key 10h9',
};
