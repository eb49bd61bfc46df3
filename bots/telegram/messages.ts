import type { Message } from 'grammy/types';
import type { Answer } from '../../src/answer/answer.ts';
import { promptFor } from '../../src/answer/guidance.ts';
import type { Notice } from '../../src/answer/notices.ts';
import { notice } from '../../src/answer/notices.ts';
import type { MessageLimits } from '../../src/answer/paging.ts';
import type { Command } from '../../src/request/command.ts';
import type { Language } from '../../src/words/phrase.ts';
import { ask } from '../host/engine.ts';
import { type Asker, applyChange, chooseLanguage } from '../host/settings.ts';
import { LINK_LIFETIME_SECONDS } from '../host/store/records.ts';
import { placeOf, replace, type ShownAnswer, send, withdraw } from './delivery.ts';
import type { Question } from './question.ts';
import { askerOf, CHAT_LIMITS, senderOf, type TelegramServices } from './services.ts';
import { together } from './together.ts';

const PLACEHOLDER_LIMIT = 64;
const UNPAGED: MessageLimits = { text: Number.POSITIVE_INFINITY, caption: Number.POSITIVE_INFINITY };

export const questionKey = (question: Pick<Message, 'chat' | 'message_id'>): string =>
  `${question.chat.id}:${question.message_id}`;

/** An edit of a message so old that its answer is forgotten, and could not be replaced. */
export function isLateEdit({ date, edit_date = date }: Message): boolean {
  return edit_date - date > LINK_LIFETIME_SECONDS;
}

function promptView(
  { name, prompt, example, description }: Command,
  language: Language,
  message: Message,
): ShownAnswer {
  const answer = promptFor(name, prompt ?? description, example, language);
  // A channel takes no keyboard but an inline one.
  if (message.chat.type === 'channel' || message.chat.is_direct_messages) return { answer, language };
  const placeholder = example[language].length <= PLACEHOLDER_LIMIT ? example[language] || undefined : undefined;
  return { answer, language, forceReply: { force_reply: true, selective: true, input_field_placeholder: placeholder } };
}

async function viewsFor(
  services: TelegramServices,
  message: Message,
  question: Question,
  asker: Asker,
): Promise<ShownAnswer[]> {
  const words = question.kind === 'ask' ? question.message : '';
  const language = await chooseLanguage(services.records, asker, words);
  if (question.kind === 'not-text') return [{ answer: notice('notText', language), language }];
  if (question.kind === 'prompt') return [promptView(question.command, language, message)];

  let answers: readonly Answer[] = ask(question.message, language, CHAT_LIMITS);
  const [first, ...others] = answers;
  if (first?.change && question.kind === 'link') answers = ask('/start', language, CHAT_LIMITS);
  else if (first?.change) answers = [await applyChange(services.records, asker, first, language)];
  else if (first && others.length > 0 && asker.group) {
    // The one message has no buttons to turn pages, so it is made from whole answers.
    const [whole = first, ...rest] = ask(question.message, language, UNPAGED);
    answers = [together(whole, rest)];
  }
  return answers.map((answer) => ({ answer, language }));
}

/** Answers a message. If it is an edit, the answers that it had before change with it. */
export async function answerMessage(services: TelegramServices, message: Message, question: Question): Promise<void> {
  const album = question.kind === 'not-text' ? message.media_group_id : undefined;
  if (album && !(await services.records.isFirstSight(`telegram:album:${album}`))) return;

  const asker = askerOf(services.api, senderOf(message), message.chat);
  const views = await viewsFor(services, message, question, asker);
  const place = placeOf(message, message.message_id);
  const before = message.edit_date ? await services.records.answersTo(asker.person, questionKey(message)) : [];
  const now: number[] = [];
  for (const [index, view] of views.entries()) {
    const old = before[index];
    now.push(await (old === undefined ? send(services, place, view) : replace(services, place, old, view)));
  }
  for (const spare of before.slice(views.length)) await withdraw(services, place.chatId, spare);
  // After "everything is erased", nothing new may be kept about that very message.
  if (views[0]?.answer.change?.kind !== 'erase')
    await services.records.linkAnswers(asker.person, questionKey(message), now);
}

export async function replyWithNotice(services: TelegramServices, message: Message, name: Notice): Promise<void> {
  const language = await chooseLanguage(
    services.records,
    askerOf(services.api, senderOf(message), message.chat),
    message.text,
  );
  await send(services, placeOf(message, message.message_id), { answer: notice(name, language), language });
}
