import { InputFile } from 'grammy';
import type { ForceReply, InlineKeyboardMarkup, InputMediaPhoto, Message } from 'grammy/types';
import type { Answer, Attachment } from '../../src/answer/answer.ts';
import { notice } from '../../src/answer/notices.ts';
import type { Language } from '../../src/words/phrase.ts';
import { plainFileName } from '../host/text.ts';
import { isMediaForbidden, isOutOfReach, isRefused, isUnchanged } from './errors.ts';
import { format } from './format.ts';
import { keyboard } from './keyboard.ts';
import { CAPTION_LIMIT, type TelegramServices } from './services.ts';

/** An answer as it is to be shown. */
export interface ShownAnswer {
  readonly answer: Answer;
  readonly language: Language;
  /** Set for a question to the user, in place of buttons. */
  readonly forceReply?: ForceReply;
}

/** Where a message goes: its chat, its topic, and what it replies to. */
export interface Destination {
  readonly chatId: number;
  readonly options: {
    readonly message_thread_id: number | undefined;
    readonly direct_messages_topic_id: number | undefined;
    readonly reply_parameters: { message_id: number; allow_sending_without_reply: true } | undefined;
  };
}

export const NO_PREVIEW = { link_preview_options: { is_disabled: true } } as const;

/** The chat and topic of a message, as a reply to the message with that number. */
export function placeOf(message: Message, replyTo: number | undefined): Destination {
  return {
    chatId: message.chat.id,
    options: {
      // Outside a forum, this field numbers a chain of replies and must not be sent back.
      message_thread_id: message.is_topic_message ? message.message_thread_id : undefined,
      direct_messages_topic_id: message.direct_messages_topic?.topic_id,
      reply_parameters: replyTo === undefined ? undefined : { message_id: replyTo, allow_sending_without_reply: true },
    },
  };
}

function fitsCaption(answer: Answer): boolean {
  return format(answer).text.length <= CAPTION_LIMIT;
}

export function captionOf(answer: Answer): Pick<InputMediaPhoto, 'caption' | 'caption_entities'> {
  const { text, entities } = format(answer);
  return { caption: text, caption_entities: entities };
}

function buttonsOf({ answer, language }: ShownAnswer): InlineKeyboardMarkup | undefined {
  const markup = keyboard(answer, language);
  return markup.inline_keyboard.length > 0 ? markup : undefined;
}

/** The text stands without its picture or file, so a failure to send one is passed over unless the chat is lost. */
export function passOver({ log }: TelegramServices, err: unknown): undefined {
  if (isMediaForbidden(err)) return undefined;
  if (isOutOfReach(err)) throw err;
  log.warn({ err }, 'Telegram did not take a picture or file');
  return undefined;
}

function sendText({ api }: TelegramServices, { chatId, options }: Destination, view: ShownAnswer): Promise<Message> {
  const { text, entities } = format(view.answer);
  const reply_markup = view.forceReply ?? buttonsOf(view);
  return api.sendMessage(chatId, text, { ...options, ...NO_PREVIEW, entities, reply_markup });
}

async function sendDocument(
  services: TelegramServices,
  place: Destination,
  view: ShownAnswer,
  { name }: Attachment,
): Promise<Message> {
  const { answer, language } = view;
  const bytes = await services.documents.make({ message: answer.message, language });
  const options = { ...place.options, ...captionOf(answer), reply_markup: buttonsOf(view) };
  // grammY writes the name into a header unquoted.
  const file = bytes && new InputFile(bytes, plainFileName(name));
  const sent =
    file && (await services.api.sendDocument(place.chatId, file, options).catch((error) => passOver(services, error)));
  return sent ?? sendText(services, place, { answer: notice('noFile', language), language });
}

/** Sends picture, text and buttons as one message, and gives its number. */
export async function send(services: TelegramServices, place: Destination, view: ShownAnswer): Promise<number> {
  const { answer } = view;
  if (answer.attachment) return (await sendDocument(services, place, view, answer.attachment)).message_id;
  if (answer.picture && fitsCaption(answer)) {
    const options = { ...place.options, ...captionOf(answer), reply_markup: buttonsOf(view) };
    const sent = await services.photos
      .inChat(answer.picture, (photo) => services.api.sendPhoto(place.chatId, photo, options))
      .catch((error) => passOver(services, error));
    if (sent) return sent.message_id;
  }
  return (await sendText(services, place, view)).message_id;
}

/** Whether the message now shows what the edit wanted. */
export async function edited(edit: Promise<unknown>): Promise<boolean> {
  try {
    return Boolean(await edit);
  } catch (error) {
    if (isUnchanged(error)) return true;
    if (isMediaForbidden(error) || (isRefused(error) && !isOutOfReach(error))) return false;
    throw error;
  }
}

/** Turns a message into the view's picture and caption. False if it has none, or it cannot be shown. */
export async function editPicture(
  services: TelegramServices,
  chatId: number,
  messageId: number,
  view: ShownAnswer,
): Promise<boolean> {
  const { answer } = view;
  if (!answer.picture || !fitsCaption(answer)) return false;
  const options = { reply_markup: buttonsOf(view) };
  return edited(
    services.photos.inChat(answer.picture, (media) =>
      services.api.editMessageMedia(chatId, messageId, { type: 'photo', media, ...captionOf(answer) }, options),
    ),
  );
}

async function editInPlace(
  services: TelegramServices,
  chatId: number,
  messageId: number,
  view: ShownAnswer,
): Promise<boolean> {
  const { answer } = view;
  if (answer.attachment || view.forceReply) return false;
  if (await editPicture(services, chatId, messageId, view)) return true;
  const reply_markup = buttonsOf(view);
  const { text, entities } = format(answer);
  return edited(services.api.editMessageText(chatId, messageId, text, { ...NO_PREVIEW, entities, reply_markup }));
}

/** Puts the view under the file that a message already has. */
export function editCaption(
  services: TelegramServices,
  chatId: number,
  messageId: number,
  view: ShownAnswer,
): Promise<boolean> {
  const options = { ...captionOf(view.answer), reply_markup: buttonsOf(view) };
  return edited(services.api.editMessageCaption(chatId, messageId, options));
}

/** Someone may have deleted the message already, and after two days Telegram will not. */
export async function withdraw({ api }: TelegramServices, chatId: number, messageId: number): Promise<void> {
  await edited(api.deleteMessage(chatId, messageId));
}

/** Shows the view in place of a message, by an edit where Telegram can make it. Gives the number it has now. */
export async function replace(
  services: TelegramServices,
  place: Destination,
  messageId: number,
  view: ShownAnswer,
): Promise<number> {
  if (await editInPlace(services, place.chatId, messageId, view)) return messageId;
  const sent = await send(services, place, view);
  await withdraw(services, place.chatId, messageId);
  return sent;
}
