import { expect, test } from 'vitest';
import { PATIENCE } from '../../../../bots/host/patience.ts';
import { blockText } from '../../../../src/answer/plain-text.ts';
import { standardSizes } from '../../../../src/families/sizes.ts';
import { respond } from '../../../../src/respond.ts';
import { override, runBot, telegramBot } from '../../../loopback/bot.ts';
import { testOnBothStores } from '../../../loopback/redis.ts';
import { isPng } from '../../../loopback/server.ts';
import { telegramError } from '../../../loopback/telegram.ts';
import { askersOf, crowdWrites, groupChat, TelegramUser } from '../../../loopback/telegram-user.ts';

/** A group's minute takes two seconds. */
const CLOCK_RATE = 30;

const question = (index: number) => `/fit ${standardSizes()[60 + index].query}`;

/** A bot that starts on a group's whole backlog, which the one before it could only record. */
async function withBacklog(write: (group: { telegram; chat }) => void, more = {}, fault = (_call) => undefined) {
  override(PATIENCE, { drain: 0 });
  const { telegram, bot, env } = await telegramBot({}, CLOCK_RATE);
  const chat = groupChat(telegram, more);
  telegram.fault = ({ method }) => (method.startsWith('send') ? telegramError(429, 'Later', 9999) : undefined);
  new TelegramUser(telegram).write('/help');
  await bot.logged('Telegram asked for a pause');
  write({ telegram, chat });
  await telegram.confirmed();
  await bot.stop();
  telegram.fault = fault;
  runBot(env);
  const answered = () => telegram.inChat(chat.id).flatMap((shown) => askersOf(telegram, shown));
  return { telegram, chat, answered };
}

testOnBothStores('100 students in one group all get their figures within two minutes’ budget', async (store) => {
  const { telegram, bot } = await telegramBot(store, CLOCK_RATE);
  const chat = groupChat(telegram);
  const students = crowdWrites(telegram, 100, question, chat);
  await telegram.confirmed();
  await bot.stop();

  const messages = telegram.inChat(chat.id);
  for (const [index, { user }] of students.entries()) {
    const [own, ...more] = messages.filter((shown) => askersOf(telegram, shown).includes(user.id));
    const [{ title, summary, blocks }] = respond(question(index), { language: 'en' });
    expect(more).toEqual([]);
    if (own.replyTo) expect([own.text.split('\n')[0], isPng(own.photo)]).toEqual([title, true]);
    else expect(own.text).toContain(`${title} — ${user.first_name}\n${summary}`);
    for (const block of blocks) if (block.kind === 'note') expect(own.text).toContain(block.text);
  }
  expect(messages.length).toBeLessThanOrEqual(40);
  expect(telegram.flooded.length).toBeLessThan(10);
  expect(bot.complaints).toEqual([]);
});

test('a backlog that the budget covers is answered one by one, with pictures', async () => {
  const { telegram } = await telegramBot({}, CLOCK_RATE);
  const chat = groupChat(telegram);
  crowdWrites(telegram, 12, () => '/fit M8', chat);
  await telegram.until(() => telegram.shown.length === 12);
  expect(telegram.shown.every(({ photo, replyTo }) => photo && replyTo)).toBe(true);
});

test('after a restart it names the askers too, joins those of one thread, and links to the full answer', async () => {
  let students: TelegramUser[] = [];
  const { telegram, chat, answered } = await withBacklog((group) => {
    students = crowdWrites(group.telegram, 60, (index) => (index % 2 ? '/drill M8' : '/fit M10-7g'), group.chat);
  });
  await telegram.until(() => answered().length === 60);
  const digest = telegram.inChat(chat.id).find(({ replyTo }) => !replyTo);
  const named = students.filter(({ user }) => digest && askersOf(telegram, digest).includes(user.id));
  for (const { user } of named) expect(digest?.text).toContain(user.first_name);
  expect(digest?.text).toMatch(/Not in the standard — Ada\d+, Ada/);
  expect(digest?.text).toMatch(/M8-6H\/6g — Ada\d+, Ada.*\n.*6\.8/);
  const link = digest?.entities?.find((entity) => entity.type === 'text_link');
  const opened = await new TelegramUser(telegram).ask(`/start ${new URL(link?.url ?? '').searchParams.get('start')}`);
  expect(opened.text).toMatch(/^M8.*6\.8/s);
});

test('each topic of a forum gets its own', async () => {
  const topicOf = new Map<number, number>();
  const write = ({ telegram, chat }) => {
    for (let index = 0; index < 60; index++) {
      const student = new TelegramUser(telegram, 'en', chat);
      topicOf.set(student.user.id, 7 + (index % 2));
      student.write('/drill M8', { is_topic_message: true, message_thread_id: topicOf.get(student.user.id) });
    }
  };
  const { telegram, chat, answered } = await withBacklog(write, { is_forum: true });
  await telegram.until(() => answered().length === 60);
  expect(telegram.inChat(chat.id).length).toBeLessThan(40);
  for (const shown of telegram.inChat(chat.id)) {
    expect(new Set(askersOf(telegram, shown).map((id) => topicOf.get(id)))).toEqual(new Set([shown.topic]));
  }
});

test('what no link can open is given whole: its text in the shared message, and its file in its own', async () => {
  const check = '/check M20×2-5g6g d=19.912 d2=18.621 d1=17.612 dP=0.021 da=30';
  const texts = [`/svg ${check.slice(1)}`, check, '/fit M10-7g'];
  const { telegram, chat, answered } = await withBacklog((group) => {
    crowdWrites(group.telegram, 60, (index) => texts[index - 30] ?? '/drill M8', group.chat);
  });
  await telegram.until(() => answered().length === 60);
  const shared = telegram.inChat(chat.id).flatMap(({ replyTo, text }) => (replyTo ? [] : text));
  for (const block of respond(check, { language: 'en' })[0].blocks) expect(shared.join()).toContain(blockText(block));
  expect(shared.join()).toMatch(/Nearest: .*M10-/);
  expect(telegram.inChat(chat.id).filter(({ document }) => document)).toHaveLength(1);
});

test('if Telegram refuses the shared message, each of its questions is answered by itself', async () => {
  const refuse = ({ method, payload }) =>
    method === 'sendMessage' && !payload.reply_parameters ? telegramError(400, 'Bad Request: no user') : undefined;
  const write = ({ telegram, chat }) => crowdWrites(telegram, 30, () => '/drill M8', chat);
  const { telegram, chat, answered } = await withBacklog(write, {}, refuse);
  await telegram.until(() => answered().length === 30);
  expect(telegram.sends.some(({ payload }) => !payload.reply_parameters)).toBe(true);
  expect(telegram.inChat(chat.id).filter(({ text }) => text.includes('6.8'))).toHaveLength(30);
});
