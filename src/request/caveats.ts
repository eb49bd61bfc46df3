import { skippedWords } from '../families/common/notes.ts';
import type { FoundJoint } from '../families/joints.ts';
import type { Joint } from '../thread/joint.ts';
import type { Note } from '../thread/note.ts';
import { note } from '../thread/note.ts';
import type { Phrase } from '../words/phrase.ts';
import type { WordList } from '../words/word-list.ts';
import { findWord } from '../words/word-list.ts';

/** Words that a command cannot take into account, though they may change its answer, and what it says of them. */
export interface Caveat {
  readonly words: WordList;
  readonly text: Phrase;
  /** Set if it holds for some joints only. */
  appliesTo?(joint: Joint): boolean;
}

/** The warnings that a text's own words call for. In a question, a number that nothing has used gets one too. */
export function caveatsOn(
  text: string,
  { joint, unused, doubted }: FoundJoint,
  caveats: readonly Caveat[],
  isQuestion: boolean,
): Note[] {
  const numbers = isQuestion ? unused.filter((number) => !doubted.includes(number)) : [];
  return [
    ...caveats
      .filter(({ words, appliesTo }) => findWord(words, text) && (appliesTo?.(joint) ?? true))
      .map((caveat) => note('skipped-words', caveat.text)),
    ...(numbers.length > 0 ? [skippedWords(numbers)] : []),
  ];
}
