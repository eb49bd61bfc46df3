// The rings of rolling bearings: L is the bore of the inner ring, and l the outside of the outer one.
import { inRange, RANGE_COLUMNS } from '../../tables/keyed.ts';
import { cell, defineTable } from '../../tables/table.ts';
import type { Figure } from '../../thread/figure.ts';
import type { SideKind } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import { noDeviation } from '../common/limits.ts';
import { nameRange } from './ranges.ts';

export const BEARING_STANDARD = 'GOST 520-2011';

/** The accuracy classes that a ring's designation may name. The tables lack 4 and 2. */
export const BEARING_ACCURACIES = ['0', 'N', '6', '5', '4', '2'];

const rings = defineTable(
  'plain/bearing-rings',
  { bearing: cell.oneOf(['radial', 'tapered']), ring: cell.oneOf(['inner', 'outer']), ...RANGE_COLUMNS },
  nameRange,
);

/** The deviations of a ring's mean diameter; null where the tables have none. */
export function ringDeviations(
  kind: SideKind,
  { accuracy, isTapered }: { readonly accuracy: string; readonly isTapered: boolean },
  size: Length,
): { upper: Figure; lower: Figure } | null {
  const [ring, es, ei] = kind === 'internal' ? ['inner', 'ES', 'EI'] : ['outer', 'es', 'ei'];
  const bearing = isTapered ? 'tapered' : 'radial';
  const row = rings().find(({ cells }) => cells.bearing === bearing && cells.ring === ring && inRange(cells, size));
  const lower = row?.figure(ei, `class${accuracy}_um`);
  return row && lower ? { upper: { ...noDeviation(kind, row.source), symbol: es }, lower } : null;
}
