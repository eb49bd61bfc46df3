// A question holds its measurements anywhere, and names them in words: "средний у м10-6g вышел 8,93".

import { readJoints } from '../families/joints.ts';
import { findPlain } from '../families/plain/reading/find.ts';
import { withoutSpans } from '../notation/blanks.ts';
import type { Span } from '../notation/clean.ts';
import { isRefusal } from '../notation/refusal.ts';
import type { SideKind } from '../thread/joint.ts';
import type { Length } from '../thread/length.ts';
import { isThread } from '../thread/thread.ts';
import { LETTERS } from '../words/letters.ts';
import { PITCH_WORDS } from '../words/vocabulary/properties.ts';
import { anyWord } from '../words/word-list.ts';
import type { Option } from './options.ts';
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

/** How many words stand between two places of a text. */
export function wordsBetween(text: string, one: Span, other: Span): number {
  const between = text.slice(Math.min(one.end, other.end), Math.max(one.start, other.start));
  return between.match(/[\p{L}\d]+/gu)?.length ?? 0;
}

function isNearNominal(quantity: Quantity, nominal: Length): boolean {
  return (['mm', 'in'] as const).some((unit) => {
    const share = (lengthIn(quantity, unit) ?? 0) / nominal;
    return share > NEAR_NOMINAL.least && share < NEAR_NOMINAL.most;
  });
}

/** Those of the numbers that could be a diameter of the thread that the rest of the text names, in either unit. */
export function diametersAmong(numbers: readonly LooseNumber[], text: string): LooseNumber[] {
  const thread = numbers.length > 0 ? likeliestThread(withoutSpans(text, numbers)) : null;
  return thread
    ? numbers.filter(({ quantity }) => !quantity.isNegative && isNearNominal(quantity, thread.diameter.value))
    : [];
}

/** The side that a text is about, by a word or by its class; null if it may be either. */
export function sideNamedIn(text: string): SideKind | null {
  const [reading] = readJoints(text);
  if (!reading || isRefusal(reading)) return null;
  const { external, internal } = reading.joint;
  return external && internal ? reading.side : external ? 'external' : 'internal';
}

/** A whole number is more often a count or a code, so it must be this close to be taken for a measurement. */
const MOST_WHOLE_ERROR = 0.05;

function isAlmost({ quantity }: LooseNumber, nominal: Length): boolean {
  return Math.abs((lengthIn(quantity, 'mm') ?? 0) / nominal - 1) <= MOST_WHOLE_ERROR;
}

interface NumbersBesidePlain {
  readonly all: readonly LooseNumber[];
  /** Those that could be the size as it was measured. */
  readonly near: readonly LooseNumber[];
  /** Those that are the nominal size itself, as a whole number. */
  readonly nominals: readonly LooseNumber[];
}

/** Null for a text that has no plain size, or has a thread as well. */
export function numbersBesidePlain(text: string): NumbersBesidePlain | null {
  const findings = text.length > LONGEST_TEXT ? null : findPlain(text, true);
  const nominal = findings?.mentions[0]?.size?.value;
  const hasThread = (): boolean =>
    readJoints(text, { isAsked: true }).some((found) => !isRefusal(found) && isThread(found.joint));
  if (!findings || nominal === undefined || hasThread()) return null;
  const all = looseNumbers(findings.around.rest).filter(({ quantity }) => !quantity.isNegative);
  return {
    all,
    near: all.filter((number) =>
      number.isDecimal ? isNearNominal(number.quantity, nominal) : isAlmost(number, nominal),
    ),
    nominals: all.filter(({ quantity, isDecimal }) => !isDecimal && lengthIn(quantity, 'mm') === nominal),
  };
}
