// The kinds of line of a machine drawing. The axis of every view is y = 0.
import { pointAt, radians } from '../../../diagram/geometry.ts';
import { horizontalLine, polygon, polyline, thin, verticalLine } from '../../../diagram/layout/shapes.ts';
import type { Hatch, PathShape, Point, Stroke, Vertex } from '../../../diagram/scene.ts';
import { LINE_WIDTHS } from '../../../diagram/theme.ts';

export const THICK: Stroke = { colour: 'ink', width: LINE_WIDTHS.thick + 1 };
export const THIN: Stroke = thin('ink');

const AXIS_OVERRUN = 14;
const WAVE = 7;
const WAVE_STEPS = 16;

export function named(id: string, shape: PathShape): PathShape {
  return { ...shape, id };
}

export function mirrored(points: readonly Point[]): Point[] {
  return points.map(({ x, y }) => ({ x, y: -y }));
}

/** A line of a body of revolution, above the axis and below it. */
export function onBothSides(id: string, points: readonly Point[], stroke: Stroke): PathShape[] {
  return [mirrored(points), points].map((half) => named(id, polyline(half, stroke)));
}

/** A circular edge seen from the side. */
export function edge(id: string, x: number, radius: number): PathShape {
  return named(id, verticalLine(x, -radius, radius, THICK));
}

/** A cut wall, above the axis and below it. */
export function section(id: string, points: readonly Point[], lean: Hatch['lean']): PathShape[] {
  return [mirrored(points), points].map((half) => named(id, polygon(half, { hatch: { colour: 'ink', lean } })));
}

export function axis(from: number, to: number): PathShape {
  return horizontalLine(0, Math.min(from, to) - AXIS_OVERRUN, Math.max(from, to) + AXIS_OVERRUN, thin('ink', 'centre'));
}

/** The wavy line where a part is broken off. */
export function breakLine(x: number, radius: number): PathShape {
  const points = Array.from({ length: WAVE_STEPS + 1 }, (_, step) => ({
    x: x + WAVE * Math.sin((2 * Math.PI * step) / WAVE_STEPS),
    y: radius * ((2 * step) / WAVE_STEPS - 1),
  }));
  return polyline(points, THIN);
}

function arc(x: number, radius: number, fromDegrees: number, quarters: number): Vertex[] {
  return Array.from({ length: quarters + 1 }, (_, quarter) => ({
    ...pointAt({ x, y: 0 }, radius, radians(fromDegrees + 90 * quarter)),
    ...(quarter > 0 && { bend: { radius, clockwise: true } }),
  }));
}

/** An end view: thick circles, and the thread as three quarters of a thin one, with neither end on a centre line. */
export function endView(x: number, circles: readonly number[], threadRadius: number): PathShape[] {
  const reach = Math.max(...circles);
  return [
    ...circles.map((radius) => named('end circle', polyline(arc(x, radius, 0, 4), THICK))),
    named('end arc', polyline(arc(x, threadRadius, 12, 3), THIN)),
    axis(x - reach, x + reach),
    verticalLine(x, -reach - AXIS_OVERRUN, reach + AXIS_OVERRUN, thin('ink', 'centre')),
  ];
}
