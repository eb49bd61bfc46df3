import { calculate, defineFormulas } from '../../tables/formulas.ts';
import { cell, defineTable } from '../../tables/table.ts';
import type { Figure } from '../../thread/figure.ts';
import type { Diameter, Side } from '../../thread/joint.ts';
import { crestOf, diametersOf, sidesOf } from '../../thread/joint.ts';
import { amountOf } from '../../thread/length.ts';
import type { Thread } from '../../thread/thread.ts';
import { GAUGE_SETS, type Gauge, type GaugeDiameter } from './gauge.ts';
import { type Band, type FormulaRow, type GaugeTables, gaugeStandardOf } from './standards.ts';
import { workingPartOf } from './working-part.ts';

/** A thread's gauges, as far as the tables hold them. */
export interface GaugeList {
  /** Null where not even the standard's number is known. */
  readonly standard: string | null;
  /** The standard whose formulas stand in for this one's, which the tables lack. */
  readonly formulasFrom: string | null;
  readonly gauges: readonly Gauge[];
  /** The numbers of the kinds that these sides have and the tables do not give. */
  readonly missing: readonly number[];
}

type GaugeOperands = Readonly<Record<string, Figure>>;

const kinds = defineTable('gauges/kinds', {
  number: cell.number,
  side: cell.oneOf(['external', 'internal']),
  set: cell.oneOf(GAUGE_SETS),
  shape: cell.oneOf(['ring', 'plug', 'snap']),
  set_by: cell.optionalNumber,
  name_ru: cell.text,
  name_en: cell.text,
});
const profileElement = defineFormulas('gauges/profile-formulas');

type GaugeKind = ReturnType<typeof kinds>[number]['cells'];

/** The diameter of the thread that a gauge checks. */
export function gaugedDiameter(side: Side, isPlain: boolean): Diameter | null {
  return isPlain ? crestOf(side) : side.pitchDiameter;
}

/** The side's sizes and tolerances under the names that the formulas use: d2, Td2, es. */
function threadOperands(thread: Thread, side: Side): GaugeOperands {
  const { diameter: d, pitch: P } = thread;
  const sizes = diametersOf(side).flatMap(({ symbol, nominal, tolerance }) => {
    const name = symbol.normalize('NFKC');
    return [[name, nominal], ...(tolerance ? [[`T${name}`, tolerance]] : [])];
  });
  const { upperDeviation: es, lowerDeviation: EI } = side.pitchDiameter ?? {};
  const elements = { F1: profileElement('F1', { P }), H: profileElement('H', { P }) };
  return { d, P, ...elements, ...(es && { es }), ...(EI && { EI }), ...Object.fromEntries(sizes) };
}

function bandOperands(band: Band): GaugeOperands {
  const names = Object.keys(band.cells).map((column) => column.replace(/_um$/, ''));
  return Object.fromEntries(names.map((name) => [name, band.required(name, `${name}_um`)]));
}

function bandOf(kind: GaugeKind, side: Side, tables: GaugeTables): Band | undefined {
  const isPlain = kind.set === 'plain';
  const tolerance = gaugedDiameter(side, isPlain)?.tolerance;
  const bands = isPlain ? tables.plainBands?.[side.kind] : tables.threadBands;
  if (!tolerance || !bands) return undefined;
  const micrometres = amountOf(tolerance.value, 'um');
  return bands().find(({ cells }) => micrometres > cells.over_um && micrometres <= cells.upto_um);
}

function diameterBy({ cells, source }: FormulaRow, operands: GaugeOperands): GaugeDiameter {
  // A zone keeps its half micrometres; a lone limit only has to clear the part.
  const rounding = cells.only === '' ? 4 : 3;
  const work = (formula: string, given: GaugeOperands): Figure =>
    calculate(cells.diameter, { formula, operands: given, operandScale: 'mm', resultScale: 'mm', rounding }, source);
  const size = work(cells.size, operands);
  const deviation = cells.plus_minus === '' ? 0 : work(cells.plus_minus, operands).value;
  return {
    min: cells.only === 'max' ? null : size.value - deviation,
    max: cells.only === 'min' ? null : size.value + deviation,
    wearLimit: cells.wear === '' ? null : work(cells.wear, { ...operands, size }).value,
    doubtful: cells.doubtful,
  };
}

function gaugeOf(kind: GaugeKind, thread: Thread, side: Side, tables: GaugeTables): Gauge | null {
  const { number, set, shape, set_by: setBy } = kind;
  const band = bandOf(kind, side, tables);
  const rows = tables.formulas().filter(({ cells }) => cells.number === (setBy ?? number));
  if (!band || rows.length === 0) return null;
  const operands = { ...threadOperands(thread, side), ...bandOperands(band) };
  const ownRows = setBy === null ? rows : [];
  return {
    number,
    name: { ru: kind.name_ru, en: kind.name_en },
    side: side.kind,
    set,
    shape,
    setBy,
    diameters: Object.fromEntries(ownRows.map((row) => [row.cells.diameter, diameterBy(row, operands)])),
    unverified: band.source.basis === 'unverified',
    workingPart: tables.hasWorkingParts ? workingPartOf(number, thread) : null,
  };
}

/** Cheap enough to ask under every answer: it works no gauge out. */
export function hasGauges(thread: Thread): boolean {
  return sidesOf(thread).some((side) => side.pitchDiameter?.tolerance) && gaugeStandardOf(thread).tables !== null;
}

export function gaugesOf(thread: Thread): GaugeList {
  const { standard, tables } = gaugeStandardOf(thread);
  if (!tables) return { standard, formulasFrom: null, gauges: [], missing: [] };
  const found = kinds().flatMap(({ cells: kind }) => {
    const side = thread[kind.side];
    return side ? [{ number: kind.number, gauge: gaugeOf(kind, thread, side, tables) }] : [];
  });
  const formulasFrom = tables.formulas()[0]?.source.standard ?? null;
  return {
    standard,
    formulasFrom: formulasFrom === standard ? null : formulasFrom,
    gauges: found.flatMap(({ gauge }) => gauge ?? []),
    missing: found.filter(({ gauge }) => !gauge).map(({ number }) => number),
  };
}
