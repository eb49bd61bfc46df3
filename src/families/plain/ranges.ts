import { type DiameterRange, inRange, RANGE_COLUMNS } from '../../tables/keyed.ts';
import { cell, defineTable, type Row } from '../../tables/table.ts';
import type { Length } from '../../thread/length.ts';
import { en, type Phrase, ru } from '../../words/phrase.ts';

export function nameRange({ over_mm, upto_mm }: { readonly over_mm: number; readonly upto_mm: number | null }): Phrase {
  if (upto_mm === null) return { ru: ru`св. ${over_mm} мм`, en: en`over ${over_mm} mm` };
  if (over_mm === 0) return { ru: ru`до ${upto_mm} мм`, en: en`up to ${upto_mm} mm` };
  return { ru: ru`св. ${over_mm} до ${upto_mm} мм`, en: en`over ${over_mm} to ${upto_mm} mm` };
}

/** Declares a table with a row for each range of sizes, and gives the way to a size's row. */
export function defineSizeTable(path: string): (size: Length) => Row<DiameterRange> | undefined {
  const rows = defineTable(path, RANGE_COLUMNS, nameRange);
  return (size) => rows().find(({ cells }) => inRange(cells, size));
}

export const GRADE_COLUMNS = { from_grade: cell.text, upto_grade: cell.text };

/** A grade's place in their order, in which 01 comes before 0. */
export function rankOf(grade: string): number {
  return grade === '01' ? -1 : Number(grade);
}

export function inGrades(range: Readonly<Record<keyof typeof GRADE_COLUMNS, string>>, grade: string): boolean {
  return rankOf(grade) >= rankOf(range.from_grade) && rankOf(grade) <= rankOf(range.upto_grade);
}
