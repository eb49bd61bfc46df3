import type { TakenOptions } from '../../request/options.ts';
import type { WordList } from '../../words/word-list.ts';
import { findWord } from '../../words/word-list.ts';

export const FORMING_WORDS: WordList = {
  'раскат*, накат*, бесстружеч*': '/drill М8 под раскатник',
  'form, forming, roll, rolled, rolling, fluteless': '/drill M8 form tap',
};

/** The words stay in the text, where they are passed over. */
export function takeMethod({ rest }: TakenOptions): TakenOptions {
  const span = findWord(FORMING_WORDS, rest);
  return { rest, options: new Map(span ? [['method', { value: 'forming', span }]] : []) };
}
