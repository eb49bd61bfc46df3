import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { onTestFinished, test } from 'vitest';
import type { Environment } from '../../bots/host/environment.ts';
import { freePort } from './server.ts';

export const REDIS_PASSWORD = 'loopback-redis-password';

const installed = spawnSync('redis-server', ['--version']).status === 0;

/** With `THREADFIT_REQUIRE_REDIS=1` the tests run all the same, and fail. */
export const skipsRedis = !installed && process.env.THREADFIT_REQUIRE_REDIS !== '1';

if (skipsRedis) process.stderr.write('Skipped the Redis tests of this file: redis-server is not installed.\n');

export interface LoopbackRedis {
  readonly url: string;
  /** Starts it again on the same port, empty. */
  start(): Promise<void>;
  stop(): Promise<void>;
  /** Keeps its connections open and answers nothing. */
  freeze(): void;
}

/** A Redis of the test's own, which keeps nothing on disk and ends with the test. */
export async function startRedis(): Promise<LoopbackRedis> {
  const port = await freePort();
  let server: ChildProcess | undefined;

  async function start(): Promise<void> {
    const settings = { bind: '127.0.0.1', port: String(port), save: '', dir: tmpdir(), requirepass: REDIS_PASSWORD };
    const child = spawn(
      'redis-server',
      Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]),
    );
    await new Promise<void>((resolve, reject) => {
      let output = '';
      child.on('error', reject).on('exit', () => reject(new Error(`redis-server ended: ${output}`)));
      child.stdout.on('data', (chunk) => {
        output += chunk;
        if (output.includes('Ready to accept connections')) resolve();
      });
    });
    server = child;
  }

  async function stop(): Promise<void> {
    const ending = server;
    server = undefined;
    if (ending?.kill('SIGKILL')) await once(ending, 'exit');
  }

  onTestFinished(stop);
  await start();
  return {
    url: `redis://:${REDIS_PASSWORD}@127.0.0.1:${port}`,
    start,
    stop,
    freeze: () => void server?.kill('SIGSTOP'),
  };
}

/** Runs a test on the embedded store and on Redis. It is given the settings that choose the store. */
export function testOnBothStores(name: string, run: (store: Environment) => Promise<void>): void {
  test(`${name} (SQLite)`, () => run({}));
  test.skipIf(skipsRedis)(`${name} (Redis)`, async () => run({ REDIS_URL: (await startRedis()).url }));
}
