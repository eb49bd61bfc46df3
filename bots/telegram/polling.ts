import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Api, GrammyError } from 'grammy';
import type { Update } from 'grammy/types';
import type { Services } from '../host/front.ts';
import { OPERATOR_WORDS } from '../host/operator-words.ts';
import { pause } from '../host/tasks.ts';
import { isBadToken, isConflict } from './errors.ts';
import { ALLOWED_UPDATES, type Intake } from './handlers.ts';
import type { ApiSignal } from './services.ts';

/** Below the time limit of a call, which would otherwise cut every quiet poll short. */
const POLL_SECONDS = 15;

/** The pause before the next try of a call that has failed that often in a row. */
export function backoffMs(failures: number, error: unknown): number {
  const asked = error instanceof GrammyError ? error.parameters.retry_after : undefined;
  return asked === undefined ? Math.min(500 * 2 ** failures, 30_000) : asked * 1000;
}

/** Each gets a turn of its own: a hundred would hold the event loop, and a ready answer goes before the next poll. */
async function acceptEach(updates: readonly Update[], accept: Intake, mayBeRepeats: boolean): Promise<void> {
  const accepting: Promise<void>[] = [];
  for (const update of updates) {
    accepting.push(accept(update, mayBeRepeats));
    await nextTurn();
  }
  await Promise.all(accepting);
}

/**
 * Long-polls until the signal aborts, and rejects only on a bad token. The next poll confirms a batch, so it waits
 * until the whole batch is recorded: that is why this is not grammY's runner, which polls on at once.
 */
export async function poll(
  { api, log, say, clockRate }: Services & { readonly api: Api },
  accept: Intake,
  hasRoom: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  let offset = 0;
  let offsetSent = 0;
  let failures = 0;
  let isFailing = false;
  let hasMetRival = false;
  while (!signal.aborted) {
    try {
      offsetSent = offset;
      // After a failure, a poll that returns at once tells at once that Telegram is back.
      const options = { offset, timeout: isFailing ? 0 : POLL_SECONDS, allowed_updates: ALLOWED_UPDATES };
      const updates = await api.getUpdates(options, signal as ApiSignal);
      isFailing = false;
      // A short poll may slip in between two of a second poller's, so only a long one ends the backing off.
      if (options.timeout > 0) failures = 0;
      // An update comes twice only if another poller, before this one or beside it, has left it unconfirmed.
      await acceptEach(updates, accept, offset === 0 || hasMetRival);
      offset = (updates.at(-1)?.update_id ?? offset - 1) + 1;
      await hasRoom();
    } catch (err) {
      if (signal.aborted) break;
      if (isBadToken(err)) throw err;
      if (failures === 0) log.warn({ err }, 'polling Telegram failed');
      isFailing = true;
      if (isConflict(err) && !hasMetRival) say(OPERATOR_WORDS.telegramConflict);
      hasMetRival ||= isConflict(err);
      await pause(backoffMs(++failures, err) / clockRate, signal);
    }
  }
  // Telegram holds a poll for three seconds if it repeats the last one's offset, which has confirmed all there is.
  if (offset === offsetSent) return;
  await api
    .getUpdates({ offset, limit: 1, timeout: 0 }, AbortSignal.timeout(3000) as ApiSignal)
    .catch((err) => log.warn({ err }, 'the last updates were not confirmed'));
}
