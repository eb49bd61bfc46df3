import { setImmediate as nextTurn } from 'node:timers/promises';
import { OPERATIONS } from '../../bots/host/engine/operations.ts';
import type { OpenThread } from '../../bots/host/engine/thread.ts';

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
