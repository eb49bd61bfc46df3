import { beforeEach, expect, test } from 'vitest';
import { LIMITS } from '../../bots/host/limits.ts';
import { discordBot, override, telegramBot } from '../loopback/bot.ts';
import { DiscordUser } from '../loopback/discord-user.ts';
import { TelegramUser } from '../loopback/telegram-user.ts';

beforeEach(() => override(LIMITS, { typing: 2 }));

test('inline queries over the limit get one notice and then nothing, and cost nothing else', async () => {
  const { telegram, bot } = await telegramBot();
  const ada = new TelegramUser(telegram);
  for (const query of ['M8', 'M8-']) expect((await ada.query(query)).results).not.toEqual([]);
  expect(await ada.query('M8-6')).toMatchObject({ results: [], button: { text: expect.stringContaining('wait') } });
  telegram.push({ inline_query: { id: 'over', from: ada.user, query: 'M8-6g', offset: '' } });
  expect((await new TelegramUser(telegram).query('M8')).results).not.toEqual([]);
  expect((await ada.ask('M8-6g')).text).toContain('7.760');
  await bot.stop();
  expect(telegram.served('answerInlineQuery')).toHaveLength(4);
});

test('autocomplete over the limit offers nothing, and the command still works', async () => {
  const { discord } = await discordBot();
  const ada = new DiscordUser(discord);
  for (const typed of ['M8', 'M8-']) expect(await ada.type('fit', typed)).not.toEqual([]);
  expect(await ada.type('fit', 'M8-6')).toEqual([]);
  expect(await new DiscordUser(discord).type('fit', 'M8')).not.toEqual([]);
  expect((await ada.ask('fit', 'M8-6g')).files).toHaveLength(1);
});
