import { compactMessage } from '../../src/respond.ts';

/*
 * Links in old messages hold this format for ever: "q", then the message in base64url, one byte a character.
 * A byte below 128 is ASCII, and the rest index this alphabet, so add to it only at its end.
 */
const UPPER_HALF = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяАБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ×•°½¼¾⅛⅜⅝⅞″′−–№Øµ₁₂₃';
const ALPHABET = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code)) + UPPER_HALF;

const PARAMETER_LIMIT = 64;

/** Undefined if the message does not fit. */
export function startParameter(message: string): string | undefined {
  const bytes = Array.from(compactMessage(message), (character) => ALPHABET.indexOf(character));
  const parameter = `q${Buffer.from(bytes).toString('base64url')}`;
  return bytes.length === 0 || bytes.includes(-1) || parameter.length > PARAMETER_LIMIT ? undefined : parameter;
}

/** A link that opens the answer to the message in a private chat with the bot. */
export function startLink(username: string, message: string): string | undefined {
  const parameter = startParameter(message);
  return parameter && `https://t.me/${username}?start=${parameter}`;
}

/** Undefined for a parameter that is not one of ours. */
export function readStartParameter(parameter: string): string | undefined {
  if (!/^q[\w-]{2,63}$/.test(parameter)) return undefined;
  const characters = Array.from(Buffer.from(parameter.slice(1), 'base64url'), (byte) => ALPHABET[byte] ?? '\0');
  const message = characters.join('');
  return /\p{Cc}/u.test(message) ? undefined : message;
}
