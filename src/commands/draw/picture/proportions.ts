import type { Side } from '../../../thread/joint.ts';
import type { Thread } from '../../../thread/thread.ts';

/** The proportions of a drawing, in pixels. They are a convention, not a scale. */
export interface Proportions {
  /** The major diameter's radius; of a cone, at the face of the nut. */
  readonly radius: number;
  /** From the major diameter's line to the minor's. */
  readonly depth: number;
  readonly chamfer: number;
  /** How far the bolt goes into the nut. */
  readonly engaged: number;
  /** The radius of the nut's outside. */
  readonly body: number;
  /** The radius of a pipe's bore; null for a solid rod. */
  readonly bore: number | null;
  readonly isBlind: boolean;
}

const RADIUS = 86;
const WALL = 40;
const PIPE_WALL = 22;
const DEPTHS = { least: 13, usual: 15, most: 20 } as const;
const ENGAGED = { least: 110, usual: 180, most: 300 } as const;
/** A chamfer is a little deeper than the thread, so that the thin line crosses its edge. */
const CHAMFER_OVERRUN = 6;
/** Twice or so the true taper, which would hardly show. */
const CONE_SLOPE = 1 / 15;

function clamped(value: number | null, { least, usual, most }: Record<'least' | 'usual' | 'most', number>): number {
  return Math.round(Math.min(most, Math.max(least, value ?? usual)));
}

export function proportionsOf(thread: Thread): Proportions {
  const side = thread.external ?? thread.internal;
  const major = side?.majorDiameter.nominal.value ?? thread.diameter.value;
  const minor = side?.minorDiameter?.nominal.value;
  const length = thread.engagement?.length;
  const isTapered = thread.external?.gaugePlane ?? thread.internal?.gaugePlane;
  // A cone's small end has to stay inside the thread of a parallel nut.
  const depth = isTapered ? DEPTHS.most : clamped(minor === undefined ? null : RADIUS * (1 - minor / major), DEPTHS);
  return {
    radius: RADIUS,
    depth,
    chamfer: depth + CHAMFER_OVERRUN,
    engaged: clamped(length ? (2 * RADIUS * length) / major : null, ENGAGED),
    body: RADIUS + WALL,
    bore:
      thread.guide.joint === 'pipe' ? RADIUS - depth - PIPE_WALL - (isTapered ? ENGAGED.usual * CONE_SLOPE : 0) : null,
    isBlind: thread.guide.joint === 'stud',
  };
}

/** How much the side's radius changes for each pixel along the axis. */
export function slopeOf({ gaugePlane }: Side): number {
  return gaugePlane ? CONE_SLOPE : 0;
}
