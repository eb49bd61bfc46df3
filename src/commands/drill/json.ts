import type { LimitsJson } from '../../answer/figures.ts';
import { amountOrNull, limitsJson } from '../../answer/figures.ts';
import type { Unit } from '../../thread/length.ts';
import type { Preparation, PreparedSize } from './preparation.ts';

/** `standard` is null where these are the finished thread's own limits. */
type PreparedJson = LimitsJson & { readonly standard: string | null };

export interface DrillFields {
  readonly drill: number | null;
  /** The number, letter or fraction of an inch drill. */
  readonly drillName: string | null;
  readonly metricDrillMm: number | null;
  readonly hole: PreparedJson | null;
  readonly blank: PreparedJson | null;
}

export function drillJson({ drill, metricDrill, hole, blank }: Preparation, unit: Unit): DrillFields {
  const preparedJson = (prepared: PreparedSize | null): PreparedJson | null =>
    prepared && { ...limitsJson(prepared, unit), standard: prepared.standard };
  return {
    drill: amountOrNull(drill?.diameter, unit),
    drillName: drill?.name?.replace('″', '') ?? null,
    metricDrillMm: amountOrNull(metricDrill?.diameter, 'mm'),
    hole: preparedJson(hole),
    blank: preparedJson(blank),
  };
}
