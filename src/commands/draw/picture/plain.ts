// The views of a plain joint: a shaft in a bush, or, for a size with no Ø, a key in a slot.
import { PAGE } from '../../../diagram/layout/page.ts';
import { polygon, polyline } from '../../../diagram/layout/shapes.ts';
import type { Point, Shape } from '../../../diagram/scene.ts';
import type { SideKind } from '../../../thread/joint.ts';
import { axis, breakLine, edge, mirrored, named, onBothSides, section, THICK } from './lines.ts';
import { type Callout, diameterMark } from './marks.ts';

const RADIUS = 80;
const BODY = 126;
const CHAMFER = 12;
const LEFT = PAGE.left + 340;
const DIMENSION_X = LEFT - 70;
const BUSH = 260;
const SHAFT = 480;
const PROTRUSION = 150;
const SHELF_RISE = 34;
/** The metal behind the bottom of a slot. */
const BOTTOM = 70;

function shaftShapes(tip: number, way: 1 | -1, length: number): Shape[] {
  const at = (distance: number, y: number): Point => ({ x: tip + way * distance, y });
  const contour = [at(0, RADIUS - CHAMFER), at(CHAMFER, RADIUS), at(length, RADIUS)];
  return [
    named('external body', polygon([...contour, ...mirrored(contour).reverse()], { fill: 'paper' })),
    ...onBothSides('external surface', contour, THICK),
    edge('end face', tip, RADIUS - CHAMFER),
    edge('chamfer', tip + way * CHAMFER, RADIUS),
    breakLine(tip + way * length, RADIUS),
  ];
}

function bushShapes(): Shape[] {
  const at = (distance: number, y: number): Point => ({ x: LEFT + distance, y });
  const bore = [at(0, RADIUS + CHAMFER), at(CHAMFER, RADIUS), at(BUSH - CHAMFER, RADIUS), at(BUSH, RADIUS + CHAMFER)];
  const outside = [at(BUSH, 0), at(BUSH, BODY), at(0, BODY), at(0, 0)];
  return [
    ...section('internal section', [...bore, at(BUSH, BODY), at(0, BODY)], 'falling'),
    ...onBothSides('internal outside', outside, THICK),
    ...onBothSides('internal surface', bore, THICK),
    ...[CHAMFER, BUSH - CHAMFER].map((distance) => edge('chamfer', LEFT + distance, RADIUS)),
  ];
}

/** A flat part in section, given by its lower half from the axis of symmetry and back to it. */
function flatShapes(id: string, half: readonly Point[], lean: 'rising' | 'falling'): Shape[] {
  const whole = [...half, ...mirrored(half).reverse()];
  return [
    named(`${id} section`, polygon(whole, { fill: 'paper', hatch: { colour: 'ink', lean } })),
    named(`${id} surface`, polyline(whole, THICK)),
  ];
}

function keyShapes(left: number, right: number): Shape[] {
  const corners = [
    [left, 0],
    [left, RADIUS],
    [right, RADIUS],
    [right, 0],
  ] as const;
  return flatShapes(
    'external',
    corners.map(([x, y]) => ({ x, y })),
    'rising',
  );
}

function slotShapes(): Shape[] {
  const [bottom, back] = [LEFT + BUSH - BOTTOM, LEFT + BUSH];
  const corners = [
    [bottom, 0],
    [bottom, RADIUS],
    [LEFT, RADIUS],
    [LEFT, BODY],
    [back, BODY],
    [back, 0],
  ] as const;
  return flatShapes(
    'internal',
    corners.map(([x, y]) => ({ x, y })),
    'falling',
  );
}

function roundParts(kind: SideKind | null): Shape[] {
  if (kind === 'external') return [...shaftShapes(LEFT, 1, SHAFT), axis(LEFT, LEFT + SHAFT)];
  if (kind === 'internal') return [...bushShapes(), axis(LEFT, LEFT + BUSH)];
  const tip = LEFT + BUSH + PROTRUSION / 2;
  return [...bushShapes(), ...shaftShapes(tip, -1, tip - LEFT + PROTRUSION), axis(LEFT - PROTRUSION, tip)];
}

function flatParts(kind: SideKind | null): Shape[] {
  if (kind === 'external') return keyShapes(LEFT, LEFT + BUSH);
  if (kind === 'internal') return slotShapes();
  return [...slotShapes(), ...keyShapes(LEFT - PROTRUSION / 4, LEFT + BUSH - BOTTOM)];
}

/** One side with its size, or the joint where `kind` is null. */
export function plainView(kind: SideKind | null, isDiameter: boolean, callout: Callout): Shape[] {
  const shelfY = -(kind === 'external' ? RADIUS : BODY) - SHELF_RISE;
  const parts = isDiameter ? roundParts(kind) : flatParts(kind);
  const from = kind === null ? (isDiameter ? null : LEFT) : LEFT + (isDiameter ? CHAMFER : 0);
  return [...parts, ...diameterMark(callout, DIMENSION_X, RADIUS, shelfY, from)];
}
