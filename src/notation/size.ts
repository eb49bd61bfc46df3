import { en, type Phrase, ru } from '../words/phrase.ts';
import { UNIT_WORDS } from '../words/vocabulary/units.ts';
import { anyWord } from '../words/word-list.ts';
import type { Size } from './designation.ts';
import { BEFORE_CODE, END, NUMBER, numberOf, pattern, type Scanner } from './scanner.ts';

const DECIMAL = pattern`0?(${NUMBER}|${BEFORE_CODE})`;
const NUMBERED = pattern`(?:#|n[or]\.?) ?(\d{1,2})(?![.,]?\d)`;
const FRACTION = pattern`(?:(\d{1,2})(?:[.,_]|"? ?-? ?)(?<!\d))?(\d{1,2}) ?/ ?(2|4|8|16|32|64)(?![.,]?\d)`;
// Nobody writes 5/16 as 10/32: a fraction that cannot be a size is a screw number and its threads per inch.
const NUMBER_AND_COUNT = pattern`(?=(?:[02468]|1[02])/|\d/(?!32|64))(\d{1,2})/(2[48]|3[26]|4[048]|56|64|72|80)(?![.,]?\d|"|-\d\d)`;
const LETTER_FOR_THREE = pattern`(?<=\p{L})з(\d{0,2})(?=x\d|${END})(?![.,]?\d|-\d(?!\p{L}))`;
const INCH_MARK = pattern` ?(?:["']|(?!in${END})${anyWord(UNIT_WORDS.in)}|in\.|in(?= ?[-x] ?\d|[,;)]|$))|in${END}|(?<=/\d{1,2}) in${END}|-inch${END}`;
const BORE = pattern`(?:ду|dn|dy) ?[=-]? ?(\d{1,4})(?![.,/]?\d|"| \d/)`;
const ITEM_NUMBER = pattern`(\d)\. (?=\d{1,2}/)`;

const ZE_AS_THREE: Phrase = { ru: 'Буква З прочитана как цифра 3.', en: 'The letter З is read as the digit 3.' };

export interface SizeReading {
  readonly size: Size;
  readonly corrections: Phrase[];
  readonly threadsPerInch?: number;
}

function readAs(typed: string, meant: string): Phrase[] {
  return [{ ru: ru`${typed} прочитано как ${meant}.`, en: en`${typed} is read as ${meant}.` }];
}

/** Scanned Russian text has the letter З for the digit: МЗ. */
export function readZeAsThree(scanner: Scanner): SizeReading | null {
  const match = scanner.take(LETTER_FOR_THREE);
  return match && { size: { value: numberOf(`3${match[1]}`), form: 'plain' }, corrections: [ZE_AS_THREE] };
}

export function readMillimetres(scanner: Scanner): SizeReading | null {
  const match = scanner.take(DECIMAL);
  return match && { size: { value: numberOf(match[1]), form: 'plain' }, corrections: [] };
}

function readFraction(scanner: Scanner): SizeReading | null {
  const match = scanner.take(FRACTION);
  if (!match) return null;
  const [whole, numerator, denominator] = [numberOf(match[1] ?? '0'), numberOf(match[2]), numberOf(match[3])];
  if (numerator < denominator) {
    const value = whole + numerator / denominator;
    // Set apart by a spaced dash, the whole number may have been a count.
    return {
      size: { value, form: 'inch' },
      corrections: match[0].includes(' - ') ? readAs(match[0], spellInches(value)) : [],
    };
  }
  // Copying from a PDF loses the space in 1 1/2.
  const [tens, units] = [Math.floor(numerator / 10), numerator % 10];
  if (whole > 0 || tens === 0 || units % 2 === 0 || units >= denominator) return null;
  const [typed, meant] = [`${numerator}/${denominator}`, `${tens} ${units}/${denominator}`];
  return {
    size: { value: tens + units / denominator, form: 'inch' },
    corrections: readAs(typed, meant),
  };
}

/** In "1. 9/16" the first number is likelier an item's than the size's. */
function readListedFraction(scanner: Scanner): SizeReading | null {
  const item = scanner.take(ITEM_NUMBER)?.[1];
  const reading = item === undefined ? null : readInches(scanner);
  if (!reading) return null;
  const whole = `${item} ${spellInches(reading.size.value)}`;
  const text = {
    ru: ru`«${item ?? ''}.» прочитано как номер в списке. Если размер — ${whole}, напишите его без точки.`,
    en: en`"${item ?? ''}." is read as an item's number. If the size is ${whole}, write it without the point.`,
  };
  return { ...reading, corrections: [...reading.corrections, text] };
}

export function readBore(scanner: Scanner): SizeReading | null {
  const match = scanner.take(BORE);
  return match && { size: { value: numberOf(match[1]), form: 'bore' }, corrections: [] };
}

/** `1 1/2`, `1.1/2`, `1-1/2`, `.250`, `1"`, `#10`. */
export function readInches(scanner: Scanner): SizeReading | null {
  const listed = scanner.attempt(() => readListedFraction(scanner));
  if (listed) return listed;
  const numbered = scanner.take(NUMBERED);
  if (numbered) return { size: { value: numberOf(numbered[1]), form: 'number' }, corrections: [] };
  const slashed = scanner.take(NUMBER_AND_COUNT);
  if (slashed) {
    const [value, threadsPerInch] = [numberOf(slashed[1]), numberOf(slashed[2])];
    return {
      size: { value, form: 'number' },
      threadsPerInch,
      corrections: readAs(slashed[0], `#${value}-${threadsPerInch}`),
    };
  }
  const reading = scanner.attempt(() => readFraction(scanner)) ?? readMillimetres(scanner);
  if (!reading) return null;
  return scanner.take(INCH_MARK) ? { ...reading, size: { ...reading.size, form: 'inch' } } : reading;
}

const FINEST_FRACTION = 64;

/** An inch size as tables and drawings write it, `1 1/2`, or as a decimal where no fraction is exact. */
export function spellInches(value: number): string {
  const whole = Math.floor(value);
  let [numerator, denominator] = [(value - whole) * FINEST_FRACTION, FINEST_FRACTION];
  if (numerator === 0 || !Number.isInteger(numerator)) return String(value);
  while (numerator % 2 === 0) [numerator, denominator] = [numerator / 2, denominator / 2];
  return `${whole > 0 ? `${whole} ` : ''}${numerator}/${denominator}`;
}

/** The value of a size as `spellInches` writes it. */
export function inchesOf(spelling: string): number {
  return spelling.split(' ').reduce((total, piece) => {
    const [numerator, denominator = '1'] = piece.split('/');
    return total + Number(numerator) / Number(denominator);
  }, 0);
}
