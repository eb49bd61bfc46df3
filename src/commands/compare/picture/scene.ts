import { writerFor } from '../../../answer/blocks.ts';
import { hasZones } from '../../../diagram/diameters.ts';
import { page, paragraph, type Section } from '../../../diagram/layout/page.ts';
import { table } from '../../../diagram/layout/table.ts';
import type { Scene } from '../../../diagram/scene.ts';
import { footer, remark, titleLine } from '../../../diagram/sheet.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { FONTS } from '../../../diagram/theme.ts';
import { chartSections, limitSections } from '../../../diagram/zones/sections.ts';
import type { Joint } from '../../../thread/joint.ts';
import type { Thread } from '../../../thread/thread.ts';
import { type Comparison, rivalClasses, triedWays } from '../comparison.ts';
import { mapTwo, type Two } from '../part.ts';
import { pairTitle } from '../words/names.ts';
import { basicRows, columnNames } from '../words/table.ts';
import { basisOf, headlineOf, wayLines } from '../words/verdict.ts';
import { overlaySections } from './overlay.ts';

const CHART_HEIGHTS = { alone: 300, oneOfTwo: 150 } as const;
/** In characters, for both headings together. */
const HEADINGS_WIDTH = 34;

/** The zones of one thread's two classes; nothing where the threads differ or have no limits. */
function classSections(comparison: Comparison, style: PictureStyle): Section[] {
  const rivals = rivalClasses(comparison).map((parts) => parts.map(({ side }) => side));
  const [only, another] = rivals;
  // Two charts leave no room for their tables, and the deviations are on the charts.
  if (another) return rivals.flatMap((sides) => chartSections(sides, null, CHART_HEIGHTS.oneOfTwo, style));
  if (only) return limitSections(only, null, CHART_HEIGHTS.alone, style);
  const [way] = triedWays(comparison);
  const sides = way && comparison.interchangeable ? [way.nut.side, way.bolt.side] : [];
  return way && sides.length > 0 && sides.every(hasZones)
    ? limitSections(sides, way.fit, CHART_HEIGHTS.alone, style)
    : [];
}

function sizesTable(threads: Two<Thread>, { language, unit }: PictureStyle): Section {
  const { say } = writerFor(language);
  const rows = basicRows(threads, unit).map(([name = '', ...cells]) => ({ name: say(name), cells: cells.map(say) }));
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
  const zones = classSections(comparison, style);
  return page(title[language], [
    titleLine(title, style),
    paragraph(verdict, { font: FONTS.heading, colour: mates ? 'accent' : 'alert' }, 16),
    ...wayLines(comparison, unit).map((line) => paragraph(line[language], { font: FONTS.small, colour: 'ink' }, 10)),
    remark(basisOf(comparison), style),
    ...(zones.length > 0 ? zones : [...overlaySections(threads, style), sizesTable(threads, style)]),
    ...footer(closing, style),
  ]);
}
