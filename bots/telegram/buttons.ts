import type { CallbackQuery, Message } from 'grammy/types';
import type { Answer } from '../../src/answer/answer.ts';
import type { Notice } from '../../src/answer/notices.ts';
import { notice } from '../../src/answer/notices.ts';
import type { Language } from '../../src/words/phrase.ts';
import { readButtonData } from '../host/button-data.ts';
import { ask } from '../host/engine.ts';
import { applyChange, chooseButtonLanguage, chooseLanguage } from '../host/settings.ts';
import { clip, plainFileName } from '../host/text.ts';
import { withBackdrop } from './backdrop.ts';
import { editCaption, editPicture, placeOf, replace, type ShownAnswer, send } from './delivery.ts';
import { showInline } from './inline-message.ts';
import { questionKey } from './messages.ts';
import { askerOf, CAPTION_LIMITS, CHAT_LIMITS, INLINE_LIMITS, senderOf, type TelegramServices } from './services.ts';
import { startLink } from './start-link.ts';

const ALERT_LIMIT = 200;

/** Stops the button's spinner. The answer itself matters more, so a failure here fails nothing else. */
export async function acknowledge(services: TelegramServices, query: CallbackQuery, alert?: Answer): Promise<void> {
  const options = alert && { text: clip(`${alert.title}\n${alert.summary}`, ALERT_LIMIT), show_alert: true };
  await services.api
    .answerCallbackQuery(query.id, options)
    .catch((err) => services.log.debug({ err }, 'a press was not acknowledged'));
}

export async function alertWithNotice(services: TelegramServices, query: CallbackQuery, name: Notice): Promise<void> {
  const language = await chooseLanguage(services.records, askerOf(services.api, query.from, query.message?.chat));
  await acknowledge(services, query, notice(name, language));
}

/** Keeps the question linked to its answer when the answer had to be sent anew. */
async function relink(services: TelegramServices, old: Message, newId: number): Promise<void> {
  const question = old.reply_to_message;
  if (!question) return;
  const { person } = askerOf(services.api, senderOf(question), undefined);
  const answers = await services.records.answersTo(person, questionKey(question));
  if (!answers.includes(old.message_id)) return;
  const relinked = answers.map((id) => (id === old.message_id ? newId : id));
  await services.records.linkAnswers(person, questionKey(question), relinked);
}

async function showInChat(
  services: TelegramServices,
  message: Message,
  view: ShownAnswer,
  beside: boolean,
): Promise<void> {
  const { answer, language } = view;
  const { chat, message_id: id } = message;
  // "More" under a file asks for other buttons, not for the file again.
  const isSameFile = answer.attachment && message.document?.file_name === plainFileName(answer.attachment.name);
  if (isSameFile && (await editCaption(services, chat.id, id, view))) return;
  // A file must not take the place of the figures, nor the figures that of a file.
  if (beside || answer.attachment || message.document) {
    await send(services, placeOf(message, id), view);
    return;
  }
  const losesPicture = message.photo && !answer.picture;
  const backed = losesPicture && withBackdrop(view);
  if (backed && (await editPicture(services, chat.id, id, backed))) return;
  // Text has longer pages than a caption, and its own buttons will turn those.
  const [asText = answer] = losesPicture && !answer.change ? ask(answer.message, language, CHAT_LIMITS) : [];
  const place = placeOf(message, message.reply_to_message?.message_id);
  const shown = await replace(services, place, id, { answer: asText, language });
  if (shown !== id) await relink(services, message, shown);
}

async function pressInline(
  services: TelegramServices,
  query: CallbackQuery,
  inlineId: string,
  username: string,
  { answer, language }: { answer: Answer; language: Language },
): Promise<void> {
  if (answer.attachment) {
    // An inline message cannot get a new file, but a press may open the bot.
    const url = startLink(username, answer.message);
    if (url) await services.api.answerCallbackQuery(query.id, { url });
    else await acknowledge(services, query, notice('noFile', language));
    return;
  }
  await Promise.all([acknowledge(services, query), showInline(services, inlineId, username, { answer, language })]);
}

/** A press is the same as sending the button's message, so it needs nothing remembered. */
export async function answerPress(services: TelegramServices, query: CallbackQuery, username: string): Promise<void> {
  const press = readButtonData(query.data ?? '');
  const { message, inline_message_id: inlineId } = query;
  if (!press || (!message && !inlineId)) return alertWithNotice(services, query, 'deadButton');

  const asker = askerOf(services.api, query.from, message?.chat);
  const isPrivate = message?.chat.type === 'private';
  const language = await chooseButtonLanguage(services.records, asker, press.language, !isPrivate);
  const limits = message ? ('photo' in message ? CAPTION_LIMITS : CHAT_LIMITS) : INLINE_LIMITS;
  const [asked, ...others] = ask(press.message, language, limits);
  if (!asked || others.length > 0) return alertWithNotice(services, query, 'deadButton');
  const answer = await applyChange(services.records, asker, asked, language);

  // What concerns one person must not overwrite a message that others are reading.
  const isPersonal = answer.kind === 'refusal' || answer.change?.scope === 'person';
  if (isPersonal && !isPrivate) return acknowledge(services, query, answer);
  if (inlineId) return pressInline(services, query, inlineId, username, { answer, language });
  // Of a message that is too old, Telegram tells only the chat and the number, with a date of 0.
  const beside = press.beside || answer.kind === 'refusal' || message?.date === 0;
  await Promise.all([
    acknowledge(services, query),
    showInChat(services, message as Message, { answer, language }, beside),
  ]);
}
