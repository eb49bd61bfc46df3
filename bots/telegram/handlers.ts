import { Composer, type Context } from 'grammy';
import type { CallbackQuery, Message, UserFromGetMe } from 'grammy/types';
import type { Verdict } from '../host/limits.ts';
import { acknowledge, alertWithNotice, answerPress } from './buttons.ts';
import { isExpiredQuery, isOutOfReach } from './errors.ts';
import { InlineMode } from './inline.ts';
import { answerMessage, isLateEdit, replyWithNotice } from './messages.ts';
import { readQuestion } from './question.ts';
import { senderOf, type TelegramServices } from './services.ts';
import { Turns } from './turns.ts';

export const ALLOWED_UPDATES = [
  'message',
  'edited_message',
  'channel_post',
  'edited_channel_post',
  'inline_query',
  'chosen_inline_result',
  'callback_query',
  'my_chat_member',
] as const;

/** Everything that the bot does with an update, inside one error boundary. */
export function createHandlers(services: TelegramServices, me: UserFromGetMe): Composer<Context> {
  const { log, limits, records } = services;
  const inline = new InlineMode(services, me.username);
  const turns = new Turns();

  /** Logs a failure, and tells whether there is anybody left to apologise to. */
  function report(err: unknown): boolean {
    const quiet = isOutOfReach(err) || isExpiredQuery(err);
    if (quiet) log.debug({ err }, 'an answer had nowhere to go');
    else log.error({ err }, 'a Telegram update failed');
    return !quiet;
  }

  function admit({ chat }: Context, senderId: number): Promise<Verdict> {
    return limits.admit(`telegram:${senderId}`, chat && chat.type !== 'private' ? `telegram:${chat.id}` : undefined);
  }

  async function onMessage(context: Context, message: Message): Promise<void> {
    const question = readQuestion(message, me);
    if (!question || isLateEdit(message)) return;
    const verdict = await admit(context, senderOf(message).id);
    if (verdict === 'notify') await replyWithNotice(services, message, 'tooFast');
    if (verdict !== 'allow') return;
    try {
      const taken = await turns.take(context, () => answerMessage(services, message, question));
      if (!taken) log.warn('a message was dropped: its chat has too many answers waiting');
    } catch (error) {
      if (report(error)) await replyWithNotice(services, message, 'failed');
    }
  }

  async function onPress(context: Context, query: CallbackQuery): Promise<void> {
    const verdict = await admit(context, query.from.id);
    if (verdict === 'notify') return alertWithNotice(services, query, 'tooFast');
    try {
      const taken = verdict === 'allow' && (await turns.take(context, () => answerPress(services, query, me.username)));
      if (!taken) await acknowledge(services, query);
    } catch (error) {
      if (report(error)) await alertWithNotice(services, query, 'failed');
    }
  }

  const composer = new Composer();
  const guarded = composer.errorBoundary(({ error }) => void report(error));
  guarded.on('inline_query', (context) => inline.answer(context.inlineQuery));
  guarded.on('message:migrate_to_chat_id', async ({ msg }) => {
    // A group gets a new number when it becomes a supergroup.
    const [language] = await records.languages([`telegram:${msg.chat.id}`]);
    if (language) await records.setLanguage(`telegram:${msg.migrate_to_chat_id}`, language);
    await records.erase(`telegram:${msg.chat.id}`);
  });
  guarded.on(['message', 'edited_message', 'channel_post', 'edited_channel_post'], (context) =>
    onMessage(context, context.msg),
  );
  guarded.on('callback_query', (context) => onPress(context, context.callbackQuery));
  guarded.on('chosen_inline_result', (context) =>
    turns.take(context, () => inline.followChoice(context.chosenInlineResult)),
  );
  guarded.on('my_chat_member', async ({ myChatMember: { chat, new_chat_member: member } }) => {
    // Once the bot has left, nobody there can ask it to forget the group.
    if (chat.type !== 'private' && ['left', 'kicked'].includes(member.status))
      await records.erase(`telegram:${chat.id}`);
  });
  return composer;
}
