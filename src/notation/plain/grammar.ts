/*
 * The grammar of plain sizes, over cleaned text.
 *
 *   mention    = [ size ] tolerance  |  size
 *   size       = [ "Ø" | "ф" | "%%c" | "d=" | "диаметр" ] number [ "мм" ]
 *   tolerance  = zone { ( "/" | " " ) zone }  |  deviations  |  general
 *   zone       = letters [ grade ] [ deviations ]
 *   deviations = [ "(" ] ( "±" number | signed [ [ "/" ] signed ] ) [ ")" ]
 *   general    = ( "ISO 2768" | "ГОСТ 30893.1" ) [ "-" letter ]
 *
 * Like the grammar of threads, it finds whatever could be one. Which are meant is settled in `families/plain/reading/`.
 */

import { type Length, lengthOf } from '../../thread/length.ts';
import { DIAMETER_WORDS } from '../../words/vocabulary/plain.ts';
import { UNIT_WORDS } from '../../words/vocabulary/units.ts';
import { anyWord } from '../../words/word-list.ts';
import { clean, type Span } from '../clean.ts';
import { END, NUMBER, numberOf, pattern, Scanner } from '../scanner.ts';
import type { GeneralStandard } from './designation.ts';
import { readDeviations, type TypedDeviations } from './deviations.ts';

export interface TypedSize {
  readonly value: Length;
  /** Whether Ø, or something that stands for it, comes before the number. */
  readonly hasSign: boolean;
}

/** A class, a bearing's ring or an OST class, in the case and alphabet in which it was typed. */
export interface TypedZone {
  readonly letters: string;
  /** Empty if there is none. An OST class may have a letter after its digits. */
  readonly grade: string;
  readonly deviations: TypedDeviations | null;
  /** Whether a space alone parts it from the size or the zone before it. */
  readonly isSpaced: boolean;
}

/** Something that could be a plain size, a tolerance, or both. */
export interface PlainMention {
  readonly span: Span;
  readonly text: string;
  readonly size: TypedSize | null;
  readonly zones: readonly TypedZone[];
  readonly deviations: TypedDeviations | null;
  readonly general: { readonly standard: GeneralStandard; readonly letter: string | null } | null;
  /** What is joined on to it: more numbers, as a pitch or a length is, or a second class that cannot be read. */
  readonly tail: 'numbers' | 'broken' | null;
}

/** Tells the letters and grades that can be a zone from words and other codes. */
export type ZoneTest = (zone: Pick<TypedZone, 'letters' | 'grade'>, isGradeApart: boolean) => boolean;

type MentionContent = Omit<PlainMention, 'span' | 'text'>;

const MOST_ZONES = 4;

const SIGN = pattern`(?:ø|%%c|(?<![\p{L}\d])(?:[фφ]|${anyWord(DIAMETER_WORDS)}|d(?= ?=|\d)))(?: ?[=:])? ?`;
const FREE_START = pattern`(?<![\p{L}\d/#"±+-]|\d[.,])`;
const OTHER_UNIT = anyWord(UNIT_WORDS.in, UNIT_WORDS.cm, UNIT_WORDS.um, UNIT_WORDS.deg);
const SIZE = pattern`(${NUMBER})(?!/\d| 0\d\d(?!\d)| ?["°%]| ?${OTHER_UNIT})(?: ?мм(?![\p{L}]{3}))?`;
const FIRST_JOINER = pattern` ?`;
const DASH = pattern` ?- ?`;
const STROKE = pattern` ?[/:] ?|-`;
const SPACE = pattern` `;

const LETTERS = pattern`\p{L}{1,2}`;
const GRADE = pattern`( ?)(\d{1,2}(?:a(?!\p{L}))?)`;
const ZONE_END = pattern`(?![\d"°]|[.,]\d|/\d)(?:(?=x\d)|${END})`;
const SIZE_END = pattern`(?!-?\d)${END}`;
const MORE_NUMBERS = pattern` ?x ?\d|-\d`;
const BROKEN = pattern` ?/ ?[\p{L}\d]*|[.,]\p{L}{1,2}\d+`;
const GENERAL = pattern`(?:(?:по|to|per) )?(?:(?:din|гост|gost|iso|исо|en)[ -]?){0,3}(?:(2768)(?:-1|:\d{4})*|30893(?:\.[12])?(?:-2002)?)(?!\d)(?:[ :-]{0,3}(?:(?:класс|class) )?([fmcv])[hkl]?(?![\p{L}\d]))?`;
const BEFORE_GENERAL = pattern`,? ?\(?`;
const RADIUS = pattern`r(?=\d)`;
const WORD = pattern`(?:(?!ø)\p{L})+|\d+|[^]`;

function readSize(scanner: Scanner): TypedSize | null {
  return scanner.attempt(() => {
    const hasSign = scanner.take(SIGN) !== null;
    const digits = hasSign || scanner.peek(FREE_START) ? scanner.take(SIZE)?.[1] : undefined;
    return digits === undefined ? null : { value: lengthOf(numberOf(digits), 'mm'), hasSign };
  });
}

function readZone(scanner: Scanner, joiner: RegExp, isZone: ZoneTest): TypedZone | null {
  return scanner.attempt(() => {
    const joined = scanner.take(joiner)?.[0];
    const start = scanner.position;
    if (joined === undefined || !scanner.take(LETTERS)) return null;
    const letters = scanner.typedSince(start);
    const graded = scanner.attempt(() => {
      const [, gap, grade] = scanner.take(GRADE) ?? [];
      return grade !== undefined && scanner.peek(ZONE_END) && isZone({ letters, grade }, gap === ' ') ? grade : null;
    });
    if (graded === null && !(scanner.peek(ZONE_END) && isZone({ letters, grade: '' }, false))) return null;
    return { letters, grade: graded ?? '', deviations: readDeviations(scanner), isSpaced: joined === ' ' };
  });
}

/** After a class and a space, M8 is a thread. A small m there is the shaft's half of a fit, unless a pitch follows. */
function readSpacedZone(scanner: Scanner, isZone: ZoneTest): TypedZone | null {
  return scanner.attempt(() => {
    const zone = readZone(scanner, SPACE, isZone);
    const isThread =
      zone && (/^[MМ]$/.test(zone.letters) || (/^[mм]$/.test(zone.letters) && scanner.peek(MORE_NUMBERS)));
    return isThread ? null : zone;
  });
}

function readZones(scanner: Scanner, size: TypedSize | null, isZone: ZoneTest): TypedZone[] {
  // With no Ø, a number and a dash are a count: 4-M8.
  const first = readZone(scanner, FIRST_JOINER, isZone) ?? (size?.hasSign ? readZone(scanner, DASH, isZone) : null);
  const zones = first ? [first] : [];
  while (first && zones.length < MOST_ZONES) {
    // A fit that has its stroke is whole, and a class after it begins another.
    const isWhole = zones[1]?.isSpaced === false;
    const next = readZone(scanner, STROKE, isZone) ?? (isWhole ? null : readSpacedZone(scanner, isZone));
    if (!next) break;
    zones.push(next);
  }
  return zones;
}

function readGeneral(scanner: Scanner): PlainMention['general'] {
  const [whole, iso, letter = null] = scanner.take(GENERAL) ?? [];
  // The bare number of the standard may be a size.
  if (whole === undefined || (letter === null && /^\d/.test(whole))) return null;
  return { standard: iso ? 'ISO 2768' : 'GOST 30893.1', letter };
}

const NOTHING = { size: null, zones: [], deviations: null, general: null, tail: null } as const;

function readMention(scanner: Scanner, isZone: ZoneTest): MentionContent | null {
  const withZones = (size: TypedSize | null): MentionContent | null => {
    const zones = readZones(scanner, size, isZone);
    if (zones.length === 0) return null;
    const tail = scanner.peek(MORE_NUMBERS) ? 'numbers' : scanner.take(BROKEN) ? 'broken' : null;
    return { ...NOTHING, size, zones, tail };
  };
  const generalAfter = (size: TypedSize | null): MentionContent | null =>
    scanner.attempt(() => {
      const general = (size ? scanner.take(BEFORE_GENERAL) : scanner.peek(FREE_START)) && readGeneral(scanner);
      return general && { ...NOTHING, size, general };
    });
  const sized = (isAlone: boolean): MentionContent | null =>
    scanner.attempt(() => {
      const size = readSize(scanner);
      if (!size) return null;
      if (isAlone) return scanner.peek(SIZE_END) ? { ...NOTHING, size } : null;
      const tolerance = generalAfter(size) ?? withZones(size);
      const deviations = tolerance ? null : readDeviations(scanner);
      return tolerance ?? (deviations && { ...NOTHING, size, deviations });
    });
  const ofRadius = (): MentionContent | null =>
    scanner.attempt(() => {
      const digits = scanner.peek(FREE_START) && scanner.take(RADIUS) && scanner.take(SIZE)?.[1];
      return digits ? generalAfter({ value: lengthOf(numberOf(digits), 'mm'), hasSign: false }) : null;
    });
  const sizeless = (): MentionContent | null =>
    scanner.peek(FREE_START) && !scanner.peek(SPACE) ? scanner.attempt(() => withZones(null)) : null;
  return generalAfter(null) ?? sized(false) ?? ofRadius() ?? sizeless() ?? sized(true);
}

export function parsePlain(text: string, isZone: ZoneTest): PlainMention[] {
  const scanner = new Scanner(clean(text));
  const mentions: PlainMention[] = [];
  while (!scanner.atEnd) {
    const start = scanner.position;
    const mention = readMention(scanner, isZone);
    if (mention)
      mentions.push({ ...mention, span: scanner.spanSince(start), text: scanner.typedSince(start).replace('ø', 'Ø') });
    else scanner.take(WORD);
  }
  return mentions;
}
