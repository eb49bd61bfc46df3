// Words for the parts that have a thread, and for the tools that cut one.
import type { Meanings, WordList } from '../word-list.ts';

export const EXTERNAL_PARTS: WordList = {
  'болт*, винт, винта, винту, винте, винты, винтов, винтом': 'винт М8',
  'шпильк*, шпилек, стерж*, вал, вала, валу': 'шпилька М8',
  'наружн*, наружк*, наруж., нар., нр, н/р, (н), папа, папу, папы': 'М8 наружная',
  'bolt, bolts, screw, screws, stud, studs, rod, rods, shaft': 'M8 stud',
  'external, ext., outside, male': 'M8 male',
  'ag, außengewinde, aussengewinde': 'M8 AG',
};

/** GOST 1759 writes a nut's strength class after a point. */
export const NUT_WORDS: WordList = { 'гайк*, гаек': 'гайка М8' };

export const INTERNAL_PARTS: WordList = {
  ...NUT_WORDS,
  'отверсти*, гнезд*, муфт*': 'отверстие М8',
  'внутр*, внутр., нутрянк*, вн., вр, в/р, (в), мама, маму, мамы': 'М8 внутренняя',
  'nut, nuts, hole, holes, bore': 'M8 nut',
  'internal, int., inside, female': 'M8 female',
  'ig, innengewinde': 'M8 IG',
};

export const TAPS: WordList = { 'метчик*': 'метчик М8', 'tap, taps': 'M8 tap' };
export const DIES: WordList = { 'плашк*, плашек, лерк*': 'плашка М8', 'die, dies': 'M8 die' };

/** The side of a thread that a word is about. A tool stands for the thread that it cuts. */
export const SIDE_WORDS: Meanings<'external' | 'internal'> = {
  external: { ...EXTERNAL_PARTS, ...DIES },
  internal: { ...INTERNAL_PARTS, ...TAPS },
};

/** How the thing that a word names is measured: a tap over its crests, like a bolt, and a die inside, like a nut. */
export const MEASURED_SIDE_WORDS: Meanings<'external' | 'internal'> = {
  external: { ...EXTERNAL_PARTS, ...TAPS, 'штуцер*': '/id штуцер 20,9 14 ниток' },
  internal: { ...INTERNAL_PARTS, ...DIES, 'отв.': '/id отв. 10,2' },
};

export const JOINT_WORDS: WordList = {
  'соединени*': '/build M d=8 P=1 соединение',
  'joint, both': '/build M d=8 P=1 both',
};

export const THREAD_WORDS: WordList = { 'резьб*': 'резьба М8', 'thread, threads': 'M8 thread' };
