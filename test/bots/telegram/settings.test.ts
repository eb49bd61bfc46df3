import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runBot, telegramBot, temporaryFolder } from '../../loopback/bot.ts';
import { groupChat, TelegramUser } from '../../loopback/telegram-user.ts';

const languageOf = async (user: TelegramUser, text = '/fit M8') =>
  /Metric/.test((await user.ask(text)).text) ? 'en' : 'ru';

const storedIn = (folder: string) =>
  readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join();

test('with nothing set, Russian words choose Russian, and otherwise the client does', async () => {
  const { telegram } = await telegramBot();
  expect(await languageOf(new TelegramUser(telegram, 'ru'))).toBe('ru');
  expect(await languageOf(new TelegramUser(telegram, 'de'))).toBe('en');
  expect(await languageOf(new TelegramUser(telegram, 'en'), 'резьба М8')).toBe('ru');
  expect(await languageOf(new TelegramUser(telegram, 'en'), 'м20х2-6н')).toBe('en');
});

test('a person’s language holds in chats and inline, survives a restart, and can be unset', async () => {
  const { telegram, bot, env } = await telegramBot();
  const ada = new TelegramUser(telegram, 'ru');
  const menu = await ada.ask('/lang');
  await ada.press(menu, /English/);
  await telegram.until(() => menu.text.includes('I answer you in English'));
  await bot.stop();
  runBot(env);
  expect(await languageOf(ada, 'резьба М8')).toBe('en');
  expect(await languageOf(ada.in(groupChat(telegram)))).toBe('en');
  expect((await ada.query('M8')).results[1]?.title).toContain('Bolt');
  await ada.ask('/lang auto');
  expect(await languageOf(ada)).toBe('ru');
});

test('a group’s language is set by its admins alone, and holds over a person’s', async () => {
  const { telegram } = await telegramBot();
  const chat = groupChat(telegram);
  const [admin, member] = [new TelegramUser(telegram, 'en', chat), new TelegramUser(telegram, 'en', chat)];
  telegram.admins.add(`${chat.id}:${admin.user.id}`);

  const refusal = await member.ask('/lang ru');
  expect(refusal.text).toContain('Admins only');
  expect((await member.press(await admin.ask('/lang'), /Русский/)).text).toContain('Admins only');
  expect(await languageOf(member)).toBe('en');
  await member.press(refusal, /Only for me/);
  expect([await languageOf(member), await languageOf(admin)]).toEqual(['ru', 'en']);

  expect((await admin.ask('/lang en')).text).toContain('this group');
  expect(await languageOf(member)).toBe('en');
  expect((await member.ask('/lang ru me')).text).toContain('выбранный её администраторами');
});

test('no message text is stored or logged, and /privacy erases what is', async () => {
  const { telegram, bot, env } = await telegramBot({ LOG_LEVEL: 'debug' });
  const [ada, bob] = [new TelegramUser(telegram, 'en', undefined, 987654321), new TelegramUser(telegram, 'en')];
  for (const text of ['/lang ru', 'M27x2-6g for the submarine', 'submarine']) await ada.ask(text);
  await bob.ask('/lang ru');
  await ada.query('M27x2-6g');
  expect(storedIn(env.DATA_DIR)).toContain('987654321');
  expect(storedIn(env.DATA_DIR)).not.toMatch(/submarine|M27x/);
  expect(bot.stdout).not.toMatch(/submarine|M27/);

  expect((await ada.ask('/privacy')).text).toContain('/lang');
  expect((await ada.ask('/privacy erase')).text).toContain('удалено');
  await bot.stop();
  expect(storedIn(env.DATA_DIR)).not.toMatch(/987654321|M27/);
  runBot(env);
  expect([await languageOf(ada), await languageOf(bob)]).toEqual(['en', 'ru']);
});

test('with a broken store the bot still answers, and says that a setting was not saved', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'threadfit.db'), 'not a database, but long enough to be taken for one'.repeat(50));
  const { telegram, bot } = await telegramBot({ DATA_DIR: folder, PORT: '0' });
  const ada = new TelegramUser(telegram);
  expect((await ada.ask('M20x2-6g')).photo).toBeDefined();
  for (const text of ['/lang ru', '/privacy erase'])
    expect((await ada.ask(text)).text).toContain('Nothing was changed');
  expect(await bot.health()).toMatchObject({ code: 200, status: 'degraded', telegram: 'up', store: 'down' });
  expect(bot.complaints).toEqual(['the store failed; answering without it']);
});
