/** From each of the variants to the character that they stand for. */
export function variantMap(groups: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(Object.entries(groups).flatMap(([to, variants]) => [...variants].map((from) => [from, to] as const)));
}

const LOOK_ALIKES = variantMap({
  a: 'аα',
  b: 'вβ',
  c: 'с',
  e: 'еёε',
  h: 'нηһ',
  j: 'ј',
  k: 'кκ',
  m: 'мμ',
  o: 'оο',
  p: 'рρ',
  s: 'ѕ',
  t: 'тτ',
  x: 'хχ×',
  y: 'у',
});

/** Latin, Greek and Cyrillic letters. All of \p{L} in every pattern would cost a cold start more than the answer does. */
export const LETTERS = String.raw`a-z\u00e0-\u04ff`;

/** The text in lower case, with look-alikes from other alphabets made Latin. Every position stays where it was. */
export function fold(text: string): string {
  let folded = '';
  for (let index = 0; index < text.length; index++) {
    const lower = text.charAt(index).toLowerCase().charAt(0);
    folded += LOOK_ALIKES.get(lower) ?? lower;
  }
  return folded;
}

/** Look-alikes become Latin and keep their case. Only the capital H has a Cyrillic twin, so н is always a capital. */
export function inLatin(text: string): string {
  return [...text]
    .map((letter) => (letter === 'н' || letter !== letter.toLowerCase() ? fold(letter).toUpperCase() : fold(letter)))
    .join('');
}

/** The source of a regular expression with its Russian letters folded, so that it matches folded text. */
export function foldSource(source: string): string {
  return source.replace(/[а-яё]/g, fold);
}
