import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Resvg } from '@resvg/resvg-js';
import { renderSvg } from '../../src/diagram/output/svg.ts';
import { renderPng } from '../../src/diagram/render.ts';
import { standardSizes } from '../../src/families/sizes.ts';
import { respond } from '../../src/respond.ts';
import { inFolder, interleaved, median, PROGRAM, REPORT_USAGE, ratioLine, usageOf } from './measure.ts';

const [WARM_UP, ROUNDS] = [30, 150];
const fontFiles = ['400Regular/Inter_400Regular.ttf', '600SemiBold/Inter_600SemiBold.ttf'].map((file) =>
  createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${file}`),
);

/** Of every thread of the process, so that compression on the thread pool is counted. */
async function cpuMilliseconds(work) {
  const start = process.cpuUsage();
  await work();
  // Native buffers are freed on a later turn, and each side must pay for its own.
  await nextTurn();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const metricSizes = () => standardSizes().filter(({ family, diameter }) => family.id === 'metric' && diameter >= 2e6);

export async function picture() {
  const sizes = metricSizes();
  const pictureAt = (round) => respond(`${sizes[round * 2].query}-6H/6g`, { language: 'ru' })[0].picture;
  const measure = (first, rounds) =>
    interleaved(
      rounds,
      (round) => {
        const { scene } = pictureAt(first + round);
        return cpuMilliseconds(() => renderPng(scene));
      },
      // The baseline is not charged for the layout or for writing the SVG.
      (round) => {
        const svg = renderSvg(pictureAt(first + round).scene());
        return cpuMilliseconds(() =>
          new Resvg(svg, { font: { fontFiles, loadSystemFonts: false, defaultFontFamily: 'Inter' } }).render().asPng(),
        );
      },
    );
  await measure(ROUNDS, WARM_UP);
  const [ours, baseline] = (await measure(0, ROUNDS)).map(
    (costs) => costs.reduce((total, cost) => total + cost) / ROUNDS,
  );
  return [ratioLine('CPU for a new zone picture, ms', ours, baseline, 0.2, 0.1)];
}

const THREADS = 200;

/** Each side is a new process that ends with a folder of PNGs. The baseline is handed the SVGs ready-made. */
export async function files() {
  const messages = metricSizes()
    .slice(0, THREADS)
    .map(({ query }) => `${query}-6H/6g`);
  const run = (args: (folder: string) => string[], input: string) => () =>
    inFolder((folder) => {
      const { stderr } = spawnSync(process.execPath, [...REPORT_USAGE, ...args(folder)], {
        input,
        env: {},
        maxBuffer: 1e8,
      });
      if (readdirSync(folder).length !== THREADS) throw new Error(`Not every picture was written: ${stderr}`);
      return usageOf(String(stderr)).cpuMilliseconds / THREADS;
    });
  const svgs = messages.map((message) => renderSvg(respond(message, { language: 'ru' })[0].picture.scene()));
  const baseline = fileURLToPath(new URL('bare-resvg.mjs', import.meta.url));
  const costs = await interleaved(
    3,
    run((folder) => [PROGRAM, '--lang', 'ru', '--out', folder], messages.join('\n')),
    run((folder) => [baseline, folder, ...fontFiles], JSON.stringify(svgs)),
  );
  return [ratioLine('CPU from message to picture file, ms', ...costs.map(median), 0.25, 0.15)];
}
