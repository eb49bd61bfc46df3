import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { SAMPLES } from '../support/threads.ts';
import { interleaved, median, milliseconds, PROGRAM, REPORT_USAGE, ratioLine, usageOf } from './measure.ts';

// With no environment: extra certificates or NODE_OPTIONS would slow `node -e 0` and flatter the ratio.
const runNode = (args) => () =>
  milliseconds(() => {
    if (spawnSync(process.execPath, args, { env: {} }).status !== 0) throw new Error(`node ${args} failed`);
  });

export async function cold() {
  const [ours, baseline] = (await interleaved(41, runNode([PROGRAM, '/fit M20×2-5H/5g6g']), runNode(['-e', '0']))).map(
    median,
  );
  return [ratioLine('A cold text answer, ms', ours, baseline, 5, 3)];
}

async function answerLines(count: number) {
  const child = spawn(process.execPath, [...REPORT_USAGE, PROGRAM, '--json'], { env: {} });
  Readable.from(Array.from({ length: count }, (_, line) => `${SAMPLES[line % SAMPLES.length]}\n`).join('')).pipe(
    child.stdin,
  );
  let answered = 0;
  child.stdout.on('data', (chunk) => {
    for (let at = chunk.indexOf(10); at !== -1; at = chunk.indexOf(10, at + 1)) answered++;
  });
  const stderr = text(child.stderr);
  const seconds = (await milliseconds(() => once(child, 'close'))) / 1000;
  if (answered !== count) throw new Error(`${count} lines gave ${answered} answers`);
  return { seconds, megabytes: usageOf(await stderr).megabytes };
}

export async function list() {
  const short = [await answerLines(10_000)];
  const long = [await answerLines(100_000)];
  short.push(await answerLines(10_000), await answerLines(10_000));
  const middle = (runs, field) => median(runs.map((run) => run[field]));
  return [
    ratioLine('100,000 lines against 10,000, s', middle(long, 'seconds'), middle(short, 'seconds'), 11),
    // "The same", allowing for when the garbage collector happens to run.
    ratioLine('100,000 lines against 10,000, MB', middle(long, 'megabytes'), middle(short, 'megabytes'), 1.1),
  ];
}
