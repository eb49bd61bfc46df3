import { fold } from '../words/letters.ts';

const RUSSIAN_KEYS = 'йцукенгшщзфывапролдячсмитьбюЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬБЮЭ';
const LATIN_KEYS = 'qwertyuiopasdfghjklzxcvbnm,.QWERTYUIOPASDFGHJKLZXCVBNM,."';

function onLatinLayout(character: string): string {
  return LATIN_KEYS[RUSSIAN_KEYS.indexOf(character)] ?? character;
}

/** The text that the same keys give on the Latin layout. */
export function retyped(text: string): string {
  return [...text].map(onLatinLayout).join('');
}

// On the Russian layout the slash key gives a point. None belongs inside a fit, and one in a size may be a fraction's.
const SLASH_IN_FIT = /(?<=[a-z)])\.(?=\d+[a-z])/gi;
const SLASH_IN_SIZE = /(?<=\b[a-z][1357])\.(?=(?:2|4|8|16)\b)/gi;

/**
 * What was meant if the keyboard was left on Russian: first with every key switched (`ь20ч2`), then with
 * look-alikes kept (`м20х2-6п`). Words without a digit stay as they are, and so does every position.
 */
export function layoutReadings(text: string): string[] {
  if (!/[а-я]/i.test(text)) return [];
  const keepingLookAlikes = (word: string): string =>
    word.replace(/[а-я]/gi, (letter) => (/[a-z]/.test(fold(letter)) ? letter : onLatinLayout(letter)));
  const readings = [retyped, keepingLookAlikes].map((convert) =>
    text.replace(/\S+/g, (word) => (/\d/.test(word) ? convert(word).replace(SLASH_IN_FIT, '/') : word)),
  );
  const withFractions = readings.map((reading) => reading.replace(SLASH_IN_SIZE, '/'));
  return [...new Set([...readings, ...withFractions])].filter((reading) => reading !== text);
}
