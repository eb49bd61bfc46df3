import type { Section } from '../../../diagram/layout/page.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { chartSections, limitSections } from '../../../diagram/zones/sections.ts';
import type { Side } from '../../../thread/joint.ts';
import type { Two } from '../part.ts';

export const CHART_HEIGHT = 300;

/** The zones of two classes on one zero line: a chart for the bolts, for the nuts, or for each. */
export function classSections(rivals: readonly Two<Side>[], style: PictureStyle): Section[] {
  // Two charts leave no room for their tables, and the deviations are on the charts.
  const draw = rivals.length > 1 ? chartSections : limitSections;
  return rivals.flatMap((sides) => draw(sides, null, CHART_HEIGHT / rivals.length, style));
}
