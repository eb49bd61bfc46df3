import type { Shape } from '../../../diagram/scene.ts';
import type { Side } from '../../../thread/joint.ts';
import { axis, endView } from './lines.ts';
import { diameterMark, leaderMark, lengthMark } from './marks.ts';
import { type Hole, holeLengths, holeShapes, rodShapes } from './parts.ts';
import { type Proportions, slopeOf } from './proportions.ts';

/** What is written on one view. */
export interface Inscription {
  readonly designation: string;
  /** A pipe's or a cone's size is no diameter that could be dimensioned, so it goes on a leader. */
  readonly onLeader: boolean;
  readonly length: string | null;
}

const PART_LEFT = 130;
const DIMENSION_X = 70;
const END_VIEW_X = 880;
const JOINT_FACE = 380;
const SHANK = 130;
/** The bolt's thread that stays outside the nut. */
const PROTRUSION = 110;
const SHELF_RISE = 34;
const LENGTH_DROP = 62;

/** A cone's radius is `form.radius` where it meets the face of the nut. */
function rodRadius(side: Side, form: Proportions): (distance: number) => number {
  return (distance) => form.radius + slopeOf(side) * (distance - form.engaged);
}

function holeAt(face: number, side: Side, form: Proportions, hiddenTo = 0): Hole {
  const slope = slopeOf(side);
  return {
    face,
    radiusAt: (distance) => form.radius - slope * distance,
    stopsInside: form.isBlind || slope > 0,
    hiddenTo,
  };
}

export function boltView(side: Side, form: Proportions, { designation, onLeader, length }: Inscription): Shape[] {
  const threaded = form.engaged + PROTRUSION;
  const radiusAt = rodRadius(side, form);
  const [small, large] = [radiusAt(form.chamfer), radiusAt(threaded)];
  const whole = threaded + SHANK;
  const shelfY = -large - SHELF_RISE - (onLeader ? 14 : 0);
  const middle = threaded / 3;
  const circles = [...new Set([large, small]), ...(form.bore === null ? [] : [form.bore])];
  return [
    ...rodShapes({ tip: PART_LEFT, way: 1, threaded, length: whole, radiusAt, cutBore: null }, form),
    axis(PART_LEFT, PART_LEFT + whole),
    ...endView(END_VIEW_X, circles, small - form.depth),
    ...(onLeader
      ? leaderMark(designation, { x: PART_LEFT + middle, y: -radiusAt(middle) }, shelfY)
      : diameterMark({ text: designation }, DIMENSION_X, small, shelfY, PART_LEFT + form.chamfer)),
    ...(length === null
      ? []
      : lengthMark(
          length,
          { x: PART_LEFT, y: small - form.chamfer },
          { x: PART_LEFT + threaded, y: large },
          large + LENGTH_DROP,
        )),
  ];
}

export function nutView(side: Side, form: Proportions, { designation, onLeader, length }: Inscription): Shape[] {
  const { radius, depth, chamfer, body } = form;
  const hole = holeAt(PART_LEFT, side, form);
  const { threaded, whole } = holeLengths(form, hole.stopsInside);
  const shelfY = -body - SHELF_RISE;
  const middle = threaded / 3;
  const minors = new Set([chamfer, threaded].map((distance) => hole.radiusAt(distance) - depth));
  const threadEnd = { x: PART_LEFT + threaded, y: hole.stopsInside ? hole.radiusAt(threaded) : body };
  return [
    ...holeShapes(hole, form),
    axis(PART_LEFT, PART_LEFT + whole),
    ...endView(END_VIEW_X, [body, ...minors], radius),
    ...(onLeader
      ? leaderMark(designation, { x: PART_LEFT + middle, y: depth - hole.radiusAt(middle) }, shelfY)
      : diameterMark({ text: designation }, DIMENSION_X, radius, shelfY, PART_LEFT + chamfer - depth)),
    ...(length === null ? [] : lengthMark(length, { x: PART_LEFT, y: body }, threadEnd, body + LENGTH_DROP)),
  ];
}

/** The bolt is drawn whole, and the nut's thread only where the bolt does not cover it. */
export function jointView(
  bolt: Side,
  nut: Side,
  form: Proportions,
  { designation, onLeader, length }: Inscription,
): Shape[] {
  const { engaged, chamfer, body, bore } = form;
  const hole = holeAt(JOINT_FACE, nut, form, slopeOf(bolt) === slopeOf(nut) ? engaged - chamfer : 0);
  const tip = JOINT_FACE + engaged;
  const threaded = engaged + PROTRUSION;
  const radiusAt = rodRadius(bolt, form);
  const shelfY = -body - SHELF_RISE;
  const marked = engaged + PROTRUSION * (onLeader ? 0.7 : 0.5);
  const mark = { x: tip - marked, y: -radiusAt(marked) };
  return [
    ...holeShapes(hole, form),
    ...rodShapes({ tip, way: -1, threaded, length: threaded + SHANK, radiusAt, cutBore: bore }, form),
    axis(tip - threaded - SHANK, JOINT_FACE + holeLengths(form, hole.stopsInside).whole),
    ...(onLeader
      ? leaderMark(designation, mark, shelfY)
      : diameterMark({ text: designation }, mark.x, -mark.y, shelfY, null)),
    ...(length === null
      ? []
      : lengthMark(length, { x: JOINT_FACE, y: body }, { x: tip, y: radiusAt(chamfer) - chamfer }, body + LENGTH_DROP)),
  ];
}
