import { corrected } from '../../../families/common/notes.ts';
import { threadOf } from '../../../families/read.ts';
import type { Reading } from '../../../families/reading/settle.ts';
import type { Refusal } from '../../../notation/refusal.ts';
import { isRefusal, refusal } from '../../../notation/refusal.ts';
import { fitsButton } from '../../../request/compact.ts';
import { takeOptions } from '../../../request/options.ts';
import { messageOf, readView, SIDE_VALUES, VIEW_OPTIONS } from '../../../request/view.ts';
import type { SideKind } from '../../../thread/joint.ts';
import type { Unit } from '../../../thread/length.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import { comparisonOf } from '../comparison.ts';
import { type AskedThread, mapTwo, type Two } from '../part.ts';
import { threadName } from '../words/names.ts';
import { readWithRoles } from './roles.ts';

export interface AskedPair {
  readonly asked: Two<AskedThread>;
  /** Null if none was asked for. */
  readonly unit: Unit | null;
}

const EXAMPLES = ['/compare M5; #10-32', '/compare G1/2; 1/2 NPT', '/compare M16-6g; M16-6h'];
const MOST_SUGGESTIONS = 6;
const UNIT_OPTION = { unit: VIEW_OPTIONS.unit ?? {} };

const ONLY_ONE: Phrase = {
  ru: 'Для сравнения нужны две резьбы, а я вижу одну. Напишите обе в одном сообщении.',
  en: 'It takes two threads to compare, and I see one. Write both in one message.',
};
const TOO_MANY: Phrase = {
  ru: 'Я сравниваю по две резьбы за раз. Какую пару взять?',
  en: 'I compare two threads at a time. Which pair?',
};

function spellThread(query: string, side: SideKind | null): string {
  return side ? `${SIDE_VALUES[side]} ${query}` : query;
}

function spellAsked({ thread, side }: AskedThread): string {
  // A designation of one side needs no word for it.
  return spellThread(thread.query, thread.external && thread.internal ? side : null);
}

/** With only a space between them, G1 and 1/2 NPT would be read as one size. */
function pairMessage(threads: readonly string[], unit: Unit | null): string {
  return messageOf('compare', threads.join('; '), { side: null, unit, buttonPage: 0 });
}

export function messageOfPair({ asked, unit }: AskedPair): string {
  return pairMessage(asked.map(spellAsked), unit);
}

/** What a reading is, or for a refusal what it might have been. */
function spellingsOf(reading: Reading): readonly string[] {
  return isRefusal(reading) ? reading.suggestions : [spellAsked(reading)];
}

function offered(messages: readonly string[]): string[] {
  const usable = [...new Set(messages)].filter(fitsButton).slice(0, MOST_SUGGESTIONS);
  return usable.length > 0 ? usable : EXAMPLES;
}

/** The refusal of one thread, with whole comparisons for suggestions. */
function refuseOne(refused: Refusal, readings: Two<Reading>, unit: Unit | null): Refusal {
  const [firsts = [], seconds = []] = readings.map((reading) =>
    spellingsOf(reading).slice(0, reading === refused ? MOST_SUGGESTIONS : 1),
  );
  const messages = firsts.flatMap((first) => seconds.map((second) => pairMessage([first, second], unit)));
  return { ...refused, suggestions: offered(messages) };
}

function refuseSurplus(readings: readonly Reading[], unit: Unit | null): Refusal {
  const threads = readings.flatMap((reading) => (isRefusal(reading) ? [] : [spellAsked(reading)]));
  const pairs = threads.flatMap((first, index) =>
    threads.slice(index + 1).map((second) => pairMessage([first, second], unit)),
  );
  return refusal('ambiguous', TOO_MANY, null, offered(pairs));
}

function refuseLone(reading: Reading | undefined): Refusal {
  if (reading && isRefusal(reading)) return { ...reading, suggestions: EXAMPLES };
  const limits = reading ? [`/fit ${reading.thread.query}`] : [];
  return refusal('unreadable', ONLY_ONE, null, [...EXAMPLES, ...limits.filter(fitsButton)]);
}

/** BSP is G or R. If both fare alike against the other thread, there is nothing to ask. */
function eitherReading(reading: Reading, other: Reading): Reading {
  if (!isRefusal(reading) || isRefusal(other) || reading.code !== 'ambiguous') return reading;
  const [taken, rival, third] = reading.suggestions.map(threadOf);
  if (!taken || !rival || third || taken.family === rival.family) return reading;
  const [one, another] = mapTwo([taken, rival], (thread) => comparisonOf([{ thread, side: null }, other]));
  if (one.verdict === 'mates' || one.verdict !== another.verdict) return reading;
  const [name, rivalName] = mapTwo([taken, rival], threadName);
  const guess = corrected({
    ru: ru`Вид резьбы не уточнён, взята ${name}. ${rivalName} тоже не подходит.`,
    en: en`The kind of thread is left open, and ${name} is taken. ${rivalName} is no match either.`,
  });
  return { thread: { ...taken, notes: [guess, ...taken.notes] }, side: null, doubted: [], unused: [] };
}

export function readPair(text: string): AskedPair | Refusal {
  const { rest, options } = takeOptions(text, UNIT_OPTION);
  const view = readView(options, rest);
  const unit = isRefusal(view) ? null : view.unit;
  const readings = readWithRoles(rest);
  const [one, other, third] = readings;
  if (!one || !other) return refuseLone(one);
  if (third) return refuseSurplus(readings, unit);
  const [first, second] = [eitherReading(one, other), eitherReading(other, one)];
  if (isRefusal(first)) return refuseOne(first, [first, second], unit);
  if (isRefusal(second)) return refuseOne(second, [first, second], unit);
  const asked = [first, second] as const;
  if (!isRefusal(view)) return { asked, unit };
  return { ...view, suggestions: offered((['mm', 'in'] as const).map((own) => messageOfPair({ asked, unit: own }))) };
}
