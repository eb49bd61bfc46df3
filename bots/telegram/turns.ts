import { sequentialize } from '@grammyjs/runner';
import type { Context } from 'grammy';
import { LIMITS } from '../host/limits.ts';
import { senderOf } from './services.ts';

/** A chat that Telegram has slowed down must not use up the room that all chats share. */
const MOST_WAITING_IN_A_CHAT = LIMITS.chat;

/**
 * One person's messages in a chat keep their order, so an edit finds the answer and a question follows `/lang`.
 * So do their presses on one message. In a chat, nobody waits for anybody else.
 */
function laneOf(context: Context): string | undefined {
  const { msg, chat } = context;
  if (!msg || !chat) return context.inlineMessageId;
  return context.callbackQuery
    ? `${chat.id} ${context.from?.id} on ${msg.message_id}`
    : `${chat.id} from ${senderOf(msg).id}`;
}

export class Turns {
  readonly #inLane = sequentialize(laneOf);
  readonly #waiting = new Map<number | string | undefined, number>();

  /** Does the work when its turn comes. False if the chat has too much waiting already. */
  async take(context: Context, work: () => Promise<void>): Promise<boolean> {
    const chat = context.chatId ?? context.inlineMessageId;
    const waiting = this.#waiting.get(chat) ?? 0;
    if (waiting >= MOST_WAITING_IN_A_CHAT) return false;
    this.#waiting.set(chat, waiting + 1);
    try {
      await this.#inLane(context, work);
      return true;
    } finally {
      const left = (this.#waiting.get(chat) ?? 1) - 1;
      if (left > 0) this.#waiting.set(chat, left);
      else this.#waiting.delete(chat);
    }
  }
}
