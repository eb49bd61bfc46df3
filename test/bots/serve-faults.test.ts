import { expect, test } from 'vitest';
import { LIMITS } from '../../bots/host/limits.ts';
import { discordBot, envFor, runBot, startDiscord, startTelegram, telegramBot } from '../loopback/bot.ts';
import { DiscordUser, textOf } from '../loopback/discord-user.ts';
import { type Fault, gate } from '../loopback/server.ts';
import { telegramError } from '../loopback/telegram.ts';
import { askersOf, groupChat, TelegramUser } from '../loopback/telegram-user.ts';

/** The faults in turn, and then none. */
const inTurn = (...faults: Fault[]) => ({ next: () => faults.shift() });

test('a 5xx and a cut connection are tried again, and the picture arrives once', async () => {
  const { telegram, bot } = await telegramBot();
  const faults = inTurn(telegramError(502, 'Bad Gateway'), 'reset');
  telegram.fault = ({ method }) => (method === 'sendPhoto' ? faults.next() : undefined);
  const ada = new TelegramUser(telegram);
  await ada.ask('M8');
  await bot.stop();
  expect(ada.sees.map(({ photo }) => Boolean(photo))).toEqual([true]);
  expect(bot.complaints).toEqual([]);
});

test('a slow chat delays nobody else, nor one person the rest of a group', async () => {
  const { telegram } = await telegramBot();
  const chat = groupChat(telegram);
  const slow = new TelegramUser(telegram, 'en', chat);
  const { opened, open } = gate();
  const questions = [slow.write('/fit M8'), slow.write('/fit M10')];
  telegram.fault = ({ payload }) =>
    payload.reply_parameters?.message_id === questions[0]?.message_id ? opened : undefined;
  await new TelegramUser(telegram).ask('M12');
  await new TelegramUser(telegram, 'en', chat).ask('/fit M16');
  open();
  await telegram.until(() => slow.sees.length === 3);
  expect(slow.sees.map(({ text }) => text.split('-')[0])).toEqual(['M16', 'M8', 'M10']);
});

test('a person over the limit gets one notice and then silence, and the group goes on', async () => {
  const { telegram, bot } = await telegramBot();
  const flooder = new TelegramUser(telegram);
  for (let count = 0; count < LIMITS.person + 10; count++) flooder.write('/help');
  await telegram.until(() => flooder.sees.length > LIMITS.person);
  const inGroup = flooder.in(groupChat(telegram));
  for (let count = 0; count < LIMITS.chat + 10; count++) inGroup.write('/help');
  const answer = await new TelegramUser(telegram, 'en', inGroup.chat).ask('/fit M8-6g');
  expect(answer.text).toContain('7.760');
  expect(await inGroup.press(answer, /Profile/)).toEqual({ callback_query_id: expect.any(String) });
  await bot.stop();
  expect(flooder.sees.filter(({ text }) => text.includes('Too many requests'))).toHaveLength(1);
  expect([flooder.sees.length, inGroup.sees.length]).toEqual([LIMITS.person + 1, 1]);
});

test('a chat over the limit gets one notice, and its chatter does not count', async () => {
  const { telegram, bot } = await telegramBot();
  const chat = groupChat(telegram);
  for (let count = 0; count < LIMITS.chat + 10; count++) {
    const member = new TelegramUser(telegram, 'en', chat);
    member.write('hello');
    member.write('/lang');
  }
  await telegram.until(() => telegram.pending.length === 0);
  await bot.stop();
  expect(telegram.inChat(chat.id).filter(({ text }) => text.includes('Too many requests'))).toHaveLength(1);
  expect(telegram.inChat(chat.id).flatMap((shown) => askersOf(telegram, shown))).toHaveLength(LIMITS.chat + 1);
});

test('Discord has the same limit', async () => {
  const { discord, bot } = await discordBot();
  const flooder = new DiscordUser(discord);
  const exchanges = Array.from({ length: LIMITS.person + 5 }, () => flooder.command('help'));
  await new DiscordUser(discord).ask('help');
  await bot.stop();
  const texts = exchanges.flatMap(({ messages }) => messages.map(textOf));
  expect(texts).toHaveLength(LIMITS.person + 1);
  expect(texts.filter((text) => text.includes('Too many requests'))).toHaveLength(1);
});

test('Discord’s 429 and 5xx are tried again, and its gateway is resumed', async () => {
  const { discord, bot } = await discordBot({ PORT: '0' });
  const faults = inTurn({ status: 502 }, { status: 429, body: { retry_after: 0, global: false } });
  discord.fault = ({ path }) => (path.endsWith('/callback') ? faults.next() : undefined);
  await new DiscordUser(discord).ask('help');

  const [lost] = discord.sessions.keys();
  lost?.close(4000);
  await discord.until(() => [...discord.sessions.keys()].some((socket) => socket !== lost));
  await new DiscordUser(discord).ask('help');
  expect(discord.identities).toHaveLength(1);
  expect(await bot.health()).toMatchObject({ status: 'ok', discord: 'up', telegram: 'off' });
});

test('one platform failing for good leaves the other running, and fails the health check', async () => {
  const [telegram, discord] = [await startTelegram(), await startDiscord()];
  const bot = await runBot({ ...envFor(telegram), ...envFor(discord), PORT: '0' }).ready(2);
  for (const socket of discord.sessions.keys()) socket.close(4004);
  await bot.until(() => bot.stderr.includes('Discord rejected DISCORD_TOKEN'));
  await new TelegramUser(telegram).ask('/help');
  expect(await bot.health()).toEqual({ code: 503, status: 'down', telegram: 'up', discord: 'down', store: 'up' });
  expect(await bot.stop()).toBe(0);
});

test('platforms that are down at the start are joined when they come up', async () => {
  const [telegram, discord] = [await startTelegram(), await startDiscord()];
  telegram.fault = () => 'reset';
  discord.fault = () => ({ status: 503 });
  const bot = runBot({ ...envFor(telegram), ...envFor(discord), PORT: '0' });
  await bot.logged('cannot reach Telegram; trying again');
  await bot.logged('cannot reach Discord; trying again');
  expect(await bot.health()).toEqual({ code: 503, status: 'down', telegram: 'down', discord: 'down', store: 'up' });
  telegram.fault = () => undefined;
  discord.fault = () => undefined;
  await bot.ready(2);
  await new TelegramUser(telegram).ask('/help');
  await new DiscordUser(discord).ask('help');
});

test('polling reports that Telegram is down, and carries on when it is back', async () => {
  const { telegram, bot } = await telegramBot({ PORT: '0' });
  await telegram.until(() => telegram.served('setMyShortDescription').length === 2);
  const ada = new TelegramUser(telegram);
  telegram.fault = () => telegramError(502, 'Bad Gateway');
  ada.write('M8', { via_bot: { id: 4242, is_bot: true, first_name: '' } });
  await bot.logged('polling Telegram failed');
  expect(await bot.health()).toMatchObject({ code: 503, telegram: 'down' });
  telegram.fault = () => undefined;
  await ada.ask('/help');
  expect(await bot.health()).toMatchObject({ code: 200, telegram: 'up' });
});
