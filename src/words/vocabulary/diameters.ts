import type { Meanings, WordList } from '../word-list.ts';

/** The names of a thread's diameters. In the feminine, наружная and внутренняя name a side instead. */
export const DIAMETER_NAMES: Meanings<'major' | 'pitch' | 'minor'> = {
  major: {
    'наружный, наружного, наружному, наружном, наружным, наружний, наружк*, снаружи': 'М10-6g наружный 9,85',
    'внешний, внешнего, внешнему, по вершин*, по верх*, верхушк*, по гребешк*': 'М10-6g по вершинам 9,85',
    'major, outside dia*, outer dia*, o.d., over the crests': 'M10-6g OD 9.85',
  },
  pitch: {
    'средний, среднего, среднему, среднем, средним, средн., ср. диам*': 'М10-6g средний 8,93',
    'pitch dia*, p.d., effective, flank dia*': 'M10-6g pitch dia 8.93',
  },
  minor: {
    'внутренний, внутреннего, внутреннему, внутреннем, внутренним, внутрений, внутри, по впадин*':
      'М10-6H внутренний 8,5',
    'minor, inside dia*, inner dia*, i.d., root, core dia*': 'M10-6H minor 8.5',
  },
};

export const WIRE_WORDS: WordList = {
  'проволо*, провало*, праволо*, ролик*, иголк*, иголок': '/wires М16х1,5 проволочки 0,866',
  'wire, wires, pin, pins': '/wires 1-8 UNC-2A over .090 wires',
};
