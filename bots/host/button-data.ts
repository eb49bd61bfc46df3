import type { Button } from '../../src/answer/answer.ts';
import { compactMessage } from '../../src/respond.ts';
import type { Language } from '../../src/words/phrase.ts';

/*
 * Buttons in old messages hold this format for ever:
 *
 *     data = [ ("ru" | "en") (":" | "+") ] message
 *
 * The language is that of the answer that carried the button. ":" shows the new answer in its place, and "+"
 * beside it. The prefix is left out when only the message fits.
 */

/** A button that opens its answer as a new message, because its own holds several. */
export interface BesideButton extends Button {
  readonly beside: true;
}

export interface Press {
  readonly message: string;
  readonly language: Language | undefined;
  readonly beside: boolean;
}

/** Undefined if even the compact message does not fit. */
export function writeButtonData(
  button: Button | BesideButton,
  language: Language,
  fits: (data: string) => boolean,
): string | undefined {
  const message = compactMessage(button.message);
  return [`${language}${'beside' in button ? '+' : ':'}${message}`, message].find(fits);
}

/** A client can send any data at all. Undefined for what no button of ours could hold. */
export function readButtonData(data: string): Press | undefined {
  const [, language, mode, message = ''] = /^(?:(ru|en)([:+]))?(.*)$/s.exec(data) ?? [];
  if (message.trim() === '' || message.length > 100 || /[\p{Cc}\p{Cs}]/u.test(message)) return undefined;
  return { message, language: language as Language | undefined, beside: mode === '+' };
}
