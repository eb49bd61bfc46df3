import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Log } from '../log.ts';
import type { InputOf, OperationName, OutputOf } from './operations.ts';

/** A place where the engine runs. Its caller starts one operation at a time. */
export interface EngineThread {
  run<Name extends OperationName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>>;
  /** Ends the thread. The next operation starts another. */
  close(): Promise<void>;
}

export type OpenThread = (log: Log) => EngineThread;

const WORKER = new URL('./worker.js', import.meta.url);
const TIME_LIMIT_MS = 30_000;

/** Without these V8 sizes a heap for the whole machine, and lets it fill with garbage. */
const HEAP = { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: 256 };

/** A worker thread, which is replaced if it dies or an operation outlasts the time limit. */
export function openEngineThread(log: Log, script = WORKER, timeLimitMs = TIME_LIMIT_MS): EngineThread {
  let worker: Worker | undefined;

  async function close(): Promise<void> {
    const ending = worker;
    worker = undefined;
    await ending?.terminate();
  }

  function start(): Worker {
    const started = new Worker(script, { resourceLimits: HEAP });
    return started.on('error', (err) => {
      log.error({ err }, 'an engine thread failed');
      if (worker === started) worker = undefined;
    });
  }

  return {
    close,
    async run<Name extends OperationName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
      worker ??= start();
      worker.postMessage({ name, input });
      const overdue = new AbortController();
      const timer = setTimeout(() => overdue.abort(), timeLimitMs).unref();
      const [{ output, error }] = await once(worker, 'message', { signal: overdue.signal })
        .finally(() => clearTimeout(timer))
        .catch(async (failure: unknown) => {
          await close();
          throw failure;
        });
      if (error) throw error;
      return output;
    },
  };
}
