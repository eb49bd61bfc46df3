import { fold } from '../words/letters.ts';
import { NUMERALS, SPOKEN_NUMBERS } from '../words/vocabulary/numbers.ts';
import { THREADS_PER_INCH_WORDS } from '../words/vocabulary/properties.ts';
import { anyWord, meaningAt, wordStarts } from '../words/word-list.ts';
import { pattern } from './scanner.ts';

const AFTER_MARK = pattern`(?<=(?<!\p{L})э?м )`;
const AFTER_TENS = pattern`(?<=(?:дцать|сорок|десят|ty)[ -])`;
const LAST_AFTER_TIMES = pattern`(?<=\d на )\p{L}+(?:[,.?;]|$)`;
const BEFORE_COUNTED = pattern` (?:${anyWord(THREADS_PER_INCH_WORDS)}|шагов|витков|threads|pitches)`;

function standsAt(wanted: RegExp, folded: string, position: number): boolean {
  wanted.lastIndex = position;
  return wanted.test(folded);
}

/** Most numerals count other things, so one is a figure only in "эм восемь", "М36 на три" and "восемь ниток". */
function numeralAt(folded: string, start: number): { meaning: string; length: number } | undefined {
  const end = folded.indexOf(' ', start);
  const isPitch = standsAt(LAST_AFTER_TIMES, folded, start);
  const isFigure = isPitch || standsAt(AFTER_MARK, folded, start) || (end > 0 && standsAt(BEFORE_COUNTED, folded, end));
  // In "двадцать четыре нитки" the last word alone is another number.
  const found = isFigure && !standsAt(AFTER_TENS, folded, start) ? meaningAt(NUMERALS, folded, start) : undefined;
  const runsOn = found && meaningAt(NUMERALS, folded, start + found.length + 1);
  return runsOn ? undefined : found;
}

/** The text with "полдюйма" and "полтора" in digits. Blanks fill each up, so every position stays where it was typed. */
export function inDigits(text: string): string {
  const folded = fold(text);
  let written = text.replace(/(?<!\p{L})эм(?= ?[\d\p{L}])(?!\p{L})/giu, ' м');
  let doneUpTo = 0;
  for (const start of wordStarts(folded)) {
    const found = start < doneUpTo ? undefined : (meaningAt(SPOKEN_NUMBERS, folded, start) ?? numeralAt(folded, start));
    if (!found) continue;
    doneUpTo = start + found.length;
    written = written.slice(0, start) + found.meaning.padEnd(found.length) + written.slice(doneUpTo);
  }
  return written;
}
