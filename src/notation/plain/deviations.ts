import { FINEST_DEVIATION } from '../../thread/format.ts';
import { lengthOf } from '../../thread/length.ts';
import type { Limits } from '../../thread/limits.ts';
import { UNIT_WORDS } from '../../words/vocabulary/units.ts';
import { anyWord } from '../../words/word-list.ts';
import { END, NUMBER, numberOf, pattern, type Scanner } from '../scanner.ts';

/** Deviations as they were written. A single one has 0 for its other. */
export interface TypedDeviations {
  readonly inMillimetres: Limits | null;
  /** Set if the numbers say that they are micrometres, or are great enough to be. */
  readonly inMicrometres: Limits | null;
  readonly isBracketed: boolean;
  /** Set for one number after a dash, which may as well be a pitch or a length. */
  readonly isLoneMinus: boolean;
}

const UNIT = `(?: ?(?:(${anyWord(UNIT_WORDS.um)})|(${anyWord(UNIT_WORDS.mm)})))?`;
const OPENING = pattern` ?[(\[{] ?`;
const CLOSING = pattern` ?[)\]}]`;
const SPACE = pattern` ?\^?`;
const EITHER_WAY = pattern`(?:±|\+ ?/? ?-) ?(${NUMBER})${UNIT}`;
const ONE_WAY = pattern`(?:([+-]) ?(${NUMBER})|(0(?:[.,]0+)?)(?![.,]?\d))${UNIT}`;
const BETWEEN = pattern` ?(?:[/;_]|\.{2,3}|,(?= ?[+-]| 0))? ?`;
const UNIT_AFTER = pattern`${UNIT}`;
const BOUNDARY = pattern`(?![\d°"%]| ?${anyWord(UNIT_WORDS.in, UNIT_WORDS.thou)}(?! [a-z]))${END}`;

interface Amount {
  readonly value: number;
  readonly unit: 'mm' | 'um' | null;
}

function unitOf(micrometres: string | undefined, millimetres: string | undefined): Amount['unit'] {
  return micrometres ? 'um' : millimetres ? 'mm' : null;
}

function readAmount(scanner: Scanner): Amount | null {
  const [whole, sign, digits = '0', , micrometres, millimetres] = scanner.take(ONE_WAY) ?? [];
  if (whole === undefined) return null;
  return { value: sign === '-' ? 0 - numberOf(digits) : numberOf(digits), unit: unitOf(micrometres, millimetres) };
}

function readAmounts(scanner: Scanner): Amount[] {
  const [, digits, micrometres, millimetres] = scanner.take(EITHER_WAY) ?? [];
  if (digits !== undefined)
    return [1, -1].map((sign) => ({ value: sign * numberOf(digits), unit: unitOf(micrometres, millimetres) }));
  const first = readAmount(scanner);
  if (!first) return [];
  const second = scanner.attempt(() => scanner.take(BETWEEN) && readAmount(scanner));
  return second ? [first, second] : [first];
}

/** `(+0,021)`, `-0,007 -0,020`, `+0.015/0`, `±0,1` or `(+21 мкм)`. */
export function readDeviations(scanner: Scanner): TypedDeviations | null {
  return scanner.attempt(() => {
    const isBracketed = scanner.take(OPENING) !== null;
    if (!isBracketed) scanner.take(SPACE);
    const amounts = readAmounts(scanner);
    if (isBracketed && !scanner.take(CLOSING)) return null;
    const [, micrometres, millimetres] = scanner.take(UNIT_AFTER) ?? [];
    const [one = 0, other = 0] = amounts.map(({ value }) => value);
    if (one === other || !(isBracketed || scanner.peek(BOUNDARY))) return null;
    const unit = amounts.find((amount) => amount.unit)?.unit ?? unitOf(micrometres, millimetres);
    const isWhole = unit === null && Number.isInteger(one) && Number.isInteger(other);
    const isLoneMinus = amounts.length === 1 && one < 0 && !isBracketed;
    const isTooFine = [one, other].some(
      (amount) => amount !== 0 && Math.abs(lengthOf(amount, unit ?? 'mm')) < FINEST_DEVIATION,
    );
    if ((isLoneMinus && isWhole) || isTooFine) return null;
    const limitsIn = (scale: 'mm' | 'um'): Limits => ({
      min: lengthOf(Math.min(one, other), scale),
      max: lengthOf(Math.max(one, other), scale),
    });

    const mayBeFine = unit === null && Math.max(Math.abs(one), Math.abs(other)) >= 1;
    return {
      inMillimetres: unit === 'um' ? null : limitsIn('mm'),
      inMicrometres: unit === 'um' || mayBeFine ? limitsIn('um') : null,
      isBracketed,
      isLoneMinus,
    };
  });
}
