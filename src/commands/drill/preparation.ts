import { rowOfPitch } from '../../tables/keyed.ts';
import { cell, defineTable } from '../../tables/table.ts';
import type { Diameter, Side } from '../../thread/joint.ts';
import { crestOf, sidesOf } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import { type Limits, limitsOf } from '../../thread/limits.ts';
import type { Thread } from '../../thread/thread.ts';
import { type Drill, drillsWithin } from './drills.ts';

/** A hole before tapping, or a blank before threading. */
export interface PreparedSize extends Limits {
  /** The finished thread's diameter that it becomes: D₁ or d. */
  readonly crest: Diameter;
  /** The standard that allows for the metal's rise in cutting; null where these are the crest's own limits. */
  readonly standard: string | null;
  /** `suspect`: a cell of that standard's table was passed over. `narrower`: the stricter of two printed rows. */
  readonly doubt: { readonly kind: 'suspect' | 'narrower'; readonly standard: string } | null;
}

export interface Preparation {
  /** Null with no hole, or where no stock drill lies inside the limits of D₁. */
  readonly drill: Drill | null;
  /** The other stock drills inside those limits, nearest first; with none inside, those that only just miss. */
  readonly otherDrills: readonly Drill[];
  /** For an inch thread, the metric drill that does the same job. */
  readonly metricDrill: Drill | null;
  /** The drill aims at the diameter less this many pitches. */
  readonly pitches: number;
  readonly usuallyBored: boolean;
  readonly hole: PreparedSize | null;
  readonly blank: PreparedSize | null;
}

const MOST_OTHER_DRILLS = 2;
/** In pitches outside the limits. */
const NEAR_MISS = 0.1;

const rules = defineTable('workshop/drill-rules', {
  family: cell.text,
  pitches: cell.number,
  has_allowance_tables: cell.flag,
  usually_bored: cell.flag,
});
const ALLOWANCE_COLUMNS = { pitch_mm: cell.number, suspect: cell.list, doubtful: cell.flag };
const allowances = {
  internal: defineTable('workshop/holes', ALLOWANCE_COLUMNS),
  external: defineTable('workshop/blanks', ALLOWANCE_COLUMNS),
};

function ruleOf(thread: Thread): ReturnType<typeof rules>[number]['cells'] | undefined {
  return rules().find(({ cells }) => cells.family === thread.family)?.cells;
}

/** Both tables give one limit as an offset from d, shifted by the zone's letter, and the other by its grade. */
function allowedFor(thread: Thread, side: Side, own: PreparedSize): PreparedSize {
  const row = rowOfPitch(allowances[side.kind](), thread.pitch.value);
  const [, grade, letter = ''] = /^(\d+)(\w)$/.exec(own.crest.zone) ?? [];
  if (!row) return own;
  const [shiftColumn, gradeColumn] = [`shift_${letter}_mm`, `grade${grade}_mm`];
  const shift = letter.toLowerCase() === 'h' ? 0 : row.figure('shift', shiftColumn)?.value;
  const deviation = row.figure('deviation', gradeColumn)?.value;
  if (shift === undefined || deviation === undefined) return own;
  const { standard } = row.source;
  const suspect = { kind: 'suspect', standard } as const;
  if (row.cells.suspect.includes(shiftColumn)) return { ...own, doubt: suspect };
  const offset = thread.diameter.value - row.required('offset', 'offset_mm').value;
  const start = side.kind === 'internal' ? offset + shift : offset - shift;
  const isSuspect = row.cells.suspect.includes(gradeColumn);
  const end = isSuspect ? own[side.kind === 'internal' ? 'max' : 'min'] : start + deviation;
  const isNarrower = row.cells.doubtful && thread.pitchSeries !== 'coarse';
  const doubt = isSuspect ? suspect : isNarrower ? ({ kind: 'narrower', standard } as const) : null;
  return { ...own, min: Math.min(start, end), max: Math.max(start, end), standard, doubt };
}

function prepared(thread: Thread, side: Side | null, hasTables: boolean): PreparedSize | null {
  const crest = side && crestOf(side);
  const limits = limitsOf(crest);
  if (!side || !crest || !limits) return null;
  const own = { ...limits, crest, standard: null, doubt: null };
  return hasTables ? allowedFor(thread, side, own) : own;
}

export function canBePrepared(thread: Thread): boolean {
  return sidesOf(thread).some((side) => limitsOf(crestOf(side))) && ruleOf(thread) !== undefined;
}

/** Null for a taper, and wherever the tables have no limits for the crests. */
export function preparationOf(thread: Thread): Preparation | null {
  const rule = ruleOf(thread);
  if (!rule || !canBePrepared(thread)) return null;
  const minor = thread.internal && limitsOf(crestOf(thread.internal));
  const aim: Length = Math.round(thread.diameter.value - rule.pitches * thread.pitch.value);
  const [drill = null, ...inside] = minor ? drillsWithin(minor, aim, thread.unit) : [];
  const reach = thread.pitch.value * NEAR_MISS;
  const others =
    drill || !minor ? inside : drillsWithin({ min: minor.min - reach, max: minor.max + reach }, aim, thread.unit);
  return {
    drill,
    otherDrills: others.filter(({ diameter }) => diameter !== drill?.diameter).slice(0, MOST_OTHER_DRILLS),
    metricDrill: (minor && thread.unit === 'in' && drillsWithin(minor, aim, 'mm')[0]) || null,
    pitches: rule.pitches,
    usuallyBored: rule.usually_bored,
    hole: prepared(thread, thread.internal, rule.has_allowance_tables),
    blank: prepared(thread, thread.external, rule.has_allowance_tables),
  };
}
