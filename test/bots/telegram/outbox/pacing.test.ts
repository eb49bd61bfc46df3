import { expect, test } from 'vitest';
import { PATIENCE } from '../../../../bots/host/patience.ts';
import { MOST_UNDER_WAY } from '../../../../bots/telegram/outbox/outbox.ts';
import { standardSizes } from '../../../../src/families/sizes.ts';
import { envFor, override, runBot, startTelegram, telegramBot, webhookEnv } from '../../../loopback/bot.ts';
import { engineWatch } from '../../../loopback/engine.ts';
import { skipsRedis, startRedis } from '../../../loopback/redis.ts';
import { gate, isPng } from '../../../loopback/server.ts';
import { type TelegramLoopback, telegramError } from '../../../loopback/telegram.ts';
import { crowdWrites, TelegramUser } from '../../../loopback/telegram-user.ts';

/** Slow enough that the limit holds the bot back, and not the machine. */
const CLOCK_RATE = 6;

const SIZES = [6, 8, 10, 12, 16];

async function expectCrowdAnswered(telegram: TelegramLoopback, stop: () => Promise<unknown>): Promise<void> {
  const users = crowdWrites(telegram, 500, (index) => `M${SIZES[index % SIZES.length]}`);
  await telegram.until(() => telegram.shown.length >= 500, 100_000);
  await stop();
  expect(users.map(({ sees }) => sees.map(({ photo }) => isPng(photo)))).toEqual(Array(500).fill([true]));
  expect(telegram.flooded.length).toBeLessThan(50);
}

test('500 private chats at once each get one picture, within the flood limits', async () => {
  const { telegram, bot } = await telegramBot({}, CLOCK_RATE);
  await expectCrowdAnswered(telegram, () => bot.stop());
  expect(telegram.served('sendPhoto').flatMap(({ uploads }) => uploads)).toHaveLength(SIZES.length);
  expect(bot.complaints).toEqual([]);
});

test.skipIf(skipsRedis)('two replicas on one Redis answer 500 chats within one budget', async () => {
  const telegram = await startTelegram(CLOCK_RATE);
  const env = { ...envFor(telegram), ...(await webhookEnv()), REDIS_URL: (await startRedis()).url };
  const bots = [await runBot(env).ready(), await runBot({ ...env, PORT: '0' }).ready()];
  const urls = await Promise.all(bots.map(async (bot) => `${await bot.url()}/telegram`));
  // Telegram too keeps to a few connections at a time.
  const connections: Promise<unknown>[] = Array(10).fill(Promise.resolve());
  let turn = 0;
  telegram.deliver = (update) => {
    const line = turn++ % connections.length;
    connections[line] = connections[line].then(() => telegram.post(update, urls[line % 2]));
  };
  await expectCrowdAnswered(telegram, () => Promise.all(bots.map((bot) => bot.stop())));
});

test('one chat’s backlog goes a message at a time, and does not hold back a chat that writes later', async () => {
  const { telegram } = await telegramBot({}, 50);
  const { opened, open } = gate();
  telegram.fault = ({ method }) => (method.startsWith('send') ? opened : undefined);
  const [ada, bob] = [new TelegramUser(telegram), new TelegramUser(telegram)];
  for (let count = 0; count < 20; count++) ada.write('/help');
  bob.write('/help');
  await telegram.until(() => telegram.sends.length === 2);
  open();
  await telegram.until(() => ada.sees.length === 20);
  expect(telegram.sends.slice(0, 2).map(({ payload }) => payload.chat_id)).toContain(bob.chat.id);
  expect(telegram.flooded).toEqual([]);
});

test('a 429 pauses every chat for as long as it says', async () => {
  override(PATIENCE, { drain: 0 });
  const { telegram, bot, env } = await telegramBot({}, 1);
  telegram.fault = ({ method }) =>
    method.startsWith('send') ? telegramError(429, 'Too Many Requests: retry after 3600', 3600) : undefined;
  const users = crowdWrites(telegram, 1, () => 'M8');
  await bot.logged('Telegram asked for a pause');
  telegram.fault = () => undefined;
  users.push(...crowdWrites(telegram, 3, () => '/help'));
  await telegram.confirmed();
  expect(await bot.stop()).toBe(0);
  expect(telegram.sends).toHaveLength(1);
  expect(await bot.logged('answers are left for the next start')).toMatchObject({ answers: 4 });

  runBot(env);
  await telegram.until(() => users.every(({ sees }) => sees.length === 1));
});

test.skipIf(skipsRedis)('a 429 that one replica gets pauses the other too', async () => {
  override(PATIENCE, { drain: 500 });
  const telegram = await startTelegram(1);
  const env = { ...envFor(telegram), ...(await webhookEnv()), REDIS_URL: (await startRedis()).url };
  const [first, second] = [await runBot(env).ready(), await runBot({ ...env, PORT: '0' }).ready()];
  telegram.fault = ({ method }) => (method.startsWith('send') ? telegramError(429, 'Later', 3600) : undefined);
  new TelegramUser(telegram).write('/help');
  await first.logged('Telegram asked for a pause');
  telegram.fault = () => undefined;
  const update = { update_id: telegram.nextId(), message: new TelegramUser(telegram).compose('/help') };
  expect(await telegram.post(update, `${await second.url()}/telegram`)).toBe(200);
  await second.stop();
  expect(telegram.sends).toHaveLength(1);
  expect(second.complaints).toEqual(['answers are left for the next start']);
});

test('no run of 429s costs the picture or brings an apology', async () => {
  const { telegram, bot } = await telegramBot();
  telegram.fault = ({ method }) =>
    method.startsWith('send') && telegram.sends.length < 8 ? telegramError(429, 'Too Many Requests', 70) : undefined;
  const ada = new TelegramUser(telegram);
  await ada.ask('M8');
  await bot.stop();
  expect(telegram.sends.map(({ method }) => method)).toEqual(Array(8).fill('sendPhoto'));
  expect([ada.sees.length, bot.complaints]).toEqual([1, []]);
});

test('pictures are drawn only as their turn comes near', async () => {
  override(PATIENCE, { drain: 0 });
  const { telegram, bot } = await telegramBot();
  const { opened, open } = gate();
  telegram.fault = ({ method }) => (method.startsWith('send') ? opened : undefined);
  const warmUp = engineWatch.count('draw');
  crowdWrites(telegram, MOST_UNDER_WAY - 4, () => '/help');
  crowdWrites(telegram, 40, (index) => standardSizes()[60 + index].query);
  await telegram.until(() => telegram.sends.length === MOST_UNDER_WAY);
  await telegram.confirmed();
  expect(engineWatch.count('draw') - warmUp).toBe(4);
  bot.terminate();
  open();
});

test.each([
  ['M27', 'sendPhoto', 'draw'],
  ['/report M8-6g', 'sendDocument', 'file'],
])('sixty people who ask at once for %s share one making and one upload', async (text, method, operation) => {
  const { telegram } = await telegramBot();
  const warmUp = engineWatch.count(operation);
  const users = crowdWrites(telegram, 60, () => text);
  await telegram.until(() => telegram.shown.length === 60);
  expect(new Set(users.map(({ sees: [shown] }) => shown?.photo ?? shown?.document?.bytes)).size).toBe(1);
  expect(telegram.served(method)).toHaveLength(60);
  expect(telegram.served(method).flatMap(({ uploads }) => uploads)).toHaveLength(1);
  expect(engineWatch.count(operation) - warmUp).toBe(1);
});

test('when the shared upload fails for its own chat, the next makes one', async () => {
  const { telegram } = await telegramBot();
  telegram.fault = ({ method }) =>
    method === 'sendPhoto' && telegram.sends.length === 1 ? telegramError(403, 'Forbidden: blocked') : undefined;
  crowdWrites(telegram, 6, () => 'M27');
  await telegram.until(() => telegram.shown.length === 5);
  expect(telegram.served('sendPhoto').map(({ uploads }) => uploads.length)).toEqual([1, 0, 0, 0, 0]);
});
