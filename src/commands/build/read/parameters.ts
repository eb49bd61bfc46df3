/*
 * message   = { kind | word | name "=" value }  |  designation { word | name "=" value }
 * kind      = a code or a word of KINDS
 * word      = a hand, an accuracy class, a material, a side, or "coarse pitch"
 */

import { threadOf } from '../../../families/read.ts';
import { clean, type Span } from '../../../notation/clean.ts';
import type { Refusal } from '../../../notation/refusal.ts';
import { blanked } from '../../../request/options.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import { type BuildParameters, parametersOf } from '../parameters.ts';
import { READERS, readWord } from './values.ts';

// A value ends at a space, except in an inch size such as 1 1/2.
const TOKEN =
  /(\p{L}{1,16}) {0,2}= {0,2}(\d \d{1,2}\/\d{1,2}"?|[^\s=]*?)(?=[,;]?(?:\s|$)|[,;]\p{L}+=)|[^\s,;]+(?:,\d[^\s,;]*)*/gu;

function unreadable(message: Phrase, span: Span): Refusal {
  return { code: 'unreadable', message, span, suggestions: [] };
}

const UNKNOWN: Phrase = {
  ru: 'Этого параметра я не знаю. Есть d=, P=, starts=, class=, length=, accuracy=, material=, side= и слово left.',
  en: 'I do not know this parameter. There are d=, P=, starts=, class=, length=, accuracy=, material=, side= and the word left.',
};
const PITCH_OR_ACCURACY: Phrase = {
  ru: 'Это о шаге или о точности? Напишите P=… или accuracy=…',
  en: 'Is that the pitch or the accuracy? Write P=… or accuracy=…',
};
const TWICE: Phrase = {
  ru: 'Этот параметр указан дважды, и по-разному.',
  en: 'This parameter is given twice, differently.',
};

/** Both together; null if they disagree. Of two kinds, the one that narrows the other stands. */
function merged(known: BuildParameters, read: BuildParameters): BuildParameters | null {
  const { kind: first, ...before } = known;
  const { kind: second = first, ...added } = read;
  const kind = first && first.narrows === second?.code ? first : second;
  const kindsAgree = !first || first === kind || first.code === kind?.narrows;
  const stated: Readonly<Record<string, unknown>> = before;
  const agrees = ([key, value]: [string, unknown]): boolean =>
    stated[key] === undefined || JSON.stringify(stated[key]) === JSON.stringify(value);
  return kindsAgree && Object.entries(added).every(agrees) ? { ...before, ...added, kind } : null;
}

/** What a /build message says. A designation may stand in it for the parameters that it holds. */
export function readParameters(typed: string): BuildParameters | Refusal {
  const { text, origins } = clean(typed);
  const spanOf = (start: number, length: number): Span => ({
    start: origins[start] ?? 0,
    end: (origins[start + length - 1] ?? 0) + 1,
  });
  let known: BuildParameters = {};
  let rest = text;
  let unknown: Span | undefined;
  let hasNamedSize = false;
  for (const { 0: token, 1: name, 2: value = '', index } of text.matchAll(TOKEN)) {
    const span = spanOf(index, token.length);
    const reader = READERS.find(({ names }) => names.includes(name?.toLowerCase() ?? ''));
    const read = name === undefined ? readWord(token) : reader?.read(value);
    if (!read && reader) {
      return unreadable(
        {
          ru: ru`Значение не подходит. Например: ${reader.example}.`,
          en: en`That value will not do. For example: ${reader.example}.`,
        },
        span,
      );
    }
    if (/^(fine|coarse)$/i.test(token)) return unreadable(PITCH_OR_ACCURACY, span);
    if (!read && token.includes('=')) return unreadable(UNKNOWN, span);
    const joined = merged(known, read ?? {});
    if (!joined) return unreadable(TWICE, span);
    if (!read) unknown ??= span;
    if (read && !read.kind && Object.keys(read).length > 0)
      rest = blanked(rest, { start: index, end: index + token.length });
    hasNamedSize ||= name !== undefined && read?.size !== undefined;
    known = joined;
  }
  if (!unknown) return known;
  const thread = threadOf(rest);
  // A designation that had to be interpreted is no safe ground: its correction would be lost here.
  const base = thread && !thread.notes.some(({ code }) => code === 'corrected-input') && parametersOf(thread);
  if (!base) return unreadable(UNKNOWN, unknown);
  // The words of the designation itself are in `base` already, and a half-read one would only mislead.
  const { kind: _kind, size, ...others } = known;
  return merged(base, { ...others, ...(hasNamedSize && { size }) }) ?? unreadable(TWICE, unknown);
}
