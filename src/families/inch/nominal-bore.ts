import type { Designation } from '../../notation/designation.ts';
import type { Mark } from '../../notation/notation.ts';
import { notInStandard } from '../../notation/refusal.ts';
import { inchesOf } from '../../notation/size.ts';
import { cell, defineTable } from '../../tables/table.ts';
import { en, ru } from '../../words/phrase.ts';
import { PIPE_WORDS } from '../../words/vocabulary/kinds.ts';

const bores = defineTable('pipe/nominal-bores.unverified', { dn: cell.number, size: cell.text });

/** The designation with Ду15 or DN20 turned into the size of the thread that such a pipe has. */
export function withPipeSize(designation: Designation, marks: readonly Mark[]): Designation {
  const { value } = designation.size;
  const size = bores().find(({ cells }) => cells.dn === value)?.cells.size;
  if (size === undefined) {
    const reason = { ru: ru`Трубной резьбы для Ду${value} нет.`, en: en`No pipe thread goes with DN${value}.` };
    throw notInStandard('size', reason, []);
  }
  const allows = marks.filter(({ adjectives }) => adjectives?.includes(PIPE_WORDS)).map(({ name }) => name);
  const text = { ru: ru`Ду${value} прочитано как труба ${size}″.`, en: en`DN${value} is read as a ${size}″ pipe.` };
  return {
    ...designation,
    size: { value: inchesOf(size), form: 'inch' },
    words: [...designation.words, { names: null, allows }],
    corrections: [...designation.corrections, text],
  };
}
