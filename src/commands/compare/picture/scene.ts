import { writerFor } from '../../../answer/blocks.ts';
import { hasZones } from '../../../diagram/diameters.ts';
import { page, paragraph, type Section } from '../../../diagram/layout/page.ts';
import { table } from '../../../diagram/layout/table.ts';
import type { Scene } from '../../../diagram/scene.ts';
import { footer, remark, titleLine } from '../../../diagram/sheet.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { FONTS } from '../../../diagram/theme.ts';
import { HEADINGS, limitSections } from '../../../diagram/zones/sections.ts';
import type { Joint } from '../../../thread/joint.ts';
import type { Thread } from '../../../thread/thread.ts';
import { type Comparison, triedWays } from '../comparison.ts';
import { mapTwo, type Two } from '../part.ts';
import { pairTitle } from '../words/names.ts';
import { basicRows, columnNames } from '../words/table.ts';
import { basisOf, headlineOf } from '../words/verdict.ts';
import { wayLines } from '../words/ways.ts';
import { CHART_HEIGHT, classSections } from './classes.ts';
import { helixSections } from './helix.ts';
import { overlaySections } from './overlay.ts';

/** In characters, for both headings together. */
const HEADINGS_WIDTH = 34;

/** The zones of one thread's classes; nothing where the threads differ or have no limits. */
function zoneSections(comparison: Comparison, style: PictureStyle): Section[] {
  if (comparison.rivals.length > 0) return classSections(comparison.rivals, style);
  const [way] = triedWays(comparison);
  if (!way || !comparison.interchangeable) return [];
  const sides = [way.nut.side, way.bolt.side];
  return sides.every(hasZones) ? limitSections(sides, way.fit, CHART_HEIGHT, style) : [];
}

/** Profiles cannot show a hand or a count of starts. */
function shapeSections({ differences }: Comparison, threads: Two<Thread>, style: PictureStyle): Section[] {
  const showsHelix = differences.includes('hand') || differences.includes('starts');
  return [...(showsHelix ? helixSections : overlaySections)(threads, style), sizesTable(threads, style)];
}

function sizesTable(threads: Two<Thread>, { language, unit }: PictureStyle): Section {
  const { say } = writerFor(language);
  const rows = basicRows(threads, unit, HEADINGS).map(([name = '', ...cells]) => ({
    name: say(name),
    cells: cells.map(say),
  }));
  return table([{ name: '', cells: columnNames(threads, HEADINGS_WIDTH).map(say), heading: true }, ...rows], 18);
}

/** The verdict over the two classes' zones, or over the two profiles and their sizes. */
export function comparisonScene(
  comparison: Comparison,
  closing: Pick<Joint, 'notes' | 'standards'>,
  style: PictureStyle,
): Scene {
  const { language, unit } = style;
  const threads = mapTwo(comparison.asked, ({ thread }) => thread);
  const title = pairTitle(comparison);
  const mates = comparison.verdict === 'mates';
  const verdict = `${mates ? '✓' : '✗'} ${headlineOf(comparison)[language]}`;
  const zones = zoneSections(comparison, style);
  return page(title[language], [
    titleLine(title, style),
    paragraph(verdict, { font: FONTS.heading, colour: mates ? 'accent' : 'alert' }, 16),
    ...wayLines(comparison, unit).map((line) => paragraph(line[language], { font: FONTS.small, colour: 'ink' }, 10)),
    remark(basisOf(comparison), style),
    ...(zones.length > 0 ? zones : shapeSections(comparison, threads, style)),
    ...footer(closing, style),
  ]);
}
