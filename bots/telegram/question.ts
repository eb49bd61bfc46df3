import type { Message, UserFromGetMe } from 'grammy/types';
import { messageOfShown } from '../../src/answer/earlier.ts';
import type { Command } from '../../src/request/command.ts';
import { findCommand } from '../../src/respond.ts';
import { readButtonData } from '../host/button-data.ts';
import { type LeadingCommand, leadingCommand, subjectOfTitle, withoutCommand } from '../host/text.ts';
import { readStartParameter } from './start-link.ts';

/** What a message wants of the bot. */
export type Question =
  | {
      readonly kind: 'ask';
      readonly message: string;
      /** Set if the text is taken from somebody else's message, which an error must not quote. */
      readonly quotesAnother?: boolean;
      /** Set if nothing but a mention or a reply, in front of other people, says that it is meant for the bot. */
      readonly mayBeTalk?: boolean;
      /** The message that asked for the bot's answer which this one replies to. */
      readonly repliedTo?: string;
    }
  /** A link is written by someone else, so it may ask but never change a setting. */
  | { readonly kind: 'link'; readonly message: string }
  | { readonly kind: 'prompt'; readonly command: Command }
  | { readonly kind: 'not-text' };

const CONTENT_WITHOUT_TEXT = [
  'photo',
  'voice',
  'sticker',
  'video',
  'video_note',
  'animation',
  'audio',
  'document',
  'contact',
  'location',
  'poll',
  'dice',
  'story',
  'rich_message',
] as const;

type Replied = NonNullable<Message['reply_to_message']>;

function repliedTo({ reply_to_message: replied }: Message): Replied | undefined {
  // Every message in a forum topic counts as a reply to the one that opened it.
  return replied?.forum_topic_created ? undefined : replied;
}

const textOf = (message: Message | Replied | undefined): string => message?.text ?? message?.caption ?? '';

const firstLine = (message: Replied | undefined): string => textOf(message).split('\n', 1)[0] ?? '';

/** The text that a message points at by replying. Of the bot's own answers only the title names the thread. */
function quotedText(message: Message, me: UserFromGetMe): string {
  const replied = repliedTo(message);

  const text = message.quote?.text ?? (isOurs(replied, me) ? subjectOfTitle(firstLine(replied)) : textOf(replied));
  return withoutCommand(withoutMention(text, me));
}

function isOurs(replied: Replied | undefined, me: UserFromGetMe): boolean {
  return replied?.from?.id === me.id || replied?.via_bot?.id === me.id;
}

/** For a reply to one of the bot's answers, what that answer was asked. At worst its title names the thread. */
function context(message: Message, me: UserFromGetMe): { repliedTo?: string } {
  const replied = repliedTo(message);
  if (!isOurs(replied, me)) return {};
  const buttons = (replied?.reply_markup?.inline_keyboard.flat() ?? []).flatMap(
    (key) => ('callback_data' in key && readButtonData(key.callback_data)?.message) || [],
  );
  return { repliedTo: messageOfShown(textOf(replied), buttons) ?? subjectOfTitle(firstLine(replied)) };
}

function withoutMention(text: string, me: UserFromGetMe): string {
  return text.includes('@') ? text.replace(new RegExp(`(?<![\\w@])@${me.username}\\b[,:]?`, 'gi'), ' ') : text;
}

/** In a group a bare command may be another bot's, so only our full names count, and not aliases or near misses. */
function isOurCommand({ name, addressee }: LeadingCommand, me: UserFromGetMe, addressed: boolean): boolean {
  if (addressee !== undefined) return addressee.toLowerCase() === me.username.toLowerCase();
  return addressed || findCommand(name)?.name === name.toLowerCase();
}

/** Such as "d2=18.2 dP=0.02", whose thread can only be in the message replied to. */
function isOnlyOptions(text: string): boolean {
  return text.split(/\s+/).every((word) => /^\p{L}[\p{L}\d]*=./u.test(word));
}

function commandQuestion({ name, rest }: LeadingCommand, message: Message, me: UserFromGetMe): Question {
  if (name.toLowerCase() === 'start') return { kind: 'link', message: readStartParameter(rest) ?? '/start' };
  const command = findCommand(name);
  const lacksThread = rest === '' || (command?.button !== undefined && isOnlyOptions(rest));
  if (!lacksThread || !command?.prompt)
    return { kind: 'ask', message: `/${name} ${rest}`.trim(), ...context(message, me) };
  const quoted = quotedText(message, me);
  const text = `${quoted} ${rest}`.trim();
  return text === ''
    ? { kind: 'prompt', command }
    : { kind: 'ask', message: `/${name} ${text}`, quotesAnother: quoted !== '' };
}

function isOverheard(message: Message, me: UserFromGetMe): boolean {
  const fromBot = message.from?.is_bot === true && !message.sender_chat;
  const forwardedToGroup = message.chat.type !== 'private' && message.forward_origin !== undefined;
  return fromBot || forwardedToGroup || message.via_bot?.id === me.id;
}

/** Undefined for a message that is not meant for the bot. */
export function readQuestion(message: Message, me: UserFromGetMe): Question | undefined {
  if (isOverheard(message, me)) return undefined;
  const isPrivate = message.chat.type === 'private';
  const whole = textOf(message);
  if (whole === '') {
    return isPrivate && CONTENT_WITHOUT_TEXT.some((kind) => kind in message) ? { kind: 'not-text' } : undefined;
  }

  const unmentioned = withoutMention(whole, me);
  const text = unmentioned.trim();
  const addressed = isPrivate || unmentioned !== whole;
  const command = leadingCommand(text);
  if (command) return isOurCommand(command, me, addressed) ? commandQuestion(command, message, me) : undefined;

  const replied = repliedTo(message);
  const repliesToBot = replied?.from?.id === me.id;
  if (!addressed && !repliesToBot) return undefined;
  const mayBeTalk = !isPrivate;
  if (text === '') return { kind: 'ask', message: quotedText(message, me) || '/help', quotesAnother: true, mayBeTalk };
  // A prompt's title is its command, so the reply finds its way with nothing remembered.
  const prompted = repliesToBot ? /^\/\w+$/.exec(firstLine(replied))?.[0] : undefined;
  return prompted
    ? { kind: 'ask', message: `${prompted} ${text}` }
    : { kind: 'ask', message: text, mayBeTalk, ...context(message, me) };
}
