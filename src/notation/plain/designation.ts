import type { SideKind } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import type { Limits } from '../../thread/limits.ts';
import type { ToleranceClass } from '../../thread/plain.ts';

export type GeneralStandard = 'ISO 2768' | 'GOST 30893.1';

/** What a text says of one side's limits. The `min` and `max` of deviations are the lower and the upper one. */
export type StatedZone =
  | ({ readonly kind: 'class' } & ToleranceClass)
  | { readonly kind: 'bearing'; readonly accuracy: string; readonly isTapered: boolean }
  | { readonly kind: 'general'; readonly letter: string; readonly standard: GeneralStandard; readonly isEdge: boolean }
  | { readonly kind: 'given'; readonly deviations: Limits };

/** What a text says of a hole, a shaft or their fit, before any standard is consulted. */
export interface PlainDesignation extends Readonly<Record<SideKind, StatedZone | null>> {
  readonly size: Length;
  readonly isDiameter: boolean;
  /** Set if the zone does not show which side it is on, and no word does either. */
  readonly isSideUnknown?: boolean;
}
