import type { SideKind } from '../../thread/joint.ts';
import type { ToleranceClass } from '../../thread/plain.ts';

/** The fundamental deviations of ISO 286 in their order, as a shaft has them. */
export const CLASS_LETTERS = 'a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc'.split(' ');

export const GRADES = ['01', ...Array.from({ length: 19 }, (_, grade) => String(grade))];

export function sideOfLetter(letter: string): SideKind {
  return /^[A-Z]/.test(letter) ? 'internal' : 'external';
}

/** The letter as this side writes it. */
export function letterFor(kind: SideKind, letter: string): string {
  return kind === 'internal' ? letter.toUpperCase() : letter.toLowerCase();
}

export function className({ letter, grade }: ToleranceClass): string {
  return letter + grade;
}

/** A class as the tables spell it: `JS7`. */
export function classNamed(name: string): ToleranceClass {
  return { letter: name.replace(/\d+$/, ''), grade: name.replace(/^\D+/, '') };
}
