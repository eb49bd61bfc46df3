import type { Lane } from '../layout/page.ts';
import { pushedApart } from '../layout/placement.ts';
import { arrowhead, horizontalLine, outline, polyline } from '../layout/shapes.ts';
import { labelLines, lineHeight, widestOf } from '../layout/text.ts';
import type { Shape } from '../scene.ts';
import { FONTS, LINE_WIDTHS } from '../theme.ts';
import { extentOf } from './bars.ts';
import type { Axis, MeasuredMark, ZoneColumn } from './model.ts';

const FONT = FONTS.strongLabel;
const ARROW = 24;
const LEADER = 38;
const LABEL_GAP = 6;

function linesOf({ name, deviation, passes }: MeasuredMark, axis: Axis): string[] {
  return [`${passes ? '✓' : '✗'} ${name}`, axis.textOf(deviation)];
}

export function marksWidth({ marks = [] }: ZoneColumn, axis: Axis): number {
  const lines = marks.flatMap((mark) => linesOf(mark, axis));
  return marks.length === 0 ? 0 : LEADER + LABEL_GAP + widestOf(lines, FONT);
}

/** An arrow at the bar's edge for each mark, and a line across the lane for one that lies outside the zone. */
export function markShapes({ marks = [], zones: [zone] }: ZoneColumn, lane: Lane, axis: Axis): Shape[] {
  if (!zone) return [];
  const { top, bottom } = extentOf(zone, axis);
  const step = 2 * lineHeight(FONT) + 8;
  // Labels keep to their own side of the zero line; one that lies on it goes with the zone.
  const sideOf = ({ deviation }: MeasuredMark): number => Math.sign(deviation) || (top + bottom < 0 ? 1 : -1);
  return [1, -1].flatMap((sign) => {
    const own = marks.filter((mark) => sideOf(mark) === sign).sort((a, b) => sign * (a.deviation - b.deviation));
    const distances = own.map(({ deviation }) => Math.abs(axis.yOf(deviation)));
    const placed = pushedApart(distances, step / 2 + 4, step);
    return own.flatMap((mark, index) => {
      const colour = mark.passes ? 'accent' : 'alert';
      const tip = { x: lane.right, y: axis.yOf(mark.deviation) };
      const end = { x: tip.x + LEADER, y: -sign * (placed[index] ?? 0) };
      const isOutside = tip.y < top || tip.y > bottom;
      return [
        ...(isOutside ? [horizontalLine(tip.y, lane.left, lane.right, { colour, width: LINE_WIDTHS.thick })] : []),
        { ...arrowhead(tip, Math.PI, colour), id: `mark ${mark.name}` },
        polyline([{ ...tip, x: tip.x + ARROW / 2 }, { ...tip, x: tip.x + ARROW }, end], outline(colour)),
        ...labelLines(linesOf(mark, axis), { x: end.x + LABEL_GAP, y: end.y }, { font: FONT, colour }),
      ];
    });
  });
}
