import { sum } from '../../tables/formulas.ts';
import { type Figure, renamed, type Source } from '../../thread/figure.ts';
import { fineScale } from '../../thread/format.ts';
import type { Diameter, Side, SideKind } from '../../thread/joint.ts';
import type { Unit } from '../../thread/length.ts';
import type { Phrase } from '../../words/phrase.ts';

/** A zone as a standard sets it: one deviation with or without a tolerance, both deviations, or nothing. */
export interface Zone {
  readonly name?: string;
  readonly upper?: Figure | null;
  readonly lower?: Figure | null;
  readonly tolerance?: Figure | null;
}

/** es and ei for a bolt's diameter, ES and EI for a nut's. */
function deviationSymbol(symbol: string, limit: 'es' | 'ei'): string {
  return `${symbol.startsWith('D') ? limit.toUpperCase() : limit}(${symbol})`;
}

/** Completes a diameter from its nominal size and its zone. */
export function diameterOf(symbol: string, size: Figure, zone: Zone = {}, unit: Unit = 'mm'): Diameter {
  const fine = fineScale(unit);
  const nominal = size.symbol === symbol ? size : renamed(size, symbol);
  const { upper: es = null, lower: ei = null, tolerance: T = null } = zone;
  const upper = es ?? (ei && T && sum(deviationSymbol(symbol, 'es'), 'ei + T', { ei, T }, fine));
  const lower = ei ?? (es && T && sum(deviationSymbol(symbol, 'ei'), 'es - T', { es, T }, fine));
  return {
    symbol,
    zone: zone.name ?? '',
    nominal,
    upperDeviation: upper,
    lowerDeviation: lower,
    tolerance: T ?? (es && ei && sum(`T${symbol}`, 'es - ei', { es, ei }, fine)),
    max: upper && sum(`${symbol} max`, 'nominal + upper', { nominal, upper }, unit),
    min: lower && sum(`${symbol} min`, 'nominal + lower', { nominal, lower }, unit),
  };
}

/** Completes a diameter whose standard prints its limits, not its deviations. */
export function diameterWithin(
  symbol: string,
  nominal: Figure,
  { min, max }: Pick<Diameter, 'min' | 'max'>,
  unit: Unit = 'mm',
): Diameter {
  const fine = fineScale(unit);
  return {
    symbol,
    zone: '',
    nominal,
    upperDeviation: max && sum(deviationSymbol(symbol, 'es'), 'limit - nominal', { limit: max, nominal }, fine),
    lowerDeviation: min && sum(deviationSymbol(symbol, 'ei'), 'limit - nominal', { limit: min, nominal }, fine),
    tolerance: min && max && sum(`T${symbol}`, 'upper - lower', { upper: max, lower: min }, fine),
    min,
    max,
  };
}

/** The deviation of a zone that starts at the nominal size. */
export function noDeviation(kind: SideKind, source: Source): Figure {
  return { symbol: kind === 'external' ? 'es' : 'EI', value: 0, source, working: null };
}

export type SideNames = Readonly<Record<SideKind, Phrase>>;

export const BOLT_AND_NUT: SideNames = { external: { ru: 'Болт', en: 'Bolt' }, internal: { ru: 'Гайка', en: 'Nut' } };
export const SCREW_AND_NUT: SideNames = { ...BOLT_AND_NUT, external: { ru: 'Винт', en: 'Screw' } };
export const STUD_AND_HOLE: SideNames = {
  external: { ru: 'Шпилька', en: 'Stud' },
  internal: { ru: 'Гнездо', en: 'Hole' },
};
export const OUTER_AND_INNER: SideNames = {
  external: { ru: 'Наружная', en: 'External' },
  internal: { ru: 'Внутренняя', en: 'Internal' },
};

export function sideOf(kind: SideKind, names: SideNames, known: Partial<Side> & Pick<Side, 'majorDiameter'>): Side {
  return {
    kind,
    name: names[kind],
    toleranceClass: null,
    pitchDiameter: null,
    minorDiameter: null,
    root: null,
    groups: [],
    gaugePlane: null,
    ...known,
  };
}

export interface BasicSizes {
  readonly d: Figure;
  readonly d2: Figure;
  readonly d1: Figure;
}

type Diameters = Pick<Side, 'majorDiameter'> & Record<'pitchDiameter' | 'minorDiameter', Diameter>;

/** The three diameters of a side that shares its basic sizes with the other. */
export function basicDiameters(
  kind: SideKind,
  { d, d2, d1 }: BasicSizes,
  zones: { readonly major?: Zone; readonly pitch?: Zone; readonly minor?: Zone } = {},
  unit: Unit = 'mm',
): Diameters {
  const letter = kind === 'external' ? 'd' : 'D';
  return {
    majorDiameter: diameterOf(letter, d, zones.major, unit),
    pitchDiameter: diameterOf(`${letter}₂`, d2, zones.pitch, unit),
    minorDiameter: diameterOf(`${letter}₁`, d1, zones.minor, unit),
  };
}
