import { expect, test } from 'vitest';
import { LIMITS } from '../../bots/host/limits.ts';
import { discordBot, override, telegramBot } from '../loopback/bot.ts';
import { DiscordUser } from '../loopback/discord-user.ts';
import { engineWatch, holdEngine } from '../loopback/engine.ts';
import { TelegramUser } from '../loopback/telegram-user.ts';

test('inline queries over the limit get one notice and then nothing, and cost nothing else', async () => {
  override(LIMITS, { typing: 2 });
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
  override(LIMITS, { typing: 2 });
  const { discord } = await discordBot();
  const ada = new DiscordUser(discord);
  for (const typed of ['M8', 'M8-']) expect(await ada.type('fit', typed)).not.toEqual([]);
  expect(await ada.type('fit', 'M8-6')).toEqual([]);
  expect(await new DiscordUser(discord).type('fit', 'M8')).not.toEqual([]);
  expect((await ada.ask('fit', 'M8-6g')).files).toHaveLength(1);
});

const KEYS = ['M', 'M2', 'M20', 'M20x', 'M20x2'];

const completed = () => engineWatch.asked.flatMap(({ name, input }) => (name === 'complete' ? [input.query] : []));

test('inline, only a person’s newest key is worked on and answered, and a repeated one is not worked on', async () => {
  const { telegram, bot } = await telegramBot();
  const [ada, bob] = [new TelegramUser(telegram), new TelegramUser(telegram)];
  const engine = holdEngine((name) => name === 'complete');
  const type = (query: string) => telegram.push({ inline_query: { id: query, from: ada.user, query, offset: '' } });
  type('G');
  await engine.reached;
  KEYS.forEach(type);
  await telegram.confirmed();
  engine.open();
  await bob.query('M20x2');
  await bot.stop();
  const answered = telegram.served('answerInlineQuery').map(({ payload }) => payload.inline_query_id);
  expect([answered.length, answered.includes('M20x2')]).toEqual([2, true]);
  expect(completed()).toEqual(['G', 'M20x2']);
});

test('autocomplete does the same', async () => {
  const { discord, bot } = await discordBot();
  const [ada, bob] = [new DiscordUser(discord), new DiscordUser(discord)];
  await bob.ask('help');
  const engine = holdEngine((name) => name === 'complete');
  const keys = [ada.key('svg', 'G')];
  await engine.reached;
  keys.push(...KEYS.map((typed) => ada.key('svg', typed)));
  // This answer is remembered and needs no engine. It comes after the keys, so they have all arrived.
  await bob.ask('help');
  engine.open();
  await bob.type('svg', 'M20x2');
  await bot.stop();
  expect(keys.map(({ choices }) => Boolean(choices))).toEqual([false, false, false, false, false, true]);
  expect(completed()).toEqual(['/svg G', '/svg M20x2']);
});
