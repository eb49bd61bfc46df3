// Words for what a designation states: hand, starts, pitch, diameter and class.
import type { Meanings, WordList } from '../word-list.ts';

export const HAND_WORDS: Meanings<'left' | 'right'> = {
  left: {
    'l.h.': 'M10 LH',
    'лев~, лев., левосторонн~, левозаходн~': 'М10 левая',
    // "Левая" and "левой" with the keyboard left on Latin.
    'ktdfz, ktdjq': 'M10 ktdfz',
    'left, lefty, left hand, left handed': 'M10 left-hand',
    linksgewinde: 'M10 Linksgewinde',
  },
  right: {
    'r.h.': 'M10 RH',
    'прав~, прав.': 'М10 правая',
    'right hand, right handed': 'M10 right-hand',
  },
};

export const SERIES_WORDS: Meanings<'fine' | 'coarse'> = {
  fine: {
    'мелк~, мелк., малый шаг, малым шагом': 'М10х1 мелкая',
    'свечн~, spark plug': 'М14х1,25 свечная',
    'fine, feingewinde': 'M10x1 fine',
  },
  coarse: { 'крупн~, крупн.': 'М10 крупный шаг', coarse: 'M10 coarse' },
};

/** The numbers from one, as they stand before a word for starts. */
export const COUNT_WORDS: readonly WordList[] = [
  { 'одно, один, single, one': 'М12 один заход' },
  { 'двух, двумя, дву, два, double, twin, two': 'М12 два захода' },
  { 'трех, тремя, три, triple, three': 'M12 triple start' },
  { 'четырех, четырьмя, четыре, four': 'М12 четыре захода' },
  { 'пяти, пять, five': 'М12 пять заходов' },
  { 'шести, шесть, six': 'М12 шесть заходов' },
  { 'семи, семь, seven': 'M12 seven starts' },
  { 'восьми, восемь, eight': 'M12 eight-start' },
];

export const STARTS_WORDS: WordList = { 'заход*, зах.': 'М12 2 захода', 'start, starts': 'M12 2-start' };
export const PITCH_WORDS: WordList = {
  'шаг, шага, шагом, шаг резьбы, шагом резьбы': 'М12 с шагом 1,5',
  'pitch, pitch of, pitch is, p, steigung': 'M12 P=1.5',
};
export const LEAD_WORDS: WordList = { 'ход, ходом': 'М16х1,5 ход 3', 'lead, lead of, ph': 'M16x1.5 lead 3' };

export const THREADS_PER_INCH_WORDS: WordList = {
  'ниток, нитк*, нит., ниток на дюйм, нитк* на дюйм, ниток на 1", нитк* на 1"': '1/4" 28 ниток на дюйм',
  'витков на дюйм, витка на дюйм, н/д, тпи': '1/4" 28 витков на дюйм',
  't.p.i., threads per inch, threads an inch, threads/inch': '1/4" 28 tpi',
};

export const DIAMETER_WORDS: WordList = {
  'диаметр*, д, ф': '/id шаг 1,75 диаметр 11,85',
  'diameter, dia., od, d': '/id pitch 1.75 dia 11.85',
};

export const CLASS_WORDS: WordList = { 'класс*, кл.': '1" ОСТ 1260 кл.2', 'class, cl., kl.': '1/4-20 class 2A' };

export const ACCURACY_WORDS: WordList = { 'точности, точн.': '1" класс точности 2' };
