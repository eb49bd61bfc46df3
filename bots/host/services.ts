import type { Config } from './config.ts';
import { createDocuments } from './documents.ts';
import type { Services } from './front.ts';
import { createRateLimits, type RateLimits } from './limits.ts';
import type { Log } from './log.ts';
import { createDrawings } from './pictures.ts';
import { Records } from './store/records.ts';
import type { Store } from './store/store.ts';

/** Each store's library is loaded only when it is the one in use. */
async function openStorage({ redisUrl, dataDir }: Config, log: Log): Promise<{ store: Store; limits: RateLimits }> {
  if (redisUrl === undefined) {
    const { openSqliteStore } = await import('./store/sqlite.ts');
    return { store: openSqliteStore(dataDir), limits: createRateLimits() };
  }
  const { connectRedis, REDIS_PREFIX, redisStore } = await import('./store/redis.ts');
  const redis = await connectRedis(redisUrl, log);
  return { store: redisStore(redis), limits: createRateLimits({ redis, prefix: REDIS_PREFIX }) };
}

export async function openServices(
  config: Config,
  log: Log,
  say: Services['say'],
): Promise<Services & { close(): Promise<void> }> {
  const { store, limits } = await openStorage(config, log);
  const records = new Records(store, log);
  const documents = createDocuments(log);
  // Reports a broken store at the start, notices its return, and lets an idle one sweep out what has expired.
  await records.isUp();
  const probe = setInterval(() => void records.isUp(), 60_000).unref();
  return {
    log,
    say,
    records,
    limits,
    documents,
    drawings: createDrawings('png', log),
    async close(): Promise<void> {
      clearInterval(probe);
      await Promise.allSettled([documents.close(), store.close()]);
    },
  };
}
