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
  /** Worked out when it is first needed, so that a cold start stems a few words and not all. */
  stem?: string;
}

/** One word of a cue. */
interface CueWord {
  readonly spellings: readonly Spelling[];
  readonly mostSkipped: number;
}

/** A list by initial letters, so that a word is compared with few cues. */
interface CueIndex {
  readonly cues: ReadonlyMap<string, readonly (readonly CueWord[])[]>;
  readonly spellings: ReadonlyMap<string, readonly Spelling[]>;
}

/** A word of the question. */
interface TypedWord {
  readonly letters: string;
  stem?: string;
}

const LONGEST_GAP = 4;
const LONGEST_UNSTEMMED = 3;
const SHORTEST_SLIP = 4;
/** The initial of a root, which may stand anywhere in a word. */
const ANY_INITIAL = '*';

function spellingOf(text: string): Spelling {
  const letters = text.replace(/[*!]/g, '');
  if (text.startsWith('*')) return { kind: 'root', letters };
  if (text.endsWith('*')) return { kind: 'prefix', letters };
  return { kind: text.endsWith('!') || letters.length <= LONGEST_UNSTEMMED ? 'exact' : 'stem', letters };
}

function parseCue(cue: string): CueWord[] {
  const pieces = cue.split(' ');
  return pieces.flatMap((piece, index) =>
    piece === '…'
      ? []
      : { spellings: piece.split('|').map(spellingOf), mostSkipped: pieces[index - 1] === '…' ? LONGEST_GAP : 0 },
  );
}

function byInitial<Item>(
  items: readonly Item[],
  spellingsOf: (item: Item) => readonly Spelling[],
): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    const initials = spellingsOf(item).map(({ kind, letters }) => (kind === 'root' ? ANY_INITIAL : letters.charAt(0)));
    for (const initial of new Set(initials)) index.set(initial, [...(index.get(initial) ?? []), item]);
  }
  return index;
}

const indexes = new WeakMap<CueList, CueIndex>();

function indexOf(list: CueList): CueIndex {
  const known = indexes.get(list);
  if (known) return known;
  const cues = Object.keys(list).flatMap((key) => key.split(', ').map(parseCue));
  const spellings = cues.flat().flatMap((word) => word.spellings);
  const index = {
    cues: byInitial(cues, ([first]) => first?.spellings ?? []),
    spellings: byInitial(spellings, (each) => [each]),
  };
  indexes.set(list, index);
  return index;
}

export function stemOf(word: string): string {
  return word.charAt(0) > 'z' ? russianStem(word) : englishStem(word);
}

function keptStemOf(word: TypedWord): string {
  word.stem ??= stemOf(word.letters);
  return word.stem;
}

function isSpelt(spelling: Spelling, word: TypedWord): boolean {
  const { kind, letters } = spelling;
  if (kind === 'root') return word.letters.includes(letters);
  if (kind === 'prefix') return word.letters.startsWith(letters);
  const mayBeInflected = kind === 'stem' && word.letters.startsWith(letters.slice(0, 3));
  return word.letters === letters || (mayBeInflected && keptStemOf(word) === keptStemOf(spelling));
}

/** An unstressed о is heard as а, even in the first place, where people otherwise make no slips. */
function initialsOf({ letters }: TypedWord): string[] {
  return [letters.charAt(0), ANY_INITIAL, ...(letters.startsWith('а') ? ['о'] : [])];
}

function isMisspelt(spelling: Spelling, word: TypedWord): boolean {
  const { kind, letters } = spelling;
  if (letters.length <= SHORTEST_SLIP || !initialsOf(word).includes(letters.charAt(0))) return false;
  // A slip at the end of a root or a stem makes another, as сверху is to сверло.
  const isSlip = (typed: string, meant: string): boolean =>
    meant.length > SHORTEST_SLIP && typed.at(-1) === meant.at(-1) && isSlipOf(typed, meant);
  if (kind === 'root' || kind === 'prefix')
    return [-1, 0, 1].some((more) => isSlip(word.letters.slice(0, letters.length + more), letters));
  return isSlipOf(word.letters, letters) || (kind === 'stem' && isSlip(keptStemOf(word), keptStemOf(spelling)));
}

function placesOf(
  cue: readonly CueWord[],
  from: number,
  fits: (word: CueWord, place: number) => boolean,
): number[] | null {
  const [first] = cue;
  if (!first) return [];
  for (let place = from; place <= from + first.mostSkipped; place++) {
    const others = fits(first, place) ? placesOf(cue.slice(1), place + 1, fits) : null;
    if (others) return [place, ...others];
  }
  return null;
}

/** Every cue of these lists in the words. A word that no cue has may be one with a slip in it. */
export function findCues(lists: readonly CueList[], words: readonly Word[]): CueMatch[] {
  const typed = words.map(({ text }) => {
    const word: TypedWord = { letters: text };
    const initials = initialsOf(word);
    const hasIt = (list: CueList): boolean =>
      initials.some((initial) =>
        indexOf(list)
          .spellings.get(initial)
          ?.some((spelling) => isSpelt(spelling, word)),
      );
    return { word, initials, matches: text.length < SHORTEST_SLIP || lists.some(hasIt) ? isSpelt : isMisspelt };
  });
  const fits = ({ spellings }: CueWord, place: number): boolean => {
    const here = typed[place];
    return here !== undefined && spellings.some((spelling) => here.matches(spelling, here.word));
  };
  const found: CueMatch[] = [];
  for (const list of lists) {
    const { cues } = indexOf(list);
    for (const [start, { initials }] of typed.entries()) {
      for (const initial of initials) {
        for (const cue of cues.get(initial) ?? []) {
          const places = placesOf(cue, start, fits);
          if (places) found.push({ list, places });
        }
      }
    }
  }
  return found;
}

/** The matches that are no part of a longer one: "drill chuck" holds no drill. */
export function outermost(matches: readonly CueMatch[]): CueMatch[] {
  const holds = (outer: CueMatch, inner: CueMatch): boolean =>
    outer.places.length > inner.places.length && inner.places.every((place) => outer.places.includes(place));
  return matches.filter((match) => !matches.some((other) => holds(other, match)));
}
