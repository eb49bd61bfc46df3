import { blanked, type Option, type OptionNames, type TakenOptions } from './options.ts';
import { QUANTITY, quantityOf, spellQuantity } from './quantity.ts';

const NAME = String.raw`(?<![\p{L}\d])(?<name>\p{L}[\p{L}\d₁-₄]{0,15}(?:/2(?= ?=))?)`;
const END = String.raw`(?=$|[\s;)]|[,.](?!\d))[,;]?`;
const VALUE = `(?<value>${QUANTITY}(?:/${QUANTITY})?)${END}`;
const ARGUMENT = new RegExp(
  `${NAME}(?:(?<sign> {0,2}[=:] {0,2})(?:${VALUE}|(?<other>[^\\s;]{0,40}))| ${VALUE.replace('value', 'spaced')})`,
  'giu',
);

const LATIN: Readonly<Record<string, string>> = {
  д: 'd',
  Д: 'D',
  δ: 'd',
  Δ: 'd',
  α: 'a',
  а: 'a',
  А: 'a',
  п: 'p',
  П: 'P',
  р: 'p',
  Р: 'P',
  м: 'm',
  М: 'M',
};

/** What joins the values of a name that was given twice; no quantity can hold it. */
const REPEAT = '&';

/** Case matters only where it tells two names apart, as in d2 and D2. */
function knownName(typed: string, names: OptionNames): string | undefined {
  const plain = typed.normalize('NFKC').replace('/2', '');
  const latin = plain.replace(/./gu, (letter) => LATIN[letter] ?? letter);
  const spellings = [plain.toLowerCase(), latin.toLowerCase()];
  if (Object.hasOwn(names, latin)) return latin;
  return Object.keys(names).find((name) =>
    [name.toLowerCase(), ...(names[name] ?? [])].some((spelling) => spellings.includes(spelling)),
  );
}

/** With no sign between them, "M 20" and "W 19,2" are threads, and "coating 016" is a code. */
function standsWithoutSign(typed: string, value: string): boolean {
  return /^[dдδΔ]/i.test(typed) || (typed.length > 1 && /\D/.test(value));
}

function spelt(value: string): string {
  // Its last zero shows that "10,20" may be two numbers.
  if (/^\d+,\d0$/.test(value)) return value.replace(',', '.');
  const quantities = value.split('/').map(quantityOf);
  return quantities.every((quantity) => quantity !== null) ? quantities.map(spellQuantity).join('/') : value;
}

/** More than one where a name was given twice. */
export function valuesOf({ value }: Option): string[] {
  return value.split(REPEAT);
}

/**
 * Takes measurements out of a text: `d2=18,62`, `д2: 18.62 мм`, `dP 20 мкм`. A name may be in either alphabet, and a
 * value comes back in one spelling. Whatever follows a known name is taken, so that a bad value is seen as one.
 */
export function takeArguments(text: string, names: OptionNames): TakenOptions {
  const options = new Map<string, Option>();
  let rest = text;
  const pattern = new RegExp(ARGUMENT);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { name: typed = '', value, other, spaced } = match.groups ?? {};
    const name = knownName(typed, names);
    if (name === undefined || (spaced !== undefined && !standsWithoutSign(typed, spaced))) {
      pattern.lastIndex = match.index + typed.length;
      continue;
    }
    const span = { start: match.index, end: match.index + match[0].length };
    const values = new Set([options.get(name)?.value ?? [], spelt(value ?? spaced ?? other ?? '')].flat());
    options.set(name, { value: [...values].join(REPEAT), span });
    rest = blanked(rest, span);
  }
  return { rest, options };
}
