import type { InlineKeyboardButton, InlineKeyboardMarkup } from 'grammy/types';
import type { Button } from '../../src/answer/answer.ts';
import type { Language } from '../../src/words/phrase.ts';
import { writeButtonData } from '../host/button-data.ts';
import type { PlainAnswer } from '../host/engine/plain.ts';

const DATA_BYTES = 64;
const COPY_LIMIT = 256;

export const fitsButton = (data: string): boolean => Buffer.byteLength(data) <= DATA_BYTES;

function keyOf(button: Button, language: Language): InlineKeyboardButton[] {
  const data = writeButtonData(button, language, fitsButton);
  if (data !== undefined) return [{ text: button.label, callback_data: data }];
  // A message too long to carry, such as a list of measurements, can still be copied and sent.
  return button.message.length <= COPY_LIMIT ? [{ text: button.label, copy_text: { text: button.message } }] : [];
}

// An answer is in one language, so the answer alone is the key.
const keyboards = new WeakMap<PlainAnswer, InlineKeyboardMarkup>();

export function keyboard(answer: PlainAnswer, language: Language): InlineKeyboardMarkup {
  const known = keyboards.get(answer);
  if (known) return known;
  const rows = answer.buttons.map((row) => row.flatMap((button) => keyOf(button, language)));
  const markup = { inline_keyboard: rows.filter((row) => row.length > 0) };
  keyboards.set(answer, markup);
  return markup;
}
