import { amountOf, type Length } from '../thread/length.ts';
import { both, en, type Phrase, ru } from '../words/phrase.ts';
import { cell, defineTable, type Row, type Table } from './table.ts';

/** A diameter range in millimetres: over `over_mm`, up to and including `upto_mm`. */
export interface DiameterRange {
  readonly over_mm: number;
  readonly upto_mm: number;
}

export const RANGE_COLUMNS = { over_mm: cell.number, upto_mm: cell.number };

export function inRange(range: DiameterRange, length: Length): boolean {
  const millimetres = amountOf(length, 'mm');
  return millimetres > range.over_mm && millimetres <= range.upto_mm;
}

export function rowOfPitch<Named extends { readonly pitch_mm: number }>(
  rows: readonly Row<Named>[],
  pitch: Length,
): Row<Named> | undefined {
  const millimetres = amountOf(pitch, 'mm');
  return rows.find((row) => row.cells.pitch_mm === millimetres);
}

/** The same, where another table of the standard has already shown that the pitch exists. */
export function requirePitchRow<Named extends { readonly pitch_mm: number }>(
  rows: readonly Row<Named>[],
  pitch: Length,
): Row<Named> {
  const row = rowOfPitch(rows, pitch);
  if (!row)
    throw new Error(`${rows[0]?.source.standard}, ${rows[0]?.source.table.en}: no row for a pitch of ${pitch} nm`);
  return row;
}

/** Declares a table with a row for each pitch. */
export function definePitchTable(path: string): Table<{ readonly pitch_mm: number }> {
  return defineTable(path, { pitch_mm: cell.number }, (cells) => both`P = ${cells.pitch_mm}`);
}

type RangeRow = Row<DiameterRange & { readonly pitch_mm: number }>;

/** A table with a row for each pitch within each diameter range. */
export interface RangeTable {
  rows(): readonly RangeRow[];
  /** The rows of the range that holds this diameter. */
  within(diameter: Length): RangeRow[];
  row(diameter: Length, pitch: Length): RangeRow | undefined;
}

/** Declares a RangeTable. `closedAt` is a lower bound that the standard prints as "from", not "over". */
export function defineRangeTable(path: string, closedAt?: number): RangeTable {
  const nameRow = ({ over_mm, upto_mm, pitch_mm }: RangeRow['cells']): Phrase => ({
    ru: ru`d ${over_mm === closedAt ? 'от' : 'св.'} ${over_mm} до ${upto_mm}, P = ${pitch_mm}`,
    en: en`d ${over_mm === closedAt ? 'from' : 'over'} ${over_mm} to ${upto_mm}, P = ${pitch_mm}`,
  });
  const rows = defineTable(path, { ...RANGE_COLUMNS, pitch_mm: cell.number }, nameRow);
  const within = (diameter: Length): RangeRow[] => {
    const onClosedBound = amountOf(diameter, 'mm') === closedAt;
    return rows().filter(({ cells }) => (onClosedBound ? cells.over_mm === closedAt : inRange(cells, diameter)));
  };
  return { rows, within, row: (diameter, pitch) => rowOfPitch(within(diameter), pitch) };
}

/** The columns of a table with a row for each diameter and pitch. */
export const SIZE_COLUMNS = { diameter_mm: cell.number, pitch_mm: cell.number };

export function nameSizeRow(cells: { readonly diameter_mm: number; readonly pitch_mm: number }): Phrase {
  return both`${cells.diameter_mm}×${cells.pitch_mm}`;
}
