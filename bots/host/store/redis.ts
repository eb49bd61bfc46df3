import { once } from 'node:events';
import { Redis } from 'ioredis';
import type { Log } from '../log.ts';
import type { Holder, Store } from './store.ts';

/** The number changes only if a key changes its meaning. New keys go beside the old, so releases can overlap. */
export const REDIS_PREFIX = 'threadfit:1:';

/** A Redis that is silent for this long is dropped, and later calls fail at once: inside Discord's three seconds. */
const SILENCE_LIMIT_MS = 2000;
const COMMAND_LIMIT_MS = 5000;

/** A client that fails at once while Redis is away, and reconnects for as long as it takes. */
export async function connectRedis(url: string, log: Log): Promise<Redis> {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_LIMIT_MS,
    socketTimeout: SILENCE_LIMIT_MS,
    retryStrategy: (attempt) => Math.min(100 * attempt, 2000),
  });
  let reported = false;
  redis.on('ready', () => {
    reported = false;
  });
  redis.on('error', (err) => {
    if (!reported) log.warn({ err }, 'cannot reach Redis');
    reported = true;
  });
  // The listener above has logged a failure; the bot starts either way.
  await once(redis, 'ready', { signal: AbortSignal.timeout(3000) }).catch(() => undefined);
  return redis;
}

/*
 * A holder's work is a hash, and the leases of a bot's holders are a sorted set, timed by Redis's own clock.
 * Each script takes those two keys, and the holder's id and lease, before its own.
 */
const RENEW = `local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  redis.call('ZADD', KEYS[1], now + ARGV[2], ARGV[1])`;

const RECORD = `if not redis.call('SET', KEYS[3], '', 'EX', ARGV[5], 'NX') then return 0 end
  ${RENEW}
  redis.call('HSET', KEYS[2], ARGV[3], ARGV[4])
  return 1`;

const REWRITE = `if redis.call('HEXISTS', KEYS[2], ARGV[3]) == 1 then redis.call('HSET', KEYS[2], ARGV[3], ARGV[4]) end`;

const ADOPT = `${RENEW}
  local bodies = {}
  for _, dead in ipairs(redis.call('ZRANGEBYSCORE', KEYS[1], '-inf', now)) do
    local work = redis.call('HGETALL', KEYS[1] .. ':' .. dead)
    for at = 1, #work, 2 do
      redis.call('HSET', KEYS[2], work[at], work[at + 1])
      bodies[#bodies + 1] = work[at + 1]
    end
    redis.call('DEL', KEYS[1] .. ':' .. dead)
    redis.call('ZREM', KEYS[1], dead)
  end
  return bodies`;

/** The store that replicas share. */
export function redisStore(redis: Redis): Store {
  const leasesOf = ({ scope }: Holder): string => `${REDIS_PREFIX}outbox:${scope}`;
  const workOf = (holder: Holder): string => `${leasesOf(holder)}:${holder.id}`;
  const run = (script: string, holder: Holder, keys: string[] = [], ...values: (string | number)[]): Promise<unknown> =>
    redis.eval(
      script,
      2 + keys.length,
      leasesOf(holder),
      workOf(holder),
      ...keys,
      holder.id,
      holder.leaseMs,
      ...values,
    );
  return {
    record: async (holder, work, body, { key, lifetimeSeconds }) =>
      (await run(RECORD, holder, [REDIS_PREFIX + key], work, body, lifetimeSeconds)) === 1,
    rewrite: async (holder, work, body) => void (await run(REWRITE, holder, [], work, body)),
    clear: async (holder, work) => void (await redis.hdel(workOf(holder), work)),
    renew: async (holder) => void (await run(RENEW, holder)),
    adopt: async (holder) => (await run(ADOPT, holder)) as string[],
    async read(keys): Promise<(string | undefined)[]> {
      if (keys.length === 0) return [];
      return (await redis.mget(keys.map((key) => REDIS_PREFIX + key))).map((value) => value ?? undefined);
    },
    async write(key, value, lifetime): Promise<void> {
      if (lifetime === undefined) await redis.set(REDIS_PREFIX + key, value);
      else await redis.set(REDIS_PREFIX + key, value, 'EX', lifetime);
    },
    claim: async (key, lifetime) => (await redis.set(REDIS_PREFIX + key, '', 'EX', lifetime, 'NX')) === 'OK',
    remove: async (key) => void (await redis.unlink(REDIS_PREFIX + key)),
    async erase(prefix): Promise<void> {
      const match = `${REDIS_PREFIX}${prefix.replace(/[\\*?[\]]/g, '\\$&')}*`;
      for await (const keys of redis.scanStream({ match, count: 2000 }) as AsyncIterable<string[]>) {
        if (keys.length > 0) await redis.unlink(keys);
      }
    },
    close: async () => redis.disconnect(),
  };
}
