import type { Meanings, WordList } from '../word-list.ts';

/** The names of a thread's diameters. In the feminine, наружная and внутренняя name a side instead. */
export const DIAMETER_NAMES: Meanings<'major' | 'pitch' | 'minor' | 'crest' | 'root'> = {
  major: {
    'наружный, наружного, наружному, наружном, наружным, наружний, наружк*, снаружи': 'М10-6g наружный 9,85',
    'внешний, внешнего, внешнему': 'М10-6g внешний 9,85',
    'major, outside dia*, outer dia*, o.d.': 'M10-6g OD 9.85',
  },
  pitch: {
    'средний, среднего, среднему, среднем, средним, средн., ср. диам*': 'М10-6g средний 8,93',
    'pitch dia*, p.d., effective, flank dia*': 'M10-6g pitch dia 8.93',
  },
  minor: {
    'внутренний, внутреннего, внутреннему, внутреннем, внутренним, внутрений, внутри': 'М10-6H внутренний 8,5',
    'minor, inside dia*, inner dia*, i.d., core dia*': 'M10-6H minor 8.5',
  },
  // Which diameter these are depends on the part.
  crest: { 'по вершин*, по верх*, верхушк*, по гребешк*, over the crests, crest dia*': 'М10-6g по вершинам 9,85' },
  root: { 'по впадин*, по дну, root': 'болт М10 по впадинам 8,1' },
};

export const WIRE_WORDS: WordList = {
  'проволо*, провало*, праволо*, ролик*, иголк*, иголок': '/wires М16х1,5 проволочки 0,866',
  'wire, wires, pin, pins': '/wires 1-8 UNC-2A over .090 wires',
};

/** A hole, a rod, a plain diameter and whatever calipers read all lie on the crests. */
export const CREST_HINTS: WordList = {
  'отверсти*, дырк*, нутрянк*, внутрянк*, стерж*, штангел*, диаметр*': 'М10 отверстие 8,5 годно?',
  'bore, hole, outside, inside, caliper*, calliper*, vernier*, dia, diameter': 'M10 nut bore 8.5, pass or fail',
};

/** A number beside one of these is no diameter. */
export const LENGTH_WORDS: WordList = {
  'длин*, глубин*, высот*, толщин*, ширин*': 'М10-6g наружный 9,85, длина 9,5, годен?',
  'long, length, deep, depth, high, height, thick, thickness': 'M10-6g OD 9.85, length 9.5, in spec?',
};
