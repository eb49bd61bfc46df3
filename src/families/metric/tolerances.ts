import { defineFormulas, symbolOf } from '../../tables/formulas.ts';
import { definePitchTable, defineRangeTable, rowOfPitch } from '../../tables/keyed.ts';
import { cell, defineTable, type Row } from '../../tables/table.ts';
import type { Figure } from '../../thread/figure.ts';
import type { SideKind } from '../../thread/joint.ts';
import { amountOf } from '../../thread/length.ts';

// The first diameter range is printed as "from 1", the others as "over".
const FIRST_DIAMETER = 1;

export const formulas = defineFormulas('metric/formulas');
export const externalPitchTolerances = defineRangeTable('metric/external-pitch-diameter', FIRST_DIAMETER);
export const engagementLengths = defineRangeTable('metric/engagement', FIRST_DIAMETER);
const internalPitchTolerances = defineRangeTable('metric/internal-pitch-diameter', FIRST_DIAMETER);
const crestTolerances = {
  external: definePitchTable('metric/external-major'),
  internal: definePitchTable('metric/internal-minor'),
};
const deviations = definePitchTable('metric/deviations');
const rootRadii = definePitchTable('metric/root-radius');
const gradeFactors = defineTable('metric/grade-factors', {
  tolerance: cell.text,
  grade: cell.number,
  factor: cell.number,
});

/** A tolerance, and whether the standard prints it in brackets. */
export interface Tolerance {
  readonly figure: Figure;
  readonly bracketed: boolean;
}

type PitchRow = Row<{ readonly pitch_mm: number }>;

/** A formula may fill a gap between rows, but not one where the table prints dashes on both sides. */
function isBetweenDashes(rows: readonly PitchRow[], P: Figure, column: string): boolean {
  const pitch = amountOf(P.value, 'mm');
  const neighbours = [
    rows.findLast((row) => row.cells.pitch_mm < pitch),
    rows.find((row) => row.cells.pitch_mm > pitch),
  ];
  return neighbours.every((row) => !row?.figure('', column));
}

function tabulated(row: Row, name: string, grade: number): Tolerance | null {
  const figure = row.figure(symbolOf(name), `grade${grade}_um`);
  return figure && { figure, bracketed: row.brackets(grade) };
}

/** The standard's formula for a tolerance, whether or not the table has the row. */
export function computedFigure(name: string, grade: number, operands: Record<string, Figure | number>): Figure | null {
  const factor = gradeFactors().find(({ cells }) => cells.tolerance === name && cells.grade === grade);
  return factor ? formulas(name, { k: factor.cells.factor, ...operands }) : null;
}

function computed(name: string, grade: number, operands: Record<string, Figure | number>): Tolerance | null {
  const figure = computedFigure(name, grade, operands);
  return figure && { figure, bracketed: false };
}

/** Td₂ or TD₂; null where the standard has none. */
export function pitchTolerance(kind: SideKind, d: Figure, P: Figure, grade: number): Tolerance | null {
  const [table, name] = kind === 'external' ? [externalPitchTolerances, 'Td2'] : [internalPitchTolerances, 'TD2'];
  const rows = table.within(d.value);
  const row = rowOfPitch(rows, P.value);
  if (row) return tabulated(row, name, grade);
  const range = rows[0]?.cells;
  return range ? computed(name, grade, { P, from: range.over_mm, to: range.upto_mm }) : null;
}

/** Td or TD₁; null where the standard has none. */
export function crestTolerance(kind: SideKind, P: Figure, grade: number): Tolerance | null {
  const name = kind === 'external' ? 'Td' : 'TD1';
  const rows = crestTolerances[kind]();
  const row = rowOfPitch(rows, P.value);
  if (row) return tabulated(row, name, grade);
  return isBetweenDashes(rows, P, `grade${grade}_um`) ? null : computed(name, grade, { P });
}

/** es or EI; null where the standard has none. */
export function fundamentalDeviation(kind: SideKind, P: Figure, letter: string): Figure | null {
  const small = letter.toLowerCase();
  const [symbol, column] = kind === 'external' ? ['es', `ext_${small}_es_um`] : ['EI', `int_${small}_ei_um`];
  const row = rowOfPitch(deviations(), P.value);
  if (row) return row.figure(symbol, column);
  const formula = `${symbol}_${small}`;
  return formulas.has(formula) && !isBetweenDashes(deviations(), P, column) ? formulas(formula, { P }) : null;
}

/** The letters that have a column in the table of deviations. */
export function deviationLetters(kind: SideKind): string[] {
  const columns = Object.keys(deviations()[0]?.cells ?? {}).filter((name) => name.startsWith(kind.slice(0, 3)));
  const letters = columns.map((name) => name.split('_')[1] ?? '');
  return kind === 'external' ? letters : letters.map((letter) => letter.toUpperCase());
}

/** The grades that have a column in the table of a side's pitch or crest tolerances. */
export function gradesOf(kind: SideKind, diameter: 'pitch' | 'crest'): number[] {
  const pitchTable = kind === 'external' ? externalPitchTolerances : internalPitchTolerances;
  const [row] = diameter === 'pitch' ? pitchTable.rows() : crestTolerances[kind]();
  return Object.keys(row?.cells ?? {}).flatMap((name) => /^grade(\d+)/.exec(name)?.slice(1).map(Number) ?? []);
}

export function leastRootRadius(P: Figure): Figure {
  return rowOfPitch(rootRadii(), P.value)?.required('R min', 'r_min_um') ?? formulas('Rmin', { P });
}
