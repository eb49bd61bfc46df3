// The limit gauges of GOST 24853 for holes and shafts, with the working sizes of GOST 21401.
import { GRADE_COLUMNS, inGrades, nameRange } from '../../families/plain/ranges.ts';
import { expressionOf } from '../../tables/expression.ts';
import { inRange, RANGE_COLUMNS } from '../../tables/keyed.ts';
import { cell, defineTable } from '../../tables/table.ts';
import type { Side, SideKind } from '../../thread/joint.ts';
import { type Length, lengthOf } from '../../thread/length.ts';
import { type Limits, limitsOf } from '../../thread/limits.ts';
import { classOf, type PlainJoint } from '../../thread/plain.ts';

export const PLAIN_GAUGE_STANDARD = 'GOST 24853-81';

const KINDS = ['go', 'not-go', 'check-go', 'check-not-go', 'check-wear'] as const;
export type PlainGaugeKind = (typeof KINDS)[number];

/** Plugs and snaps, the gauges that check the snaps, and plugs with spherical ends. */
export type PlainGaugeSet = 'working' | 'check' | 'spherical';

export interface PlainGauge extends Limits {
  readonly kind: PlainGaugeKind;
  readonly side: SideKind;
  readonly set: PlainGaugeSet;
  readonly wearLimit: Length | null;
  /** The limit that the gauge's drawing gives. The whole tolerance is laid off from it into the metal. */
  readonly workingLimit: keyof Limits;
  /** In how many sources its tolerances were seen. */
  readonly sources: number;
  /** How far it was moved by a rule of rounding that was not seen in print for such a gauge. */
  readonly doubtfulShift: Length;
}

const SIDES = { hole: 'internal', shaft: 'external' } as const;
const TOLERANCE_COLUMNS = { grade: cell.text, ...RANGE_COLUMNS, sources: cell.number };
const toleranceTables = ['plain/gauge-tolerances', 'plain/gauge-tolerances-17.unverified'].map((path) =>
  defineTable(path, TOLERANCE_COLUMNS, nameRange),
);
const formulas = defineTable('plain/gauge-formulas', {
  kind: cell.oneOf(KINDS),
  side: cell.oneOf(['hole', 'shaft']),
  centre: cell.text,
  tolerance: cell.text,
  wear_limit: cell.text,
  working_size: cell.oneOf(['min', 'max']),
  ties: cell.oneOf(['up', 'down']),
});
const roundings = defineTable('plain/gauge-rounding.unverified', {
  set: cell.text,
  ...GRADE_COLUMNS,
  step_um: cell.number,
  seen_for: cell.text,
});

type ToleranceRow = ReturnType<(typeof toleranceTables)[number]>[number];
type GaugeFormula = ReturnType<typeof formulas>[number]['cells'];

function toleranceRows(): ToleranceRow[] {
  return toleranceTables.flatMap((table) => table());
}

/** The grades and the greatest size that the standard has gauges for. */
export function plainGaugeScope(): { grades: string; greatest: number } {
  const rows = toleranceRows().map(({ cells }) => cells);
  return { grades: `${rows[0]?.grade}–${rows.at(-1)?.grade}`, greatest: Math.max(...rows.map((row) => row.upto_mm)) };
}

function rounded(size: Length, step: Length, ties: GaugeFormula['ties']): Length {
  return step * (ties === 'up' ? Math.floor(size / step + 0.5) : Math.ceil(size / step - 0.5));
}

function gaugeOf(formula: GaugeFormula, set: PlainGaugeSet, row: ToleranceRow, part: Limits): PlainGauge[] {
  const tolerance = row.figure('', `${set === 'spherical' ? 'Hs' : formula.tolerance}_um`)?.value;
  const rounding = roundings().find(
    ({ cells }) => cells.set === (set === 'check' ? set : 'working') && inGrades(cells, row.cells.grade),
  )?.cells;
  if (tolerance === undefined || !rounding) return [];
  const sizeBy = (text: string): Length => {
    const { names, evaluate } = expressionOf(text);
    const offsets = names.map((name) => [name, row.figure(name, `${name}_um`)?.value]);
    return evaluate({ ...Object.fromEntries(offsets), least: part.min, greatest: part.max });
  };
  const way = formula.working_size === 'max' ? 1 : -1;
  const exact = sizeBy(formula.centre) + (way * tolerance) / 2;
  const working = rounded(exact, lengthOf(rounding.step_um, 'um'), formula.ties);
  const other = working - way * tolerance;
  return [
    {
      kind: formula.kind,
      side: SIDES[formula.side],
      set,
      min: Math.min(working, other),
      max: Math.max(working, other),
      wearLimit: formula.wear_limit === '' ? null : sizeBy(formula.wear_limit),
      workingLimit: formula.working_size,
      sources: row.cells.sources,
      doubtfulShift: rounding.seen_for === formula.side ? 0 : Math.abs(working - exact),
    },
  ];
}

function toleranceRowOf(joint: PlainJoint, side: Side): ToleranceRow | undefined {
  const grade = classOf(joint, side)?.grade;
  return toleranceRows().find(({ cells }) => cells.grade === grade && inRange(cells, joint.diameter.value));
}

export function hasPlainGauges(joint: PlainJoint): boolean {
  return [joint.internal, joint.external].some((side) => side && toleranceRowOf(joint, side));
}

/** The hole's gauges and then the shaft's, the working ones first. A side outside the standard has none. */
export function plainGaugesOf(joint: PlainJoint): PlainGauge[] {
  const ofSet = (set: PlainGaugeSet): PlainGauge[] =>
    formulas().flatMap(({ cells }) => {
      const side = joint[SIDES[cells.side]];
      const [row, part] = [side && toleranceRowOf(joint, side), limitsOf(side?.majorDiameter)];
      const own = cells.kind.startsWith('check') ? 'check' : 'working';
      const belongs = set === 'spherical' ? cells.side === 'hole' : own === set;
      return row && part && belongs ? gaugeOf(cells, set, row, part) : [];
    });
  return [...ofSet('working'), ...ofSet('check'), ...ofSet('spherical')];
}
