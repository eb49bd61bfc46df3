import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { pino } from 'pino';
import { Records } from '../../bots/host/store/records.ts';
import { openSqliteStore } from '../../bots/host/store/sqlite.ts';
import { BotApi, CLOCK_RATE } from './bot-api.ts';
import { inFolder, interleaved, median, milliseconds, PROGRAM, ratioLine } from './measure.ts';
import { withProcesses } from './processes.ts';

const [OURS, BARE] = ['1:threadfit', '2:bare'];
const QUESTION = 'M20×2-5H/5g6g';

const fit = (from) => ({
  message: { message_id: 1, date: 1, from, chat: { id: from.id, type: 'private' }, text: `/fit ${QUESTION}` },
});
const inlineQuery = (from) => ({ inline_query: { id: `${from.id}`, from, query: QUESTION, offset: '' } });

async function compare(api: BotApi, start) {
  const TELEGRAM_API_ROOT = await api.listen();
  const ask = async (token, update) => {
    await api.idle(token);
    // Lets the other bot finish with its last update, so that neither is timed against the other's work.
    await pause(2);
    const replied = once(api, `reply ${token}`, { signal: AbortSignal.timeout(30_000) });
    const time = await milliseconds(() => Promise.all([api.push(token, [update]), replied]));
    return { time, body: (await replied)[1] };
  };
  start([PROGRAM, 'serve'], { TELEGRAM_API_ROOT, TELEGRAM_TOKEN: OURS, CLOCK_RATE });
  await ask(OURS, fit);
  await pause(200);
  const REPLIES = JSON.stringify({
    photo: JSON.parse((await ask(OURS, fit)).body),
    inline: JSON.parse((await ask(OURS, inlineQuery)).body),
  });
  start([fileURLToPath(new URL('bare-bot.mjs', import.meta.url))], {
    TELEGRAM_API_ROOT,
    TELEGRAM_TOKEN: BARE,
    REPLIES,
  });
  const lines = [];
  for (const [work, update] of [
    ['A repeated /fit, ms', fit],
    ['An inline query, ms', inlineQuery],
  ]) {
    const times = await interleaved(1500, ...[OURS, BARE].map((token) => async () => (await ask(token, update)).time));
    lines.push(ratioLine(work, ...times.map((all) => median(all.slice(500))), 1.5, 1.1));
  }
  return lines;
}

/** What the embedded store does for one question beyond what it did without the outbox. */
async function recordCost(folder: string) {
  const store = openSqliteStore(folder);
  const ledger = new Records(store, pino({ level: 'silent' })).ledger('bench');
  const times = [];
  for (let update = 0; update < 2000; update++) {
    const work = { id: String(update), at: Date.now(), body: 'x'.repeat(300) };
    times.push(
      await milliseconds(() =>
        ledger
          .hasSeen(work.id)
          .then(() => ledger.record(work))
          .then(() => ledger.clear(work.id)),
      ),
    );
  }
  await store.close();
  return {
    work: 'The durable record',
    measured: 'looked up, written and cleared',
    value: 1000 * median(times),
    unit: ' µs',
  };
}

export async function latency() {
  const api = new BotApi();
  const lines = await withProcesses((start) => compare(api, start)).finally(() => api.close());
  return [...lines, await inFolder(recordCost)];
}
