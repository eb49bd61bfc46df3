// What the words around a plain size say of it.

import type { Span } from '../../../notation/clean.ts';
import type { SideKind } from '../../../thread/joint.ts';
import { fold, foldSource } from '../../../words/letters.ts';
import { SIDE_WORDS, THREAD_WORDS } from '../../../words/vocabulary/parts.ts';
import {
  BEARING_WORDS,
  DIAMETER_WORDS,
  EDGE_WORDS,
  FIT_WORDS,
  OST_WORDS,
  PLAIN_SIDE_WORDS,
  SIZE_WORDS,
  TOLERANCE_WORDS,
} from '../../../words/vocabulary/plain.ts';
import { PLAIN_WORDS } from '../../../words/vocabulary/surroundings.ts';
import { holdsWord, isWordOf, onlyMeaning } from '../../../words/word-list.ts';
import { lineOf } from '../../reading/line.ts';

export interface Surroundings {
  /** The text without the mentions. */
  readonly rest: string;
  /** Set if it holds nothing but the words of a request, or other designations. */
  readonly isBare: boolean;
  /** Set if it speaks of tolerances, or asks something. */
  readonly hasTopic: boolean;
  /** Set if it speaks of what only plain fits have, or cites their standards. */
  readonly isOfFits: boolean;
  readonly isOfThreads: boolean;
  /** Set if it names a bolt, a nut or a tap. */
  readonly namesFastener: boolean;
}

const KNOWN_LISTS = [
  ...[PLAIN_WORDS, SIZE_WORDS, TOLERANCE_WORDS, DIAMETER_WORDS, BEARING_WORDS, EDGE_WORDS, OST_WORDS],
  ...Object.values(PLAIN_SIDE_WORDS),
];
const CITATION = new RegExp(
  foldSource(String.raw`(?:(?:din|en) )*(?:iso|исо|гост|gost) ?(?:286|2534[67]|24853|520|3325)(?:[-:]\d+)*(?!\d)`),
  'g',
);
const OST_NUMBER = new RegExp(foldSource(String.raw`(?<=(?<!\p{L})(?:ост|ost) ?)10\d\d`), 'gu');

/** Where the text cites a standard of plain fits, whose number is no size. */
export function citationsIn(text: string): Span[] {
  const folded = fold(text);
  return [...folded.matchAll(CITATION), ...folded.matchAll(OST_NUMBER)].map(({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
  }));
}

/** The side that the words name; null if they name both or neither. */
export function plainSideIn(text: string): SideKind | null {
  return onlyMeaning(PLAIN_SIDE_WORDS, text);
}

export function surroundingsOf(rest: string, isCited: boolean, isAsked: boolean): Surroundings {
  const words = rest.match(/\p{L}+/gu) ?? [];
  const unknown = words.filter((word) => !KNOWN_LISTS.some((list) => isWordOf(list, word)));
  const line = lineOf(rest);
  const describesThread = line.tokens.some(
    (token) =>
      token.kind === 'qualifier' &&
      !isWordOf(BEARING_WORDS, token.text) &&
      Boolean(token.patch.words ?? token.patch.pitch ?? token.patch.starts ?? token.patch.classes),
  );
  const isOfThreads = describesThread || holdsWord(rest, THREAD_WORDS);
  const holdsThread = line.isBare && line.tokens.some((token) => token.kind === 'head' && token.designation.mark);
  return {
    rest,
    isBare: holdsThread || (unknown.length === 0 && !isOfThreads),
    hasTopic: isCited || isAsked || holdsWord(rest, TOLERANCE_WORDS) || rest.includes('?'),
    isOfFits: isCited || holdsWord(rest, FIT_WORDS),
    isOfThreads,
    namesFastener: unknown.some((word) => Object.values(SIDE_WORDS).some((list) => isWordOf(list, word))),
  };
}
