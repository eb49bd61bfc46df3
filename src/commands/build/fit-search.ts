// Finds the plain fits that give a clearance or an interference, or that serve a purpose.

import { CLASS_LETTERS, classNamed, GRADES } from '../../families/plain/classes.ts';
import { definedZone } from '../../families/plain/editions.ts';
import { type FitBasis, isOnBasis, type WorkedFit, workedFits } from '../../families/plain/fits.ts';
import { isGaugeGrade } from '../../families/plain/look-alikes.ts';
import { bestStanding, type ListedFit, listedFits, rankOfStandings } from '../../families/plain/preferred.ts';
import type { Fit } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import type { Limits, OpenLimits } from '../../thread/limits.ts';
import type { Note } from '../../thread/note.ts';

/** What a fit is wanted for. All that is given must hold. */
export interface WantedFit {
  readonly size: Length;
  readonly isDiameter: boolean;
  /** The clearance that may not be left, negative for interference. */
  readonly range: OpenLimits | null;
  readonly kind: Fit['kind'] | null;
  /** A row of uses.csv. */
  readonly use: string | null;
  readonly basis: FitBasis | null;
}

/** What is wanted, and what was assumed in reading it. */
export interface WantedFitReading {
  readonly wanted: WantedFit;
  readonly notes: readonly Note[];
}

/** No listed fit has a coarser grade, so none is made up either. */
const COARSEST_GRADE = 12;

/** Basic holes and shafts with any letter against them, the hole of the shaft's grade or one coarser. */
function unlistedFits(): ListedFit[] {
  const grades = GRADES.filter((grade) => !isGaugeGrade({ letter: 'H', grade }) && Number(grade) <= COARSEST_GRADE);
  const names = grades.flatMap((hole) =>
    [Number(hole) - 1, hole].flatMap((shaft) =>
      CLASS_LETTERS.flatMap((letter) => [`H${hole}/${letter}${shaft}`, `${letter.toUpperCase()}${hole}/h${shaft}`]),
    ),
  );
  return [...new Set(names)].map((name) => ({ name, iso: '', gost: '', use: '' }));
}

/** By how much a clearance leaves the range. */
function overshoot({ min, max }: Limits, range: OpenLimits | null): Length {
  return Math.max(0, (range?.min ?? -Infinity) - min) + Math.max(0, max - (range?.max ?? Infinity));
}

/** Each fit's overshoot, from its classes alone: working out hundreds of whole joints would take too long. */
function withOvershoots(fits: readonly ListedFit[], { size, range }: WantedFit): (ListedFit & { by: Length })[] {
  const names = new Set(fits.flatMap(({ name }) => name.split('/')));
  const zones = new Map([...names].map((name) => [name, definedZone(classNamed(name), size)]));
  return fits.flatMap((fit) => {
    const [hole, shaft] = fit.name.split('/').map((name) => zones.get(name));
    if (!hole || !shaft) return [];
    const clearance = { min: hole.lower.value - shaft.upper.value, max: hole.upper.value - shaft.lower.value };
    return [{ ...fit, by: overshoot(clearance, range) }];
  });
}

/** How much of the range a fit leaves unused. The less, the wider its tolerances and the cheaper its parts. */
function slack({ fit }: WorkedFit, range: OpenLimits | null): Length {
  return fit.min.value - (range?.min ?? fit.min.value) + ((range?.max ?? fit.max.value) - fit.max.value);
}

function candidates(fits: readonly ListedFit[], { size, isDiameter, kind, use, basis }: WantedFit): WorkedFit[] {
  const suitable = fits.filter((fit) => (use === null || fit.use === use) && (basis === null || isOnBasis(fit, basis)));
  return workedFits(suitable, size, isDiameter).filter(({ fit }) => kind === null || fit.kind === kind);
}

/** The fits that do, best first: preferred before others, then on the hole basis, then the widest. */
export function findFits(wanted: WantedFit): WorkedFit[] {
  const { size, range, use } = wanted;
  const within = (fits: readonly ListedFit[]): WorkedFit[] =>
    candidates(
      withOvershoots(fits, wanted).filter(({ by }) => by === 0),
      wanted,
    );
  const listed = within(listedFits(size));
  const found = listed.length > 0 || use !== null || range === null ? listed : within(unlistedFits());
  const keys = (fit: WorkedFit): number[] => [
    Number(bestStanding(fit) !== 'preferred'),
    Number(!isOnBasis(fit, 'hole')),
    slack(fit, range),
    rankOfStandings(fit),
  ];
  return found.sort(
    (a, b) =>
      keys(a)
        .map((key, index) => key - (keys(b)[index] ?? 0))
        .find(Boolean) ?? 0,
  );
}

/** The listed fits that leave the range the least. */
export function nearestFits(wanted: WantedFit): WorkedFit[] {
  const fits = withOvershoots(listedFits(wanted.size), wanted).sort((a, b) => a.by - b.by);
  return candidates(fits, { ...wanted, kind: null, basis: wanted.use ? null : (wanted.basis ?? 'hole') });
}
