import { cell, defineTable, type Row, type Table } from '../../tables/table.ts';
import type { SideKind } from '../../thread/joint.ts';
import type { Thread } from '../../thread/thread.ts';
import { GAUGE_DIAMETERS, type GaugeDiameterName } from './gauge.ts';

/** A band of the thread's own tolerance, with the gauge tolerances that go with it. */
type Bands = Table<{ readonly over_um: number; readonly upto_um: number }>;
export type Band = ReturnType<Bands>[number];

export type FormulaRow = Row<{
  readonly number: number;
  readonly diameter: GaugeDiameterName;
  readonly size: string;
  readonly plus_minus: string;
  readonly only: '' | 'min' | 'max';
  readonly wear: string;
  readonly doubtful: boolean;
}>;

/** What the tables hold of one gauge standard. */
export interface GaugeTables {
  readonly formulas: () => readonly FormulaRow[];
  readonly threadBands: Bands;
  readonly plainBands: Readonly<Record<SideKind, Bands>> | null;
  readonly hasWorkingParts: boolean;
}

function defineBands(name: string): Bands {
  return defineTable(`gauges/${name}`, { over_um: cell.number, upto_um: cell.number });
}

function defineGaugeFormulas(name: string): GaugeTables['formulas'] {
  return defineTable(`gauges/${name}`, {
    number: cell.number,
    diameter: cell.oneOf(GAUGE_DIAMETERS),
    size: cell.text,
    plus_minus: cell.text,
    only: cell.oneOf(['', 'min', 'max']),
    wear: cell.text,
    doubtful: cell.flag,
  });
}

const trapezoidalFormulas = defineGaugeFormulas('trapezoidal-formulas');

const TABLES: Readonly<Record<string, GaugeTables>> = {
  'GOST 10071-89': {
    formulas: trapezoidalFormulas,
    threadBands: defineBands('trapezoidal-tolerances'),
    plainBands: { external: defineBands('trapezoidal-plain-ring'), internal: defineBands('trapezoidal-plain-plug') },
    hasWorkingParts: true,
  },
  'GOST 27298-87': {
    formulas: trapezoidalFormulas,
    threadBands: defineBands('multi-start-tolerances'),
    plainBands: null,
    hasWorkingParts: false,
  },
  'GOST 24997-2004': {
    formulas: defineGaugeFormulas('metric-formulas'),
    threadBands: defineBands('metric-tolerances'),
    plainBands: {
      external: defineBands('metric-plain-ring.unverified'),
      internal: defineBands('metric-plain-plug.unverified'),
    },
    hasWorkingParts: false,
  },
};

const standards = defineTable('gauges/standards.unverified', {
  family: cell.text,
  starts: cell.optionalNumber,
  unit: cell.text,
  standard: cell.text,
});

/** The standard for a thread's gauges, and its tables; either is null where it is not known. */
export function gaugeStandardOf(thread: Thread): { standard: string | null; tables: GaugeTables | null } {
  const row = standards().find(
    ({ cells: { family, starts, unit } }) =>
      family === thread.family && (starts ?? thread.starts) === thread.starts && (unit || thread.unit) === thread.unit,
  );
  return { standard: row?.cells.standard ?? null, tables: TABLES[row?.cells.standard ?? ''] ?? null };
}
