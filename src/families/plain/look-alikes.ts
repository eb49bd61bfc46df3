// Classes that are also threads: M6, G6, E10.

import type { PlainDesignation } from '../../notation/plain/designation.ts';
import type { ToleranceClass } from '../../thread/plain.ts';
import { className } from './classes.ts';
import { listedClasses } from './preferred.ts';
import { rankOf } from './ranges.ts';
import { statedZones } from './spelling.ts';

/** The letters that begin a thread's designation as well. A small m is how many people type the metric mark. */
const MARK_LETTERS = ['M', 'm', 'G', 'R', 'K', 'E'];

/** Outside these grades nobody means the class: M12 and G1 are threads. */
const USUAL_GRADES = { from: 3, upTo: 10 };

export function hasMarkLetter({ letter }: ToleranceClass): boolean {
  return MARK_LETTERS.includes(letter);
}

export function hasUsualGrade({ grade }: ToleranceClass): boolean {
  return rankOf(grade) >= USUAL_GRADES.from && rankOf(grade) <= USUAL_GRADES.upTo;
}

/** The grades up to this one are for gauges, and seldom stand on a part's drawing. */
const COARSEST_GAUGE_GRADE = 4;

export function isGaugeGrade({ grade }: ToleranceClass): boolean {
  return rankOf(grade) <= COARSEST_GAUGE_GRADE;
}

/** Whether a class after a bare number is likelier something else: a pitch P2, a steel A2, or a length after ×. */
export function isFarFetched(toleranceClass: ToleranceClass): boolean {
  const { letter } = toleranceClass;
  return /^x$/i.test(letter) || (isGaugeGrade(toleranceClass) && !/^(?:h|js|[gkmn])$/i.test(letter));
}

/** Whether a designation is read back for certain only if it names its standard. */
export function needsStandard(designation: PlainDesignation): boolean {
  const [only, other] = statedZones(designation);
  if (designation.isDiameter || other || !only) return false;
  const { zone } = only;
  if (zone.kind === 'bearing') return true;
  return zone.kind === 'class' && (hasMarkLetter(zone) || isFarFetched(zone));
}

/** Whether drawings often have this class: a basic or a symmetric one of any grade, or one that a standard lists. */
export function isUsualClass(toleranceClass: ToleranceClass): boolean {
  return /^(?:h|js)$/i.test(toleranceClass.letter) || listedClasses().includes(className(toleranceClass));
}
