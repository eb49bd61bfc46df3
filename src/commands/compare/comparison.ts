import { onlySide, type Side, type SideKind } from '../../thread/joint.ts';
import { type Assembly, assemblyOf, dependsOnSizes, type MatingVerdict } from './assembly.ts';
import { rivalClasses } from './classes.ts';
import { usualMate } from './mates.ts';
import { type AskedThread, mapTwo, partOf, partsOf, type ThreadedPart, type Two } from './part.ts';
import { differencesOf, type ThreadFeature } from './sameness.ts';

export interface Comparison {
  readonly asked: Two<AskedThread>;
  /** The same basic profile with its taper, and the same size, pitch, starts and hand. Classes do not count. */
  readonly interchangeable: boolean;
  readonly differences: readonly ThreadFeature[];
  /** Where one thread is given in two classes, the sides whose limits differ. */
  readonly rivals: readonly Two<Side>[];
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

/** Whether both ways round stop for the same plain reason, within a turn of each other. */
export function failsAlike({ ways: [one, other] }: Comparison): boolean {
  if (!one || !other || one.verdict !== other.verdict || one.reason !== other.reason) return false;
  const stops = ['binds', 'no'].includes(one.verdict) && !dependsOnSizes(one);
  return (
    stops && one.overlap === null && other.overlap === null && Math.abs((one.turns ?? 0) - (other.turns ?? 0)) <= 1
  );
}

export function comparisonOf(asked: Two<AskedThread>): Comparison {
  const [kind = null, otherKind] = new Set(asked.flatMap(partsOf).map(({ side }) => side.kind));
  const likeSides = otherKind ? null : kind;
  const ways = waysRound(asked, likeSides);
  const differences = differencesOf(asked[0].thread, asked[1].thread);
  const interchangeable = differences.length === 0;
  const rivals = interchangeable ? rivalClasses(mapTwo(asked, ({ thread, side }) => onlySide(thread, side))) : [];
  const verdicts = triedWays({ ways }).map(({ verdict }) => verdict);
  const fault = MOST_DECEPTIVE_FIRST.find((verdict) => verdicts.includes(verdict));
  const verdict = fault ?? (verdicts.length > 0 || interchangeable ? 'mates' : 'no');
  return { asked, interchangeable, differences, rivals, verdict, ways, likeSides };
}
