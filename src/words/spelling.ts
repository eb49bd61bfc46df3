import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** Whether a word is another with a slip in it. The shorter a word is, the more real words lie one letter away. */
export function isMisspelling(typed: string, meant: string): boolean {
  if (Math.abs(typed.length - meant.length) > 2) return false;
  const slips = distance(typed, meant);
  const isSwap = slips === 2 && sortedLetters(typed) === sortedLetters(meant);
  if (meant.length <= 4)
    return (
      isSwap || (slips === 1 && new Set(typed + meant).size === new Set(meant).size && typed.length > meant.length)
    );
  return isSwap || slips <= (meant.length >= 10 ? 2 : 1);
}

const undoubled = (word: string): string => word.replace(/(.)\1+/g, '$1');

const VOWEL_CHANGE = /^(.*)[аеиоуыэюяaeiou](.*) \1[аеиоуыэюяaeiou]\2$/;
const LEAST_WITH_ANY_SLIP = 6;

/** Stricter, for a list of many words: a short one may differ in a vowel, a doubled letter or the order, but ответ is not отчет. */
export function isSlipOf(typed: string, meant: string): boolean {
  if (!isMisspelling(typed, meant)) return false;
  if (meant.length >= LEAST_WITH_ANY_SLIP || sortedLetters(typed) === sortedLetters(meant)) return true;
  return VOWEL_CHANGE.test(`${typed} ${meant}`) || undoubled(typed) === undoubled(meant);
}
