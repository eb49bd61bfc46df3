import { arcBetween, directionOf, distanceBetween, pointAt } from '../../geometry.ts';
import type { PathShape, Point, Stroke } from '../../scene.ts';
import { DASHES } from '../../theme.ts';

/** How far a chord may stand from its arc, in pixels. */
const FLATNESS = 0.03;

/** The points of an arc after its first. */
function alongArc(centre: Point, radius: number, start: number, sweep: number): Point[] {
  const steps = Math.max(1, Math.ceil(Math.abs(sweep) * Math.sqrt(radius / (8 * FLATNESS))));
  const points: Point[] = [];
  for (let step = 1; step <= steps; step++) points.push(pointAt(centre, radius, start + (sweep * step) / steps));
  return points;
}

/** The path as straight pieces, none of them empty. A closed one ends at its first point. */
export function polylineOf({ vertices, closed }: PathShape): Point[] {
  const points: Point[] = [];
  const add = (point: Point): void => {
    const last = points.at(-1);
    if (!last || distanceBetween(last, point) > 1e-6) points.push(point);
  };
  for (const vertex of vertices) {
    const previous = points.at(-1);
    const arc = previous && vertex.bend && arcBetween(previous, vertex, vertex.bend);
    if (arc) alongArc(arc.centre, arc.radius, arc.start, arc.sweep).forEach(add);
    else add(vertex);
  }
  if (closed && points[0]) add(points[0]);
  return points;
}

function dashesOf(line: readonly Point[], pattern: readonly number[]): Point[][] {
  const pieces: Point[][] = [line.slice(0, 1)];
  let left = pattern[0] ?? 0;
  for (const [index, to] of line.slice(1).entries()) {
    const from = line[index] ?? to;
    const length = distanceBetween(from, to);
    for (; left < length - 1e-6; left += pattern[(pieces.length - 1) % pattern.length] ?? length) {
      const cut = pointAt(from, left, directionOf(from, to));
      if (left > 1e-6) pieces.at(-1)?.push(cut);
      pieces.push([cut]);
    }
    pieces.at(-1)?.push(to);
    left -= length;
  }
  return pieces.filter((_, index) => index % 2 === 0);
}

/** The left edge of a line that is drawn with round joins. */
function edgeOf(line: readonly Point[], halfWidth: number, closed: boolean): Point[] {
  const edge: Point[] = [];
  const normals = line.slice(1).map((to, index) => directionOf(line[index] ?? to, to) - Math.PI / 2);
  for (const [index, normal] of normals.entries()) {
    const [from, to] = line.slice(index, index + 2) as [Point, Point];
    edge.push(pointAt(from, halfWidth, normal), pointAt(to, halfWidth, normal));
    const turn = (normals[index + 1] ?? (closed ? normals[0] : undefined) ?? normal) - normal;
    const sweep = Math.atan2(Math.sin(turn), Math.cos(turn));
    if (sweep > 0) edge.push(...alongArc(to, halfWidth, normal, sweep));
    // On the inner side the two pieces overlap, and a detour through the corner keeps both whole.
    else if (sweep < 0) edge.push(to);
  }
  return edge;
}

/** The outlines of the area that a stroke along the line covers. */
export function strokeOutlines(line: readonly Point[], closed: boolean, { width, dash }: Stroke): Point[][] {
  const isLoop = closed && !dash;
  return (dash ? dashesOf(line, DASHES[dash]) : [line]).flatMap((piece) => {
    const sides = [piece, piece.toReversed()].map((side) => edgeOf(side, width / 2, isLoop));
    return isLoop ? sides : [sides.flat()];
  });
}
