import type { ACCURACY_NAMES } from '../../families/common/accuracy.ts';
import type { MATERIALS } from '../../families/metric/stud-fits.ts';
import type { Size } from '../../notation/designation.ts';
import type { SideKind } from '../../thread/joint.ts';
import { amountOf } from '../../thread/length.ts';
import { hasNote } from '../../thread/note.ts';
import type { Hand, Thread } from '../../thread/thread.ts';
import { KINDS, numberInSize, type ThreadKind } from './kinds.ts';

export type Accuracy = keyof typeof ACCURACY_NAMES;
export type Material = keyof typeof MATERIALS;

/** What can be asked for, or changed. */
export type BuildTopic =
  'kind' | 'diameter' | 'pitch' | 'starts' | 'hand' | 'length' | 'accuracy' | 'material' | 'side' | 'class';

/** What is known of a thread that is to be designated. Whatever is unset was not said. */
export interface BuildParameters {
  readonly kind?: ThreadKind;
  readonly size?: Size;
  readonly pitch?: number | 'coarse';
  readonly starts?: number;
  readonly lead?: number;
  readonly hand?: Hand;
  readonly engagement?: { readonly group: 'S' | 'N' | 'L' | null; readonly length: number | null };
  /** One class, or the two of a fit. */
  readonly classes?: readonly string[];
  /** A class by its halves, as the coursework gives it: the pitch diameter's first, then the crest's. */
  readonly letters?: readonly string[];
  readonly grades?: readonly number[];
  readonly accuracy?: Accuracy;
  readonly material?: Material;
  readonly side?: SideKind | 'both';
  /** A topic to ask about although it need not be; `all` asks about each in turn. */
  readonly ask?: BuildTopic | 'all';
  /** Which part of a long list of choices is open, from 1. */
  readonly range?: number;
}

export function sizeIn({ inInches }: ThreadKind, value: number): Size {
  return { value, form: inInches ? 'inch' : 'plain' };
}

export function isMultiStart({ starts = 1, lead, pitch }: BuildParameters): boolean {
  return starts > 1 || (lead !== undefined && lead !== pitch);
}

/** The parameters that give this thread; null if its family cannot be built. */
export function parametersOf(thread: Thread): BuildParameters | null {
  const textOf = (...roles: string[]): string[] =>
    thread.parts.filter(({ role }) => roles.includes(role)).map(({ text }) => text.en);
  const [mark] = textOf('family');
  const kinds = KINDS.filter(({ family }) => family.id === thread.family);
  const kind = kinds.find((candidate) => candidate.mark === mark || candidate.label.en === mark) ?? kinds[0];
  if (!kind) return null;
  const classes = hasNote(thread, 'assumed-class') ? [] : textOf('internal-class', 'external-class', 'class');
  const { engagement } = thread;
  const length = engagement?.length ? amountOf(engagement.length, 'mm') : null;
  return {
    kind,
    size: sizeIn(kind, numberInSize(textOf('diameter', 'size')[0] ?? '')),
    ...(textOf('pitch').length > 0 && { pitch: amountOf(thread.pitch.value, 'mm') }),
    ...(thread.pitchSeries === 'coarse' && { pitch: amountOf(thread.pitch.value, 'mm') }),
    ...(thread.starts > 1 && { starts: thread.starts }),
    ...(thread.hand === 'left' && { hand: thread.hand }),
    ...(textOf('engagement').length > 0 &&
      engagement && {
        engagement: { group: length ? null : engagement.group, length },
      }),
    ...(classes.length > 0 && { classes }),
  };
}
