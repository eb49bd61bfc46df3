import { blanked } from '../../notation/blanks.ts';
import type { TakenOptions } from '../../request/options.ts';
import type { Meanings } from '../../words/word-list.ts';
import { findWord } from '../../words/word-list.ts';

/** Words that ask for something other than the hole or the blank of a cut thread. */
export const METHOD_WORDS: Meanings<'forming' | 'clearance' | 'other'> = {
  other: {
    'под резьбов~ вставк*, под вставк*, под футорк*, под заклепк*, клепальн~, под головк*, цековк*':
      '/drill М8 под футорку',
    'rivnut*, rivet nut*, insert, inserts, counterbore': '/drill M6 rivnut',
  },
  forming: {
    'раскат*, накат*, бесстружеч*, выдавлива*, деформирующ*': '/drill М8 под раскатник',
    'form, former, formers, forming, formed, thread former, thread forming, roll*, fluteless, chipless':
      '/drill M8 thread former',
  },
  clearance: {
    'проходн~, на проход, с зазором, без резьбы, свободно проход*, свободно прош*': '/drill М8 проходное отверстие',
    'clearance, clear hole, close fit, free fit, pass through, passes through': '/drill M3 clearance hole',
  },
};

/** Words for the blank and for the hole. A bolt is neither: "сверло под болт М10" asks for the hole. */
export const PREPARED_PART_WORDS: Meanings<'external' | 'internal'> = {
  external: {
    'плашк*, лерк*, стерж*, пруток, прутк*, кругляк*, обточ*, обтач*, проточ*, под наружн*': '/drill М10 под плашку',
    'die, blank, rod, bar, turn down, external': '/drill M10 blank',
  },
  internal: {
    'сверл*, метчик*, отверсти*, дырк*, расточ*, гайк*': '/drill отверстие под стержень М10',
    'drill, tap, tapping, hole, bore, nut': '/drill hole for an M10 rod',
  },
};

const DENIED = /(?<!\p{L})(?:не|not|not a) $/iu;

/** Takes the words out of the text, since some of them would pass for a class. */
export function takeMethod({ rest }: TakenOptions): TakenOptions {
  for (const [value, words] of Object.entries(METHOD_WORDS)) {
    const span = findWord(words, rest);
    if (span && !DENIED.test(rest.slice(0, span.start)))
      return { rest: blanked(rest, span), options: new Map([['method', { value, span }]]) };
  }
  return { rest, options: new Map() };
}
