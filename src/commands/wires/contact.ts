import type { Flanks } from '../../thread/limits.ts';

/** A helical groove whose flanks are straight in the axial section. Lengths are in any one unit. */
export interface Groove {
  readonly pitch: number;
  readonly lead: number;
  readonly flanks: Flanks;
}

/** How a wire lies in a groove. */
export interface Seat {
  readonly pitchDiameter: number;
  readonly overWires: number;
  /** The greater of the diameters on which it touches the two flanks. */
  readonly contactDiameter: number;
}

// Each pass of either loop below gains about a digit even at a lead angle of 45°, and far more at usual ones.
const PASSES = 24;
const SETTLED = 1e-12;

/**
 * A wire that follows the helix touches the flanks where a ball of its size would. On the helicoid
 * z = r·tan a + c·θ the normal is (tan a, c/r, −1), and the ball's centre lies one radius along it.
 * `reach` is how far along the axis the centre then stands from where this flank's line meets the axis.
 */
function touch(flank: number, lead: number, radius: number, centre: number): { at: number; reach: number } {
  const [slope, climb] = [Math.tan(flank), lead / (2 * Math.PI)];
  let at = centre;
  let [before, reach] = [0, 0];
  for (let pass = 0; pass < PASSES && Math.abs(before / at - 1) > SETTLED; pass++) {
    before = at;
    const normal = Math.hypot(1, slope, climb / at);
    const turn = Math.asin((radius * climb) / (at * normal * centre));
    at = centre * Math.cos(turn) - (radius * slope) / normal;
    reach = at * slope - radius / normal - climb * turn;
  }
  return { at, reach };
}

/** The exact pitch diameter under a size over wires, for any lead angle and for unequal flanks. */
export function seatUnder(overWires: number, wire: number, { pitch, lead, flanks }: Groove): Seat {
  const centre = (overWires - wire) / 2;
  const [one, other] = [touch(flanks[0], lead, wire / 2, centre), touch(flanks[1], lead, wire / 2, centre)];
  // The groove is half a pitch wide on the pitch cylinder.
  const pitchDiameter = (2 * (one.reach + other.reach) + pitch) / (Math.tan(flanks[0]) + Math.tan(flanks[1]));
  return { pitchDiameter, overWires, contactDiameter: 2 * Math.max(one.at, other.at) };
}

/** The inverse of `seatUnder`: the size over wires changes almost one for one with the pitch diameter. */
export function seatOn(pitchDiameter: number, wire: number, groove: Groove): Seat {
  let seat = seatUnder(pitchDiameter + 2 * wire, wire, groove);
  for (let pass = 0; pass < PASSES && Math.abs(pitchDiameter / seat.pitchDiameter - 1) > SETTLED; pass++) {
    seat = seatUnder(seat.overWires + pitchDiameter - seat.pitchDiameter, wire, groove);
  }
  return seat;
}

/**
 * The wire that touches on the pitch line, where an error of the flank angle does not move it: P/(2 cos a).
 * With unequal flanks it touches the more inclined one there, as GOST 2475's buttress wires do.
 */
export function bestWire({ pitch, lead, flanks: [one, other] }: Groove, pitchDiameter: number): number {
  const axial =
    (pitch * Math.tan((one + other) / 2)) / (Math.cos(Math.max(one, other)) * (Math.tan(one) + Math.tan(other)));
  // Several starts make the groove markedly narrower across the helix than along the axis.
  return lead > pitch ? axial * Math.cos(Math.atan(lead / (Math.PI * pitchDiameter))) : axial;
}
