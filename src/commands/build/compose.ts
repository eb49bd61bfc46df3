import { corrected } from '../../families/common/notes.ts';
import { attempt } from '../../families/resolve.ts';
import { type Designation, designationOf, type Patch, type Size } from '../../notation/designation.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { catchRefusal, type DesignationRefusal, isRefusal, notInStandard } from '../../notation/refusal.ts';
import type { Note } from '../../thread/note.ts';
import { hasNote } from '../../thread/note.ts';
import type { Thread } from '../../thread/thread.ts';
import { en, joinPhrases, type Phrase, ru } from '../../words/phrase.ts';
import { type Advice, accuracyAdvice, materialAdvice, usualAdvice } from './advice.ts';
import type { ThreadKind } from './kinds.ts';
import { type BuildParameters, isMultiStart } from './parameters.ts';

/** A designation, why it is written so, and all that its reader should be warned of. */
export interface Built {
  readonly type: 'built';
  readonly thread: Thread;
  /** As it was stated, which the designation may leave out. */
  readonly engagement: Thread['engagement'];
  readonly reasons: readonly Phrase[];
  readonly notes: readonly Note[];
}

/** Why these parameters make no thread. Its suggestions are tried only if they are to be shown. */
export type BuildRefusal = Refusal<Designation>;

const NO_ADVICE: Advice = { classes: [], reasons: [], notes: [] };

const NORMAL_UNWRITTEN: Phrase = {
  ru: 'Длина свинчивания нормальная (N), поэтому в обозначение не входит.',
  en: 'The engagement is normal (N), so the designation leaves it out.',
};
const LENGTH_MISSING = corrected({
  ru: 'Длину L у этой резьбы пишут числом; без него она в обозначение не вошла. Укажите, например, length=80.',
  en: 'This thread writes a long engagement as a number, so without one it is left out. Give it as, say, length=80.',
});
const CLASS_PREVAILS = corrected({
  ru: 'Поле допуска задано явно, поэтому класс точности и материал не учтены.',
  en: 'The class is stated, so the accuracy and the material are not used.',
});

function threadOrThrow(designation: Designation): Thread {
  const outcome = attempt(designation);
  if (isRefusal(outcome)) throw outcome;
  return outcome;
}

function designationFrom(parameters: BuildParameters, kind: ThreadKind, size: Size): Designation {
  const { pitch, starts, lead, hand, engagement, side } = parameters;
  // Where the groups are not part of the notation, N is only a way to say that nothing is to be written.
  const isSilent = engagement?.group === 'N' && engagement.length === null;
  return designationOf(kind.inInches ? { ...size, form: 'inch' } : size, {
    mark: kind.mark,
    standards: kind.cites ? [kind.cites] : [],
    pitch: typeof pitch === 'number' ? pitch : null,
    series: pitch === 'coarse' ? pitch : null,
    starts: starts ?? null,
    lead: lead ?? null,
    hand: hand ?? null,
    engagementGroup: isSilent ? null : (engagement?.group ?? null),
    engagementLength: engagement?.length ?? null,
    side: side === 'both' ? null : (side ?? null),
  });
}

/** `g` and 7, 6 make 7g6g. The case of the first letter tells the side. */
export function classFromHalves(letters: readonly string[], grades: readonly number[]): string {
  const zones = Array.from({ length: Math.max(letters.length, grades.length) }, (_, index) =>
    [grades[index] ?? grades[0], letters[index] ?? letters[0]].join(''),
  );
  const name = [...new Set(zones)].join('');
  return letters[0] === letters[0]?.toUpperCase() ? name.toUpperCase() : name.toLowerCase();
}

/** A stud's class does not name the zone of its major diameter, but a table of parameters does: 2r and 6c. */
function statedClasses(classes: readonly string[], base: Designation): Advice {
  const [, short = '', major] = /^(\d+[a-z]+)(\d+[a-z])$/.exec(classes.at(-1) ?? '') ?? [];
  const shortened = [...classes.slice(0, -1), short];
  const thread = major ? attempt({ ...base, classes: shortened }) : null;
  if (!thread || isRefusal(thread) || thread.guide.joint !== 'stud') return { ...NO_ADVICE, classes };
  const own = thread.external?.majorDiameter.zone ?? '';
  if (own !== major) {
    const reason = {
      ru: ru`При этом шаге поле допуска наружного диаметра шпильки — ${own}, а не ${major ?? ''}.`,
      en: en`At this pitch the zone of the stud's major diameter is ${own}, not ${major ?? ''}.`,
    };
    throw notInStandard('classes', reason, [{ classes: shortened }]);
  }
  const reason = {
    ru: ru`Поле допуска ${own} наружного диаметра в обозначении не указывают.`,
    en: en`The major diameter's zone, ${own}, is not written in the designation.`,
  };
  return { classes: shortened, reasons: [reason], notes: [] };
}

function refuseUnused(what: Phrase, { name }: ThreadKind): DesignationRefusal {
  const reason = { ru: ru`${name}: ${what} здесь не задают.`, en: en`${name}: ${what} cannot be chosen here.` };
  return notInStandard('classes', reason, [{}]);
}

function studAdvice(parameters: BuildParameters, kind: ThreadKind, base: Designation): Advice {
  const diameter = base.size.value;
  const all = (kind.fits?.() ?? []).filter(({ cells }) => diameter >= cells.from_mm && diameter <= cells.upto_mm);
  if (all.length === 0) {
    const list = joinPhrases([...new Set(kind.sizes().map((size) => size.diameter))], '; ');
    const reason = {
      ru: ru`Такие посадки установлены для диаметров ${list} мм.`,
      en: en`These fits are defined for the diameters ${list} mm.`,
    };
    throw notInStandard('size', reason, []);
  }
  const outcomes = all.map(({ cells }) => attempt({ ...base, classes: [cells.internal, cells.external] }));
  const fits = all.filter((_, index) => !isRefusal(outcomes[index]));
  const { material } = parameters;
  if (fits.length === 0) throw outcomes[0];
  return material ? materialAdvice(parameters, material, fits) : NO_ADVICE;
}

function chooseClasses(parameters: BuildParameters, kind: ThreadKind, base: Designation): Advice {
  const { letters, grades, accuracy, material } = parameters;
  const stated = parameters.classes ?? (letters && grades && [classFromHalves(letters, grades)]);
  if (stated) return { ...statedClasses(stated, base), notes: accuracy || material ? [CLASS_PREVAILS] : [] };
  if (letters || grades) throw refuseUnused({ ru: 'такое поле допуска', en: 'such a class' }, kind);
  if (accuracy && !kind.accuracy) throw refuseUnused({ ru: 'такой класс точности', en: 'this accuracy class' }, kind);
  if (material && !kind.fits) throw refuseUnused({ ru: 'материал', en: 'the material' }, kind);
  if (kind.fits) return studAdvice(parameters, kind, base);
  const bare = threadOrThrow(base);
  if (!hasNote(bare, 'assumed-class')) {
    if (accuracy) throw refuseUnused({ ru: 'класс точности этого размера', en: 'the accuracy of this size' }, kind);
    return NO_ADVICE;
  }
  const tables = kind.accuracy?.(isMultiStart(parameters));
  const exists = (classes: readonly string[]): boolean => !isRefusal(attempt({ ...base, classes }));
  if (tables) return accuracyAdvice(parameters, tables, bare, exists);
  return kind.family.usualClasses.length > 0 ? usualAdvice(parameters, bare) : NO_ADVICE;
}

/** The engagement as this kind writes it, once the table has placed the length in its group. */
function writtenEngagement(
  { engagement }: Thread,
  base: Designation,
  kind: ThreadKind,
): Patch & Omit<Advice, 'classes'> {
  const plain = { reasons: [], notes: [] };
  const { engagementGroup: typed, engagementLength: length } = base;
  if (typed === null && length === null) return plain;
  const group = engagement?.group ?? typed;
  if (kind.engagement !== 'length' && group === 'N') {
    return { ...plain, engagementGroup: null, engagementLength: null, reasons: [NORMAL_UNWRITTEN] };
  }
  if (kind.engagement === 'group') return { ...plain, engagementGroup: group };
  return { ...plain, engagementGroup: null, notes: length === null ? [LENGTH_MISSING] : [] };
}

/** The designation that these parameters make. What they leave open is recommended, or takes its usual value. */
export function compose(parameters: BuildParameters, kind: ThreadKind, size: Size): Built | BuildRefusal {
  let designation = designationFrom(parameters, kind, size);
  const outcome = catchRefusal((): Built => {
    if (size.form !== 'plain' && !kind.inInches) {
      const reason = {
        ru: 'Диаметр этой резьбы задают в миллиметрах.',
        en: "This thread's diameter is in millimetres.",
      };
      throw notInStandard('size', reason, []);
    }
    const advice = chooseClasses(parameters, kind, designation);
    designation = { ...designation, classes: advice.classes };
    const stated = threadOrThrow(designation);
    const { reasons, notes, ...written } = writtenEngagement(stated, designation, kind);
    const thread = 'engagementGroup' in written ? threadOrThrow({ ...designation, ...written }) : stated;
    return {
      type: 'built',
      thread,
      engagement: stated.engagement,
      reasons: [...advice.reasons, ...reasons],
      notes: [...advice.notes, ...stated.notes, ...notes],
    };
  });
  if (!isRefusal(outcome)) return outcome;
  return { ...outcome, place: null, suggestions: outcome.suggestions.map((patch) => ({ ...designation, ...patch })) };
}
