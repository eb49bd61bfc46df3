import type { Length } from '../../thread/length.ts';
import type { Thread } from '../../thread/thread.ts';
import { usualMate } from './mates.ts';

/** The diameters of the basic profile; null where the thread has none, or the tables lack it. */
export interface BasicDiameters {
  readonly major: Length;
  readonly pitch: Length | null;
  readonly minor: Length | null;
}

/** They are the crests of the two sides, since a root may lie beyond the basic profile. */
export function basicSizesOf(thread: Thread): BasicDiameters {
  const [bolt, nut] = [usualMate(thread, 'external')?.side, usualMate(thread, 'internal')?.side];
  return {
    major: ((bolt ?? nut)?.majorDiameter.nominal ?? thread.diameter).value,
    pitch: (bolt ?? nut)?.pitchDiameter?.nominal.value ?? null,
    minor: (nut ?? bolt)?.minorDiameter?.nominal.value ?? null,
  };
}
