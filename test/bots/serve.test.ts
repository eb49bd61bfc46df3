import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/catalogue.ts';
import { respond } from '../../src/respond.ts';
import {
  envFor,
  runBot,
  spawnBot,
  startDiscord,
  startTelegram,
  telegramBot,
  temporaryFolder,
} from '../loopback/bot.ts';
import { DiscordUser } from '../loopback/discord-user.ts';
import { gate, isPng } from '../loopback/server.ts';
import { TELEGRAM_TOKEN, telegramError } from '../loopback/telegram.ts';
import { TelegramUser } from '../loopback/telegram-user.ts';

test('with no token the program says what to do in one line, and ends with status 2', async () => {
  const bot = spawnBot({});
  expect(await bot.status).toBe(2);
  expect(bot.stdout + bot.stderr).toMatch(/^No token: .*TELEGRAM_TOKEN.*\.env\.\n$/);
});

test.each([
  ['TELEGRAM_TOKEN', startTelegram, 'en_US.UTF-8', /^Telegram rejected TELEGRAM_TOKEN: .*BotFather.*\n$/],
  ['DISCORD_TOKEN', startDiscord, 'ru_RU.UTF-8', /^Discord не принял DISCORD_TOKEN: .*Portal.*\n$/],
])('a rejected %s gets one line and status 2', async (name, startServer, LANG, line) => {
  const bot = runBot({ ...envFor(await startServer()), [name]: '1:wrong', LANG });
  expect(await bot.status).toBe(2);
  expect(bot.stdout + bot.stderr).toMatch(line);
});

test('a port that is taken gets one line and status 2', async () => {
  const telegram = await startTelegram();
  const bot = runBot({ ...envFor(telegram), PORT: new URL(telegram.url).port });
  expect(await bot.status).toBe(2);
  expect(bot.stderr).toMatch(/^Cannot listen on .*EADDRINUSE.*\n$/);
});

test('a poller that a second one displaces explains it, fails the health check, and polls again', async () => {
  const { telegram, bot } = await telegramBot({ PORT: '0' });
  const polls = () => telegram.calls.filter(({ method }) => method === 'getUpdates').length;
  await telegram.until(polls);
  telegram.fault = ({ method }) => (method === 'getUpdates' ? telegramError(409, 'Conflict: terminated') : undefined);
  await new TelegramUser(telegram).ask('/help');
  await telegram.until(() => polls() > 4);
  expect(await bot.health()).toMatchObject({ code: 503, telegram: 'down' });
  telegram.fault = () => undefined;
  await new TelegramUser(telegram).ask('/help');
  expect(await bot.health()).toMatchObject({ code: 200, telegram: 'up' });
  expect(bot.stderr.match(/Another copy of the bot/g)).toHaveLength(1);
});

test('the built program reads a .env from Notepad, and answers every command on both platforms', async () => {
  const [telegram, discord, folder] = [await startTelegram(), await startDiscord(), temporaryFolder()];
  const lines = Object.entries({ ...envFor(telegram), ...envFor(discord), PORT: 'overridden' }).map((pair) =>
    pair.join('='),
  );
  writeFileSync(join(folder, '.env'), `\uFEFF${lines.join('\r\n')}\r\n`, 'utf16le');
  const bot = await spawnBot({ PORT: '0' }, folder).ready(2);
  expect(await bot.health()).toEqual({ code: 200, status: 'ok', telegram: 'up', discord: 'up', store: 'up' });

  for (const { name, example } of COMMANDS) {
    const { picture, attachment } = respond(`/${name} ${example.en}`, { language: 'en' })[0];
    const { photo, document } = await new TelegramUser(telegram).ask(`/${name} ${example.en}`);
    const { files } = await new DiscordUser(discord).ask(name, example.en);
    const wanted = { document: Boolean(attachment), photo: Boolean(picture && !attachment) };
    expect({ document: Boolean(document?.bytes.length), photo: isPng(photo) }, name).toEqual(wanted);
    expect(files.length, name).toBe(picture || attachment ? 1 : 0);
  }
  expect(await bot.stop()).toBe(0);
  expect(bot.complaints).toEqual([]);
});

test('SIGTERM under load loses nothing and repeats nothing, on either platform', async () => {
  const [telegram, discord] = [await startTelegram(), await startDiscord()];
  const env = { ...envFor(telegram), ...envFor(discord), DATA_DIR: temporaryFolder() };
  const bot = await spawnBot(env).ready(2);
  const { opened, open } = gate();
  telegram.fault = ({ method }) => (method.startsWith('send') ? opened : undefined);
  discord.fault = ({ method }) => (method === 'PATCH' ? opened : undefined);
  const crowd = (count: number) =>
    Array.from({ length: count }, (_, index) => {
      const user = new TelegramUser(telegram);
      user.write(`M${8 + 2 * (index % 5)}`);
      return user;
    });

  const early = crowd(150);
  const exchanges = [20, 24, 30].map((size) => new DiscordUser(discord).command('fit', `M${size}`));
  await discord.until(() => exchanges.every(({ callbacks }) => callbacks.length > 0));
  await telegram.until(() => telegram.calls.some(({ method }) => method === 'sendPhoto'));
  bot.terminate();
  const late = crowd(50);
  await bot.logged('stopping; finishing what was accepted');
  open();
  expect(await bot.status).toBe(0);
  expect(exchanges.map(({ messages }) => messages.length)).toEqual([1, 1, 1]);

  const next = await runBot({ ...envFor(telegram), DATA_DIR: env.DATA_DIR }).ready();
  await telegram.until(() => telegram.pending.length === 0);
  await next.stop();
  expect([...early, ...late].map(({ sees }) => sees.length)).toEqual(Array(200).fill(1));
});

test('network errors leave no token and no message text in anything the program prints', async () => {
  const [telegram, discord] = [await startTelegram(), await startDiscord()];
  const env = { ...envFor(telegram), ...envFor(discord), LOG_LEVEL: 'debug' };
  const bot = await spawnBot(env).ready(2);
  await telegram.until(() => telegram.calls.some(({ method }) => method === 'getUpdates'));
  // A call is given up only while others get through, so every second poll does.
  let polls = 0;
  telegram.fault = ({ method, payload }) => {
    if (method === 'getUpdates') return polls++ % 2 ? { status: 200, body: { ok: true, result: [] } } : 'reset';
    return payload.text?.includes('submarine') ? 'reset' : undefined;
  };
  discord.fault = () => 'reset';
  const ada = new TelegramUser(telegram);
  const question = ada.write('submarine');
  const { id: interactionToken } = new DiscordUser(discord).command('fit', 'submarine');

  expect((await ada.answerTo(question)).text).toContain('could not answer');
  for (const message of ['polling Telegram failed', 'a Telegram update failed', 'a Discord interaction failed']) {
    expect(JSON.stringify(await bot.logged(message))).toContain('ECONNRESET');
  }
  await bot.stop();
  for (const secret of [TELEGRAM_TOKEN.split(':')[1], env.DISCORD_TOKEN, interactionToken, 'submarine']) {
    expect(bot.stdout + bot.stderr).not.toContain(secret);
  }
});
