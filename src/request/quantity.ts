import { type Length, lengthOf, roundTo, type Scale, type Unit } from '../thread/length.ts';

export type QuantityUnit = Scale | 'min' | 'deg';

/** A number as it was typed, without its sign; a null unit is one that was not written. */
export interface Quantity {
  readonly amount: number;
  readonly unit: QuantityUnit | null;
  readonly isNegative: boolean;
}

/** Spellings, the unit, and how many of it one of them is. Longer spellings stand before their beginnings. */
const UNITS: readonly (readonly [string, QuantityUnit, number])[] = [
  [String.raw`мкм|мк|микрон\p{L}{0,2}|[uµμ]m|[µμ]|microns?`, 'um', 1],
  ['мм|mm', 'mm', 1],
  ['см|cm', 'mm', 10],
  [String.raw`дюйм\p{L}{0,2}|inch(?:es)?|in|["″”]|''`, 'in', 1],
  ['thou|mils?', 'in', 0.001],
  [String.raw`мин(?:ут\p{L}?|\.)?|min(?:utes?)?|arcmin|['′’]`, 'min', 1],
  [String.raw`град(?:ус\p{L}{0,2}|\.)?|deg(?:rees?)?|[°º]`, 'deg', 1],
];

export const DIGITS = String.raw`(?:\d{1,6}(?:[.,]\d{1,8})?|[.,]\d{1,8})`;
const SIGN = '[-+±−–]?';
const UNIT = `(?:${UNITS.map(([spellings]) => spellings).join('|')})`;

/** A number with its unit, if it has one; an angle may be in degrees and minutes. */
export const QUANTITY = String.raw`${SIGN}(?:\d{1,3}° ?${DIGITS}['′’]|${DIGITS}(?: ?${UNIT}(?![\p{L}\d]))?)`;

const WHOLE = new RegExp(String.raw`^(${SIGN})(?:(\d{1,3})° ?(?=\d))?(${DIGITS}) ?(${UNIT})?$`, 'iu');
const MINUTES_IN_A_DEGREE = 60;

export function quantityOf(text: string): Quantity | null {
  const [, sign = '', degrees, digits, spelt = ''] = WHOLE.exec(text) ?? [];
  if (digits === undefined) return null;
  const [, unit = null, factor = 1] =
    UNITS.find(([spellings]) => new RegExp(`^(?:${spellings})$`, 'iu').test(spelt)) ?? [];
  const amount = Number(digits.replace(',', '.')) * factor + Number(degrees ?? 0) * MINUTES_IN_A_DEGREE;
  return { amount: roundTo(amount, 6), unit: degrees ? 'min' : unit, isNegative: /[-−–]/.test(sign) };
}

/** The one spelling of a quantity, in plain ASCII and with no space. */
export function spellQuantity({ amount, unit, isNegative }: Quantity): string {
  return `${isNegative ? '-' : ''}${amount}${unit ?? ''}`;
}

export function isScale(unit: QuantityUnit | null): unit is Scale {
  return unit === 'mm' || unit === 'um' || unit === 'in';
}

/** Null for an angle. */
export function lengthIn({ amount, unit }: Quantity, usual: Scale): Length | null {
  return unit === null || isScale(unit) ? lengthOf(amount, unit ?? usual) : null;
}

/** Null for a length. */
export function minutesIn({ amount, unit }: Quantity): number | null {
  return isScale(unit) ? null : roundTo(amount * (unit === 'deg' ? MINUTES_IN_A_DEGREE : 1), 2);
}

/** The units in which a number with none might have been meant, apart from the usual one. */
export function otherScales(usual: Unit): Scale[] {
  return [usual === 'mm' ? 'in' : 'mm', 'um'];
}
