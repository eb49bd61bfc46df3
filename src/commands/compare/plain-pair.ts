// Two plain sizes: a shaft tried in a hole, or two fits or classes held against each other.
import { plainFitOf } from '../../families/plain/resolve.ts';
import type { Fit, Side } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import { type Limits, limitsOf } from '../../thread/limits.ts';
import type { PlainJoint } from '../../thread/plain.ts';
import type { MatingVerdict } from './assembly.ts';
import type { Two } from './part.ts';

export interface PlainComparison {
  readonly joints: Two<PlainJoint>;
  readonly isOneSize: boolean;
  /** Set if one is a hole and the other a shaft. */
  readonly assembly: {
    readonly hole: Side;
    readonly shaft: Side;
    readonly fit: Fit;
    readonly verdict: MatingVerdict;
  } | null;
  /** For two fits: how much greater the first one's mean clearance is. */
  readonly looserBy: Length | null;
  /** For two holes or two shafts: the limits of each. */
  readonly rivals: Two<Limits> | null;
}

function assemblyOf([first, second]: Two<PlainJoint>, isOneSize: boolean): PlainComparison['assembly'] {
  const [hole, shaft] = [first.internal ?? second.internal, first.external ?? second.external];
  const isKnown = [first, second].every((joint) => !joint.fit && !joint.isSideUnknown);
  const fit = isKnown ? plainFitOf(hole, shaft) : null;
  if (!hole || !shaft || !fit) return null;
  const [free, tight]: Two<MatingVerdict> =
    isOneSize || fit.kind === 'transition' ? ['mates', 'binds'] : ['loose', 'no'];
  return { hole, shaft, fit, verdict: fit.kind === 'clearance' ? free : tight };
}

export function plainComparisonOf(joints: Two<PlainJoint>): PlainComparison {
  const [first, second] = joints;
  const isOneSize = first.diameter.value === second.diameter.value;
  const assembly = assemblyOf(joints, isOneSize);
  const mean = ({ min, max }: Fit): Length => (min.value + max.value) / 2;
  const common = first.internal && second.internal ? 'internal' : 'external';
  const [one, other] = joints.map((joint) => limitsOf((joint[common] ?? joint.internal)?.majorDiameter));
  const looserBy = first.fit && second.fit ? mean(first.fit) - mean(second.fit) : null;
  return {
    joints,
    isOneSize,
    assembly,
    looserBy,
    rivals: one && other && !assembly && looserBy === null ? [one, other] : null,
  };
}
