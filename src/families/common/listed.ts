import type { Row } from '../../tables/table.ts';
import { both } from '../../words/phrase.ts';
import type { CorrectableDesignation } from '../family.ts';
import { listedOnly, nearestSizes, type Pitched, readPitch } from './pitch.ts';
import { noSuchSize } from './sizes.ts';

type ListedSizeRow = Row<{ readonly diameter_mm: number; readonly pitch_mm: number }>;

/** The row of a millimetre size, in a family whose table is all the sizes that there are. */
export function findListedSize<Found extends ListedSizeRow>(
  mark: string,
  rows: readonly Found[],
  typed: CorrectableDesignation,
): { row: Found; designation: Pitched } {
  const sizes = rows.map((row) => row.cells);
  const diameter = typed.size.value;
  const standard = rows[0]?.source.standard ?? '';
  const own = rows.filter((row) => row.cells.diameter_mm === diameter);
  if (own.length === 0)
    throw noSuchSize(both`${mark}${diameter}`, standard, nearestSizes(sizes, diameter, null).slice(0, 3));
  const designation = readPitch(typed, listedOnly(sizes, diameter));
  const row = own.find(({ cells }) => cells.pitch_mm === designation.pitch);
  if (row) return { row, designation };
  throw noSuchSize(
    both`${mark}${diameter}×${designation.pitch}`,
    standard,
    nearestSizes(sizes, diameter, designation.pitch).slice(0, 3),
  );
}
