import type { Side, SideKind } from '../../thread/joint.ts';
import { sidesOf } from '../../thread/joint.ts';
import type { Thread } from '../../thread/thread.ts';

/** One side of one thread: a bolt or a nut that can be held in the hand. */
export interface ThreadedPart {
  readonly thread: Thread;
  readonly side: Side;
}

/** A thread as it was asked for, with the side that a word beside it named. */
export interface AskedThread {
  readonly thread: Thread;
  readonly side: SideKind | null;
}

export type Two<Item> = readonly [Item, Item];

export function mapTwo<Item, Result>([one, other]: Two<Item>, change: (item: Item) => Result): Two<Result> {
  return [change(one), change(other)];
}

/** The parts that may be meant: the named one, or else all that the designation has. */
export function partsOf({ thread, side: named }: AskedThread): ThreadedPart[] {
  const meant = named && thread[named];
  return (meant ? [meant] : sidesOf(thread)).map((side) => ({ thread, side }));
}

export function partOf(asked: AskedThread, kind: SideKind): ThreadedPart | undefined {
  return partsOf(asked).find(({ side }) => side.kind === kind);
}

/** The change of diameter for each unit of length; 0 for a parallel side, even one that mates with a taper. */
export function slopeOf({ thread, side }: ThreadedPart): number {
  const { taper } = thread.profile;
  return taper && side.gaugePlane ? taper.rise / taper.run : 0;
}

export function isTaperThread(thread: Thread): boolean {
  return sidesOf(thread).some((side) => side.gaugePlane !== null);
}

/** Whether people expect the joint to hold pressure. */
export function isForPipes(thread: Thread): boolean {
  return thread.guide.joint === 'pipe' || thread.profile.taper !== null;
}
