import { CODED_LENGTH, METRES, takeCallOut } from './call-outs.ts';
import type { Factor, Patch, Size } from './designation.ts';
import type { Notation } from './notation.ts';
import { readQualifier } from './qualifiers.ts';
import { END, NUMBER, numberOf, pattern, type Scanner } from './scanner.ts';
import { readInches } from './size.ts';

const FACTOR_JOINER = pattern` ?(x|(?<= )(?:на|by)(?= )) ?| ?(-) ?| (?=[\d.])`;
const DECIMAL = pattern`(${NUMBER})(?:(°)| ?мм${END})?`;
const MIXED_COUNT = pattern`([2-9]|11) ([1357])/([248])(?!\d|")`;
const LEAD_AND_PITCH = pattern` ?[x-]? ?ph ?(${NUMBER})[ x(-]{0,2}p ?(${NUMBER})\)?`;
const PITCH_OF_LEAD = pattern`(?: ?\( ?|( ?))p ?=? ?(${NUMBER})(?: ?\))?`;
const STARTS_AND_PITCH = pattern` ?x ?\( ?(\d{1,2}) ?x ?(${NUMBER}) ?\)`;
const IN_METRES = pattern` ?${METRES}`;
const PIECES = pattern` ?(?:шт(?:ук[аи]?)?|pcs?)${END}`;
const BEFORE_WORD = pattern` (?=\p{L}{3})`;
const UNIT = pattern` ?мм${END}`;
const STEEL_GRADE = pattern`m\d`;

/** In "М24 2 фаски" and "М24 х 2 шт." the number may be no pitch. */
function mayCount(scanner: Scanner, notation: Notation, joiner: Factor['joiner']): boolean {
  if (joiner !== ' ') return scanner.peek(PIECES) !== null;
  return scanner.sees(() => {
    if (!scanner.take(BEFORE_WORD)) return null;
    const qualifier = readQualifier(scanner, notation);
    return qualifier === null || qualifier.side ? true : null;
  });
}

function readFactorNumber(
  scanner: Scanner,
  joiner: Factor['joiner'],
  afterSize: Size | null,
): { value: number; isAngle?: boolean; isLength?: boolean } | null {
  const mixed = afterSize && joiner !== ' ' ? scanner.take(MIXED_COUNT) : null;
  if (mixed) return { value: numberOf(mixed[1]) + numberOf(mixed[2]) / numberOf(mixed[3]) };
  const coded = joiner === '×' ? numberOf(scanner.peek(CODED_LENGTH)?.[1]) : Number.NaN;
  // Right after the size, a number small enough to be a pitch keeps its decimals.
  if (coded >= (afterSize?.value ?? 0) / 2 && scanner.take(CODED_LENGTH)) return { value: coded };
  const start = scanner.position;
  const inches = readInches(scanner)?.size;
  // An inch size after a space is another thread; after a times sign it is a screw's length.
  if (inches && inches.form !== 'plain')
    return joiner === '×' && !afterSize ? { value: inches.value, isLength: true } : null;
  scanner.position = start;
  const match = scanner.take(DECIMAL);
  return (
    match && { value: numberOf(match[1]), isAngle: match[2] !== undefined, isLength: scanner.take(IN_METRES) !== null }
  );
}

/** A number joined on to what came before, unless it begins something that is better understood. */
export function readFactor(
  scanner: Scanner,
  notation: Notation,
  afterSize: Size | null,
  afterClass = false,
): Patch | null {
  return scanner.attempt(() => {
    const match = scanner.take(FACTOR_JOINER);
    if (!match) return null;
    const joiner: Factor['joiner'] = match[1] ? '×' : match[2] ? '-' : ' ';
    const isEngagement = afterClass && joiner === '-';
    if (scanner.sees(() => readQualifier(scanner, notation))) return null;
    if (joiner !== '×' && !isEngagement && scanner.sees(() => takeCallOut(scanner))) return null;
    const number = readFactorNumber(scanner, joiner, afterSize);
    if (number === null) return null;
    if (number.isAngle) return { angle: number.value };
    const { value, isLength } = number;
    if (isEngagement && !isLength) return { engagementLength: value };
    const hint = isLength ? 'length' : Number.isInteger(value) && mayCount(scanner, notation, joiner) ? 'count' : null;
    return { factors: [{ value, joiner, ...(hint && { hint }) }] };
  });
}

/** What follows the size directly: a pitch, a lead and its pitch, or a number that may be either or a length. */
export function readNumbersAfter(scanner: Scanner, notation: Notation, size: Size): Patch {
  if (size.form === 'plain') scanner.take(UNIT);
  const multiStart = scanner.take(LEAD_AND_PITCH);
  if (multiStart) return { lead: numberOf(multiStart[1]), pitch: numberOf(multiStart[2]) };
  const oldMultiStart = scanner.take(STARTS_AND_PITCH);
  if (oldMultiStart) return { starts: numberOf(oldMultiStart[1]), pitch: numberOf(oldMultiStart[2]) };
  const first = readFactor(scanner, notation, size);
  const lead = first?.factors?.[0]?.value;
  if (lead === undefined) return first ?? {};
  const pitch = scanner.attempt(() => {
    const match = scanner.take(PITCH_OF_LEAD);
    // Outside brackets it may be something else that starts with P, such as the steel Р6М5.
    const doubtful = match?.[1] !== undefined && (numberOf(match[2]) > lead || scanner.peek(STEEL_GRADE));
    return match && !doubtful ? numberOf(match[2]) : null;
  });
  return pitch === null ? (first ?? {}) : { lead, pitch };
}
