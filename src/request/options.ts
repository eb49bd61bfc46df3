import type { Span } from '../notation/clean.ts';

/** A `name=value` in a message. */
export interface Option {
  readonly value: string;
  readonly span: Span;
}

/** For each option, its other names: a letter for buttons, a Russian word. */
export type OptionNames = Readonly<Record<string, readonly string[]>>;

/** A text's options, and the text with them blanked. */
export interface TakenOptions {
  readonly rest: string;
  readonly options: Map<string, Option>;
}

const OPTION = /(?<![^\s,;])([\p{L}][\p{L}\d]{0,15}) {0,2}= {0,2}([^\s;]{1,40})/gu;

/** The text with a stretch blanked, so that every other position stays where it was typed. */
export function blanked(text: string, { start, end }: Span): string {
  return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}

/** Takes the named options out of a text. Any other `x=…` stays in it, for the designation's reader to judge. */
export function takeOptions(text: string, names: OptionNames): TakenOptions {
  const options = new Map<string, Option>();
  let rest = text;
  for (const match of text.includes('=') ? text.matchAll(OPTION) : []) {
    const [whole, typed = '', value = ''] = match;
    const key = typed.toLowerCase();
    const name = Object.keys(names).find((known) => known === key || names[known]?.includes(key));
    if (name === undefined || options.has(name)) continue;
    const span = { start: match.index, end: match.index + whole.length };
    options.set(name, { value, span });
    rest = blanked(rest, span);
  }
  return { rest, options };
}
