import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import Database from 'libsql';
import { expect, test } from 'vitest';
import type { Environment } from '../../../bots/host/environment.ts';
import { MIGRATIONS } from '../../../bots/host/store/sqlite.ts';
import { telegramBot, temporaryFolder } from '../../loopback/bot.ts';
import { skipsRedis, startRedis } from '../../loopback/redis.ts';
import { groupChat, TelegramUser } from '../../loopback/telegram-user.ts';

/*
 * Commit 44ddc79 wrote these stores, by webhook. Person 501 sent it `/lang ru`, then `/lang en` in the group -502, and then
 * `M8-6g` as message 1008 in update 1009, which it answered with message 1010.
 */
const fixture = (name: string) => new URL(`format-1/${name}`, import.meta.url);

async function expectRemembered(store: Environment): Promise<void> {
  const { telegram, bot } = await telegramBot(store);
  const ada = new TelegramUser(telegram, 'en', undefined, 501);
  const answer = { id: 1010, chatId: 501, text: 'M8-6g', entities: [], markup: undefined };
  telegram.shown.push(answer);
  const question = ada.compose('M8-6g', { message_id: 1008 });
  telegram.deliver({ update_id: 1009, message: question });
  while (telegram.nextId() < 2000);
  ada.edit(question, 'M20x2-6g');
  expect((await ada.in(groupChat(telegram, { id: -502 })).ask('/details M8')).text).toContain('Metric');
  await bot.stop();
  expect(ada.sees.map(({ id, text }) => [id, text])).toEqual([[1010, expect.stringContaining('19,682')]]);
  expect(bot.complaints).toEqual([]);
}

test('an embedded store of format 1 is migrated whole', async () => {
  const DATA_DIR = temporaryFolder();
  copyFileSync(fixture('threadfit.db'), join(DATA_DIR, 'threadfit.db'));
  const database = new Database(join(DATA_DIR, 'threadfit.db'));
  const all = (query: string) => database.prepare(query).raw().all();
  // Its lifetimes have run out since it was written.
  database.exec(`UPDATE entries SET expires = ${Date.now() + 3_600_000} WHERE expires IS NOT NULL`);
  const before = all('SELECT key, value FROM entries');
  expect([all('PRAGMA user_version'), before.length]).toEqual([[[1]], 10]);
  await expectRemembered({ DATA_DIR });
  expect(all('PRAGMA user_version')).toEqual([[MIGRATIONS.length]]);
  expect(all('SELECT key, value FROM entries')).toEqual(expect.arrayContaining(before));
});

test.skipIf(skipsRedis)('a Redis of format 1 is used whole', async () => {
  const { url } = await startRedis();
  const redis = new Redis(url);
  const rows: { key: string; value: string }[] = JSON.parse(readFileSync(fixture('redis.json'), 'utf8'));
  await redis.mset(rows.flatMap(({ key, value }) => [key, value]));
  await expectRemembered({ REDIS_URL: url });
  const kept = rows.filter(({ key }) => !key.includes(':limit:'));
  expect(await redis.mget(kept.map(({ key }) => key))).toEqual(kept.map(({ value }) => value));
  redis.disconnect();
});
