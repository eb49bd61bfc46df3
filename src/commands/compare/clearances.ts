/*
 * The room between a bolt and a nut of any two threads, with every size in the middle of its tolerance.
 * A taper is taken where the parts first meet: at the bolt's end and at the nut's face.
 */
import { type Diameter, metalSign } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import { flanksOf, limitsOf } from '../../thread/limits.ts';
import { slopeOf, type ThreadedPart } from './part.ts';
import { pitchDifference } from './sameness.ts';

/** Null is a diameter that the tables lack. */
interface TypicalSizes {
  readonly major: Length;
  readonly pitch: Length | null;
  readonly minor: Length | null;
}

export interface Clearances {
  /** How far the bolt's crests reach past the nut's, on the diameter, at their best; null if the nut's are unknown. */
  readonly overlap: Length | null;
  /** That overlap as a share of what a bolt of the nut's own size would have, from 0 to 1. */
  readonly overlapShare: number | null;
  /** The least room between a crest and the root that faces it, on the diameter; negative if they clash. */
  readonly radial: Length;
  /** How far one turn can move along the axis between the flanks; negative if it is too thick, null with no angles. */
  readonly play: Length | null;
  /** How far the bolt's size exceeds the nut's where they meet; negative if the bolt is the smaller. */
  readonly oversize: Length;
}

/** How many turns go in before something stops the bolt; Infinity if that thing never does. */
export interface TurnLimits {
  readonly pitch: number;
  readonly taper: number;
}

/** Roots are cut about this many pitches beyond the basic profile, on the diameter: H/12 a side on a 60° thread. */
const ROOT_RELIEF = 0.144;

function middleOf(diameter: Diameter | null): Length | null {
  const limits = limitsOf(diameter);
  return limits && (limits.min + limits.max) / 2;
}

/** What a taper's diameters gain from the gauge plane to the end that meets the other part. */
function toMouth(part: ThreadedPart): Length {
  return -metalSign(part.side) * (part.side.gaugePlane?.distance.value ?? 0) * slopeOf(part);
}

function typicalSizes(part: ThreadedPart): TypicalSizes {
  const { kind, majorDiameter, pitchDiameter, minorDiameter } = part.side;
  // A root has no limit on its far side. The tool that cuts the flanks cuts it too, so it moves with them.
  const guide = pitchDiameter ?? (kind === 'external' ? majorDiameter : minorDiameter);
  const shift = guide ? (middleOf(guide) ?? guide.nominal.value) - guide.nominal.value : 0;
  const sizeOf = (diameter: Diameter): Length => (middleOf(diameter) ?? diameter.nominal.value + shift) + toMouth(part);
  return {
    major: sizeOf(majorDiameter),
    pitch: pitchDiameter && sizeOf(pitchDiameter),
    minor: minorDiameter && sizeOf(minorDiameter),
  };
}

/** The tangents of both flank angles, the steeper flank first, so that two buttress threads face the same way. */
function tangentsOf({ thread }: ThreadedPart): number[] | null {
  const flanks = flanksOf(thread);
  return flanks ? flanks.map(Math.tan).sort((a, b) => a - b) : null;
}

/** How far a rounded crest stands above the end of its straight flanks, on the diameter. */
function crestRounding({ thread, side }: ThreadedPart): Length {
  const [flank] = flanksOf(thread) ?? [];
  const { majorDiameter, pitchDiameter } = side;
  if (thread.profile.crest !== 'round' || flank === undefined || !pitchDiameter) return 0;
  const toApex = thread.pitch.value / 2 / Math.tan(flank) - (majorDiameter.nominal.value - pitchDiameter.nominal.value);
  return Math.max(0, toApex * Math.sin(flank));
}

function flankPlay(bolt: ThreadedPart, nut: ThreadedPart): Length | null {
  const [{ major: crest, pitch: d2 }, { minor: bore, pitch: D2 }] = [typicalSizes(bolt), typicalSizes(nut)];
  const [boltTangents, nutTangents] = [tangentsOf(bolt), tangentsOf(nut)];
  if (!boltTangents || !nutTangents || d2 === null || D2 === null || bore === null) return null;
  // Straight flanks that are not parallel touch first at one end of the height that they share.
  const ends = [bore, Math.max(bore, crest - crestRounding(bolt))];
  const gaps = boltTangents.map((boltTangent, index) =>
    Math.min(...ends.map((at) => ((D2 - at) * (nutTangents[index] ?? 0) - (d2 - at) * boltTangent) / 2)),
  );
  return gaps.reduce((total, gap) => total + gap, 0);
}

export function clearancesOf(bolt: ThreadedPart, nut: ThreadedPart): Clearances {
  const [outer, inner] = [typicalSizes(bolt), typicalSizes(nut)];
  const growth = (bolt.side.gaugePlane?.usefulLength?.value ?? 0) * slopeOf(bolt);
  const overlap = inner.minor === null ? null : outer.major + growth - inner.minor;
  // A trapezoidal nut's D₄ lies beyond its size, and a pipe's size is its outside diameter.
  const nutSize = Math.min(nut.side.majorDiameter.nominal.value, nut.thread.diameter.value);
  const excess = bolt.side.majorDiameter.nominal.value - nutSize;
  const atRoot = outer.minor === null || inner.minor === null ? Infinity : inner.minor - outer.minor;
  const finer = Math.min(bolt.thread.pitch.value, nut.thread.pitch.value);
  return {
    overlap,
    overlapShare: overlap === null ? null : overlap > 0 ? overlap / (overlap + Math.max(0, -excess)) : 0,
    radial: Math.min(inner.major - outer.major, atRoot) + ROOT_RELIEF * finer,
    play: flankPlay(bolt, nut),
    oversize: excess + toMouth(bolt) - toMouth(nut),
  };
}

/** Each turn uses up some of the room: the pitch error adds up along the axis, and a cone grows across it. */
export function turnLimits(bolt: ThreadedPart, nut: ThreadedPart, play: Length, radial: Length): TurnLimits {
  const { lead, starts } = bolt.thread;
  const tangents = [bolt, nut].flatMap((part) => tangentsOf(part) ?? []);
  const playPerDiameter = tangents.reduce((total, tangent) => total + tangent, 0) / tangents.length;
  const drift = pitchDifference(bolt.thread, nut.thread) * starts;
  const growth = Math.max(slopeOf(bolt), slopeOf(nut)) * lead;
  const meanGrowth = ((slopeOf(bolt) + slopeOf(nut)) / 2) * lead;
  return {
    pitch: drift === 0 ? Infinity : Math.max(0, play) / (drift + meanGrowth * playPerDiameter),
    taper: growth === 0 ? Infinity : Math.max(0, Math.min(play / playPerDiameter, radial)) / growth,
  };
}
