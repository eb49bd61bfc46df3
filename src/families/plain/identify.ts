// From deviations back to the class that has them.

import type { SideKind } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import type { Limits } from '../../thread/limits.ts';
import type { ToleranceClass } from '../../thread/plain.ts';
import { CLASS_LETTERS, className, GRADES, letterFor } from './classes.ts';
import { specialCase, standardTolerance } from './deviations.ts';
import { definedZone, earlierHalf } from './editions.ts';
import { classStandings, rankOfStandings } from './preferred.ts';

export interface ClassLimits extends Limits {
  readonly toleranceClass: ToleranceClass;
}

/** The zones of these grades on these sides, the likeliest to be on a drawing first. */
function zonesAt(size: Length, kinds: readonly SideKind[], grades: readonly string[]): ClassLimits[] {
  const classes = kinds.flatMap((kind) =>
    grades.flatMap((grade) => CLASS_LETTERS.map((letter) => ({ letter: letterFor(kind, letter), grade }))),
  );
  const rank = ({ toleranceClass: own }: ClassLimits): number =>
    /^h$/i.test(own.letter) ? -1 : rankOfStandings(classStandings(className(own), size));
  return classes
    .flatMap((toleranceClass) => {
      const zone = specialCase('symmetric', toleranceClass, size) ? null : definedZone(toleranceClass, size);
      return zone ? [{ toleranceClass, min: zone.lower.value, max: zone.upper.value }] : [];
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** The grades by how near their tolerance is to the span of these deviations. */
function gradesNear(size: Length, { min, max }: Limits): string[] {
  const gap = (grade: string): number =>
    Math.abs((standardTolerance('', grade, size)?.value ?? Infinity) - (max - min));
  return GRADES.filter((grade) => Number.isFinite(gap(grade))).sort((a, b) => gap(a) - gap(b));
}

/** The classes that have exactly these deviations, the likeliest first. */
export function classesWith(size: Length, deviations: Limits, kinds: readonly SideKind[]): ToleranceClass[] {
  return zonesAt(size, kinds, gradesNear(size, deviations).slice(0, 1))
    .filter(({ min, max }) => min === deviations.min && max === deviations.max)
    .map(({ toleranceClass }) => toleranceClass);
}

export function nearestClass(size: Length, deviations: Limits, kinds: readonly SideKind[]): ClassLimits | undefined {
  const gap = ({ min, max }: Limits): number => Math.abs(min - deviations.min) + Math.abs(max - deviations.max);
  return zonesAt(size, kinds, gradesNear(size, deviations).slice(0, 2)).sort((a, b) => gap(a) - gap(b))[0];
}

/** Whether these are the rounded deviations that GOST 25347-82 gives a class js or JS. */
export function isEarlierSpelling(toleranceClass: ToleranceClass, size: Length, { min, max }: Limits): boolean {
  return min === -max && earlierHalf(toleranceClass, size) === max;
}
