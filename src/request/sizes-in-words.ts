// A question holds its measurements anywhere, and names them in words: "средний у м10-6g вышел 8,93".

import { readThreads } from '../families/read.ts';
import type { Span } from '../notation/clean.ts';
import { isRefusal } from '../notation/refusal.ts';
import type { SideKind } from '../thread/joint.ts';
import type { Thread } from '../thread/thread.ts';
import { LETTERS } from '../words/letters.ts';
import { PITCH_WORDS } from '../words/vocabulary/properties.ts';
import { anyWord } from '../words/word-list.ts';
import type { Option } from './options.ts';
import { blanked } from './options.ts';
import type { Quantity } from './quantity.ts';
import { lengthIn, QUANTITY, quantityOf, spellQuantity } from './quantity.ts';
import { LONGEST_TEXT, likeliestThread } from './unnamed-sizes.ts';

/** A number that stands by itself in a text. */
export interface LooseNumber extends Option {
  readonly quantity: Quantity;
  /** Whether it is written with a decimal mark, as a count or a nominal size is not. */
  readonly isDecimal: boolean;
}

const OF_DESIGNATION = String.raw`(?:^|\s)(?:[mмgsr]|tr|тр|на|[xх×*]|${anyWord(PITCH_WORDS)}) ?`;
const LOOSE = new RegExp(
  String.raw`(?<=^|[\s(:~≈Øø⌀])(?<!${OF_DESIGNATION})${QUANTITY}(?<! in(?= [a-z]))(?![${LETTERS}\d/]|[.,]\d| ?[-xх×*] ?\d)`,
  'gi',
);

/** However badly a thread is cut, none of its diameters is further than this from the nominal one. */
const NEAR_NOMINAL = { least: 0.55, most: 1.25 };

export function looseNumbers(text: string): LooseNumber[] {
  return [...(text.length > LONGEST_TEXT ? [] : text.matchAll(LOOSE))].flatMap(({ 0: typed, index }) => {
    const quantity = quantityOf(typed);
    const span = { start: index, end: index + typed.length };
    return quantity ? { quantity, span, value: spellQuantity(quantity), isDecimal: /[.,]\d/.test(typed) } : [];
  });
}

export function withoutSpans(text: string, found: readonly { readonly span: Span }[]): string {
  return found.reduce((rest, { span }) => blanked(rest, span), text);
}

/** How many words stand between two places of a text. */
export function wordsBetween(text: string, one: Span, other: Span): number {
  const between = text.slice(Math.min(one.end, other.end), Math.max(one.start, other.start));
  return between.match(/[\p{L}\d]+/gu)?.length ?? 0;
}

/** Those of the numbers that could be a diameter of the thread that the rest of the text names, in either unit. */
export function diametersAmong(numbers: readonly LooseNumber[], text: string): LooseNumber[] {
  const thread = numbers.length > 0 ? likeliestThread(withoutSpans(text, numbers)) : null;
  const isNear = (quantity: Quantity, { diameter }: Thread): boolean =>
    (['mm', 'in'] as const).some((unit) => {
      const share = (lengthIn(quantity, unit) ?? 0) / diameter.value;
      return share > NEAR_NOMINAL.least && share < NEAR_NOMINAL.most;
    });
  return thread ? numbers.filter(({ quantity }) => !quantity.isNegative && isNear(quantity, thread)) : [];
}

/** The side that a text is about, by a word or by its class; null if it may be either. */
export function sideNamedIn(text: string): SideKind | null {
  const [reading] = readThreads(text);
  if (!reading || isRefusal(reading)) return null;
  const { external, internal } = reading.thread;
  return external && internal ? reading.side : external ? 'external' : 'internal';
}
