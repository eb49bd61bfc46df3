// Two classes of one size. Nothing here needs a pitch or a profile, so it serves any Joint.
import { type Diameter, diametersOf, type Joint, metalSign, type Side, type SideKind } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import { limitsOf } from '../../thread/limits.ts';
import type { Two } from './part.ts';

/** How two classes of one side differ on the diameter that makes the fit. */
export interface ClassDifference {
  /** How much more metal the first may have than the second; negative if the first is the looser. */
  readonly tighterBy: Length;
  readonly tolerances: Two<Length>;
}

/** Whether every part that passes as `inner` passes as `outer` too. */
export function liesWithin(inner: Side, outer: Side): boolean {
  return diametersOf(outer).every(({ min, max }, index) => {
    const own = diametersOf(inner)[index];
    return (
      (own?.min?.value ?? -Infinity) >= (min?.value ?? -Infinity) &&
      (own?.max?.value ?? Infinity) <= (max?.value ?? Infinity)
    );
  });
}

/** The two bolts, the two nuts, or both pairs, where each has a class and their limits differ. */
export function rivalClasses(joints: Two<Pick<Joint, SideKind>>): Two<Side>[] {
  return (['external', 'internal'] as const).flatMap((kind): Two<Side>[] => {
    const [one, other] = joints.map((joint) => joint[kind]);
    if (!one?.toleranceClass || !other?.toleranceClass) return [];
    return liesWithin(one, other) && liesWithin(other, one) ? [] : [[one, other]];
  });
}

export function fittingDiameter(side: Side): Diameter {
  return side.pitchDiameter ?? side.majorDiameter;
}

/** Null if either class leaves a limit of that diameter open. */
export function classDifference(sides: Two<Side>): ClassDifference | null {
  const [one, other] = sides.map((side) => limitsOf(fittingDiameter(side)));
  if (!one || !other) return null;
  const mostMetal = sides[0].kind === 'external' ? 'max' : 'min';
  return {
    tighterBy: metalSign(sides[0]) * (one[mostMetal] - other[mostMetal]),
    tolerances: [one.max - one.min, other.max - other.min],
  };
}
