import type { Joint, Side, SideKind } from './joint.ts';
import { isThread, type Thread } from './thread.ts';

/** A class of ISO 286. The letter's case tells a hole from a shaft, and the grade is text because 01 is not 1. */
export interface ToleranceClass {
  readonly letter: string;
  readonly grade: string;
}

/** What sets the limits of one side of a plain joint. */
export type ZoneOrigin =
  | ({ readonly kind: 'class' } & ToleranceClass)
  | { readonly kind: 'bearing'; readonly accuracy: string }
  | { readonly kind: 'general'; readonly letter: string }
  | { readonly kind: 'given' };

/** A hole, a shaft or their fit: a Joint with no thread. Each side has one size, held as its major diameter. */
export interface PlainJoint extends Joint {
  readonly type: 'plain';
  /** False for a size that was written with no Ø, such as the width of a key. */
  readonly isDiameter: boolean;
  readonly origins: Readonly<Record<SideKind, ZoneOrigin | null>>;
  /** Set if nothing says whether the one size is an inner or an outer one. */
  readonly isSideUnknown: boolean;
}

export function isPlain(joint: Joint): joint is PlainJoint {
  return joint.type === 'plain';
}

/** The class of ISO 286 that a side has; null if its limits have another origin. */
export function classOf({ origins }: PlainJoint, { kind }: Side): ToleranceClass | null {
  const origin = origins[kind];
  return origin?.kind === 'class' ? origin : null;
}

/** Does one thing with a thread and another with a plain joint. */
export function byKind<Result>(
  joint: Joint,
  ofThread: (thread: Thread) => Result,
  ofPlain: (plain: PlainJoint) => Result,
): Result {
  if (isThread(joint)) return ofThread(joint);
  if (isPlain(joint)) return ofPlain(joint);
  throw new Error(`${joint.designation} is of no known kind`);
}
