import { radians } from '../../../diagram/geometry.ts';
import { polygon } from '../../../diagram/layout/shapes.ts';
import type { PathShape, Point } from '../../../diagram/scene.ts';
import { breakLine, edge, mirrored, named, onBothSides, section, THICK, THIN } from './lines.ts';
import type { Proportions } from './proportions.ts';

/** Where a rod lies and what it is. Distances run from its threaded end. */
export interface Rod {
  readonly tip: number;
  /** 1 if it extends to the right of its tip, −1 if to the left. */
  readonly way: 1 | -1;
  readonly threaded: number;
  readonly length: number;
  /** The major diameter's radius at a distance from the tip. */
  radiusAt(distance: number): number;
  /** Set for a pipe that is shown in section; a solid rod never is. */
  readonly cutBore: number | null;
}

/** An external thread: thick on the major diameter, thin on the minor. It hides whatever was drawn before it. */
export function rodShapes(rod: Rod, { depth, chamfer }: Proportions): PathShape[] {
  const { tip, way, threaded, length, radiusAt, cutBore } = rod;
  const at = (distance: number, y: number): Point => ({ x: tip + way * distance, y });
  const full = radiusAt(threaded);
  const endFace = radiusAt(chamfer) - chamfer;
  const contour = [at(0, endFace), at(chamfer, radiusAt(chamfer)), at(threaded, full), at(length, full)];
  const emerges = chamfer - depth;
  const root = [at(emerges, radiusAt(emerges) - depth), at(threaded, full - depth)];
  const inside =
    cutBore === null
      ? [edge('chamfer', at(chamfer, 0).x, radiusAt(chamfer)), edge('thread end', at(threaded, 0).x, full)]
      : [
          ...section('external section', [at(0, cutBore), ...contour, at(length, cutBore)], 'rising'),
          ...onBothSides('bore', [at(0, cutBore), at(length, cutBore)], THICK),
          ...onBothSides('thread end', [at(threaded, full - depth), at(threaded, full)], THICK),
        ];
  return [
    named('external body', polygon([...contour, ...mirrored(contour).reverse()], { fill: 'paper' })),
    ...inside,
    ...onBothSides('external major', contour, THICK),
    ...onBothSides('external minor', root, THIN),
    edge('end face', tip, endFace),
    breakLine(at(length, 0).x, full),
  ];
}

/** A nut in section, with its mouth to the left. */
export interface Hole {
  readonly face: number;
  /** The major diameter's radius at a distance from the face. */
  radiusAt(distance: number): number;
  /** Set if the thread stops inside the part, as a blind or a tapered one does. */
  readonly stopsInside: boolean;
  /** The distance at which the thin line comes out from behind a bolt; 0 without one. */
  readonly hiddenTo: number;
}

const SPARE_THREAD = 60;
const UNTHREADED = 40;
const BOTTOM = 26;
const DRILL_HALF_ANGLE = 60;

/** The lengths of a nut's thread, of its hole without the drill's point, and of the whole part. */
export function holeLengths(form: Proportions, stopsInside: boolean): Record<'threaded' | 'drilled' | 'whole', number> {
  const threaded = form.engaged + SPARE_THREAD;
  const drilled = threaded + (stopsInside ? UNTHREADED : 0);
  return { threaded, drilled, whole: drilled + (form.isBlind ? Math.round(drillPoint(form)) + BOTTOM : 0) };
}

function drillPoint({ radius, depth }: Proportions): number {
  return (radius - depth) / Math.tan(radians(DRILL_HALF_ANGLE));
}

/** An internal thread: thick on the minor diameter, thin on the major, and hatched up to the thick line. */
export function holeShapes({ face, radiusAt, stopsInside, hiddenTo }: Hole, form: Proportions): PathShape[] {
  const { depth, chamfer, body, isBlind } = form;
  const { threaded, drilled, whole } = holeLengths(form, stopsInside);
  const at = (distance: number, y: number): Point => ({ x: face + distance, y });
  const minorAt = (distance: number): number => radiusAt(Math.min(distance, threaded)) - depth;
  const mouth = at(0, minorAt(chamfer) + chamfer);
  const farEnd = stopsInside
    ? [at(threaded, minorAt(threaded)), at(drilled, minorAt(drilled))]
    : [at(whole - chamfer, minorAt(whole)), at(whole, mouth.y)];
  const point = isBlind ? [at(drilled + drillPoint(form), 0)] : [];
  const bore = [mouth, at(chamfer, minorAt(chamfer)), ...farEnd, ...point];
  const outside = [at(whole, 0), at(whole, body), at(0, body), at(0, 0)];
  const wall = [...bore, ...outside.slice(isBlind ? 0 : 1, -1)];
  const emerges = chamfer - depth;
  const [from, to] = [Math.max(emerges, hiddenTo), stopsInside ? threaded : whole - emerges];
  return [
    ...section('internal section', wall, 'falling'),
    ...onBothSides('internal outside', outside, THICK),
    ...onBothSides('internal minor', bore, THICK),
    ...onBothSides('internal major', [at(from, radiusAt(from)), at(to, radiusAt(to))], THIN),
    edge('chamfer', face + chamfer, minorAt(chamfer)),
    stopsInside
      ? edge('thread end', face + threaded, radiusAt(threaded))
      : edge('chamfer', face + whole - chamfer, minorAt(whole)),
    ...(isBlind ? [edge('drill point', face + drilled, minorAt(drilled))] : []),
  ];
}
