import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROGRAM = fileURLToPath(new URL('../../dist/bots/main.js', import.meta.url));

const REPORT = `import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('usage', JSON.stringify(process.resourceUsage())));`;

export const preloaded = (script: string) => ['--import', `data:text/javascript,${encodeURIComponent(script)}`];

/** Makes a Node.js process report its peak memory and CPU time, over all its threads, as it exits. */
export const REPORT_USAGE = preloaded(REPORT);

export function usageOf(stderr: string) {
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(/^usage (.*)/m.exec(stderr)?.[1] ?? '');
  return { megabytes: maxRSS / 1024, cpuMilliseconds: (userCPUTime + systemCPUTime) / 1000 };
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Runs the two in turn, swapping which goes first, so that a change in the machine's load falls on both. */
export async function interleaved(rounds: number, ours, baseline) {
  const costs = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const which of round % 2 ? [0, 1] : [1, 0]) costs[which].push(await [ours, baseline][which](round));
  }
  return costs;
}

export async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function ratioLine(work: string, ours: number, baseline: number, must: number, goal?: number) {
  const value = ours / baseline;
  return { work, measured: `${ours.toFixed(2)} against ${baseline.toFixed(2)}`, value, unit: '×', must, goal };
}

export async function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'threadfit-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
