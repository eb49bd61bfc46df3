/*
 * message   = { kind | word | name "=" value }  |  designation { word | name "=" value }
 * kind      = a code or a word of KINDS
 * word      = an accuracy class, a material, or a hand, a side, starts or a pitch in words
 */

import { NOTATION } from '../../../families/catalogue.ts';
import { threadOf } from '../../../families/read.ts';
import { withoutSpans } from '../../../notation/blanks.ts';
import { clean, type Span } from '../../../notation/clean.ts';
import { parse } from '../../../notation/grammar.ts';
import { readQualifier } from '../../../notation/qualifiers.ts';
import type { Refusal } from '../../../notation/refusal.ts';
import { isRefusal, refusal } from '../../../notation/refusal.ts';
import { wordMeantBy } from '../../../notation/repairs.ts';
import { Scanner } from '../../../notation/scanner.ts';
import type { OptionValues } from '../../../request/options.ts';
import { takeOptions, valuesOf } from '../../../request/options.ts';
import { hasNote } from '../../../thread/note.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import { type BuildParameters, parametersOf } from '../parameters.ts';
import { BUILD_OPTIONS, fromQualifier, OPTION_READERS, readWord } from './values.ts';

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

/** One thing that the message says, or a word that it does not know. */
interface Statement {
  readonly read: BuildParameters | undefined;
  readonly span: Span;
}

const GAP = /[\s,;]+/y;
const WORD = /[^\s,;]+(?:,\d[^\s,;]*)*/y;

function readOptions(options: OptionValues): Statement[] | Refusal {
  const statements: Statement[] = [];
  for (const { names, example, read } of OPTION_READERS) {
    const option = options.get(names[0] ?? '');
    if (!option) continue;
    const values = valuesOf(option).map((value) => read(clean(value).text));
    const message = {
      ru: ru`Значение не подходит. Например: ${example}.`,
      en: en`That value will not do. For example: ${example}.`,
    };
    if (values.includes(undefined)) return refusal('unreadable', message, option.span);
    statements.push(...values.map((value) => ({ read: value, span: option.span })));
  }
  return statements;
}

function readWords(text: string): Statement[] | Refusal {
  const scanner = new Scanner(clean(text));
  const statements: Statement[] = [];
  for (scanner.take(GAP); !scanner.atEnd; scanner.take(GAP)) {
    const start = scanner.position;
    const qualifier = scanner.attempt(() => fromQualifier(readQualifier(scanner, NOTATION) ?? {}) ?? null);
    if (!qualifier) scanner.take(WORD);
    const [word, span] = [scanner.typedSince(start), scanner.spanSince(start)];
    if (/^(fine|coarse)$/i.test(word)) return refusal('unreadable', PITCH_OR_ACCURACY, span);
    if (!qualifier && word.includes('=')) return refusal('unreadable', UNKNOWN, span);
    statements.push({ read: qualifier ?? readWord(word), span });
  }
  return statements;
}

/** The parameters of the designation that stands among the words. */
function readDesignation(text: string, words: readonly Statement[]): BuildParameters | null {
  // Its kind and its numbers stay with it, as only the whole designation tells a pitch from a lead.
  const apart = words.filter(
    ({ read }) => read?.hand ?? read?.side ?? read?.accuracy ?? read?.material ?? read?.pitch === 'coarse',
  );
  const thread = threadOf(withoutSpans(text, apart));
  // A designation that had to be interpreted is no safe ground: its correction would be lost here.
  return thread && !hasNote(thread, 'corrected-input') ? parametersOf(thread) : null;
}

const DIAMETER_IN_WORDS = /(?<!\p{L})(?:диаметр(?:ом|а)?|diameter(?: of)?) (?=\d)/giu;

/** A question with its diameter as an option, and without the words that say nothing here. Positions stay as typed. */
export function withoutOtherWords(question: string): string {
  const text = question.replace(DIAMETER_IN_WORDS, (words) => 'd='.padStart(words.length)).replace(/[:?!]/g, ' ');
  const words = readWords(takeOptions(text, BUILD_OPTIONS).rest);
  const isOther = ({ read, span }: Statement): boolean => {
    const word = text.slice(span.start, span.end);
    return !read && /^\p{L}+$/u.test(word) && parse(word, NOTATION)[0]?.kind === 'stray' && !wordMeantBy(word);
  };
  return withoutSpans(text, isRefusal(words) ? [] : words.filter(isOther));
}

/** What a /build message says. A designation may stand in it for the parameters that it holds. */
export function readParameters(message: string): BuildParameters | Refusal {
  const { rest, options } = takeOptions(message, BUILD_OPTIONS);
  const [named, words] = [readOptions(options), readWords(rest)];
  if (isRefusal(named)) return named;
  if (isRefusal(words)) return words;
  let known: BuildParameters = {};
  for (const { read, span } of [...named, ...words].sort((a, b) => a.span.start - b.span.start)) {
    const joined = merged(known, read ?? {});
    if (!joined) return refusal('unreadable', TWICE, span);
    known = joined;
  }
  const unknown = words.find(({ read }) => !read)?.span;
  if (!unknown) return known;
  const base = readDesignation(rest, words);
  if (!base) return refusal('unreadable', UNKNOWN, unknown);
  // The words of the designation itself are in `base` already, and a half-read one would only mislead.
  const { kind: _kind, size, ...others } = known;
  return merged(base, { ...others, ...(options.has('d') && { size }) }) ?? refusal('unreadable', TWICE, unknown);
}
