// The listed fits of a size, worked out.
import type { Fit } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import type { PlainJoint } from '../../thread/plain.ts';
import { bestStanding, type ListedFit, listedFits } from './preferred.ts';
import { designationOfClasses, plainJointOf } from './resolve.ts';

export type FitBasis = 'hole' | 'shaft';

export interface WorkedFit extends ListedFit {
  readonly joint: PlainJoint;
  readonly fit: Fit;
}

/** H7/h6 is on both. */
export function isOnBasis({ name }: Pick<ListedFit, 'name'>, basis: FitBasis): boolean {
  return basis === 'hole' ? /^H\d/.test(name) : /\/h\d/.test(name);
}

/** Those of the fits whose classes exist at this size. */
export function workedFits(fits: readonly ListedFit[], size: Length, isDiameter: boolean): WorkedFit[] {
  return fits.flatMap((listed) => {
    const joint = plainJointOf(designationOfClasses(listed.name, size, isDiameter));
    return joint?.fit ? [{ ...listed, joint, fit: joint.fit }] : [];
  });
}

/** The fits that either standard prefers, from the loosest to the tightest. */
export function preferredFits(size: Length, isDiameter: boolean, basis: FitBasis): WorkedFit[] {
  const preferred = listedFits(size).filter((fit) => bestStanding(fit) === 'preferred' && isOnBasis(fit, basis));
  const middle = ({ fit }: WorkedFit): Length => fit.min.value + fit.max.value;
  return workedFits(preferred, size, isDiameter).sort((a, b) => middle(b) - middle(a));
}
