// Words that would change a thread, and do not say how.
import type { WordList } from '../word-list.ts';

export const MODIFIED_WORDS: WordList = { 'mod, modified, spl': '1/2-20 UNF-2A MOD' };

export const UNNAMED_FIT_WORDS: WordList = {
  'натяг*, тугая, тугой, тугую, interference': 'М12 с натягом',
  'переходн~ посадк*, transition': 'М12 переходная посадка',
  'точн~ класс*, груб~ класс*': 'М12 точный класс',
};

export const MULTI_START_WORDS: WordList = {
  'многозаход*': 'Tr20x4 многозаходная',
  'multi start, multi starts': 'Tr20x4 multi-start',
};

export const SPELT_PITCH_WORDS: WordList = {
  'шаг* один, шаг* два, шаг* три, шаг* тройк*, шаг* четыре, шаг* пол, шаг* полмил*, шаг* ноль, полуторн~ шаг*':
    'М12 шаг один и пять',
  'ход* один, ход* два, ход* три, ход* четыре': 'М12 ход три',
  'pitch one, pitch two, pitch three, pitch half, pitch of one, pitch of two, pitch of three': 'M12 pitch one',
  'lead one, lead two, lead three, lead of one, lead of two, lead of three': 'M12 lead of three',
};

export const REVERSE_WORDS: WordList = {
  'обратная, обратной, обратную, левш*, против часов*': 'М10 обратная',
  'reverse, reversed, ccw, counter clockwise, anti clockwise': 'M10 reverse',
};

/** Right after a size these may mean a left hand; elsewhere they are litres and chains. */
export const SHORT_REVERSE_WORDS: WordList = { 'л, links, li': 'М10х1Л' };

/** A word that is one slip away from one of these is asked about. */
export const OFTEN_MISSPELT: WordList = {
  'левая, левый, левую, левой, левые, левосторонняя, left, lefthand': 'М10 левая',
  'мелкая, мелкий, мелкую, мелкой, мелким': 'М10х1 мелкая',
  'двухзаходная, трехзаходная, четырехзаходная, двухзаходный, трехзаходный': 'М12 двухзаходная',
  'коническая, коническую': 'коническая 20х1,5',
};

export const NEGATION_WORDS: WordList = { не: 'М10 не левая', not: 'M10 not fine' };
