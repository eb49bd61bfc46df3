import type { Diameter } from './joint.ts';
import { amountOf, type Length, lengthOf, roundTo, type Unit } from './length.ts';
import type { Thread } from './thread.ts';

export interface Limits {
  readonly min: Length;
  readonly max: Length;
}

/** Null is a limit that is not set. */
export interface OpenLimits {
  readonly min: Length | null;
  readonly max: Length | null;
}

/** Both flanks' angles to the normal of the axis, in radians. */
export type Flanks = readonly [number, number];

const PLACES: Readonly<Record<Unit, number>> = { mm: 3, in: 4 };

export function openLimitsOf({ min, max }: Pick<Diameter, 'min' | 'max'>): OpenLimits {
  return { min: min?.value ?? null, max: max?.value ?? null };
}

/** Null unless both limits are set. */
export function limitsOf(diameter: Pick<Diameter, 'min' | 'max'> | null | undefined): Limits | null {
  return diameter?.min && diameter.max ? { min: diameter.min.value, max: diameter.max.value } : null;
}

/** How far a size lies over the greatest limit (positive) or under the least (negative); 0 inside them. */
export function excessOver({ min, max }: OpenLimits, size: Length): Length {
  if (max !== null && size > max) return size - max;
  return min !== null && size < min ? size - min : 0;
}

/** To the last place in which sizes are printed: 0.001 mm or 0.0001″. */
export function roundSize(length: number, unit: Unit): Length {
  return lengthOf(roundTo(amountOf(length, unit), PLACES[unit]), unit);
}

export function lastPlace(unit: Unit): Length {
  return lengthOf(10 ** -PLACES[unit], unit);
}

/** Null for a profile of arcs, and where the tables lack an angle. */
export function flanksOf({ profile }: Thread): Flanks | null {
  const [one, other] = profile.flankAngles;
  return one === null || other === null ? null : [(one * Math.PI) / 180, (other * Math.PI) / 180];
}

/** The lead angle on the pitch cylinder, in degrees. */
export function leadAngle(lead: Length, pitchDiameter: Length): number {
  return (Math.atan(lead / (Math.PI * pitchDiameter)) * 180) / Math.PI;
}
