import type { Span } from '../notation/clean.ts';
import { gather, type Mention } from '../notation/gather.ts';
import { parse } from '../notation/grammar.ts';
import { layoutReadings } from '../notation/keyboard.ts';
import { OTHER_SYSTEM } from '../notation/obstacles.ts';
import type { Refusal } from '../notation/refusal.ts';
import { isRefusal, refusal } from '../notation/refusal.ts';
import { repairsAt } from '../notation/repairs.ts';
import type { SideKind } from '../thread/joint.ts';
import type { Note } from '../thread/note.ts';
import type { Thread } from '../thread/thread.ts';
import { en, type Phrase, ru } from '../words/phrase.ts';
import { NOTATION } from './catalogue.ts';
import { corrected, skippedWords } from './common/notes.ts';
import { answerable, attempt } from './resolve.ts';

/** The most designations that one message gets answers for. */
export const MOST_DESIGNATIONS = 5;
const MOST_READINGS = 9;
const MOST_NEAREST = 4;
const EXAMPLES = ['M20×2-5H/5g6g', 'Tr40×6-7H/7e', 'G1/2-A', '1/4-20 UNC-2A'];

export interface FoundThread {
  readonly thread: Thread;
  /** The side that a word beside the designation names. */
  readonly side: SideKind | null;
}

/** What became of one designation in a text. */
export type Reading = FoundThread | Refusal;

const NOT_UNDERSTOOD: Phrase = {
  ru: 'Здесь чтение остановилось, а без этой части ответ может оказаться неверным.',
  en: 'Reading stopped here, and without this part the answer could be wrong.',
};
const NO_DESIGNATION: Phrase = { ru: 'Не вижу здесь обозначения резьбы.', en: 'I see no thread designation here.' };
const CONTRADICTION: Phrase = {
  ru: 'Это противоречит сказанному раньше. Что верно?',
  en: 'This contradicts what came before it. Which is meant?',
};
const WRONG_LAYOUT = corrected({
  ru: 'Текст набран в русской раскладке и прочитан по клавишам.',
  en: 'Typed on the Russian keyboard layout, and read by its keys.',
});
const TOO_MANY: Phrase = {
  ru: ru`За раз я отвечаю на ${MOST_DESIGNATIONS} обозначений. Остальные, начиная с этого, пришлите отдельно.`,
  en: en`I answer ${MOST_DESIGNATIONS} designations at a time. Send the rest, from this one on, separately.`,
};

function mentionsIn(text: string): Mention[] {
  return gather(parse(text, NOTATION).items, NOTATION);
}

function refuse(code: Refusal['code'], message: Phrase, span: Span | null, threads: readonly Thread[]): Reading {
  const suggestions = [...new Set(threads.map((thread) => thread.query))];
  return refusal(code, message, span, suggestions.length > 0 || code === 'too-long' ? suggestions : EXAMPLES);
}

/** The threads that small mendings of the unread place would give. */
function repaired(text: string, from: number, unread: Span): Thread[] {
  return repairsAt(text, from, unread).flatMap((candidate) => {
    const [mention, another] = mentionsIn(candidate);
    return mention && !another && !mention.unread && !mention.conflict ? answerable(mention.designation, [{}], 1) : [];
  });
}

function refuseUnread(text: string, mention: Mention, unread: NonNullable<Mention['unread']>): Reading {
  const { designation } = mention;
  const { reason, readings, span } = unread;
  if (reason && readings.length > 0)
    return refuse('ambiguous', reason, span, answerable(designation, readings, MOST_READINGS));
  // A thread of the same size in one of our systems is no substitute for one of another system.
  if (reason === OTHER_SYSTEM.message) return refuse('not-in-standard', reason, span, []);
  const mended = reason ? [] : repaired(text, mention.span.start, span);
  const cutsNumber = /^\d\p{L}/u.test(text.slice(span.start - 1, span.start + 1));
  const isLoneNumber =
    designation.mark === null && designation.size.form === 'plain' && !Number.isInteger(designation.size.value);
  const asRead = cutsNumber ? { factors: designation.factors.slice(0, -1) } : {};
  const readSoFar = isLoneNumber && designation.factors.length === 0 ? [] : answerable(designation, [asRead], 1);
  return refuse('unreadable', reason ?? NOT_UNDERSTOOD, span, [...mended, ...readSoFar].slice(0, MOST_NEAREST));
}

function readMention(text: string, mention: Mention): Reading {
  const { designation, unread, conflict } = mention;
  if (unread) return refuseUnread(text, mention, unread);
  if (conflict)
    return refuse('ambiguous', CONTRADICTION, conflict.span, answerable(designation, conflict.readings, MOST_READINGS));
  const outcome = attempt(designation);
  if (!isRefusal(outcome)) return { thread: outcome, side: designation.side };
  const { code, place, message, suggestions } = outcome;
  const spans = { size: mention.sizeSpan, classes: mention.classSpan ?? mention.span, whole: mention.span };
  return refuse(
    code,
    message,
    spans[place],
    answerable(designation, suggestions, code === 'ambiguous' ? MOST_READINGS : MOST_NEAREST),
  );
}

function withNotes(reading: Reading, notes: readonly Note[]): Reading {
  if (isRefusal(reading) || notes.length === 0) return reading;
  return { ...reading, thread: { ...reading.thread, notes: [...notes, ...reading.thread.notes] } };
}

function readAsTyped(text: string): Reading[] {
  const { items, unknownWords } = parse(text, NOTATION);
  const mentions = gather(items, NOTATION);
  if (mentions.length === 0) {
    const span = items.find((item) => item.kind !== 'separator')?.span ?? {
      start: text.length - text.trimStart().length,
      end: text.trimEnd().length,
    };
    return [refuse('unreadable', NO_DESIGNATION, span.end > span.start ? span : null, [])];
  }
  const notes = unknownWords.length > 0 ? [skippedWords(unknownWords)] : [];
  const readings = mentions.slice(0, MOST_DESIGNATIONS).map((mention) => withNotes(readMention(text, mention), notes));
  const surplus = mentions[MOST_DESIGNATIONS];
  return surplus ? [...readings, refuse('too-long', TOO_MANY, surplus.span, [])] : readings;
}

/** Reads every designation in a text. There is always at least one reading, if only a refusal. */
export function readThreads(text: string): Reading[] {
  const readings = readAsTyped(text);
  if (!readings.some((reading) => isRefusal(reading) && reading.code === 'unreadable')) return readings;
  for (const retyped of layoutReadings(text)) {
    const others = readAsTyped(retyped);
    if (!others.some(isRefusal)) return others.map((reading) => withNotes(reading, [WRONG_LAYOUT]));
  }
  return readings;
}

/** The one thread that a text names, or null if it names none, several, or one that is refused. */
export function threadOf(text: string): Thread | null {
  const [mention, another] = mentionsIn(text);
  const outcome = mention && !another && !mention.unread && !mention.conflict ? attempt(mention.designation) : null;
  return isRefusal(outcome) ? null : outcome;
}
