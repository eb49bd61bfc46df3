import { fold, variantMap } from '../words/letters.ts';

/** A stretch of the text as it was typed, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Typed text with one spelling for each sign. Both strings have the same length. */
export interface CleanText {
  /** Letters as typed; single spaces; `-`, `×`, `/`, `"` and `°` for all their variants. */
  readonly text: string;
  /** The same in lower case, with look-alikes from other alphabets made Latin. Patterns match this. */
  readonly folded: string;
  /** For each position, and for the end, the position in the typed text. */
  readonly origins: readonly number[];
}

const SIGNS = variantMap({
  '-': '‐‑‒–—―−⁃﹘﹣─ー',
  '×': '*•·∙⋅✕✖✗✘⨯⨉╳∗☓＊',
  '/': '\\⁄∕⧸＼',
  '"': '″“”„‟〃ʺ˝',
  "'": '′‘’`´ʹʼ',
  '°': 'º˚',
  '#': '№',
  ø: 'Ø⌀∅',
  '\n': '\r\u2028\u2029\u0085',
});

const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}\p{M}]/u;
const BLANK = /[\s\p{Cc}\p{Cs}\u2800]/u;
// Written close after a digit, these would otherwise join it: 1½ is not 11/2.
const SET_APART = /[\u00b2\u00b3\u00b9\u00bc-\u00be\u2070-\u2079\u2150-\u215f\u2460-\u2473]/;

// One ligature can stand for a whole phrase, which would multiply the length of the text.
const LONGEST_FORM = 4;

function plainForm(character: string): string {
  const sign = SIGNS.get(character);
  if (sign) return sign;
  if (character >= ' ' && character <= '~') return character;
  let plain = '';
  const compatible = character.normalize('NFKC');
  for (const piece of compatible.length > LONGEST_FORM ? character : compatible) {
    if (INVISIBLE.test(piece)) continue;
    // What is still outside the basic plane is an emoji or the like, and only separates words.
    const blank = piece !== '\n' && (BLANK.test(piece) || piece.length > 1);
    plain += blank ? ' ' : (SIGNS.get(piece) ?? piece);
  }
  return plain;
}

// Quotes or asterisks that open a stretch of a line, and those that end the last word in it that has any.
const WRAPPING =
  /(?<![^ \n([«:])(["'×]{1,6})(?=[^ \n])((?:(?! ["'×]{1,6}[^ \n"'×])[^\n]){0,200}[^"'×\n])(["'×]{1,6})(?![^ \n)\]».,;:!?])/g;
// A bullet, or a times sign between two designations.
const STRAY_TIMES = /(?<=^|\n)× ?|(?<= )× (?=[^\d.,pр#])/gi;

/** The positions of quotes and asterisks around a designation, which would pass for inch marks and times signs. */
function decorations(text: string): Set<number> {
  const positions = new Set<number>();
  const add = (start: number, length: number): void => {
    for (let offset = 0; offset < length; offset++) positions.add(start + offset);
  };
  for (const { 0: whole, 1: opening = '', 3: closing = '', index } of text.matchAll(WRAPPING)) {
    if (opening[0] !== closing.at(-1) && opening[0] !== closing[0]) continue;
    const length = Math.min(opening.length, closing.length);
    add(index, opening.length);
    add(index + whole.length - length, length);
  }
  for (const { 0: whole, index } of text.matchAll(STRAY_TIMES)) add(index, whole.length);
  return positions;
}

export function clean(typed: string): CleanText {
  const characters: string[] = [];
  const origins: number[] = [];
  const append = (character: string, origin: number): void => {
    const last = characters.at(-1) ?? '\n';
    if (character === ' ' && (last === ' ' || last === '\n')) return;
    const pair = last + character;
    const merged = pair === "''" ? '"' : pair === '--' ? '-' : null;
    if (merged) characters[characters.length - 1] = merged;
    else {
      characters.push(character);
      origins.push(origin);
    }
  };
  let position = 0;
  let previous = '';
  for (const character of typed) {
    if (SET_APART.test(character) && /\p{Nd}/u.test(previous)) append(' ', position);
    const plain = plainForm(character);
    for (const piece of plain) append(piece, position);
    position += character.length;
    if (plain !== '') previous = character;
  }
  origins.push(position);
  const dropped = decorations(characters.join(''));
  const text = characters.filter((_, index) => !dropped.has(index)).join('');
  return { text, folded: fold(text), origins: origins.filter((_, index) => !dropped.has(index)) };
}
