import type { SideKind } from '../../thread/joint.ts';
import { diametersOf } from '../../thread/joint.ts';
import { type Assembly, assemblyOf, type MatingVerdict } from './assembly.ts';
import { usualMate } from './mates.ts';
import { type AskedThread, partOf, partsOf, type ThreadedPart, type Two } from './part.ts';
import { areInterchangeable } from './sameness.ts';

export interface Comparison {
  readonly asked: Two<AskedThread>;
  readonly interchangeable: boolean;
  readonly verdict: MatingVerdict;
  /** The first thread's bolt in the second's nut, then the reverse; null for a way that was not asked about. */
  readonly ways: Two<Assembly | null>;
  /** Set for two bolts or two nuts. Each is then tried with the part that the other is usually made for. */
  readonly likeSides: SideKind | null;
}

/** A pair that goes further in is more easily taken for a good one, so its verdict is the one to give. */
const MOST_DECEPTIVE_FIRST = ['loose', 'binds', 'no'] as const;

function waysRound([one, other]: Two<AskedThread>, likeSides: SideKind | null): Two<Assembly | null> {
  const part = (asked: AskedThread, kind: SideKind): ThreadedPart | null =>
    partOf(asked, kind) ?? (likeSides ? usualMate(asked.thread, kind) : null);
  const way = (outer: AskedThread, inner: AskedThread): Assembly | null => {
    const [bolt, nut] = [part(outer, 'external'), part(inner, 'internal')];
    return bolt && nut && assemblyOf(bolt, nut);
  };
  return [way(one, other), way(other, one)];
}

export function triedWays({ ways }: Pick<Comparison, 'ways'>): Assembly[] {
  return ways.filter((way) => way !== null);
}

export function comparisonOf(asked: Two<AskedThread>): Comparison {
  const [kind = null, otherKind] = new Set(asked.flatMap(partsOf).map(({ side }) => side.kind));
  const likeSides = otherKind ? null : kind;
  const ways = waysRound(asked, likeSides);
  const interchangeable = areInterchangeable(asked[0].thread, asked[1].thread);
  const verdicts = triedWays({ ways }).map(({ verdict }) => verdict);
  const fault = MOST_DECEPTIVE_FIRST.find((verdict) => verdicts.includes(verdict));
  const verdict = fault ?? (verdicts.length > 0 || interchangeable ? 'mates' : 'no');
  return { asked, interchangeable, verdict, ways, likeSides };
}

function limitsKey({ side }: ThreadedPart): string {
  return diametersOf(side)
    .flatMap(({ min, max }) => [min?.value, max?.value])
    .join();
}

/** Where one thread is given in two classes: the two bolts, the two nuts, or both pairs, whose limits differ. */
export function rivalClasses({ asked, interchangeable }: Comparison): Two<ThreadedPart>[] {
  if (!interchangeable) return [];
  return (['external', 'internal'] as const).flatMap((kind): Two<ThreadedPart>[] => {
    const [one, other] = asked.map((thread) => partOf(thread, kind));
    const haveClasses = one?.side.toleranceClass && other?.side.toleranceClass;
    return haveClasses && limitsKey(one) !== limitsKey(other) ? [[one, other]] : [];
  });
}
