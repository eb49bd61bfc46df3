import { cell, defineTable, type Table } from '../../tables/table.ts';
import type { Fact, SideKind } from '../../thread/joint.ts';
import { both, en, joinPhrases, type Phrase, ru } from '../../words/phrase.ts';

export const ACCURACY_NAMES = {
  fine: { ru: 'точный', en: 'fine' },
  medium: { ru: 'средний', en: 'medium' },
  coarse: { ru: 'грубый', en: 'coarse' },
} satisfies Record<string, Phrase>;

/** A standard's choice of classes by accuracy and length of engagement. */
export type AccuracyTable = Table<{
  readonly accuracy: keyof typeof ACCURACY_NAMES;
  readonly engagement: 'S' | 'N' | 'L';
  readonly class: string;
  readonly bracketed: boolean;
}>;

export function defineAccuracyTable(path: string): AccuracyTable {
  const columns = {
    accuracy: cell.oneOf(['fine', 'medium', 'coarse']),
    engagement: cell.oneOf(['S', 'N', 'L']),
    class: cell.text,
    bracketed: cell.flag,
  };
  return defineTable(path, columns, (cells) => both`${cells.class}`);
}

export function isPreferred(tables: readonly AccuracyTable[], name: string): boolean {
  return tables.some((table) => table().some(({ cells }) => cells.class === name && !cells.bracketed));
}

export function listedClasses(tables: readonly AccuracyTable[], kind: SideKind): string[] {
  const names = tables.flatMap((table) => table().map((row) => row.cells.class));
  return names.filter((name) => (name === name.toLowerCase()) === (kind === 'external'));
}

/** Where a class stands in the first of the tables that lists it: "7e: средний при N, точный при L". */
export function accuracyFact(tables: readonly AccuracyTable[], name: string): Fact {
  const rows = tables
    .map((table) => table().filter((row) => row.cells.class === name))
    .find((found) => found.length > 0);
  const places = (rows ?? []).map(({ cells }) => ({
    ru: ru`${ACCURACY_NAMES[cells.accuracy]} при ${cells.engagement}`,
    en: en`${ACCURACY_NAMES[cells.accuracy]} at ${cells.engagement}`,
  }));
  const standing = isPreferred(tables, name)
    ? { ru: 'рекомендуемое поле', en: 'a preferred class' }
    : { ru: 'не из рекомендуемых', en: 'not a preferred class' };
  return {
    label: { ru: ru`Класс точности ${name}`, en: en`Accuracy of ${name}` },
    value: rows ? both`${joinPhrases(places, ', ')}; ${standing}` : standing,
    source: rows?.[0]?.source ?? null,
    prominent: false,
  };
}
