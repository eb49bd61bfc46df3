import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { standardSizes } from '../../src/families/sizes.ts';
import { BotApi } from './bot-api.ts';
import { interleaved, median, milliseconds, PROGRAM, peakMegabytes, REPORT_MEMORY, ratioLine } from './measure.ts';

const [OURS, BARE] = ['1:threadfit', '2:bare'];
const QUESTION = 'M20×2-5H/5g6g';
const CROWD = 500;

const message = (words) => (from) => ({
  message: { message_id: 1, date: 1, from, chat: { id: from.id, type: 'private' }, text: words },
});
const inlineQuery = (from) => ({ inline_query: { id: `${from.id}`, from, query: QUESTION, offset: '' } });

/** Runs `work` against a server and a threadfit of its own, and gives threadfit's peak memory. */
async function withService(work) {
  const api = new BotApi();
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'threadfit-bench-'));
  const TELEGRAM_API_ROOT = await api.listen();
  const children = [];
  const start = (args, env) => {
    children.push(
      spawn(process.execPath, args, {
        cwd: DATA_DIR,
        env: { TELEGRAM_API_ROOT, ...env },
        stdio: ['ignore', 'ignore', 'pipe'],
      }),
    );
    return api.idle(env.TELEGRAM_TOKEN);
  };
  try {
    await start([...REPORT_MEMORY, PROGRAM, 'serve'], { TELEGRAM_TOKEN: OURS, DATA_DIR });
    const stderr = text(children[0].stderr);
    await work(api, start);
    children[0].kill();
    return peakMegabytes(await stderr);
  } finally {
    for (const child of children) child.kill('SIGKILL');
    api.close();
    rmSync(DATA_DIR, { recursive: true, force: true });
  }
}

export async function latency() {
  const lines = [];
  await withService(async (api, start) => {
    const ask = async (token, update) => {
      await api.idle(token);
      // Lets the other bot finish with its last update, so that neither is timed against the other's work.
      await pause(2);
      const replied = once(api, `reply ${token}`, { signal: AbortSignal.timeout(30_000) });
      const time = await milliseconds(() => Promise.all([api.push(token, [update]), replied]));
      return { time, body: (await replied)[1] };
    };
    const fit = message(`/fit ${QUESTION}`);
    await ask(OURS, fit);
    await pause(200);
    const replies = {
      photo: JSON.parse((await ask(OURS, fit)).body),
      inline: JSON.parse((await ask(OURS, inlineQuery)).body),
    };
    await start([fileURLToPath(new URL('bare-bot.mjs', import.meta.url))], {
      TELEGRAM_TOKEN: BARE,
      REPLIES: JSON.stringify(replies),
    });
    for (const [work, update] of [
      ['A repeated /fit, ms', fit],
      ['An inline query, ms', inlineQuery],
    ]) {
      const times = await interleaved(
        1500,
        ...[OURS, BARE].map((token) => async () => (await ask(token, update)).time),
      );
      lines.push(ratioLine(work, ...times.map((all) => median(all.slice(500))), 1.5, 1.1));
    }
  });
  return lines;
}

export async function crowd() {
  const methods = new Map();
  let seconds = 0;
  const value = await withService(async (api) => {
    let sends = 0;
    api.fails = () => ++sends % 20 === 0;
    api.on(`reply ${OURS}`, (method, body) => {
      const chat = /chat_id"\W*(\d+)/.exec(body.toString('latin1'))[1];
      methods.set(chat, [...(methods.get(chat) ?? []), method]);
    });
    const signal = AbortSignal.timeout(120_000);
    api.push(
      OURS,
      standardSizes()
        .slice(20, 20 + CROWD)
        .map(({ query }) => message(`/fit ${query}`)),
    );
    seconds = await milliseconds(async () => {
      while (methods.size < CROWD) await once(api, `reply ${OURS}`, { signal });
    });
  });
  const sent = [...methods.values()].flat();
  if (sent.length !== CROWD) throw new Error(`${CROWD} questions got ${sent.length} answers`);
  const pictures = sent.filter((method) => method === 'sendPhoto').length;
  const measured = `each answered once in ${(seconds / 1000).toFixed(1)} s, ${pictures} with a picture`;
  return [{ work: `Peak memory, ${CROWD} threads at once`, measured, value, unit: ' MB', must: 250, goal: 150 }];
}
