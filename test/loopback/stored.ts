import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import type { Environment } from '../../bots/host/environment.ts';

/** All that a bot's store holds, as one text: the bytes of its files, or Redis's keys and values. */
export async function everythingIn({ DATA_DIR = '', REDIS_URL }: Environment): Promise<string> {
  if (!REDIS_URL)
    return readdirSync(DATA_DIR)
      .map((name) => readFileSync(join(DATA_DIR, name), 'utf8'))
      .join();
  const redis = new Redis(REDIS_URL);
  const read = async (key: string) => [
    key,
    await redis
      .hvals(key)
      .catch(() => redis.get(key))
      .catch(() => ''),
  ];
  const contents = await Promise.all((await redis.keys('*')).map(read));
  redis.disconnect();
  return contents.join();
}
