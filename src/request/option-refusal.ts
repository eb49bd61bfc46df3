import type { Span } from '../notation/clean.ts';
import type { Refusal, RefusalCode } from '../notation/refusal.ts';
import { en, type Phrase, ru } from '../words/phrase.ts';
import { valuesOf } from './arguments.ts';
import { type JointRequest, spellOptions } from './joint-command.ts';
import type { Option } from './options.ts';
import { type Quantity, quantityOf } from './quantity.ts';
import { fitsButton } from './view.ts';

export type OptionValues = JointRequest['options'];

/** A change of options: a new value for each name, or null to drop it. */
export type OptionChange = Readonly<Record<string, string | null>>;

/** Why a command's options cannot be taken as they stand, and the changes that might mend them. */
export interface Doubt {
  readonly code: RefusalCode;
  readonly message: Phrase;
  readonly span: Span | null;
  readonly fixes: readonly OptionChange[];
}

// Enough for every measurement of one message to be in the wrong unit.
const MOST_FIXES_IN_A_ROW = 5;
const MOST_SUGGESTIONS = 4;
const NOWHERE: Span = { start: 0, end: 0 };

export function doubt(
  code: RefusalCode,
  option: Option | null,
  message: Phrase,
  fixes: readonly OptionChange[] = [],
): Doubt {
  return { code, message, span: option?.span ?? null, fixes };
}

export function isDoubt(outcome: unknown): outcome is Doubt {
  return typeof outcome === 'object' && outcome !== null && 'fixes' in outcome;
}

export function withChange(options: OptionValues, fix: OptionChange): OptionValues {
  const next = new Map(options);
  for (const [name, value] of Object.entries(fix)) {
    if (value === null) next.delete(name);
    else next.set(name, { value, span: NOWHERE });
  }
  return next;
}

export function messageFor(subject: JointRequest, options: OptionValues): string {
  return subject.messageWith(spellOptions(options));
}

/** An option that is no single number; `form` shows one that is. */
export function badValue(name: string, option: Option, form: Phrase): Doubt {
  if (valuesOf(option).length === 1) {
    return doubt('unreadable', option, { ru: ru`Здесь нужно число: ${form}.`, en: en`This takes a number: ${form}.` });
  }
  const message = {
    ru: ru`${name} указан больше одного раза. Какое значение верно?`,
    en: en`${name} is given more than once. Which value is meant?`,
  };
  const fixes = valuesOf(option).map((value) => ({ [name]: value }));
  return doubt('ambiguous', option, message, fixes);
}

/** The positive length-like quantity of an option. */
export function sizeIn(name: string, option: Option, form: Phrase): Quantity | Doubt {
  const quantity = quantityOf(option.value);
  const isSize = quantity && !quantity.isNegative && quantity.unit !== 'min' && quantity.unit !== 'deg';
  return isSize ? quantity : badValue(name, option, form);
}

/**
 * A doubt as a refusal. Only the fixes that `read` then accepts are suggested; failing those, the `example`,
 * or the message without the doubtful option. /check has no example: a made-up measurement would be answered "pass".
 */
export function refusalFor(
  { code, message, span, fixes }: Doubt,
  subject: JointRequest,
  read: (options: OptionValues) => unknown,
  example?: string,
): Refusal {
  const mended = (options: OptionValues, triesLeft: number): OptionValues[] => {
    const outcome = read(options);
    if (!isDoubt(outcome)) return [options];
    const [next] = outcome.fixes;
    return next && triesLeft > 0 ? mended(withChange(options, next), triesLeft - 1) : [];
  };
  const messages = fixes
    .slice(0, MOST_SUGGESTIONS)
    .flatMap((fix) => mended(withChange(subject.options, fix), MOST_FIXES_IN_A_ROW))
    .map((options) => messageFor(subject, options))
    .filter(fitsButton);
  if (messages.length > 0) return { code, message, span, suggestions: [...new Set(messages)] };
  if (example) return { code, message, span, suggestions: [example] };
  const others = new Map([...subject.options].filter(([, option]) => option.span !== span));
  const isUsable = others.size > 0 && !isDoubt(read(others)) && fitsButton(messageFor(subject, others));
  return { code, message, span, suggestions: [messageFor(subject, isUsable ? others : new Map())] };
}

/** For a thread that a command has no answer for: its limits are still there to be had. */
export function noAnswer({ thread }: JointRequest, message: Phrase, better: readonly string[] = []): Refusal {
  return { code: 'not-in-standard', message, span: null, suggestions: [...better, `/fit ${thread.query}`] };
}
