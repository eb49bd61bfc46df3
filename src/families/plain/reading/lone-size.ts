// A size with no tolerance, for which a fit is to be found or listed.

import { withBlanks } from '../../../notation/blanks.ts';
import { type PlainMention, parsePlain, type TypedSize } from '../../../notation/plain/grammar.ts';
import { THREAD_WORDS } from '../../../words/vocabulary/parts.ts';
import { FIT_NOUNS } from '../../../words/vocabulary/plain.ts';
import { holdsWord } from '../../../words/word-list.ts';
import { lineOf } from '../../reading/line.ts';

export interface LoneSize extends TypedSize {
  /** The text without it. */
  readonly rest: string;
  /** Set if Ø or a word for fits shows that it is no thread's. A thread's diameter is written d=20 too. */
  readonly isOfFits: boolean;
}

/** The size among these: the only one with Ø, or else the only number. */
export function onlySize(mentions: readonly PlainMention[]): PlainMention | undefined {
  const signed = mentions.filter(({ size }) => size?.hasSign);
  const [only, other] = signed.length > 0 ? signed : mentions.filter(({ size }) => size);
  return other ? undefined : only;
}

export function namesThreadKind(text: string): boolean {
  const isOfThread = lineOf(text).tokens.some((token) =>
    token.kind === 'head'
      ? token.designation.mark !== null
      : token.kind === 'qualifier' && (token.patch.words ?? token.patch.pitch),
  );
  return isOfThread || holdsWord(text, THREAD_WORDS) || /(?<![\p{L}\d])(?:M|М|MJ|Tr|S|G|R)(?![\p{L}=.])/u.test(text);
}

/** Null if the text has no size or several, or names a kind of thread. */
export function loneSizeIn(text: string): LoneSize | null {
  const mention = onlySize(parsePlain(text, () => false));
  const rest = withBlanks(text, mention ? [mention.span] : []);
  if (!mention?.size || namesThreadKind(rest)) return null;
  const hasOwnSign = mention.size.hasSign && !/^[dд]/i.test(mention.text);
  return { ...mention.size, rest, isOfFits: hasOwnSign || holdsWord(rest, FIT_NOUNS) };
}
