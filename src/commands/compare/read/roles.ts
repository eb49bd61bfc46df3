// Which thread is the bolt and which the nut. Where the words leave that in doubt, both ways round are answered.

import { lineOf } from '../../../families/reading/line.ts';
import type { Reading } from '../../../families/reading/settle.ts';
import { withoutSpans } from '../../../notation/blanks.ts';
import type { Token } from '../../../notation/grammar.ts';
import { isRefusal } from '../../../notation/refusal.ts';
import type { SideKind } from '../../../thread/joint.ts';
import { findWord, isWordOf, type Meanings, meaningOf, type WordList } from '../../../words/word-list.ts';
import { readAsPair } from './shorthand.ts';

/** By the side of the thread that stands before them. */
export const PREPOSITIONS: Meanings<SideKind> = {
  external: { 'в, во, into': '/compare M6 в 1/4-20' },
  internal: { onto: '/compare M6 onto 1/4-20' },
};
export const SCREW: WordList = { 'screw, screws': '/compare screw M12 onto 1/2-13' };
export const ARTICLES: WordList = { 'a, an, the, my, this': '/compare screw an M12 nut on 1/2-13' };
/** In "M10 вместо гайки 3/8-16" both are nuts, though only one is called so. */
export const INSTEAD: WordList = {
  'вместо, взамен, замен*': '/compare М10 вместо гайки 3/8-16',
  'instead, replac*, substitut*': '/compare M10 instead of a 3/8-16 nut',
};
/** So many words may stand between a designation and a word about it: "болт с резьбой M10". */
const REACH = 2;

/** Whether a designation stands within reach on that side of a token, in the same clause. */
function reachesThread(tokens: readonly Token[], index: number, direction: 1 | -1): boolean {
  const onward = direction > 0 ? tokens.slice(index + 1) : tokens.slice(0, index).toReversed();
  const near = onward.filter(({ kind }) => kind !== 'qualifier').slice(0, REACH + 1);
  return near.find(({ kind }) => kind === 'head' || kind === 'separator')?.kind === 'head';
}

/** An "into" or "onto" that stands after one thread and before another. */
function prepositionOf(tokens: readonly Token[]): Token | undefined {
  const firstThread = tokens.findIndex(({ kind }) => kind === 'head');
  return tokens.find(
    // A capital В is a pipe thread's class.
    ({ text }, index) =>
      index > firstThread && text !== 'В' && meaningOf(PREPOSITIONS, text) && reachesThread(tokens, index, 1),
  );
}

/** The text with a semicolon in the token's place, so that the words on either side go to their own thread. */
function partedAt(text: string, { span }: Token): string {
  return text.slice(0, span.start) + ';'.padEnd(span.end - span.start) + text.slice(span.end);
}

/** The threads of a text, each with the side that is clearly meant for it. */
export function readWithRoles(text: string): Reading[] {
  const { tokens } = lineOf(text);
  const preposition = prepositionOf(tokens);
  // Where "screw" may be a verb, the preposition or the other words name the sides.
  const verbs = tokens.filter(
    (token, index) => isWordOf(SCREW, token.text) && (preposition || isWordOf(ARTICLES, tokens[index + 1]?.text ?? '')),
  );
  // In "M30-6H и M30-7H, на один болт сядут?" the bolt is neither of them.
  const ofOtherParts = tokens.filter(
    (token, index) =>
      token.kind === 'qualifier' &&
      token.patch.side &&
      !verbs.includes(token) &&
      !reachesThread(tokens, index, 1) &&
      !reachesThread(tokens, index, -1),
  );
  const rest = withoutSpans(text, [...verbs, ...ofOtherParts]);
  const readings = readAsPair(preposition ? partedAt(rest, preposition) : rest);
  const [first, second, third] = readings;
  if (!first || !second || third || isRefusal(first) || isRefusal(second)) return readings;
  if (first.side && second.side) return readings;
  if (ofOtherParts.length > 0 || findWord(INSTEAD, text)) return [first, second].map((own) => ({ ...own, side: null }));
  if (first.side || second.side || !preposition) return readings;
  return [{ ...first, side: meaningOf(PREPOSITIONS, preposition.text) ?? null }, second];
}
