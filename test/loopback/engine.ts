import { setImmediate as nextTurn } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { OPERATIONS } from '../../bots/host/engine/operations.ts';
import type { OpenThread } from '../../bots/host/engine/thread.ts';
import { gate } from './server.ts';

/** What the engine is asked by the bots of this process, and a way to keep it busy. */
export const engineWatch = {
  asked: [] as { name: string; input: unknown }[],
  hold: (_name: string, _input: unknown): Promise<unknown> | undefined => undefined,
  count: (wanted: string) => engineWatch.asked.filter(({ name }) => name === wanted).length,
};

/**
 * In place of a worker thread, which takes long to start and would not know a test's own commands.
 * Everything is copied on its way in and out, as it is between threads.
 */
export const onThisThread: OpenThread = () => ({
  close: async () => {},
  async run(name, input) {
    engineWatch.asked.push({ name, input });
    await (engineWatch.hold(name, input) ?? nextTurn());
    return structuredClone(await OPERATIONS[name](structuredClone(input) as never)) as never;
  },
});

/** Keeps the engine at the first operation that matches, and so busy, until the gate is opened. */
export function holdEngine(matches: (name: string, input: string) => boolean) {
  const [reached, release] = [gate(), gate()];
  engineWatch.hold = (name, input) => {
    if (!matches(name, JSON.stringify(input))) return undefined;
    reached.open();
    return release.opened;
  };
  onTestFinished(() => {
    engineWatch.hold = () => undefined;
    release.open();
  });
  return { reached: reached.opened, open: release.open };
}
