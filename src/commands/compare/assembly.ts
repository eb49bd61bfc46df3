import { fitOf } from '../../families/assemble.ts';
import type { Fit } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import { type Clearances, clearancesOf, turnLimits } from './clearances.ts';
import { listedStudFit, type TaperPairing, taperPairing } from './mates.ts';
import { slopeOf, type ThreadedPart } from './part.ts';
import { filletHeight, hasSameAngles, hasSameFlanks, pitchDifference, SAME_DIAMETER } from './sameness.ts';

export type MatingVerdict = 'mates' | 'loose' | 'binds' | 'no';

/** What decided a verdict; docs/workshop.md explains each. */
export type MatingReason =
  | 'same-flanks'
  | 'listed-fit'
  | 'standard-pair'
  | 'other-class'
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
/** A bolt still catches on the chamfer if its tooth is too thick, or its size too great, by these shares of the pitch. */
const CATCHES = { play: 0.1, oversize: 0.4 } as const;
/** A bolt is called too large only from this share of the pitch; under it something else is more to blame. */
const NOTABLE_OVERSIZE = 0.1;
/** Flanks of unequal angles meet on an edge, which gives way by about this share of the pitch. */
const EDGE_YIELD = 0.005;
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

function finerPitch(bolt: ThreadedPart, nut: ThreadedPart): Length {
  return Math.min(bolt.thread.pitch.value, nut.thread.pitch.value);
}

/** The plainest difference that makes a joint tight. A finer pitch has a greater d₂, but is not "too large". */
function causeOfBinding(bolt: ThreadedPart, nut: ThreadedPart, { oversize }: Clearances): MatingReason {
  if (oversize > NOTABLE_OVERSIZE * finerPitch(bolt, nut)) return 'too-large';
  if (pitchDifference(bolt.thread, nut.thread) > 0) return 'pitch';
  if (slopeOf(bolt) !== slopeOf(nut)) return 'taper';
  return hasSameAngles(bolt.thread, nut.thread) ? 'too-large' : 'angle';
}

/** What keeps the bolt from starting at all, if anything does. */
function obstacleTo(bolt: ThreadedPart, nut: ThreadedPart, room: Clearances): MatingReason | null {
  const finer = finerPitch(bolt, nut);
  if (bolt.thread.hand !== nut.thread.hand) return 'hand';
  const dropsThrough =
    room.overlap === null ? -room.oversize >= DEEPEST_THREAD * nut.thread.pitch.value : room.overlap <= 0;
  if (dropsThrough) return 'too-small';
  if (bolt.thread.starts !== nut.thread.starts) return 'starts';
  if (room.oversize > CATCHES.oversize * finer) return 'too-large';
  if (room.play !== null && room.play < -CATCHES.play * finer) return causeOfBinding(bolt, nut, room);
  return pitchDifference(bolt.thread, nut.thread) >= CROSSING_PITCH * finer ? 'pitch' : null;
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
  if (room.play === null) return outcome('no', 'no-data');
  const anglesDiffer = !hasSameAngles(bolt.thread, nut.thread);
  const play = room.play + (anglesDiffer ? EDGE_YIELD * finerPitch(bolt, nut) : 0);
  const cause = causeOfBinding(bolt, nut, room);
  if (play < 0 || room.radial < 0) return outcome('binds', cause, { turns: LEAD_IN_TURNS });

  const limits = turnLimits(bolt, nut, play, room.radial);
  // A tapered bolt's turns are counted from its very end, as its standard counts them, so they hold the lead-in.
  const byTaper = slopeOf(bolt) > 0 ? Math.max(limits.taper, LEAD_IN_TURNS) : limits.taper + LEAD_IN_TURNS;
  const stop = Math.min(limits.pitch + LEAD_IN_TURNS, byTaper);
  const turns = Number.isFinite(stop) ? Math.round(stop) : null;
  const overlap = room.overlapShare !== null && room.overlapShare < FULL_OVERLAP ? room.overlapShare : null;
  if (stop <= Math.max(fullTurns(bolt, nut), LEAD_IN_TURNS)) return outcome('binds', cause, { turns, overlap });
  if (overlap === null && anglesDiffer) return outcome('loose', 'angle', { turns });
  return outcome('loose', overlap === null && cause === 'pitch' ? 'pitch' : 'too-small', { turns, overlap });
}

function judge(bolt: ThreadedPart, nut: ThreadedPart): MatingOutcome {
  if (!hasSameFlanks(bolt.thread, nut.thread)) return byGeometry(bolt, nut);
  const [boltSlope, nutSlope] = [slopeOf(bolt), slopeOf(nut)];
  if (boltSlope === nutSlope) return boltSlope === 0 ? byLimits(bolt, nut) : outcome('mates', 'same-flanks');
  const pairing = nutSlope === 0 ? taperPairing(bolt.thread, nut) : null;
  if (!pairing) return byGeometry(bolt, nut);
  // A taper takes up the difference between two classes in a turn or so.
  const isAllowed = pairing.internalClass === nut.side.toleranceClass;
  return outcome('mates', isAllowed ? 'standard-pair' : 'other-class', { pairing });
}

/** Whether it is the parts' actual sizes that decide, and not a difference between the threads. */
export function dependsOnSizes({ reason }: Assembly): boolean {
  return reason === 'tight-fit' || reason === 'root';
}

export function assemblyOf(bolt: ThreadedPart, nut: ThreadedPart): Assembly {
  return { bolt, nut, ...judge(bolt, nut) };
}
