import type { Lane } from '../layout/page.ts';
import { pushedApart, slidClear } from '../layout/placement.ts';
import { line, polygon, SIDE_AREAS, sidePaint, thin } from '../layout/shapes.ts';
import { label, labelLines, lineHeight, widestOf } from '../layout/text.ts';
import type { PathShape, Point, Shape } from '../scene.ts';
import { FONTS } from '../theme.ts';
import type { Axis, DrawnZone } from './model.ts';

/** An open zone has no size to scale, so it is drawn this long and torn off. */
const OPEN_LENGTH = 96;
const TEAR_DEPTH = 11;
const TEAR_POINTS = 7;

const LEADER_LENGTH = 12;
const LEADER_GAP = 5;
const ZERO_LINE_CLEARANCE = 22;
const DEVIATION_STEP = 34;
const NAME_PADDING = 12;

export function extentOf({ upper, lower }: DrawnZone, axis: Axis): { top: number; bottom: number } {
  const top = upper === null ? axis.yOf(lower ?? 0) - OPEN_LENGTH : axis.yOf(upper);
  return { top, bottom: lower === null ? top + OPEN_LENGTH : axis.yOf(lower) };
}

function edge(fromX: number, toX: number, y: number, tear: number): Point[] {
  const count = tear === 0 ? 2 : TEAR_POINTS;
  return Array.from({ length: count }, (_, index) => ({
    x: fromX + ((toX - fromX) * index) / (count - 1),
    y: y + (index % 2) * tear,
  }));
}

export function bar(zone: DrawnZone, { left, right }: Lane, axis: Axis): PathShape {
  const { top, bottom } = extentOf(zone, axis);
  const vertices = [
    ...edge(left, right, top, zone.upper === null ? -TEAR_DEPTH : 0),
    ...edge(right, left, bottom, zone.lower === null ? TEAR_DEPTH : 0),
  ];
  return { ...polygon(vertices, sidePaint(zone.kind)), id: zone.id };
}

/** The zone's symbol and name: inside it where they fit, else past its top (−1) or its bottom (1). */
export function barName(zone: DrawnZone, lane: Lane, outwards: 1 | -1, axis: Axis, drawn: readonly Shape[]): Shape[] {
  const { top, bottom } = extentOf(zone, axis);
  const x = (lane.left + lane.right) / 2;
  const style = { font: FONTS.strongLabel, colour: zone.kind, align: 'centre' } as const;
  const shortest = zone.name || zone.symbol;
  // The zero line runs through a zone that lies on both sides of it; the name takes the larger part.
  const room = -top > bottom ? { top, bottom: Math.min(bottom, 0) } : { top: Math.max(top, 0), bottom };
  const lines = [zone.name ? [zone.symbol, zone.name] : [shortest], [shortest]].find(
    (candidate) =>
      candidate.length * lineHeight(style.font) + NAME_PADDING <= room.bottom - room.top &&
      widestOf(candidate, style.font) + NAME_PADDING + 4 <= lane.right - lane.left,
  );
  if (lines) {
    return labelLines(lines, { x, y: (room.top + room.bottom) / 2 }, { ...style, backing: SIDE_AREAS[zone.kind].fill });
  }
  const y = (outwards < 0 ? top : bottom) + outwards * ZERO_LINE_CLEARANCE;
  return slidClear([label(shortest, { x, y }, style)], { x: 0, y: outwards * 4 }, drawn);
}

/** The deviations that get a label; a zero needs none, as the zero line has its own. */
function labelledDeviations(zones: readonly DrawnZone[]): { zone: DrawnZone; deviation: number }[] {
  return zones.flatMap((zone) =>
    [zone.upper, zone.lower].flatMap((deviation) => (deviation ? [{ zone, deviation }] : [])),
  );
}

export function deviationLabelsWidth(zones: readonly DrawnZone[], axis: Axis): number {
  const texts = labelledDeviations(zones).map(({ deviation }) => axis.textOf(deviation));
  return texts.length === 0 ? 0 : widestOf(texts, FONTS.label) + LEADER_LENGTH + LEADER_GAP;
}

/** Labels beside the bars' edge at `x`, pushed away from the zero line and each other, each with a short leader. */
export function deviationLabels(zones: readonly DrawnZone[], x: number, side: 'left' | 'right', axis: Axis): Shape[] {
  const outwards = side === 'left' ? -1 : 1;
  const align = side === 'left' ? 'right' : 'left';
  return [1, -1].flatMap((sign) => {
    const entries = labelledDeviations(zones)
      .filter(({ deviation }) => Math.sign(deviation) === sign)
      .sort((a, b) => sign * (a.deviation - b.deviation));
    const distances = entries.map(({ deviation }) => Math.abs(axis.yOf(deviation)));
    const placed = pushedApart(distances, ZERO_LINE_CLEARANCE, DEVIATION_STEP);
    return entries.flatMap(({ zone, deviation }, index) => {
      const end = { x: x + outwards * LEADER_LENGTH, y: -sign * (placed[index] ?? 0) };
      const anchor = { x: end.x + outwards * LEADER_GAP, y: end.y };
      return [
        line({ x, y: axis.yOf(deviation) }, end, thin(zone.kind)),
        label(axis.textOf(deviation), anchor, { font: FONTS.label, colour: zone.kind, align }),
      ];
    });
  });
}
