import type { Figure, Source } from './figure.ts';
import type { Joint } from './joint.ts';
import type { Length } from './length.ts';

export type Hand = 'right' | 'left';

export interface Profile {
  /**
   * Each flank's angle to the normal of the axis, in degrees: [30, 30] for metric, [3, 30] for buttress.
   * Null where the tables lack it, and for a profile of arcs alone.
   */
  readonly flankAngles: readonly [number | null, number | null];
  /** The bolt's crest and root. */
  readonly crest: 'flat' | 'round';
  readonly root: 'flat' | 'round';
  /** Set where the profile is two tangent arcs of this radius. */
  readonly arcRadius: Figure | null;
  /** The change of diameter over a length: 1:16, 3:25. */
  readonly taper: { readonly rise: number; readonly run: number } | null;
  readonly source: Source;
}

export interface Engagement {
  /** Null where a length is given and the table has no row to place it. */
  readonly group: 'S' | 'N' | 'L' | null;
  readonly length: Length | null;
  /** The bounds of group N: over `over`, up to `upTo`. */
  readonly normal: { readonly over: Figure; readonly upTo: Figure } | null;
}

/** Limits that an interference thread sets on its form, apart from the diameters. */
export interface FormLimits {
  readonly pitchError: Figure;
  readonly flankAngleMinutes: number;
}

/** A thread of any family, fully worked out: a Joint with a profile and a pitch. */
export interface Thread extends Joint {
  readonly type: 'thread';
  readonly pitch: Figure;
  readonly pitchSeries: 'coarse' | 'fine' | null;
  readonly threadsPerInch: number | null;
  readonly starts: number;
  readonly lead: Length;
  readonly hand: Hand;
  readonly profile: Profile;
  readonly engagement: Engagement | null;
  readonly formLimits: FormLimits | null;
}

export function isThread(joint: Joint): joint is Thread {
  return joint.type === 'thread';
}
