// People name the second thread only by what sets it apart, and do not always part it from the first.
import { readThreads, threadOf } from '../../../families/read.ts';
import { isLoneNumber, lineOf } from '../../../families/reading/line.ts';
import type { Reading } from '../../../families/reading/settle.ts';
import { isRefusal } from '../../../notation/refusal.ts';
import { spell } from '../../../thread/describe.ts';
import { hasNote } from '../../../thread/note.ts';

/** A longer text is a sentence, and has words between its threads. */
const MOST_GAPS = 6;

function readTwo(text: string): Reading[] {
  return readThreads(text, { asPair: true });
}

/** "M12×1,5 или 1,25": a last number that is another listed pitch of the same diameter. */
function withSecondPitch(text: string): Reading[] | null {
  const { tokens } = lineOf(text.replace(/(?<= )[xх×](?=[\d.,]+\P{L}*$)/iu, ' '));
  const number = tokens.findLast((token) => token.kind === 'head');
  if (!number || !isLoneNumber(number.designation)) return null;
  const [first, another] = readThreads(text.slice(0, number.span.start - 1));
  if (!first || another || isRefusal(first) || first.thread.threadsPerInch !== null) return null;
  const { parts, hand } = first.thread;
  const size = spell(parts.filter(({ role }) => role === 'family' || role === 'diameter')).en;
  const thread = threadOf(`${size}×${number.designation.size.value}${hand === 'left' ? ' LH' : ''}`);
  const isOtherPitch = thread && !hasNote(thread, 'corrected-input') && !hasNote(thread, 'non-standard-size');
  return isOtherPitch ? [first, { ...first, thread }] : null;
}

/** "M8 6G 6H" and "G1 1/2 NPT" run together. A thread that was understood whole may only be parted into two classes. */
function partedAtSpace(text: string, whole: Reading): Reading[] | null {
  const gaps = [...text.matchAll(/(?<=\S) (?=\S)/g)];
  const fits = (reading: Reading): boolean =>
    !isRefusal(reading) && (isRefusal(whole) || reading.thread.diameter.value === whole.thread.diameter.value);
  const tried =
    gaps.length > MOST_GAPS ? [] : gaps.map(({ index }) => `${text.slice(0, index)};${text.slice(index + 1)}`);
  return tried.map(readTwo).find((readings) => readings.length === 2 && readings.every(fits)) ?? null;
}

/** The readings of a text that is meant to hold two threads. */
export function readAsPair(text: string): Reading[] {
  const readings = readTwo(text);
  const [first, second] = readings;
  if (!first || (second && !isRefusal(second))) return readings;
  return withSecondPitch(text) ?? (second ? null : partedAtSpace(text, first)) ?? readings;
}
