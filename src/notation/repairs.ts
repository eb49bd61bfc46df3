import { fold } from '../words/letters.ts';
import { isMisspelling } from '../words/spelling.ts';
import { OFTEN_MISSPELT } from '../words/vocabulary/unclear.ts';
import { spellingsOf } from '../words/word-list.ts';
import type { Span } from './clean.ts';

const LONGEST = 60;

const MENDINGS: readonly (readonly [RegExp, string])[] = [
  // A lost dash before the class: M12x1.56g.
  [/(\d)(\d[a-zа-я](?![a-zа-я\d]))/iu, '$1-$2'],
  // The letter before the grade, as a smooth fit has it: M10-g6.
  [/(?<=[- /])([efghн])([3-9])(?![\d\p{L}])/giu, '$2$1'],
  // A spaced dash after the mark: М - 10.
  [/^(\p{L}{1,2}) ?[-–] ?(?=\d)/u, '$1'],
  // A lost or detached decimal mark: M4x07, M12x1, 5.
  [/(?<=\D0)(?=\d)|(?<=\d)(?:[.,] | [.,])(?=\d)/u, '.'],
  // Another sign between the diameter and the pitch: M10/1.25.
  [/(?<=^\p{L}{1,2} ?\d+) ?[/+=:,_] ?(?=\d)/u, '×'],
  // A pitch in brackets: M12 (1,5), Tr20x8(4).
  [/(?<=^\p{L}{1,2} ?\d+) ?\(([\d.,]+)\)/u, '×$1'],
  [/(?<=\d ?\()(?=\d)/u, 'P'],
  // The letters of a left hand, mistyped or misread.
  [/(?<!\p{L})(?:LN|HL|LF|ЛН)(?!\p{L})/iu, 'LH'],
  // Letters for the digits that they resemble: M1O, бg.
  [/(?<=\d[.,]?)[oо]/giu, '0'],
  [/б(?=[a-zн](?!\p{L}))/giu, '6'],
  // The Cyrillic д, which handwriting makes a g, and п, which shares its key.
  [/(?<=\d)[дп9](?!\p{L}|\d)/giu, 'g'],
];

/** Texts that differ from an unreadable designation by one common slip. They are offered, never assumed. */
export function repairsAt(text: string, from: number, unread: Span): string[] {
  const [start, end] = [Math.min(from, unread.start), Math.max(from, unread.end)];
  const typed = text.slice(start, end) + (/^\S*/.exec(text.slice(end, end + LONGEST))?.[0] ?? '');
  if (typed.length > LONGEST) return [];
  return MENDINGS.map(([slip, mending]) => typed.replace(slip, mending)).filter((mended) => mended !== typed);
}

/** The word that could change a thread, if this one is that word with a slip in it. */
export function wordMeantBy(typed: string): string | undefined {
  const folded = fold(typed);
  return spellingsOf(OFTEN_MISSPELT).find((word) => isMisspelling(folded, fold(word)));
}
