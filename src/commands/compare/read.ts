import { readThreads } from '../../families/read.ts';
import type { Reading } from '../../families/reading/settle.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { isRefusal, refusal } from '../../notation/refusal.ts';
import { fitsButton } from '../../request/compact.ts';
import { takeOptions } from '../../request/options.ts';
import { messageOf, readView, SIDE_VALUES, VIEW_OPTIONS } from '../../request/view.ts';
import type { SideKind } from '../../thread/joint.ts';
import type { Unit } from '../../thread/length.ts';
import type { Phrase } from '../../words/phrase.ts';
import type { AskedThread, Two } from './part.ts';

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

export function readPair(text: string): AskedPair | Refusal {
  const { rest, options } = takeOptions(text, UNIT_OPTION);
  const view = readView(options);
  const unit = isRefusal(view) ? null : view.unit;
  const readings = readThreads(rest, { asPair: true });
  const [first, second, third] = readings;
  if (!first || !second) return refuseLone(first);
  if (third) return refuseSurplus(readings, unit);
  if (isRefusal(first)) return refuseOne(first, [first, second], unit);
  if (isRefusal(second)) return refuseOne(second, [first, second], unit);
  const asked = [first, second] as const;
  if (!isRefusal(view)) return { asked, unit };
  return { ...view, suggestions: offered((['mm', 'in'] as const).map((own) => messageOfPair({ asked, unit: own }))) };
}
