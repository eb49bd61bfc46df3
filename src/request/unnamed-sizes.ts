import { readThreads, threadOf } from '../families/read.ts';
import { blanked } from '../notation/blanks.ts';
import { isRefusal } from '../notation/refusal.ts';
import { featuresNear } from '../thread/features.ts';
import type { Thread } from '../thread/thread.ts';
import type { Option, TakenOptions } from './options.ts';
import { lengthIn, QUANTITY, quantityOf, spellQuantity } from './quantity.ts';

/** The names under which sizes that were typed with none travel. */
export const UNNAMED_SIZES = ['size', 'size2', 'size3'];

const SIZE = `[Øø⌀]?(${QUANTITY})`;
const LAST = new RegExp(String.raw`(?<=[\s;])${SIZE}(?=[\s,;.]*$)`, 'i');
const FIRST = new RegExp(String.raw`(?<=^\s*)${SIZE}(?=[,;]?\s)`, 'i');
/** A longer text is not searched for sizes, since each try reads it again. */
export const LONGEST_TEXT = 300;

/** The thread that a text names, or else the one that it would be mended to: the measurement goes with the mending. */
export function likeliestThread(text: string): Thread | null {
  const [reading, another] = readThreads(text);
  if (!reading || another) return null;
  if (!isRefusal(reading)) return reading.thread;
  // What lacks only its pitch may have it in the very number that is being taken away.
  const [suggestion] = reading.code === 'ambiguous' ? [] : reading.suggestions;
  return suggestion === undefined ? null : threadOf(suggestion);
}

/** In "M20 1,5" and "Tr 40 7" the last number is the pitch; in "M20 18,4" it cannot be. */
function isPartOfDesignation(value: string, withIt: Thread | null, without: Thread): boolean {
  const quantity = quantityOf(value);
  const size = quantity && lengthIn(quantity, without.unit);
  if (!withIt || (size && featuresNear(size, without).length > 0)) return false;
  const isSameSize = withIt.pitch.value === without.pitch.value && withIt.diameter.value === without.diameter.value;
  return (
    !isSameSize ||
    withIt.family !== without.family ||
    size === without.pitch.value ||
    quantity?.amount === without.threadsPerInch
  );
}

/** Each state of the text as one more number is taken from its end, or from its start. */
function numbersTakenInTurn(text: string, pattern: RegExp): { rest: string; option: Option }[] {
  const states: { rest: string; option: Option }[] = [];
  let rest = text;
  for (let match = pattern.exec(rest); match && states.length < UNNAMED_SIZES.length; match = pattern.exec(rest)) {
    const span = { start: match.index, end: match.index + match[0].length };
    const quantity = quantityOf(match[1] ?? '');
    if (!quantity || quantity.isNegative) break;
    rest = blanked(rest, span);
    states.push({ rest, option: { value: spellQuantity(quantity), span } });
  }
  return states;
}

function numbersOutsideDesignation(text: string, pattern: RegExp): { rest: string; option: Option }[] {
  const states = numbersTakenInTurn(text, pattern);
  const last = states.findLastIndex(({ rest, option }, index) => {
    const without = likeliestThread(rest);
    return without !== null && !isPartOfDesignation(option.value, threadOf(states[index - 1]?.rest ?? text), without);
  });
  return states.slice(0, last + 1);
}

/** Takes the numbers that stand after a designation, or before it, and are no part of it. */
export function takeUnnamedSizes({ rest, options }: TakenOptions): TakenOptions {
  if (rest.length > LONGEST_TEXT) return { rest, options };
  const trailing = numbersOutsideDesignation(rest, LAST);
  const states = trailing.length > 0 ? trailing : numbersOutsideDesignation(rest, FIRST);
  const free = UNNAMED_SIZES.filter((name) => !options.has(name));
  const taken = states.slice(0, free.length);
  const lone = taken
    .map(({ option }) => option)
    .sort((a, b) => a.span.start - b.span.start)
    .map((option, index): [string, Option] => [free[index] ?? '', option]);
  return { rest: taken.at(-1)?.rest ?? rest, options: new Map([...options, ...lone]) };
}

/** A number that stands after a designation, and is no part of it, is the wire. */
export function takeUnnamedWire({ rest, options }: TakenOptions): TakenOptions {
  const [state] = options.has('wire') || rest.length > LONGEST_TEXT ? [] : numbersTakenInTurn(rest, LAST);
  const without = state && likeliestThread(state.rest);
  if (!state || !without || isPartOfDesignation(state.option.value, threadOf(rest), without)) return { rest, options };
  return { rest: state.rest, options: new Map([...options, ['wire', state.option]]) };
}
