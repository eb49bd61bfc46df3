import { calculate } from '../../tables/formulas.ts';
import { inRange, RANGE_COLUMNS, rowOfPitch } from '../../tables/keyed.ts';
import { cell, defineTable, onlyRow, type Row } from '../../tables/table.ts';
import { givenFigure } from '../../thread/figure.ts';
import type { Length } from '../../thread/length.ts';
import { leadAngle } from '../../thread/limits.ts';
import type { Thread } from '../../thread/thread.ts';
import type { GaugeThread, Truncation, WorkingPart } from './gauge.ts';

const workingParts = defineTable('gauges/trapezoidal-working-part', {
  number: cell.number,
  profile: cell.oneOf(['', 'full', 'truncated']),
  length: cell.text,
  snap_length: cell.text,
});
const profiles = defineTable('gauges/trapezoidal-profile', {
  pitch_mm: cell.number,
  full_arcmin: cell.number,
  truncated_arcmin: cell.number,
  doubtful: cell.list,
});
const pitchTolerances = defineTable('gauges/trapezoidal-pitch', RANGE_COLUMNS);
const rollers = defineTable('gauges/trapezoidal-rollers', { lead_angle_over_deg: cell.number });

/** Nk, or for a long engagement the engagement itself (the note to table 3). */
function gaugedEngagement({ engagement }: Thread): Length | null {
  if (engagement?.group === 'L') return engagement.length;
  return engagement?.normal ? (engagement.normal.over.value + engagement.normal.upTo.value) / 2 : null;
}

function leastLength(formula: string, thread: Thread): Length | null {
  const engagement = gaugedEngagement(thread);
  if (formula === '' || (engagement === null && formula.includes('Nk'))) return null;
  const operands = { P: thread.pitch, Nk: givenFigure('Nk', engagement ?? 0) };
  return calculate('l', { formula, operands, operandScale: 'mm', resultScale: 'mm', rounding: null }).value;
}

function truncationOf(row: Row): Truncation {
  const length = (column: string): Length => row.required(column, `${column}_um`).value;
  return {
    crestHeight: length('F1'),
    grooveWidth: length('b3'),
    grooveDeviation: length('b3_plus_minus'),
    grooveSymmetry: length('TPS'),
    flankHeight: { min: length('F3_min'), max: length('F3_max') },
  };
}

function rollersOf(runout: Length | undefined, { lead, external }: Thread): GaugeThread['rollers'] {
  if (runout === undefined || !external?.pitchDiameter) return null;
  const angle = leadAngle(lead, external.pitchDiameter.nominal.value);
  return { runout, needCorrection: angle > onlyRow(rollers).cells.lead_angle_over_deg };
}

/** The profile, length and form tolerances that GOST 10071 sets for one kind of gauge. */
export function workingPartOf(number: number, thread: Thread): WorkingPart | null {
  const kind = workingParts().find(({ cells }) => cells.number === number);
  const profile = rowOfPitch(profiles(), thread.pitch.value);
  if (!kind || !profile) return null;
  const length = leastLength(kind.cells.length, thread);
  const lengths = { length, snapLength: leastLength(kind.cells.snap_length, thread) };
  if (kind.cells.profile === '') return { ...lengths, thread: null };
  const isFull = kind.cells.profile === 'full';
  const pitchRow = pitchTolerances().find(({ cells }) => length !== null && inRange(cells, length));
  const isDoubtful = profile.cells.doubtful.includes(isFull ? 'full_arcmin' : 'F3');
  return {
    ...lengths,
    thread: {
      rootRadiusMax: isFull ? profile.required('r₂', 'r2_max_um').value : null,
      truncation: isFull ? null : truncationOf(profile),
      flankAngleMinutes: isFull ? profile.cells.full_arcmin : profile.cells.truncated_arcmin,
      pitchTolerance: pitchRow?.required('TP', 'T_P_um').value ?? null,
      rollers: rollersOf(kind.figure('runout', 'runout_um')?.value, thread),
      doubts: isDoubtful ? [isFull ? 'flankAngle' : 'flankHeight'] : [],
    },
  };
}
