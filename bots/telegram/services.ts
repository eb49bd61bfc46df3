import type { Api } from 'grammy';
import type { Chat, Message, User } from 'grammy/types';
import type { MessageLimits } from '../../src/answer/paging.ts';
import type { Services } from '../host/front.ts';
import type { Asker } from '../host/settings.ts';
import type { Uploads } from './uploads.ts';

/** What the Telegram handlers work with. */
export interface TelegramServices extends Services {
  readonly api: Api;
  readonly uploads: Uploads;
  readonly username: string;
  readonly hasWebhook: boolean;
}

/** grammY types its signals by a polyfill, but takes Node's own. */
export type ApiSignal = Parameters<Api['getMe']>[0];

/** For a look-up that other work waits for. */
export const quickly = (): ApiSignal => AbortSignal.timeout(5000) as ApiSignal;

export const questionKey = (chatId: number, messageId: number): string => `${chatId}:${messageId}`;

export const TEXT_LIMIT = 4096;
export const CAPTION_LIMIT = 1024;

export const CHAT_LIMITS: MessageLimits = { text: TEXT_LIMIT, caption: CAPTION_LIMIT };

/** For a photo, which can never become text again. */
export const CAPTION_LIMITS: MessageLimits = { text: CAPTION_LIMIT, caption: CAPTION_LIMIT };

/** An inline message may be a photo, and may need a line to say that its picture could not be changed. */
export const INLINE_LIMITS: MessageLimits = { text: CAPTION_LIMIT - 64, caption: CAPTION_LIMIT - 64 };

/** A sender is a user, or a chat when an anonymous admin or a channel writes. */
export function askerOf(api: Api, sender: User | Chat, chat: Chat | undefined): Asker {
  const person = `telegram:${sender.id}` as const;
  const isUser = 'is_bot' in sender;
  // A chat has no client, so its title is the only hint of a language.
  const locale = isUser ? sender.language_code : /[а-яё]/i.test(chat?.title ?? '') ? 'ru' : undefined;
  if (!chat || chat.type === 'private') return { person, locale };
  const isAdmin = async (): Promise<boolean> => {
    if (!isUser) return sender.id === chat.id;
    const { status } = await api.getChatMember(chat.id, sender.id, quickly());
    return status === 'creator' || status === 'administrator';
  };
  return { person, locale, group: { owner: `telegram:${chat.id}`, usualScope: 'group', isAdmin } };
}

export function senderOf(message: Pick<Message, 'sender_chat' | 'from' | 'chat'>): User | Chat {
  return message.sender_chat ?? message.from ?? message.chat;
}

export function senderName(sender: User | Chat): string {
  return 'title' in sender && sender.title ? sender.title : `${sender.first_name} ${sender.last_name ?? ''}`.trim();
}
