import { findCommand } from '../../src/respond.ts';
import { leadingCommand } from '../host/text.ts';
import type { ShownAnswer } from './delivery.ts';
import { CAPTION_LIMITS, type TelegramServices } from './services.ts';

const OTHER_THAN_THE_VIEW = / (?!side=|unit=)\w+=\S+/g;

/**
 * A photo cannot become text, and its picture may show another side, a coating or a verdict. So a text answer about
 * a thread goes under that thread's zones, in its own view. Undefined for an answer about anything else.
 */
export async function withBackdrop(
  { engine }: TelegramServices,
  { answer, language }: ShownAnswer,
): Promise<ShownAnswer | undefined> {
  const command = leadingCommand(answer.message);
  if (!command || !findCommand(command.name)?.button) return undefined;
  const message = `/fit ${command.rest}`.replace(OTHER_THAN_THE_VIEW, '');
  const [zones] = await engine.ask({ message, language, limits: CAPTION_LIMITS });
  // A picture's public address is made from the message.
  return zones?.picture && { answer: { ...answer, picture: zones.picture, message: zones.message }, language };
}
