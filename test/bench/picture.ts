import { createRequire } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Resvg } from '@resvg/resvg-js';
import { renderSvg } from '../../src/diagram/output/svg.ts';
import { renderPng } from '../../src/diagram/render.ts';
import { standardSizes } from '../../src/families/sizes.ts';
import { respond } from '../../src/respond.ts';
import { interleaved, ratioLine } from './measure.ts';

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

export async function picture() {
  const sizes = standardSizes().filter(({ family, diameter }) => family.id === 'metric' && diameter >= 2e6);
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
