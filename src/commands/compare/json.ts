import { amountOrNull } from '../../answer/figures.ts';
import type { GuidanceJson } from '../../answer/guidance.ts';
import type { JointJson, NoteJson } from '../../answer/joint-json.ts';
import { fitJson, notesJson } from '../../answer/joint-json.ts';
import type { Fit, Joint } from '../../thread/joint.ts';
import { amountOf, roundTo, type Unit } from '../../thread/length.ts';
import type { Hand, Thread } from '../../thread/thread.ts';
import type { Language } from '../../words/phrase.ts';
import type { Assembly, MatingReason, MatingVerdict } from './assembly.ts';
import type { Comparison } from './comparison.ts';
import { isTaperThread, mapTwo, type Two } from './part.ts';
import type { PlainComparison } from './plain-pair.ts';
import type { ThreadFeature } from './sameness.ts';
import { basicSizesOf } from './sizes.ts';

/** One bolt in one nut. */
interface AssemblyJson {
  readonly verdict: MatingVerdict;
  readonly reason: MatingReason;
  readonly externalClass: string | null;
  readonly internalClass: string | null;
  /** About how many turns go in before it binds. */
  readonly turns: number | null;
  /** The share of the proper depth that an undersize bolt engages. */
  readonly overlap: number | null;
  /** Clearance on the pitch diameter, negative for interference. */
  readonly fit: { readonly kind: Fit['kind']; readonly min: number; readonly max: number } | null;
  /** The standard that allows a taper in this parallel thread. */
  readonly allowedBy: string | null;
}

/** A thread's basic sizes. Null is a figure that it has not, or that the tables lack. */
interface BasicThreadJson {
  readonly family: string;
  readonly majorDiameter: number;
  readonly pitchDiameter: number | null;
  readonly minorDiameter: number | null;
  readonly pitch: number;
  readonly threadsPerInch: number | null;
  readonly starts: number;
  readonly hand: Hand;
  readonly flankAngles: Two<number | null>;
  readonly taper: { readonly rise: number; readonly run: number } | null;
}

/** Two threads, and whether they go together. Every length is in `unit`. */
export interface ComparisonJson extends GuidanceJson<'compare'> {
  readonly designations: Two<string>;
  /** The same basic profile, size, pitch, starts and hand. */
  readonly interchangeable: boolean;
  /** Empty for interchangeable threads. */
  readonly differences: readonly ThreadFeature[];
  /** `mates` only if every way does; otherwise that of the faulty way that goes furthest in. */
  readonly verdict: MatingVerdict;
  /** The first thread's bolt in the second's nut; null if the classes or the words rule that way out. */
  readonly firstInSecond: AssemblyJson | null;
  readonly secondInFirst: AssemblyJson | null;
  readonly unit: Unit;
  readonly threads: Two<BasicThreadJson>;
  readonly standards: readonly string[];
  readonly notes: readonly NoteJson[];
}

function assemblyJson(way: Assembly, unit: Unit): AssemblyJson {
  const { verdict, reason, bolt, nut, turns, overlap, fit, pairing } = way;
  return {
    verdict,
    reason,
    externalClass: bolt.side.toleranceClass,
    internalClass: nut.side.toleranceClass,
    turns,
    overlap: overlap === null ? null : roundTo(overlap, 2),
    fit: fit && { kind: fit.kind, min: amountOf(fit.min.value, unit), max: amountOf(fit.max.value, unit) },
    allowedBy: pairing && reason === 'standard-pair' ? pairing.standard : null,
  };
}

function basicThreadJson(thread: Thread, unit: Unit): BasicThreadJson {
  const { major, pitch, minor } = basicSizesOf(thread);
  return {
    family: thread.family,
    majorDiameter: amountOf(major, unit),
    pitchDiameter: amountOrNull(pitch, unit),
    minorDiameter: amountOrNull(minor, unit),
    pitch: amountOf(thread.pitch.value, unit),
    threadsPerInch: thread.threadsPerInch,
    starts: thread.starts,
    hand: thread.hand,
    flankAngles: thread.profile.flankAngles,
    taper: isTaperThread(thread) ? thread.profile.taper : null,
  };
}

export function comparisonJson(
  { asked, interchangeable, differences, verdict, ways }: Comparison,
  { notes, standards }: Pick<Joint, 'notes' | 'standards'>,
  unit: Unit,
  language: Language,
): ComparisonJson {
  const [firstInSecond, secondInFirst] = mapTwo(ways, (way) => way && assemblyJson(way, unit));
  return {
    ok: true,
    command: 'compare',
    designations: mapTwo(asked, ({ thread }) => thread.designation),
    interchangeable,
    differences,
    verdict,
    firstInSecond,
    secondInFirst,
    unit,
    threads: mapTwo(asked, ({ thread }) => basicThreadJson(thread, unit)),
    standards,
    notes: notesJson(notes, language),
  };
}

type ThreadPairField = 'differences' | 'firstInSecond' | 'secondInFirst' | 'threads';

/** Two plain sizes. It has none of the fields that only threads have. */
export interface PlainComparisonJson
  extends Omit<ComparisonJson, ThreadPairField | 'verdict'>,
    Partial<Record<ThreadPairField, never>> {
  /** Null unless one is a hole and the other a shaft. */
  readonly verdict: MatingVerdict | null;
  /** The fit of that hole and that shaft. */
  readonly fit: JointJson['fit'];
  /** Each one's own fit. */
  readonly fits: Two<JointJson['fit']>;
}

export function plainComparisonJson(
  { joints, isOneSize, assembly }: PlainComparison,
  { notes, standards }: Pick<Joint, 'notes' | 'standards'>,
  language: Language,
): PlainComparisonJson {
  return {
    ok: true,
    command: 'compare',
    designations: mapTwo(joints, ({ designation }) => designation),
    interchangeable: isOneSize,
    verdict: assembly?.verdict ?? null,
    fit: assembly && fitJson(assembly.fit, 'mm'),
    fits: mapTwo(joints, ({ fit }) => fit && fitJson(fit, 'mm')),
    unit: 'mm',
    standards,
    notes: notesJson(notes, language),
  };
}
