import { setImmediate as nextTurn } from 'node:timers/promises';
import { run } from '@grammyjs/runner';
import type { Api } from 'grammy';
import type { Update } from 'grammy/types';
import type { Log } from '../host/log.ts';
import { whenAborted } from '../host/tasks.ts';
import { ALLOWED_UPDATES } from './handlers.ts';
import type { ApiSignal } from './services.ts';

/** Updates being answered at a time. Beyond it they wait at Telegram, which loses none. */
export const MOST_AT_ONCE = 2000;

/** Below the time limit of a call, which would otherwise cut every quiet poll short. */
const POLL_SECONDS = 15;

/** Long-polls until the signal aborts. Rejects on a bad token or a second poller. */
export async function poll(
  api: Api,
  accept: (update: Update) => Promise<void>,
  log: Log,
  signal: AbortSignal,
): Promise<void> {
  let lastAccepted: number | undefined;
  let failing = false;

  async function getUpdates(range: { offset: number; limit: number }, pollSignal: ApiSignal): Promise<Update[]> {
    // The replies that are ready go out before the next poll does.
    await nextTurn();
    // After a failure, a poll that returns at once tells at once that Telegram is back.
    const options = { ...range, timeout: failing ? 0 : POLL_SECONDS, allowed_updates: ALLOWED_UPDATES };
    try {
      const updates = await api.getUpdates(options, pollSignal);
      failing = false;
      return updates;
    } catch (err) {
      if (!failing && !signal.aborted) log.warn({ err }, 'polling Telegram failed');
      failing = true;
      throw err;
    }
  }

  const handleUpdate = (update: Update): Promise<void> => {
    lastAccepted = update.update_id;
    return accept(update);
  };
  const runner = run(
    { api: { getUpdates }, handleUpdate, errorHandler: (err) => log.error({ err }, 'a Telegram update failed') },
    {
      // Unless it is silent, the runner prints network errors whole, with the token.
      runner: { silent: true, retryInterval: 2000, maxRetryTime: Number.POSITIVE_INFINITY },
      sink: { concurrency: MOST_AT_ONCE },
    },
  );
  await Promise.race([runner.task(), whenAborted(signal)]);
  await runner.stop();
  // Only the next poll confirms an update, and without one the last would come again after a restart.
  if (lastAccepted === undefined) return;
  await api
    .getUpdates({ offset: lastAccepted + 1, limit: 1, timeout: 0 }, AbortSignal.timeout(3000) as ApiSignal)
    .catch((err) => log.warn({ err }, 'the last updates were not confirmed'));
}
