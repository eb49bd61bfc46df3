// The classes of the OST system, which ISO classes replace but do not equal.
import { cell, defineTable } from '../../tables/table.ts';
import type { SideKind } from '../../thread/joint.ts';
import { fold } from '../../words/letters.ts';

const replacements = defineTable('plain/ost-replacements', {
  side: cell.oneOf(['hole', 'shaft']),
  name: cell.text,
  replacements: cell.list,
});

/** The ISO classes that replace an OST class on this side; none if the text is no such class in Cyrillic. */
export function replacementsOf(typed: string, kind: SideKind): readonly string[] {
  // With no digit, only its capital tells a class from a preposition.
  if (!/^[А-Я]|^[а-я]+\d/.test(typed)) return [];
  const side = kind === 'internal' ? 'hole' : 'shaft';
  const row = replacements().find(({ cells }) => cells.side === side && fold(cells.name) === fold(typed));
  return row?.cells.replacements ?? [];
}
