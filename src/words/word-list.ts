import { fold, foldSource, LETTERS } from './letters.ts';

/**
 * Words that mean one thing. A key holds spellings, in lower case and with commas between them; its value is a message
 * that uses one of them, which the tests send. In a spelling:
 *
 *     болт*       any ending
 *     лев~        any ending of a Russian adjective
 *     лев.        an abbreviation, with or without its point
 *     left hand   a space, a hyphen or nothing between the words
 */
export type WordList = Readonly<Record<string, string>>;

/** Word lists by what they mean. */
export type Meanings<Meaning extends string> = Readonly<Record<Meaning, WordList>>;

const ADJECTIVE_ENDINGS = 'ая ой ую ый ий ое ые ие ых их ым им ом ого ому ыми ими яя ей юю ее ем его'.split(' ');

// In M10LH×30 the word ends before the times sign, which is folded to a letter.
const WORD_END = String.raw`(?:(?<=\.)|(?=x\d)|(?![${LETTERS}]))`;

export function spellingsOf(list: WordList): string[] {
  return Object.keys(list).flatMap((spellings) => spellings.split(', '));
}

const SIGNS: Readonly<Record<string, string>> = {
  '*': `[${LETTERS}]*`,
  '~': `(?:${ADJECTIVE_ENDINGS.join('|')})`,
  '.': String.raw`\.?`,
  ' ': '[ -]?',
  '(': String.raw`\(`,
  ')': String.raw`\)`,
};

/** The source of a regular expression for a whole word of these lists. A longer spelling is tried before a shorter. */
export function anyWord(...lists: readonly WordList[]): string {
  const spellings = lists.flatMap(spellingsOf).sort((a, b) => b.length - a.length);
  const sources = spellings.map((spelling) => spelling.replace(/[*~. ()]/g, (sign) => SIGNS[sign] ?? sign));
  return `(?:(?:${sources.join('|')})${WORD_END})`;
}

const patterns = new WeakMap<WordList, RegExp>();

/** The length of the list's word that begins at this place in folded text; 0 if none does. */
export function wordLengthAt(list: WordList, folded: string, position: number): number {
  const pattern = patterns.get(list) ?? new RegExp(foldSource(anyWord(list)), 'y');
  patterns.set(list, pattern);
  pattern.lastIndex = position;
  return pattern.exec(folded)?.[0].length ?? 0;
}

export function isWordOf(list: WordList, word: string): boolean {
  return word !== '' && wordLengthAt(list, fold(word), 0) === word.length;
}

export function meaningOf<Meaning extends string>(meanings: Meanings<Meaning>, word: string): Meaning | undefined {
  return (Object.keys(meanings) as Meaning[]).find((meaning) => isWordOf(meanings[meaning], word));
}

const WORD_START = new RegExp(`(?<![${LETTERS}])[${LETTERS}]`, 'g');

/** Where each word begins in folded text. */
export function wordStarts(folded: string): number[] {
  return [...folded.matchAll(WORD_START)].map(({ index }) => index);
}

/** Where the first word of the list stands in a text. */
export function findWord(list: WordList, text: string): { start: number; end: number } | null {
  const folded = fold(text);
  const start = wordStarts(folded).find((index) => wordLengthAt(list, folded, index) > 0);
  return start === undefined ? null : { start, end: start + wordLengthAt(list, folded, start) };
}

export function holdsWord(text: string, words: WordList): boolean {
  return findWord(words, text) !== null;
}

/** The meaning of the word that begins at this place in folded text, and its length. */
export function meaningAt<Meaning extends string>(
  meanings: Meanings<Meaning>,
  folded: string,
  position: number,
): { meaning: Meaning; length: number } | undefined {
  return (Object.keys(meanings) as Meaning[])
    .map((meaning) => ({ meaning, length: wordLengthAt(meanings[meaning], folded, position) }))
    .find(({ length }) => length > 0);
}

/** Every word of these lists in a text, with its meaning. */
export function findMeanings<Meaning extends string>(
  meanings: Meanings<Meaning>,
  text: string,
): { meaning: Meaning; span: { start: number; end: number } }[] {
  const folded = fold(text);
  let doneUpTo = 0;
  return wordStarts(folded).flatMap((start) => {
    const found = start < doneUpTo ? undefined : meaningAt(meanings, folded, start);
    if (!found) return [];
    doneUpTo = start + found.length;
    return { meaning: found.meaning, span: { start, end: doneUpTo } };
  });
}

/** The one meaning that a text's words have; null if they have none, or several. */
export function onlyMeaning<Meaning extends string>(meanings: Meanings<Meaning>, text: string): Meaning | null {
  const [only = null, another] = new Set(findMeanings(meanings, text).map(({ meaning }) => meaning));
  return another === undefined ? only : null;
}
