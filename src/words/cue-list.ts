import { stemmer as englishStem } from '@orama/stemmers/english';
import { stemmer as russianStem } from '@orama/stemmers/russian';
import type { Word } from './sentence.ts';
import { isSlipOf } from './spelling.ts';

/**
 * Words and phrases that show what a question is about. A key holds cues, in lower case and with commas between them;
 * its value is a question that uses one of them, which the tests send. In a cue:
 *
 *     калибр        any inflection of the word, by its stem; a word of up to three letters stands for itself
 *     шаги!         this form alone
 *     расточ*       any ending
 *     *сверл*       any beginning and ending
 *     чем|каким     either
 *     #             a number or a designation
 *     что … значит  up to four other words between
 */
export type CueList = Readonly<Record<string, string>>;

/** A cue of a list, and the places of the words that make it. */
export interface CueMatch {
  readonly list: CueList;
  readonly places: readonly number[];
}

interface Spelling {
  readonly kind: 'exact' | 'stem' | 'prefix' | 'root';
  readonly letters: string;
}

interface CueWord {
  readonly spellings: readonly Spelling[];
  readonly mostSkipped: number;
}

type Test = (spelling: Spelling, word: string) => boolean;

const LONGEST_GAP = 4;
const LONGEST_UNSTEMMED = 3;
const SHORTEST_SLIP = 4;

function spellingOf(text: string): Spelling {
  const letters = text.replace(/[*!]/g, '');
  if (text.startsWith('*')) return { kind: 'root', letters };
  if (text.endsWith('*')) return { kind: 'prefix', letters };
  return { kind: text.endsWith('!') || letters.length <= LONGEST_UNSTEMMED ? 'exact' : 'stem', letters };
}

function termsOf(cue: string): CueWord[] {
  const pieces = cue.split(' ');
  return pieces.flatMap((piece, index) =>
    piece === '…'
      ? []
      : { spellings: piece.split('|').map(spellingOf), mostSkipped: pieces[index - 1] === '…' ? LONGEST_GAP : 0 },
  );
}

const parsed = new WeakMap<CueList, CueWord[][]>();

function cuesOf(list: CueList): CueWord[][] {
  const cues = parsed.get(list) ?? Object.keys(list).flatMap((key) => key.split(', ').map(termsOf));
  parsed.set(list, cues);
  return cues;
}

export function stemOf(word: string): string {
  return word.charAt(0) > 'z' ? russianStem(word) : englishStem(word);
}

/** The stemmer is slow beside a comparison, so it sees only words that begin alike. */
const isSpelt: Test = ({ kind, letters }, word) => {
  if (kind === 'root') return word.includes(letters);
  if (word.charCodeAt(0) !== letters.charCodeAt(0)) return false;
  if (kind === 'prefix') return word.startsWith(letters);
  return (
    word === letters || (kind === 'stem' && word.startsWith(letters.slice(0, 3)) && stemOf(word) === stemOf(letters))
  );
};

const isMisspelt: Test = ({ kind, letters }, word) => {
  // An unstressed о is heard as а, even in the first place, where people otherwise make no slips.
  const beginsAlike = word.charCodeAt(0) === letters.charCodeAt(0) || (word.startsWith('а') && letters.startsWith('о'));
  if (!beginsAlike || letters.length <= SHORTEST_SLIP) return false;
  if (kind === 'exact' || kind === 'stem')
    return isSlipOf(word, letters) || (kind === 'stem' && isStemSlip(word, letters));
  // A slip at the end of a root makes another root, as сверху is to сверло.
  return [-1, 0, 1].some((more) => {
    const start = word.slice(0, letters.length + more);
    return start.at(-1) === letters.at(-1) && isSlipOf(start, letters);
  });
};

function isStemSlip(word: string, letters: string): boolean {
  if (Math.abs(word.length - letters.length) > 3) return false;
  const [typed, meant] = [stemOf(word), stemOf(letters)];
  return meant.length > SHORTEST_SLIP && typed.at(-1) === meant.at(-1) && isSlipOf(typed, meant);
}

function placesOf(
  terms: readonly CueWord[],
  from: number,
  fits: (term: CueWord, place: number) => boolean,
): number[] | null {
  const [term, ...rest] = terms;
  if (!term) return [];
  for (let place = from; place <= from + term.mostSkipped; place++) {
    const others = fits(term, place) ? placesOf(rest, place + 1, fits) : null;
    if (others) return [place, ...others];
  }
  return null;
}

/** Every cue of these lists in the words. A word that no cue has may be one with a slip in it. */
export function findCues(lists: readonly CueList[], words: readonly Word[]): CueMatch[] {
  const all = lists.flatMap((list) => cuesOf(list).map((terms) => ({ list, terms })));
  const isKnown = (word: string): boolean =>
    all.some(({ terms }) => terms.some(({ spellings }) => spellings.some((spelling) => isSpelt(spelling, word))));
  const tests = words.map(({ text }) => (text.length < SHORTEST_SLIP || isKnown(text) ? isSpelt : isMisspelt));
  const fits = ({ spellings }: CueWord, place: number): boolean => {
    const [word, test] = [words[place], tests[place]];
    return word !== undefined && test !== undefined && spellings.some((spelling) => test(spelling, word.text));
  };
  const matches: CueMatch[] = [];
  for (const { list, terms } of all) {
    for (let start = 0; start < words.length; start++) {
      const places = terms[0] && fits(terms[0], start) ? placesOf(terms, start, fits) : null;
      if (places) matches.push({ list, places });
    }
  }
  return matches;
}

/** The matches that are no part of a longer one: "drill chuck" holds no drill. */
export function outermost(matches: readonly CueMatch[]): CueMatch[] {
  const holds = (outer: CueMatch, inner: CueMatch): boolean =>
    outer.places.length > inner.places.length && inner.places.every((place) => outer.places.includes(place));
  return matches.filter((match) => !matches.some((other) => holds(other, match)));
}
