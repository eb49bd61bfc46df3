import { readdirSync } from 'node:fs';
import { readlink } from 'node:fs/promises';
import { join } from 'node:path';
import Database from 'libsql';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Records } from '../../../bots/host/store/records.ts';
import { connectRedis, redisStore } from '../../../bots/host/store/redis.ts';
import { MIGRATIONS, openSqliteStore } from '../../../bots/host/store/sqlite.ts';
import type { Store } from '../../../bots/host/store/store.ts';
import { telegramBot, temporaryFolder } from '../../loopback/bot.ts';
import { skipsRedis, startRedis } from '../../loopback/redis.ts';
import { TelegramUser } from '../../loopback/telegram-user.ts';

const log = pino({ level: 'silent' });

function closedAfterwards(store: Store): Store {
  onTestFinished(() => store.close());
  return store;
}

/** Each gives a function that opens the same store once more, as a restart or another replica does. */
const STORES = {
  async SQLite() {
    const folder = temporaryFolder();
    return async () => closedAfterwards(openSqliteStore(folder));
  },
  async Redis() {
    const { url } = await startRedis();
    return async () => closedAfterwards(redisStore(await connectRedis(url, log)));
  },
};

for (const [name, prepare] of Object.entries(STORES)) {
  describe.skipIf(name === 'Redis' && skipsRedis)(`the store’s contract in ${name}`, () => {
    test('what is written is read, by another connection too, until it is removed', async () => {
      const open = await prepare();
      const store = await open();
      const odd = `'); DROP TABLE entries; -- м×\n`;
      await store.write('a', 'old', 60);
      await store.write('a', 'new');
      await store.write(odd, odd, 60);
      expect(await (await open()).read(['a', 'missing', odd])).toEqual(['new', undefined, odd]);
      await store.remove('a');
      expect(await store.read(['a'])).toEqual([undefined]);
      expect(await store.read([])).toEqual([]);
    });

    test('of many who claim a key at once, one gets it', async () => {
      const open = await prepare();
      const stores = [await open(), await open()];
      const claims = await Promise.all([...stores, ...stores].map((store) => store.claim('update', 60)));
      expect(claims.filter(Boolean)).toHaveLength(1);
    });

    test('entries and claims expire, and settings do not', async () => {
      const store = await (await prepare())();
      await store.claim('claim', 1);
      await store.write('setting', 'x', 1);
      await store.write('setting', 'x');
      await store.write('cache', 'x', 1);
      await expect.poll(() => store.read(['cache', 'setting']), { timeout: 20_000 }).toEqual([undefined, 'x']);
      expect(await store.claim('claim', 1)).toBe(true);
    });

    test('erasing takes the keys with that prefix, read as plain text', async () => {
      const store = await (await prepare())();
      const keys = ['user:1:a', 'user:1:я', 'user:12:a', 'user:2:a'];
      for (const key of keys) await store.write(key, 'x');
      for (const prefix of ['user:1:', 'user:*', 'user:%']) await store.erase(prefix);
      expect(await store.read(keys)).toEqual([undefined, undefined, 'x', 'x']);
    });

    const holder = (id: string, leaseMs = 600_000, scope = 'bot') => ({ scope, id, leaseMs });
    const claimOf = (key: string) => ({ key, lifetimeSeconds: 60 });

    test('work is recorded once, and is taken over by one holder of the same bot when its lease ends', async () => {
      const open = await prepare();
      const [store, other] = [await open(), await open()];
      for (const work of ['1', '2', '3']) expect(await store.record(holder('a'), work, work, claimOf(work))).toBe(true);
      expect(await other.record(holder('b'), '1', 'again', claimOf('1'))).toBe(false);
      await store.clear(holder('a'), '1');
      await store.rewrite(holder('a'), '1', 'risen');
      await store.rewrite(holder('a'), '2', 'half done');
      expect(await other.adopt(holder('b'))).toEqual([]);

      await store.renew(holder('a', 0));
      expect(await other.adopt(holder('b', 600_000, 'another bot'))).toEqual([]);
      expect((await other.adopt(holder('b'))).sort()).toEqual(['3', 'half done']);
      expect(await store.adopt(holder('c'))).toEqual([]);
      await other.clear(holder('b'), '3');
      await other.renew(holder('b', 0));
      expect(await store.adopt(holder('c'))).toEqual(['half done']);
    });

    test('work that could not be cleared is cleared when the store is back', async () => {
      const store = await (await prepare())();
      const clear = vi.fn(store.clear).mockRejectedValueOnce(new Error('away'));
      const ledger = new Records({ ...store, clear }, log).ledger('bot');
      for (const id of ['done', 'left']) await ledger.record({ id, at: 1 });
      await ledger.clear('done');
      await ledger.keep(() => {}, AbortSignal.abort(), AbortSignal.abort());
      expect(await store.adopt(holder('next'))).toEqual(['{"id":"left","at":1}']);
    });

    test('records keep the keys that released versions wrote', async () => {
      const store = await (await prepare())();
      await store.write('telegram:1:language', 'ru');
      await store.write('discord:2:language', 'klingon');
      await store.write('telegram:1:answers:-5:7', '8,9');
      await store.write('file:digest', 'id');
      await store.claim('seen:telegram:4:6', 60);
      const records = new Records(store, log);
      expect(await records.languages(['telegram:1', 'discord:2'])).toEqual(['ru', undefined]);
      expect(await records.answersTo('telegram:1', '-5:7')).toEqual([8, 9]);
      expect(await records.fileIds(['other', 'digest'])).toEqual([undefined, 'id']);
      expect(await records.isFirstSight('telegram:4:6')).toBe(false);
    });
  });
}

describe('the embedded store', () => {
  test('an old file is migrated once, and a newer one is left alone', async () => {
    const folder = temporaryFolder();
    await closedAfterwards(openSqliteStore(folder)).write('a', 'x');
    const migrations = [...MIGRATIONS, "UPDATE entries SET value = value || '!'"];
    for (const _start of [1, 2]) {
      expect(await closedAfterwards(openSqliteStore(folder, { migrations })).read(['a'])).toEqual(['x!']);
    }
    await expect(openSqliteStore(folder).write('a', 'y')).rejects.toMatchObject({ code: 'STORE_IS_NEWER' });
  });

  test('a migration that fails changes nothing', async () => {
    const folder = temporaryFolder();
    await closedAfterwards(openSqliteStore(folder)).write('a', 'x');
    const migrations = [...MIGRATIONS, 'DELETE FROM entries', 'not SQL'];
    await expect(openSqliteStore(folder, { migrations }).read(['a'])).rejects.toThrow();
    expect(await closedAfterwards(openSqliteStore(folder)).read(['a'])).toEqual(['x']);
  });

  test.runIf(process.platform === 'linux')('a missing table costs no answer, and leaks no connection', async () => {
    const DATA_DIR = temporaryFolder();
    new Database(join(DATA_DIR, 'threadfit.db')).exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
    const { telegram, bot } = await telegramBot({ DATA_DIR });
    const openFilesAfter = async (messages: number) => {
      for (let count = 0; count < messages; count++) await new TelegramUser(telegram).ask('/help');
      const paths = await Promise.all(
        readdirSync('/proc/self/fd').map((fd) => readlink(`/proc/self/fd/${fd}`).catch(String)),
      );
      return paths.filter((path) => path.startsWith(DATA_DIR)).length;
    };
    const before = await openFilesAfter(1);
    expect(before).toBeGreaterThan(0);
    expect(await openFilesAfter(20)).toBeLessThanOrEqual(before);
    expect(bot.complaints).toEqual(['the store failed; answering without it']);
  });

  test('a sweep removes what has expired and what is over the capacity, but no setting', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const folder = temporaryFolder();
    const store = closedAfterwards(openSqliteStore(folder, { capacity: 2 }));
    const rowsAfter = async (seconds: number) => {
      vi.advanceTimersByTime(seconds * 1000);
      await store.read([]);
      return new Database(join(folder, 'threadfit.db')).prepare('SELECT key FROM entries ORDER BY key').pluck().all();
    };
    await store.write('setting', 'x');
    for (const lifetime of [10, 100, 200, 300]) await store.write(String(lifetime), 'x', lifetime);
    expect(await rowsAfter(60)).toEqual(['200', '300', 'setting']);
    expect(await rowsAfter(180)).toEqual(['300', 'setting']);
  });
});
