/** The long spellings in buttons, and the short ones that read the same. */
const SHORT_OPTIONS = new Map([
  ['side=bolt', 'v=b'],
  ['side=nut', 'v=n'],
  ['side=shaft', 'v=b'],
  ['side=hole', 'v=n'],
  ['unit=mm', 'u=m'],
  ['unit=in', 'u=i'],
  ['buttons=all', 'b=a'],
]);

const MOST_BUTTON_BYTES = 64;
const LONGEST_ALIAS = '/dr';

/** A message with its first word replaced, and the rest in the shortest spelling that reads the same. */
export function compacted(message: string, firstWord: string): string {
  const short = (word: string): string =>
    SHORT_OPTIONS.get(word) ??
    word
      .replace(/^page=/, 'pg=')
      .replace(/^buttons=/, 'b=')
      .replaceAll('×', 'x');
  return [firstWord, ...message.split(' ').slice(1).map(short)].join(' ');
}

/** Whether a message, once it is compact, is short enough for a button on every platform. */
export function fitsButton(message: string): boolean {
  return Buffer.byteLength(compacted(message, LONGEST_ALIAS)) <= MOST_BUTTON_BYTES;
}
