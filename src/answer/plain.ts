// What the short answer says of a plain joint, beside what it says of any.
import type { FitBasis } from '../families/plain/fits.ts';
import { describeFit, describeScatter } from '../thread/describe.ts';
import { fineScale, formatDeviation, formatSize, formatTolerance, SCALE_NAMES, withScale } from '../thread/format.ts';
import type { Fit, Side } from '../thread/joint.ts';
import { sidesOf } from '../thread/joint.ts';
import type { Unit } from '../thread/length.ts';
import { limitsOf } from '../thread/limits.ts';
import type { PlainJoint } from '../thread/plain.ts';
import { both, en, type Phrase, ru } from '../words/phrase.ts';
import type { Cell } from './blocks.ts';

/** The figures that were asked for come first: the fit, or the limits of the one side. */
export function plainHeadline(joint: PlainJoint, unit: Unit): Phrase[] {
  const { fit, name } = joint;
  if (fit) return [describeFit(fit, unit), ...(fit.scatter ? [describeScatter(fit.scatter)] : []), name];
  const ranges = sidesOf(joint).flatMap((side) => limitsOf(side.majorDiameter) ?? []);
  return [
    ...ranges.map(({ min, max }) => withScale(both`${formatSize(min, unit)}…${formatSize(max, unit)}`, unit)),
    name,
  ];
}

/** The rows under a side's limits: its deviations and its tolerance. */
export function deviationRows({ majorDiameter }: Side, unit: Unit): Cell[][] {
  const { lowerDeviation: lower, upperDeviation: upper, tolerance } = majorDiameter;
  if (!lower || !upper || !tolerance) return [];
  const scale = unit === 'mm' ? both`, ${SCALE_NAMES[fineScale(unit)]}` : '';
  return [
    [
      { ru: ru`откл.${scale}`, en: en`dev.${scale}` },
      formatDeviation(lower.value, unit),
      formatDeviation(upper.value, unit),
    ],
    [{ ru: ru`допуск${scale}`, en: en`tol.${scale}` }, '', formatTolerance(tolerance.value, unit)],
  ];
}

export const BASIS_NAMES: Readonly<Record<FitBasis, Phrase>> = {
  hole: { ru: 'Система отверстия', en: 'Hole basis' },
  shaft: { ru: 'Система вала', en: 'Shaft basis' },
};

const FIT_HEADS: Readonly<Record<Fit['kind'], readonly Cell[]>> = {
  clearance: [{ ru: 'Зазор, мкм', en: 'Clearance, µm' }, 'min', 'max'],
  transition: [
    { ru: 'До, мкм', en: 'Up to, µm' },
    { ru: 'натяг', en: 'interf.' },
    { ru: 'зазор', en: 'clear.' },
  ],
  interference: [{ ru: 'Натяг, мкм', en: 'Interference, µm' }, 'min', 'max'],
};

/** A table for each kind of fit among these, with their extremes as positive amounts. */
export function fitTables(fits: readonly { readonly name: Cell; readonly fit: Fit }[]): Cell[][][] {
  const row = ({ name, fit: { kind, min, max } }: (typeof fits)[number]): Cell[] => [
    name,
    ...(kind === 'interference' ? [max, min] : [min, max]).map(({ value }) => formatTolerance(Math.abs(value), 'mm')),
  ];
  return Object.entries(FIT_HEADS).flatMap(([kind, head]) => {
    const own = fits.filter(({ fit }) => fit.kind === kind);
    return own.length > 0 ? [[[...head], ...own.map(row)]] : [];
  });
}
