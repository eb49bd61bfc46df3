import type { Side } from '../../thread/joint.ts';
import { sidesOf } from '../../thread/joint.ts';
import { type Length, lengthOf } from '../../thread/length.ts';
import { flanksOf } from '../../thread/limits.ts';
import type { Thread } from '../../thread/thread.ts';
import { isTaperThread, slopeOf } from './part.ts';
import { basicSizesOf } from './sizes.ts';

/** What two threads can differ in, apart from their classes. */
export type ThreadFeature = 'diameter' | 'pitch' | 'angle' | 'taper' | 'hand' | 'starts' | 'depth';

// These margins are our own. They cover only the rounding of one size in two standards, as of K and NPT.
const SAME_PITCH = lengthOf(0.001, 'mm');
export const SAME_DIAMETER = lengthOf(0.006, 'mm');

/** How much longer one thread's pitch is than the other's; 0 where only rounding parts them. */
export function pitchDifference(one: Thread, other: Thread): Length {
  const difference = Math.abs(one.pitch.value - other.pitch.value);
  return difference <= SAME_PITCH ? 0 : difference;
}

/** Profiles with no known angles are alike only within one standard. */
export function hasSameAngles(one: Thread, other: Thread): boolean {
  if (!flanksOf(one) || !flanksOf(other)) return one.profile.source.standard === other.profile.source.standard;
  return one.profile.flankAngles.every((angle, index) => angle === other.profile.flankAngles[index]);
}

function basicPitchDiameter(thread: Thread): Length {
  return (sidesOf(thread)[0]?.pitchDiameter?.nominal ?? thread.diameter).value;
}

/** Two standards may put the gauge plane of one cone in different places, within the shift that both allow. */
function diameterMargin(threads: readonly Thread[]): Length {
  const shifts = threads.flatMap((thread) =>
    sidesOf(thread).map((side) => (side.gaugePlane?.shift?.value ?? 0) * slopeOf({ thread, side })),
  );
  return Math.max(SAME_DIAMETER, Math.min(...shifts));
}

function agreeOn(diameterOf: (thread: Thread) => Length | null, one: Thread, other: Thread): boolean {
  const [ours, theirs] = [diameterOf(one), diameterOf(other)];
  return ours !== null && theirs !== null && Math.abs(ours - theirs) <= diameterMargin([one, other]);
}

/** Whether the flanks of one lie on the flanks of the other. Crests, roots and taper may still differ. */
export function hasSameFlanks(one: Thread, other: Thread): boolean {
  return (
    one.hand === other.hand &&
    one.starts === other.starts &&
    pitchDifference(one, other) === 0 &&
    hasSameAngles(one, other) &&
    agreeOn(basicPitchDiameter, one, other)
  );
}

/** How far above the bottom of a bolt's rounded root its straight flanks end, on the diameter. */
export function filletHeight(thread: Thread, { minorDiameter, root }: Side): Length {
  const [flank] = flanksOf(thread) ?? [];
  // Where the minor diameter is d₁, it already is the end of the flanks.
  if (minorDiameter?.symbol !== 'd₃' || !root?.radiusMax || flank === undefined) return 0;
  return 2 * root.radiusMax.value * (1 - Math.sin(flank));
}

/** The minor diameter of the basic profile, whichever side the thread has; null where the tables lack it. */
function basicMinorDiameter(thread: Thread): Length | null {
  const side = thread.internal ?? thread.external;
  return side?.minorDiameter ? side.minorDiameter.nominal.value + filletHeight(thread, side) : null;
}

function hasSameDepth(one: Thread, other: Thread): boolean {
  // Within one standard the same flanks mean the same profile, though a screw's d₃ is not its nut's D₁.
  return one.profile.source.standard === other.profile.source.standard || agreeOn(basicMinorDiameter, one, other);
}

function hasSameTaper(one: Thread, other: Thread): boolean {
  const agrees = (side: Side): boolean => {
    const twin = other[side.kind];
    return !twin || slopeOf({ thread: one, side }) === slopeOf({ thread: other, side: twin });
  };
  return isTaperThread(one) === isTaperThread(other) && sidesOf(one).every(agrees);
}

/** Empty for threads that are interchangeable. */
export function differencesOf(one: Thread, other: Thread): ThreadFeature[] {
  const sharesFlanks = hasSameFlanks(one, other);
  const sameness: readonly (readonly [ThreadFeature, boolean])[] = [
    ['diameter', sharesFlanks || agreeOn((thread) => basicSizesOf(thread).major, one, other)],
    ['pitch', pitchDifference(one, other) === 0],
    ['angle', hasSameAngles(one, other)],
    ['taper', hasSameTaper(one, other)],
    ['hand', one.hand === other.hand],
    ['starts', one.starts === other.starts],
  ];
  const found = sameness.flatMap(([feature, isSame]) => (isSame ? [] : [feature]));
  // The depth follows from the pitch and the angle, so it is named only where nothing else differs.
  return found.length > 0 || (sharesFlanks && hasSameDepth(one, other)) ? found : ['depth'];
}
