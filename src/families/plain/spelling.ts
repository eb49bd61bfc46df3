import type { PlainDesignation, StatedZone } from '../../notation/plain/designation.ts';
import { spell } from '../../thread/describe.ts';
import { SCALE_NAMES, standardName } from '../../thread/format.ts';
import type { Part, SideKind } from '../../thread/joint.ts';
import { amountOf, type Length } from '../../thread/length.ts';
import type { Limits } from '../../thread/limits.ts';
import { both, type Phrase } from '../../words/phrase.ts';
import { part } from '../common/spelling.ts';
import { className, letterFor } from './classes.ts';

export const SIDES_FROM_HOLE: readonly SideKind[] = ['internal', 'external'];

const SIDE_WORDS: Readonly<Record<SideKind, Phrase>> = {
  internal: { ru: 'отверстие', en: 'hole' },
  external: { ru: 'вал', en: 'shaft' },
};
const TAPERED: Phrase = { ru: 'конический', en: 'tapered' };
const EDGE: Phrase = { ru: 'фаска', en: 'chamfer' };

/** A deviation in millimetres, as a drawing writes it: +0,021. */
export function spellDeviation(deviation: Length): Phrase {
  return both`${deviation > 0 ? '+' : ''}${amountOf(deviation, 'mm')}`;
}

/** "+0,021/0" or "±0,1". */
export function spellDeviations({ min, max }: Limits): Phrase {
  return min === -max ? both`±${amountOf(max, 'mm')}` : both`${spellDeviation(max)}/${spellDeviation(min)}`;
}

/** What a side's zone is called; null for one that has only its deviations. */
export function zoneName(kind: SideKind, zone: StatedZone): string | null {
  if (zone.kind === 'class') return className(zone);
  if (zone.kind === 'bearing') return letterFor(kind, 'l') + zone.accuracy;
  return zone.kind === 'general' ? zone.letter : null;
}

function zoneParts(kind: SideKind, zone: StatedZone, joiner: string): Part[] {
  const role = kind === 'internal' ? 'internal-class' : 'external-class';
  if (zone.kind === 'given') {
    const { min, max } = zone.deviations;
    // Whole numbers with no unit could be micrometres.
    const unit = amountOf(Math.max(max, -min), 'mm') >= 1 ? both` ${SCALE_NAMES.mm}` : '';
    return [part(role, joiner, both`${spellDeviations(zone.deviations)}${unit}`)];
  }
  if (zone.kind !== 'general') return [part(role, joiner, zoneName(kind, zone) ?? '')];
  return [part('standard', joiner, standardName(zone.standard)), part(role, '-', zone.letter)];
}

/** The words without which the zone would be read as another. */
function variantsOf(kind: SideKind, zone: StatedZone, { isSideUnknown }: PlainDesignation): Phrase[] {
  if (zone.kind === 'class') return [];
  if (zone.kind === 'bearing') return zone.isTapered ? [TAPERED] : [];
  if (zone.kind === 'general' && zone.isEdge) return [EDGE];
  return isSideUnknown ? [] : [SIDE_WORDS[kind]];
}

export function statedZones(designation: PlainDesignation): { kind: SideKind; zone: StatedZone }[] {
  return SIDES_FROM_HOLE.flatMap((kind) => {
    const zone = designation[kind];
    return zone ? [{ kind, zone }] : [];
  });
}

export function partsOf(designation: PlainDesignation): Part[] {
  const zones = statedZones(designation);
  return [
    ...(designation.isDiameter ? [part('family', '', 'Ø')] : []),
    part('diameter', '', amountOf(designation.size, 'mm')),
    ...zones.flatMap(({ kind, zone }, index) => zoneParts(kind, zone, index === 0 ? ' ' : '/')),
    ...zones.flatMap(({ kind, zone }) => variantsOf(kind, zone, designation)).map((word) => part('variant', ' ', word)),
  ];
}

/** A size with no tolerance: Ø20. */
export function spellSize(size: Length, isDiameter: boolean): Phrase {
  return spell(partsOf({ size, isDiameter, internal: null, external: null }));
}
