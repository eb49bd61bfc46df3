import { citedFigures } from '../thread/cited.ts';
import type { Basis, Figure } from '../thread/figure.ts';
import type { Diameter, Fit, Joint, Side, SortingGroup } from '../thread/joint.ts';
import { hasOwnNominal } from '../thread/joint.ts';
import { amountOf, roundTo, type Unit } from '../thread/length.ts';
import type { Note, NoteCode } from '../thread/note.ts';
import type { PlainJoint } from '../thread/plain.ts';
import type { Hand, Thread } from '../thread/thread.ts';
import { isThread } from '../thread/thread.ts';
import type { Language } from '../words/phrase.ts';

/** One diameter of one side. Null is a limit that the standard leaves open, or that a note says is missing. */
export interface DiameterJson {
  readonly nominal: number | null;
  readonly min: number | null;
  readonly max: number | null;
  readonly upperDeviation: number | null;
  readonly lowerDeviation: number | null;
  readonly tolerance: number | null;
}

/** A sorting group: its share of the pitch diameter, or of the fit. */
export interface GroupJson {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

/** The bolt or the nut. */
export interface SideJson {
  /** Absent for a thread that has no classes. */
  readonly class?: string;
  readonly majorDiameter: DiameterJson;
  readonly pitchDiameter: DiameterJson;
  readonly minorDiameter: DiameterJson;
  readonly root?: Readonly<Record<'radiusMin' | 'radiusMax' | 'min' | 'max', number | null>>;
  readonly groups?: readonly GroupJson[];
  readonly gaugePlane?: {
    readonly distance: number;
    readonly shift: number | null;
    readonly usefulLength: number | null;
  };
}

/** Where one figure was looked up, or which standard's formula gave it. */
export interface SourceJson {
  readonly figure: string;
  readonly value: number;
  readonly standard: string;
  readonly table: string;
  readonly row: string | null;
  readonly formula: string | null;
  readonly basis: Basis;
}

/** What was assumed, corrected or not verified. */
export interface NoteJson {
  readonly code: NoteCode;
  readonly text: string;
}

/** Two sides, their limits and their fit. Every length is in `unit`. */
export interface JointJson {
  readonly ok: true;
  readonly command: string;
  readonly designation: string;
  readonly family: string;
  readonly standards: readonly string[];
  readonly unit: Unit;
  readonly diameter: number;
  readonly external: SideJson | null;
  readonly internal: SideJson | null;
  /** The clearance, negative for interference. A thread's is on its pitch diameter. */
  readonly fit: {
    readonly kind: 'clearance' | 'transition' | 'interference';
    readonly min: number;
    readonly max: number;
    readonly groups?: readonly GroupJson[];
    /** For a plain transition fit, as fractions. */
    readonly probability?: { readonly clearance: number; readonly interference: number };
  } | null;
  readonly facts: readonly { readonly label: string; readonly value: string }[];
  readonly sources: readonly SourceJson[];
  /** The code is any string here, so that a program written against this type still compiles when codes are added. */
  readonly notes: readonly { readonly code: string; readonly text: string }[];
}

/** A thread and its limits. Every length is in `unit`. */
export interface ThreadJson extends JointJson {
  readonly pitch: number;
  readonly threadsPerInch: number | null;
  readonly starts: number;
  readonly lead: number;
  readonly hand: Hand;
  readonly engagement: {
    readonly group: 'S' | 'N' | 'L' | null;
    readonly length: number | null;
    readonly normal: { readonly over: number; readonly upTo: number } | null;
  } | null;
  /** The limits on pitch error, and on flank angle in minutes, that an interference fit sets. */
  readonly formLimits?: { readonly pitchError: number; readonly flankAngle: number };
}

/** A hole or a shaft. */
export interface PlainSideJson extends Omit<DiameterJson, 'nominal'> {
  /** Null for a size that has only its deviations. */
  readonly class: string | null;
}

type ThreadOnlyField = Exclude<keyof ThreadJson, keyof JointJson>;

/** A hole, a shaft or their fit. It has none of a thread's own fields. */
export interface PlainJson extends JointJson, Partial<Record<ThreadOnlyField, never>> {
  readonly family: 'plain';
  readonly hole: PlainSideJson | null;
  readonly shaft: PlainSideJson | null;
}

/** What a named command's JSON says of a joint of this type. */
export type JsonOfJoint<Name extends string, Subject extends Joint> = (Subject extends Thread
  ? Omit<ThreadJson, 'command' | 'notes'>
  : Omit<PlainJson, 'command' | 'notes'>) & {
  readonly command: Name;
  readonly notes: readonly NoteJson[];
};

/** The same for a command that takes either kind of joint. */
export type JsonOfAnyJoint<Name extends string> = JsonOfJoint<Name, Thread> | JsonOfJoint<Name, PlainJoint>;

const SHARE_PLACES = 6;

function amount(figure: Figure | null | undefined, unit: Unit): number | null {
  return figure ? amountOf(figure.value, unit) : null;
}

function diameterJson(diameter: Diameter | null, unit: Unit): DiameterJson {
  return {
    nominal: diameter && hasOwnNominal(diameter) ? amount(diameter.nominal, unit) : null,
    min: amount(diameter?.min, unit),
    max: amount(diameter?.max, unit),
    upperDeviation: amount(diameter?.upperDeviation, unit),
    lowerDeviation: amount(diameter?.lowerDeviation, unit),
    tolerance: amount(diameter?.tolerance, unit),
  };
}

function groupsJson(groups: readonly SortingGroup[], unit: Unit): { groups?: GroupJson[] } {
  if (groups.length === 0) return {};
  return {
    groups: groups.map(({ name, min, max }) => ({
      name,
      min: amountOf(min.value, unit),
      max: amountOf(max.value, unit),
    })),
  };
}

function sideJson(side: Side, unit: Unit): SideJson {
  const { root, gaugePlane: plane } = side;
  return {
    ...(side.toleranceClass !== null && { class: side.toleranceClass }),
    majorDiameter: diameterJson(side.majorDiameter, unit),
    pitchDiameter: diameterJson(side.pitchDiameter, unit),
    minorDiameter: diameterJson(side.minorDiameter, unit),
    ...(root && {
      root: {
        radiusMin: amount(root.radiusMin, unit),
        radiusMax: amount(root.radiusMax, unit),
        min: amount(root.min, unit),
        max: amount(root.max, unit),
      },
    }),
    ...groupsJson(side.groups, unit),
    ...(plane && {
      gaugePlane: {
        distance: amountOf(plane.distance.value, unit),
        shift: amount(plane.shift, unit),
        usefulLength: amount(plane.usefulLength, unit),
      },
    }),
  };
}

function sourcesJson(joint: Joint, language: Language): SourceJson[] {
  return citedFigures(joint).flatMap(({ symbol, value, source, working }) =>
    source
      ? {
          figure: symbol,
          value: amountOf(value, joint.unit),
          standard: source.standard,
          table: source.table[language],
          row: source.row?.[language] ?? null,
          formula: working?.formula ?? null,
          basis: source.basis,
        }
      : [],
  );
}

export function notesJson(notes: readonly Note[], language: Language): NoteJson[] {
  return notes.map(({ code, text }) => ({ code, text: text[language] }));
}

function threadFields(thread: Thread): Omit<ThreadJson, keyof JointJson> {
  const { engagement, formLimits } = thread;
  const inUnit = (length: number): number => amountOf(length, thread.unit);
  return {
    pitch: inUnit(thread.pitch.value),
    threadsPerInch: thread.threadsPerInch,
    starts: thread.starts,
    lead: inUnit(thread.lead),
    hand: thread.hand,
    engagement: engagement && {
      group: engagement.group,
      length: engagement.length && inUnit(engagement.length),
      normal: engagement.normal && {
        over: inUnit(engagement.normal.over.value),
        upTo: inUnit(engagement.normal.upTo.value),
      },
    },
    ...(formLimits && {
      formLimits: { pitchError: inUnit(formLimits.pitchError.value), flankAngle: formLimits.flankAngleMinutes },
    }),
  };
}

function plainSideJson(side: Side | null, unit: Unit): PlainSideJson | null {
  if (!side) return null;
  const { nominal: _, ...limits } = diameterJson(side.majorDiameter, unit);
  return { class: side.toleranceClass, ...limits };
}

function plainFields({ internal, external, unit }: Joint): Pick<PlainJson, 'hole' | 'shaft'> {
  return { hole: plainSideJson(internal, unit), shaft: plainSideJson(external, unit) };
}

export function fitJson(fit: Fit, unit: Unit): NonNullable<JointJson['fit']> {
  const clearance = fit.scatter && roundTo(fit.scatter.clearanceShare, SHARE_PLACES);
  return {
    kind: fit.kind,
    min: amountOf(fit.min.value, unit),
    max: amountOf(fit.max.value, unit),
    ...groupsJson(fit.groups, unit),
    ...(clearance !== undefined && { probability: { clearance, interference: roundTo(1 - clearance, SHARE_PLACES) } }),
  };
}

export function jointJson<Name extends string, Subject extends Joint>(
  command: Name,
  joint: Subject,
  language: Language,
): JsonOfJoint<Name, Subject> {
  const { unit, fit } = joint;
  const json: JointJson = {
    ok: true,
    command,
    designation: joint.designation,
    family: joint.family,
    standards: joint.standards,
    unit,
    diameter: amountOf(joint.diameter.value, unit),
    ...(isThread(joint) ? threadFields(joint) : plainFields(joint)),
    external: joint.external && sideJson(joint.external, unit),
    internal: joint.internal && sideJson(joint.internal, unit),
    fit: fit && fitJson(fit, unit),
    facts: joint.facts.map(({ label, value }) => ({ label: label[language], value: value[language] })),
    sources: sourcesJson(joint, language),
    notes: notesJson(joint.notes, language),
  };
  return json as unknown as JsonOfJoint<Name, Subject>;
}
