import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import type { Figure, Source } from '../thread/figure.ts';
import { lengthOf } from '../thread/length.ts';
import type { Phrase } from '../words/phrase.ts';
import { recordsOf } from './records.ts';

const NUMBER = /^-?\d+(\.\d+)?$/;

/** Schemas for the cells of a table. */
export const cell = {
  text: z.string(),
  number: z.pipe(z.string().check(z.regex(NUMBER)), z.transform(Number)),
  /** An empty cell is a value that the standard does not define. */
  optionalNumber: z.pipe(
    z.string().check(z.refine((text) => text === '' || NUMBER.test(text))),
    z.transform((text) => (text === '' ? null : Number(text))),
  ),
  flag: z.stringbool(),
  /** Words separated by spaces. */
  list: z.pipe(
    z.string(),
    z.transform((text) => text.split(' ').filter(Boolean)),
  ),
  oneOf: z.enum,
};

const heading = z.object({
  standard: z.string(),
  basis: z.enum(['standard', 'secondary', 'unverified']),
  ru: z.string(),
  en: z.string(),
});
const unitOfColumn = z.enum(['mm', 'um', 'in']);

type ColumnSchemas = Record<string, z.ZodMiniType>;
export type Cells<Columns extends ColumnSchemas> = { readonly [Name in keyof Columns]: z.output<Columns[Name]> };

export interface Row<Named = unknown> {
  readonly cells: Named;
  readonly source: Source;
  /** The length in a column named `…_mm`, `…_um` or `…_in`; null for an empty cell or an unknown column. */
  figure(symbol: string, column: string): Figure | null;
  /** The same for a cell that the table always fills. */
  required(symbol: string, column: string): Figure;
  /** Whether the standard prints this grade in brackets: the row's `not_preferred` column lists it. */
  brackets(grade: number): boolean;
}

/** A table's rows, read and checked at first use. */
export type Table<Named> = () => readonly Row<Named>[];

function sourceOf(text: string): Source {
  const fields = [...text.matchAll(/^# (\w+): (.+)$/gm)].map(([, name, value]) => [name, value]);
  const { standard, basis, ru, en } = heading.parse(Object.fromEntries(fields));
  return { standard, basis, table: { ru, en }, row: null };
}

function rowOf<Named extends Record<string, unknown>>(cells: Named, source: Source): Row<Named> {
  const figure = (symbol: string, column: string): Figure | null => {
    const amount = cells[column];
    if (typeof amount !== 'number') return null;
    return { symbol, value: lengthOf(amount, unitOfColumn.parse(column.slice(-2))), source, working: null };
  };
  const required = (symbol: string, column: string): Figure => {
    const found = figure(symbol, column);
    if (!found) throw new Error(`${source.standard}, ${source.table.en}: ${column} is empty at ${source.row?.en}`);
    return found;
  };
  const brackets = (grade: number): boolean =>
    Array.isArray(cells.not_preferred) && cells.not_preferred.includes(String(grade));
  return { cells, source, figure, required, brackets };
}

const checkedCells = new WeakMap<z.ZodMiniType, Map<string | undefined, unknown>>();

/** Most cells repeat one that was seen before, and checking each anew would be a fifth of a cold answer's time. */
function checked(schema: z.ZodMiniType, text: string | undefined): unknown {
  const known = checkedCells.get(schema) ?? new Map<string | undefined, unknown>();
  if (!known.has(text)) checkedCells.set(schema, known.set(text, schema.parse(text)));
  return known.get(text);
}

/** Checks a table's text. Columns that `columns` does not name must hold numbers or nothing. */
export function parseTable<Columns extends ColumnSchemas>(
  text: string,
  columns: Columns,
  nameRow: (cells: Cells<Columns>) => Phrase | null,
): Row<Cells<Columns>>[] {
  const source = sourceOf(text);
  const schemas: ColumnSchemas = { not_preferred: cell.list, ...columns };
  const records = recordsOf(text);
  const names = Object.keys({ ...columns, ...records[0] });
  return records.map((record) => {
    const values: Record<string, unknown> = {};
    for (const name of names) values[name] = checked(schemas[name] ?? cell.optionalNumber, record[name]);
    const cells = values as Cells<Columns>;
    return rowOf(cells, { ...source, row: nameRow(cells) });
  });
}

const tablesFolder = once(() => join(dirname(createRequire(import.meta.url).resolve('#package')), 'tables'));

/** Declares `tables/<path>.csv`. `nameRow` says how a citation names one of its rows. */
export function defineTable<Columns extends ColumnSchemas>(
  path: string,
  columns: Columns,
  nameRow: (cells: Cells<Columns>) => Phrase | null = () => null,
): Table<Cells<Columns>> {
  return once(() => {
    const file = join(tablesFolder(), `${path}.csv`);
    try {
      return parseTable(readFileSync(file, 'utf8'), columns, nameRow);
    } catch (cause) {
      throw new Error(`tables/${path}.csv is damaged`, { cause });
    }
  });
}

/** The row of a table that has just one. */
export function onlyRow<Named>(table: Table<Named>): Row<Named> {
  const [row] = table();
  if (!row) throw new Error('A table of one row is empty');
  return row;
}

/** Puts off work until its result is first wanted, so that a cold start reads only the tables it needs. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
