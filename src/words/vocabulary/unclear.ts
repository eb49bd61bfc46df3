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
  'полтора, полторы, полуторн~': 'М12 на полтора',
  'шаг* один, шаг* единиц*, шаг* два, шаг* двойк*, шаг* три, шаг* тройк*, шаг* четыре, шаг* пол*, шаг* ноль':
    'М12 шаг единица',
  'ход* один, ход* два, ход* три, ход* четыре': 'М12 ход три',
  'pitch one, pitch two, pitch three, pitch half, pitch of one, pitch of two, pitch of three': 'M12 pitch one',
  'lead one, lead two, lead three, lead of one, lead of two, lead of three': 'M12 lead of three',
};

export const REVERSE_WORDS: WordList = {
  'обратная, обратной, обратную, левш*, л, против часов*': 'М10 обратная',
  'reverse, reversed, links, ccw, counter clockwise, anti clockwise': 'M10 reverse',
};

export const NEGATION_WORDS: WordList = { не: 'М10 не левая', not: 'M10 not fine' };
