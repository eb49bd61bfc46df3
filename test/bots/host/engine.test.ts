import { readdirSync, readFileSync } from 'node:fs';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { Engine, MOST_WAITING_FILES } from '../../../bots/host/engine/engine.ts';
import { openEngineThread } from '../../../bots/host/engine/thread.ts';
import { gate } from '../../loopback/server.ts';

const log = pino({ level: 'silent' });

const SCRIPT = `
  import { parentPort, isMainThread } from 'node:worker_threads';
  parentPort.on('message', ({ input: { message, flags } }) => {
    if (message === 'torn') throw new Error('torn');
    while (message === 'endless');
    if (flags) {
      Atomics.store(flags, 0, 1);
      Atomics.wait(flags, 1, 0);
    }
    parentPort.postMessage({ output: [message, isMainThread].join() });
  });`;

function startThread(timeLimitMs?: number) {
  const thread = openEngineThread(log, new URL(`data:text/javascript,${encodeURIComponent(SCRIPT)}`), timeLimitMs);
  onTestFinished(() => thread.close());
  return (message: string, more = {}) => thread.run('answer', { message, language: 'en', ...more });
}

test('the event loop goes on while the engine’s thread is held', async () => {
  const flags = new Int32Array(new SharedArrayBuffer(8));
  const answer = startThread()('slow', { flags });
  await expect.poll(() => Atomics.load(flags, 0), { timeout: 30_000 }).toBe(1);
  Atomics.store(flags, 1, 1);
  Atomics.notify(flags, 1);
  expect(await answer).toBe('slow,false');
});

test('a thread that dies costs only its own operation, and one that never ends is stopped', async () => {
  const run = startThread();
  await expect(run('torn')).rejects.toThrow('torn');
  expect(await run('next')).toBe('next,false');
  await expect(startThread(100)('endless')).rejects.toThrow('aborted');
});

test('nothing on the bots’ own thread answers, completes or draws', () => {
  const bots = new URL('../../../bots/', import.meta.url);
  const calling = readdirSync(bots, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.startsWith('terminal'))
    .filter((name) =>
      /^import (?!type)[^;]*\b(respond|respondTo|asksSomething|complete|render\w+|OPERATIONS)\b[^;]* from/m.test(
        readFileSync(new URL(name, bots), 'utf8'),
      ),
    );
  expect(calling.map((name) => name.split(/[\\/]/).at(-1)).sort()).toEqual(['operations.ts', 'worker.ts']);
});

/** An engine whose threads note what they are asked, and do nothing until they are let go. */
function heldEngine() {
  const [asked, release] = [[] as string[], gate()];
  const engine = new Engine(log, () => ({
    close: async () => {},
    async run(name) {
      asked.push(name);
      await release.opened;
      return (name === 'answer' || name === 'complete' ? [] : new Uint8Array(1)) as never;
    },
  }));
  onTestFinished(() => engine.close());
  return { engine, asked, open: release.open };
}

test('a message does not wait behind a flood of keys', async () => {
  const { engine, asked, open } = heldEngine();
  const keys = Array.from({ length: 20 }, (_, index) => engine.complete({ query: `M${index}`, language: 'en' }));
  const answer = engine.ask({ message: 'M8', language: 'en' });
  open();
  await Promise.all([...keys, answer]);
  expect(asked.indexOf('answer')).toBe(1);
});

test('the queue of files is bounded, counts one file once, and takes more when it has room', async () => {
  const { engine, open } = heldEngine();
  const make = (index: number) => engine.makeFile({ message: `/report M${index}`, language: 'en' });
  const files = Array.from({ length: MOST_WAITING_FILES + 10 }, (_, index) => make(index));
  const repeated = make(0);
  open();
  expect((await Promise.all(files)).filter(Boolean)).toHaveLength(MOST_WAITING_FILES + 1);
  expect(await repeated).toBe(await files[0]);
  expect(await make(9999)).toBeDefined();
});
