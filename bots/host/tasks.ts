import { setTimeout as sleep } from 'node:timers/promises';

/** The work that a front has accepted, and must finish before the program ends. */
export class Tasks {
  readonly #running = new Set<Promise<void>>();
  readonly #onError: (error: unknown) => void;

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  get size(): number {
    return this.#running.size;
  }

  /** Resolves when the work ends, well or badly. */
  add(work: Promise<unknown>): Promise<void> {
    const task: Promise<void> = work.catch(this.#onError).then(() => void this.#running.delete(task));
    this.#running.add(task);
    return task;
  }

  async finished(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }
}

/** Waits, but no longer than until the signal aborts. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => undefined);
}

export function whenAborted(signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve) => signal.addEventListener('abort', () => resolve(), { once: true }));
}

/** Waits for the work to end, well or badly, but no longer than the time given. */
export function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    const end = (): void => {
      clearTimeout(timer);
      resolve();
    };
    work.then(end, end);
  });
}

/** Work with the same key runs in order, one piece at a time. */
export class Lanes {
  readonly #last = new Map<string, Promise<unknown>>();

  isBusy(key: string): boolean {
    return this.#last.has(key);
  }

  run<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const result = this.#last.get(key)?.then(work) ?? work();
    const leave = (): void => void (this.#last.get(key) === last && this.#last.delete(key));
    const last: Promise<void> = result.then(leave, leave);
    this.#last.set(key, last);
    return result;
  }
}

/** A call got no reply in time. The platform may have carried it out, so nothing may be sent in its place. */
export class OutcomeUnknown extends Error {
  override readonly name = 'OutcomeUnknown';
}
