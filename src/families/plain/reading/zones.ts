// What the letters and digits after a size may be.
import type { TypedZone, ZoneTest } from '../../../notation/plain/grammar.ts';
import type { ToleranceClass } from '../../../thread/plain.ts';
import { inLatin } from '../../../words/letters.ts';
import { BEARING_ACCURACIES } from '../bearings.ts';
import { CLASS_LETTERS, letterFor, sideOfLetter } from '../classes.ts';
import { replacementsOf } from '../ost.ts';
import { SIDES_FROM_HOLE } from '../spelling.ts';

type Written = Pick<TypedZone, 'letters' | 'grade'>;

export function typedName({ letters, grade }: Written): string {
  return letters + grade.replace('a', 'а');
}

/** The zone in Latin letters, all in the case of the first: Js7 is JS7. */
export function latinClass({ letters, grade }: Written): ToleranceClass {
  const latin = inLatin(letters);
  return { letter: letterFor(sideOfLetter(latin), latin), grade };
}

export function isOstClass(zone: Written): boolean {
  return SIDES_FROM_HOLE.some((kind) => replacementsOf(typedName(zone), kind).length > 0);
}

export function isIsoClass(zone: Written): boolean {
  return /^\d+$/.test(zone.grade) && CLASS_LETTERS.includes(latinClass(zone).letter.toLowerCase());
}

/** The accuracy class of a bearing's ring: 0 in L0. Null for any other zone. */
export function ringAccuracy({ letters, grade }: Written): string | null {
  const accuracy = /^l(.*)$/i.exec(letters + grade)?.[1]?.toUpperCase();
  return accuracy !== undefined && BEARING_ACCURACIES.includes(accuracy) ? accuracy : null;
}

/** IT7 is a tolerance with no position. */
export function isBareGrade({ letters, grade }: Written): boolean {
  return /^it$/i.test(letters) && grade !== '';
}

export function isKnownZone(zone: Written): boolean {
  return isIsoClass(zone) || isOstClass(zone) || ringAccuracy(zone) !== null || isBareGrade(zone);
}

export const mayBeZone: ZoneTest = (zone, isGradeApart) => {
  // Apart from its digits a letter is more often a word or a times sign.
  if (isGradeApart) return /^(?![aAxX]$)[A-Za-zН]+$/.test(zone.letters) && (isIsoClass(zone) || isBareGrade(zone));
  if (/[×øфφ]/i.test(zone.letters)) return false;
  return isKnownZone(zone) || (/^[^lL]$/.test(zone.letters) && /^\d+$/.test(zone.grade));
};
