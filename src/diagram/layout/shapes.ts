import type { SideKind } from '../../thread/joint.ts';
import { cornersOf, directionOf, distanceBetween, pointAt } from '../geometry.ts';
import type { Box, Dash, Paint, PathShape, Point, Stroke, Vertex } from '../scene.ts';
import { type Colour, LINE_WIDTHS } from '../theme.ts';

const ARROW_LENGTH = 17;
const ARROW_SPREAD = 0.3;

/** The bolt and the nut differ in the lean of their hatching as well as in colour. */
export const SIDE_AREAS = {
  external: { fill: 'externalTint', hatch: { colour: 'external', lean: 'falling' } },
  internal: { fill: 'internalTint', hatch: { colour: 'internal', lean: 'rising' } },
} as const satisfies Record<SideKind, Paint>;

export function thin(colour: Colour, dash?: Dash): Stroke {
  return { colour, width: LINE_WIDTHS.thin, ...(dash && { dash }) };
}

export function outline(colour: Colour, dash?: Dash): Stroke {
  return { ...thin(colour, dash), width: LINE_WIDTHS.outline };
}

export function sidePaint(kind: SideKind): Paint {
  return { ...SIDE_AREAS[kind], stroke: outline(kind) };
}

export function polyline(vertices: readonly Vertex[], stroke: Stroke): PathShape {
  return { kind: 'path', vertices, closed: false, stroke };
}

export function polygon(vertices: readonly Vertex[], paint: Paint): PathShape {
  return { kind: 'path', vertices, closed: true, ...paint };
}

export function rectangle(box: Box, paint: Paint): PathShape {
  return polygon(cornersOf(box), paint);
}

export function line(from: Point, to: Point, stroke: Stroke): PathShape {
  return polyline([from, to], stroke);
}

export function horizontalLine(y: number, fromX: number, toX: number, stroke: Stroke): PathShape {
  return line({ x: fromX, y }, { x: toX, y }, stroke);
}

export function verticalLine(x: number, fromY: number, toY: number, stroke: Stroke): PathShape {
  return line({ x, y: fromY }, { x, y: toY }, stroke);
}

/** An arrowhead that points along `direction`, in radians. */
export function arrowhead(tip: Point, direction: number, colour: Colour): PathShape {
  const barb = (turn: number): Point => pointAt(tip, -ARROW_LENGTH, direction + turn);
  return polygon([tip, barb(ARROW_SPREAD), barb(-ARROW_SPREAD)], { fill: colour });
}

/** Whether a dimension this long has room for its arrowheads between its ends. */
export function holdsArrows(length: number): boolean {
  return length >= 2 * ARROW_LENGTH + 4;
}

/** A dimension line. Where it is too short for its arrowheads, they stand outside and point inwards. */
export function dimensionLine(from: Point, to: Point, colour: Colour): PathShape[] {
  const along = directionOf(from, to);
  const inside = holdsArrows(distanceBetween(from, to));
  const overrun = inside ? 0 : ARROW_LENGTH + 8;
  return [
    line(pointAt(from, -overrun, along), pointAt(to, overrun, along), thin(colour)),
    arrowhead(from, inside ? along + Math.PI : along, colour),
    arrowhead(to, inside ? along : along + Math.PI, colour),
  ];
}
