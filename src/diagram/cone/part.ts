import type { SideKind } from '../../thread/joint.ts';
import { polygon, sidePaint } from '../layout/shapes.ts';
import type { PathShape, Point } from '../scene.ts';

/** A tapered part in section, in pixels. Its axis is y = 0, and the end that it is measured from is on the left. */
export interface ConePart {
  readonly kind: SideKind;
  readonly start: number;
  readonly threadEnd: number;
  /** Null where the thread's length is not known: the part is then torn off in the middle of its thread. */
  readonly end: number | null;
  readonly pitch: number;
}

/** Only lengths along the axis are to scale: a true 1:16 cone would look like a cylinder. */
const SMALL_RADIUS = 52;
const LARGE_RADIUS = 84;
const DEEPEST_TOOTH = 22;
const NUT_RADIUS = 118;
const TEAR_DEPTH = 12;
const TEAR_POINTS = 5;

export function outerRadius(kind: SideKind): number {
  return kind === 'external' ? LARGE_RADIUS + DEEPEST_TOOTH / 2 : NUT_RADIUS;
}

/** The upper edge of the thread, tooth by tooth, and the plain stretch after it. */
function threadedEdge({ kind, start, threadEnd, end, pitch }: ConePart): Point[] {
  const [from, to] = kind === 'external' ? [SMALL_RADIUS, LARGE_RADIUS] : [LARGE_RADIUS, SMALL_RADIUS];
  const depth = Math.min(DEEPEST_TOOTH, 0.6 * pitch);
  const heightAt = (x: number): number => {
    const turn = ((x - start) / pitch) % 1;
    return from + ((to - from) * (x - start)) / (threadEnd - start) + depth * (0.5 - Math.abs(2 * turn - 1));
  };
  const corners = Array.from(
    { length: Math.ceil((2 * (threadEnd - start)) / pitch) },
    (_, half) => start + (half * pitch) / 2,
  );
  return [
    ...[...corners, threadEnd].map((x) => ({ x, y: -heightAt(x) })),
    { x: end ?? threadEnd, y: -heightAt(threadEnd) },
  ];
}

function mirrored(points: readonly Point[]): Point[] {
  return points.map(({ x, y }) => ({ x, y: -y }));
}

/** The far end of the part, from the last point of its threaded edge to the height `toY`. */
function farEnd(from: Point, toY: number, torn: boolean): Point[] {
  const count = torn ? TEAR_POINTS + 1 : 1;
  return Array.from({ length: count }, (_, index) => ({
    x: from.x + (torn && index % 2 === 0 ? TEAR_DEPTH : 0),
    y: from.y + ((toY - from.y) * (index + 1)) / count,
  }));
}

export function partShapes(part: ConePart): PathShape[] {
  const edge = threadedEdge(part);
  const last = edge.at(-1) ?? { x: part.start, y: 0 };
  const torn = part.end === null;
  const wall = [...edge, ...farEnd(last, -NUT_RADIUS, torn), { x: part.start, y: -NUT_RADIUS }];
  const body = [...edge, ...farEnd(last, -last.y, torn), ...mirrored(edge).reverse()];
  const outlines = part.kind === 'external' ? [body] : [wall, mirrored(wall)];
  return outlines.map((vertices) => polygon(vertices, sidePaint(part.kind)));
}
