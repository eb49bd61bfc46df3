import { fold } from '../words/letters.ts';
import { SPOKEN_NUMBERS } from '../words/vocabulary/numbers.ts';
import { meaningAt, wordStarts } from '../words/word-list.ts';

/** The text with "полдюйма" and "полтора" in digits. Blanks fill each up, so every position stays where it was typed. */
export function inDigits(text: string): string {
  const folded = fold(text);
  let written = text;
  let doneUpTo = 0;
  for (const start of wordStarts(folded)) {
    const found = start < doneUpTo ? undefined : meaningAt(SPOKEN_NUMBERS, folded, start);
    if (!found) continue;
    doneUpTo = start + found.length;
    written = written.slice(0, start) + found.meaning.padEnd(found.length) + written.slice(doneUpTo);
  }
  return written;
}
