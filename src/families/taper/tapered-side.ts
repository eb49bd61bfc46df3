import type { Row } from '../../tables/table.ts';
import type { Figure } from '../../thread/figure.ts';
import type { Side, SideKind } from '../../thread/joint.ts';
import type { Unit } from '../../thread/length.ts';
import { type BasicSizes, basicDiameters, OUTER_AND_INNER, sideOf } from '../common/limits.ts';

/**
 * A tapered side: its diameters are nominal in the gauge plane, and its tolerance is a shift of that plane.
 * `row` has the columns ext_distance, int_distance and useful_length, and the two shifts unless `shift` is given.
 */
export function taperedSide(kind: SideKind, basic: BasicSizes, row: Row, unit: Unit = 'mm', shift?: Figure): Side {
  const prefix = kind.slice(0, 3);
  return sideOf(kind, OUTER_AND_INNER, {
    ...basicDiameters(kind, basic, {}, unit),
    gaugePlane: {
      distance: row.required(kind === 'external' ? 'l₂' : 'l₃', `${prefix}_distance_${unit}`),
      shift: shift ?? row.figure(kind === 'external' ? 'Δ₁' : 'Δ₂', `${prefix}_shift_${unit}`),
      usefulLength: kind === 'external' ? row.figure('l₁', `useful_length_${unit}`) : null,
    },
  });
}

/** Both sides of a taper whose designation names neither. */
export function taperedPair(basic: BasicSizes, row: Row, unit: Unit = 'mm', shift?: Figure): Record<SideKind, Side> {
  return {
    external: taperedSide('external', basic, row, unit, shift),
    internal: taperedSide('internal', basic, row, unit, shift),
  };
}
