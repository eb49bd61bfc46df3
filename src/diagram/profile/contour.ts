import { flattened, radians } from '../geometry.ts';
import type { Point, Vertex } from '../scene.ts';

/** Parts are named as on the bolt: the crest is at the major diameter, for the nut too. */
export type ContourPart = 'crest' | 'flank' | 'root';

/** The y of the crest, of the root, and of the level at which tooth and groove are equally wide. */
export type Levels = Readonly<Record<ContourPart, number>>;

/** A profile's shape, in pixels. A tooth's middle, at the flanks' level, is at x = 0. */
export interface ProfileShape {
  readonly pitch: number;
  /** The left and the right flank of a groove, in degrees; null for a profile of two arcs. */
  readonly flankAngles: readonly [number, number] | null;
  readonly roundCrest: boolean;
  readonly roundRoot: boolean;
}

/** A point of a contour, with the part that leads to it. */
export interface ContourPoint extends Point {
  readonly part: ContourPart;
}

/** Where a crest or a root begins and ends. */
type Tip = readonly [Vertex, Vertex];

const NARROWEST_TIP = 0.02;

/**
 * The tip of a wedge that points up, is half a pitch wide at y = 0, and is cut off `height` above that.
 * A round tip is the arc that touches both flanks and that height.
 */
function wedgeTip(pitch: number, left: number, right: number, height: number, round: boolean): Tip {
  const apex = pitch / 2 / (Math.tan(left) + Math.tan(right));
  const cut = Math.min(height, apex);
  const radius = round ? (apex - cut) / (Math.cos((left - right) / 2) / Math.sin((left + right) / 2) - 1) : 0;
  const leftHeight = cut - radius * (1 - Math.sin(left));
  const rightHeight = cut - radius * (1 - Math.sin(right));
  return [
    { x: -pitch / 4 + leftHeight * Math.tan(left), y: -leftHeight },
    {
      x: pitch / 4 - rightHeight * Math.tan(right),
      y: -rightHeight,
      ...(radius > 0 && { bend: { radius, clockwise: true } }),
    },
  ];
}

/** A tip turned over into the groove that follows the tooth. */
function asGroove([start, end]: Tip, pitch: number, level: number): Tip {
  const bend = end.bend && { bend: { ...end.bend, clockwise: false } };
  return [
    { x: start.x + pitch / 2, y: level - start.y },
    { x: end.x + pitch / 2, y: level - end.y, ...bend },
  ];
}

function tipsOf(
  { pitch, flankAngles, roundCrest, roundRoot }: ProfileShape,
  levels: Levels,
): { crest: Tip; root: Tip } {
  const lowered = ([start, end]: Tip, level: number): Tip => [
    { ...start, y: start.y + level },
    { ...end, y: end.y + level },
  ];
  if (!flankAngles) {
    const depth = levels.root - levels.crest;
    const bend = { radius: (pitch ** 2 / 16 + depth ** 2 / 4) / depth, clockwise: true };
    const arc: Tip = [
      { x: -pitch / 4, y: 0 },
      { x: pitch / 4, y: 0, bend },
    ];
    const middle = (levels.root + levels.crest) / 2;
    return { crest: lowered(arc, middle), root: asGroove(arc, pitch, middle) };
  }
  const [left, right] = [radians(flankAngles[0]), radians(flankAngles[1])];
  return {
    crest: lowered(wedgeTip(pitch, right, left, levels.flank - levels.crest, roundCrest), levels.flank),
    root: asGroove(wedgeTip(pitch, left, right, levels.root - levels.flank, roundRoot), pitch, levels.flank),
  };
}

/** Whether the levels still make a thread: neither tip has run to a point, and a flank is left between them. */
export function keepsShape(form: ProfileShape, levels: Levels): boolean {
  const { crest, root } = tipsOf(form, levels);
  const wide = [crest, root].every(([start, end]) => end.x - start.x >= NARROWEST_TIP * form.pitch);
  return wide && levels.crest < levels.root && crest[0].y <= root[1].y && crest[1].y <= root[0].y;
}

/** The x of the middle of the crest near x = 0; it is off the tooth's middle where the flanks differ. */
export function crestMiddle(form: ProfileShape, levels: Levels): number {
  const [start, end] = tipsOf({ ...form, roundCrest: false }, levels).crest;
  return (start.x + end.x) / 2;
}

function clipped(points: readonly ContourPoint[], left: number, right: number): ContourPoint[] {
  return points.flatMap((point, index) => {
    const previous = points[index - 1] ?? point;
    const crossings = [left, right]
      .filter((x) => previous.x < x && x < point.x)
      .map((x) => ({
        ...point,
        x,
        y: previous.y + ((point.y - previous.y) * (x - previous.x)) / (point.x - previous.x),
      }));
    return left <= point.x && point.x <= right ? [...crossings, point] : crossings;
  });
}

/** The profile from `left` to `right`, as a chain of points. */
export function contour(form: ProfileShape, levels: Levels, left: number, right: number): ContourPoint[] {
  const drawable = keepsShape(form, levels) ? form : { ...form, roundCrest: false, roundRoot: false };
  const tips = tipsOf(drawable, levels);
  const tooth = (['crest', 'root'] as const).flatMap((part) =>
    flattened(tips[part]).map(
      ({ x, y }, index): ContourPoint => ({ x, y, part: index === 0 && form.flankAngles ? 'flank' : part }),
    ),
  );
  const first = Math.floor(left / form.pitch) - 1;
  const count = Math.ceil(right / form.pitch) - first + 2;
  const teeth = Array.from({ length: count }, (_, index) =>
    tooth.map((point) => ({ ...point, x: point.x + (first + index) * form.pitch })),
  );
  return clipped(teeth.flat(), left, right);
}
