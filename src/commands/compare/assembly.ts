import { fitOf } from '../../families/assemble.ts';
import type { Fit } from '../../thread/joint.ts';
import { type Clearances, clearancesOf, turnLimits } from './clearances.ts';
import { listedStudFit, type TaperPairing, taperPairing } from './mates.ts';
import { slopeOf, type ThreadedPart } from './part.ts';
import { filletHeight, hasSameAngles, hasSameFlanks, pitchDifference, SAME_DIAMETER } from './sameness.ts';

export type MatingVerdict = 'mates' | 'loose' | 'binds' | 'no';

/** What decided a verdict; docs/compare.md explains each. */
export type MatingReason =
  | 'same-flanks'
  | 'listed-fit'
  | 'standard-pair'
  | 'tight-fit'
  | 'root'
  | 'too-small'
  | 'too-large'
  | 'pitch'
  | 'angle'
  | 'taper'
  | 'hand'
  | 'starts'
  | 'no-data';

interface MatingOutcome {
  readonly verdict: MatingVerdict;
  readonly reason: MatingReason;
  /** About how many whole turns go in before it binds, even past an ordinary nut; null if it does not, or is unknown. */
  readonly turns: number | null;
  /** The share of the proper depth over which the threads overlap, where the bolt goes in and is undersize. */
  readonly overlap: number | null;
  /** Set where the flanks are the same and both parts have limits. */
  readonly fit: Fit | null;
  /** Set where a standard pairs these two kinds of thread, even if with another class. */
  readonly pairing: TaperPairing | null;
}

/** What comes of screwing one bolt into one nut. */
export interface Assembly extends MatingOutcome {
  readonly bolt: ThreadedPart;
  readonly nut: ThreadedPart;
}

// No standard judges threads that do not match, so these thresholds are our own.
/** The chamfers let this many turns in before full flanks meet. */
const LEAD_IN_TURNS = 1;
/** A bolt still catches on the chamfer if its tooth is too thick, or its crest too high, by these shares of the pitch. */
const CATCHES = { play: 0.1, radial: 0.3 } as const;
/** If the pitches differ by this share of the finer one, the second turn lands on a crest. */
const CROSSING_PITCH = 0.5;
/** An ordinary nut is this many diameters high, and a fine thread is seldom engaged for more turns than this. */
const ORDINARY_NUT = { height: 0.8, mostTurns: 8 } as const;
/** Under this share of the proper overlap, the bolt counts as undersize. */
const FULL_OVERLAP = 0.9;
/** With no minor diameter in the tables, a thread is taken to be no deeper than this many pitches on the diameter. */
const DEEPEST_THREAD = 2;

function outcome(verdict: MatingVerdict, reason: MatingReason, more: Partial<MatingOutcome> = {}): MatingOutcome {
  return { verdict, reason, turns: null, overlap: null, fit: null, pairing: null, ...more };
}

/** Whether the nut's crests may reach below the end of the bolt's straight flanks, as an M nut's do on an MJ bolt. */
function mayTouchRoot({ thread, side }: ThreadedPart, nut: ThreadedPart): boolean {
  const [root, bore] = [side.minorDiameter, nut.side.minorDiameter];
  if (!root || !bore) return false;
  const flankEnd = (root.max ?? root.nominal).value + filletHeight(thread, side);
  return flankEnd - (bore.min ?? bore.nominal).value > SAME_DIAMETER;
}

/** Parallel parts with the same flanks are judged at their limits, so "mates" holds for any two good parts. */
function byLimits(bolt: ThreadedPart, nut: ThreadedPart): MatingOutcome {
  const listed = listedStudFit(bolt, nut)?.fit;
  if (listed) return outcome('mates', 'listed-fit', { fit: listed });
  // Sorting groups mean nothing outside the fit that they were made for.
  const fit = fitOf(nut.side, { ...bolt.side, groups: [] }, bolt.thread.unit);
  if (fit && fit.min.value < -SAME_DIAMETER) return outcome('binds', 'tight-fit', { fit });
  return mayTouchRoot(bolt, nut) ? outcome('binds', 'root') : outcome('mates', 'same-flanks', { fit });
}

/** What keeps the bolt from starting at all, if anything does. */
function obstacleTo(bolt: ThreadedPart, nut: ThreadedPart, room: Clearances): MatingReason | null {
  const finer = Math.min(bolt.thread.pitch.value, nut.thread.pitch.value);
  const dropsThrough =
    room.overlap === null ? room.radial >= DEEPEST_THREAD * nut.thread.pitch.value : room.overlap <= 0;
  if (dropsThrough) return 'too-small';
  if (bolt.thread.hand !== nut.thread.hand) return 'hand';
  if (bolt.thread.starts !== nut.thread.starts) return 'starts';
  if (bolt.side.majorDiameter.nominal.value - nut.side.majorDiameter.nominal.value > finer) return 'too-large';
  if (room.play !== null && room.play < -CATCHES.play * finer) return tightnessOf(room.play, room);
  if (room.radial < -CATCHES.radial * finer) return 'too-large';
  return pitchDifference(bolt.thread, nut.thread) >= CROSSING_PITCH * finer ? 'pitch' : null;
}

/** The angles are to blame for a tight tooth if they took more than the diameters did. */
function tightnessOf(play: number, { angleLoss }: Clearances): MatingReason {
  return angleLoss > -play / 2 && angleLoss > SAME_DIAMETER ? 'angle' : 'too-large';
}

/** How many turns the joint has when it is fully made up. */
function fullTurns({ thread, side }: ThreadedPart, nut: ThreadedPart): number {
  const useful = side.gaugePlane?.usefulLength?.value;
  if (useful) return useful / thread.lead;
  return Math.min((ORDINARY_NUT.height * nut.thread.diameter.value) / thread.lead, ORDINARY_NUT.mostTurns);
}

/** Threads that differ are judged on typical parts, which makes every figure here an estimate. */
function byGeometry(bolt: ThreadedPart, nut: ThreadedPart): MatingOutcome {
  const room = clearancesOf(bolt, nut);
  const obstacle = obstacleTo(bolt, nut, room);
  if (obstacle) return outcome('no', obstacle);
  const { play, radial, overlapShare } = room;
  const pitchDiffers = pitchDifference(bolt.thread, nut.thread) > 0;
  if (play === null) return pitchDiffers ? outcome('binds', 'pitch') : outcome('no', 'no-data');
  if (play < 0) return outcome('binds', tightnessOf(play, room), { turns: LEAD_IN_TURNS });
  if (radial < 0) return outcome('binds', 'too-large', { turns: LEAD_IN_TURNS });

  const limits = turnLimits(bolt, nut, play, radial);
  // A cone's turns are counted from its very end, as its standard counts them, so they hold the lead-in already.
  const [byPitch, byTaper] = [limits.pitch + LEAD_IN_TURNS, Math.max(limits.taper, LEAD_IN_TURNS)];
  const stop = Math.min(byPitch, byTaper);
  const turns = Number.isFinite(stop) ? Math.round(stop) : null;
  const overlap = overlapShare !== null && overlapShare < FULL_OVERLAP ? overlapShare : null;
  if (stop <= Math.max(fullTurns(bolt, nut), LEAD_IN_TURNS))
    return outcome('binds', byTaper < byPitch && !pitchDiffers ? 'taper' : 'pitch', { turns, overlap });
  if (overlap === null && !hasSameAngles(bolt.thread, nut.thread)) return outcome('loose', 'angle', { turns });
  return outcome('loose', overlap === null && pitchDiffers ? 'pitch' : 'too-small', { turns, overlap });
}

function judge(bolt: ThreadedPart, nut: ThreadedPart): MatingOutcome {
  if (!hasSameFlanks(bolt.thread, nut.thread)) return byGeometry(bolt, nut);
  const [boltSlope, nutSlope] = [slopeOf(bolt), slopeOf(nut)];
  if (boltSlope === nutSlope) return boltSlope === 0 ? byLimits(bolt, nut) : outcome('mates', 'same-flanks');
  const pairing = nutSlope === 0 ? taperPairing(bolt.thread, nut) : null;
  const isAllowed = pairing !== null && pairing.internalClass === nut.side.toleranceClass;
  return isAllowed ? outcome('mates', 'standard-pair', { pairing }) : { ...byGeometry(bolt, nut), pairing };
}

export function assemblyOf(bolt: ThreadedPart, nut: ThreadedPart): Assembly {
  return { bolt, nut, ...judge(bolt, nut) };
}
