import type { Designation, Patch } from '../notation/designation.ts';
import type { Mark } from '../notation/notation.ts';
import type { DesignationPart } from '../notation/refusal.ts';
import {
  ambiguous,
  catchRefusal,
  type DesignationRefusal,
  isRefusal,
  notInStandard,
  refusal,
} from '../notation/refusal.ts';
import type { Thread } from '../thread/thread.ts';
import { en, type Phrase, ru } from '../words/phrase.ts';
import { assemble } from './assemble.ts';
import { FAMILIES, MARKS } from './catalogue.ts';
import type { DesignationFeature, Family } from './family.ts';

interface FeatureRule {
  readonly name: Phrase;
  isStated(designation: Designation): boolean;
  readonly removal: Patch;
}

const FEATURES: Readonly<Record<DesignationFeature, FeatureRule>> = {
  classes: {
    name: { ru: 'такого поля допуска', en: 'such class' },
    isStated: ({ classes }) => classes.length > 0,
    removal: { classes: [] },
  },
  accuracyClass: {
    name: { ru: 'такого класса точности', en: 'such accuracy class' },
    isStated: ({ accuracyClass }) => accuracyClass !== null,
    removal: { accuracyClass: null },
  },
  starts: {
    name: { ru: 'многозаходного исполнения', en: 'multi-start form' },
    isStated: ({ starts, lead, pitch }) => (starts ?? 1) !== 1 || (lead !== null && lead !== pitch),
    removal: { starts: null, lead: null },
  },
  engagement: {
    name: { ru: 'длины свинчивания в обозначении', en: 'engagement in its designation' },
    isStated: ({ engagementGroup, engagementLength }) => engagementGroup !== null || engagementLength !== null,
    removal: { engagementGroup: null, engagementLength: null },
  },
  series: {
    name: { ru: 'деления шагов на крупный и мелкий', en: 'pitch called just coarse or fine' },
    isStated: ({ series, factors, pitch, words }) =>
      series !== null && factors.length + words.length === 0 && pitch === null,
    removal: { series: null },
  },
  angle: {
    name: { ru: 'угла в обозначении', en: 'angle in its designation' },
    isStated: ({ angle }) => angle !== null,
    removal: { angle: null },
  },
};

function checkFeatures(family: Family, designation: Designation): void {
  for (const [feature, { name, isStated, removal }] of Object.entries(FEATURES)) {
    if (family.takes.some((taken) => taken === feature) || !isStated(designation)) continue;
    const reason = {
      ru: ru`${family.name} резьба: у неё нет ${name}.`,
      en: en`${family.name}: this thread has no ${name}.`,
    };
    throw notInStandard('whole', reason, [removal]);
  }
}

/** The families that the cited standards belong to; every family, if none of them is a thread's standard. */
function citedFamilies({ standards }: Designation): readonly Family[] {
  const cited = FAMILIES.filter((family) => family.cites.some((standard) => standards.includes(standard)));
  return cited.length > 0 ? cited : FAMILIES;
}

/** The marks that the designation's words, cited standards and form of size leave possible. */
function possibleMarks(designation: Designation): Mark[] {
  const { words, size } = designation;
  return citedFamilies(designation)
    .flatMap((family) => family.marks)
    .filter((mark) => words.every((word) => word.allows.includes(mark.name)))
    .filter((mark) => mark.sizes === 'inch' || size.form === 'plain');
}

function withMark(mark: string): Patch {
  return { mark, words: [], standards: [] };
}

/** An inch designation has room for its threads per inch and a length, and for nothing more. */
function checkInchNumbers({ mark, factors, threadsPerInch }: Designation): void {
  if (MARKS.find(({ name }) => name === mark)?.sizes !== 'inch') return;
  const counted = threadsPerInch === null ? 1 : 0;
  const surplus = factors
    .slice(counted)
    .find((factor, index) => index > 0 || (factor.joiner !== '×' && factor.value !== threadsPerInch));
  if (!surplus) return;
  const reason = {
    ru: ru`Неясно, что значит число ${surplus.value}.`,
    en: en`It is not clear what the number ${surplus.value} means.`,
  };
  const kept = factors.slice(0, counted);
  const asFit = { factors: kept, classes: [`${surplus.value}B`, `${surplus.value}A`] };
  throw ambiguous('whole', reason, [asFit, { factors: kept }]);
}

function resolveMarked(designation: Designation, mark: string): Thread {
  const family =
    FAMILIES.find((candidate) => candidate.claims?.(designation)) ??
    FAMILIES.find((candidate) => candidate.marks.some(({ name }) => name === mark));
  if (!family) throw new Error(`No family has the mark ${mark}`);
  if (!(citedFamilies(designation).includes(family) && designation.words.every((word) => word.allows.includes(mark)))) {
    const reason = {
      ru: 'Буквы обозначения говорят об одной резьбе, а слова или номер стандарта — о другой.',
      en: 'The letters of the designation name one thread, and the words or the standard another.',
    };
    throw ambiguous('whole', reason, [...possibleMarks(designation).map(({ name }) => name), mark].map(withMark));
  }
  checkFeatures(family, designation);
  checkInchNumbers(designation);
  return assemble(family, designation);
}

/** The thread, or the refusal of it. */
export function attempt(designation: Designation): Thread | DesignationRefusal {
  return catchRefusal(() => resolve(designation));
}

/** In 1-14 the second number is too great for a pitch, and so counts threads. */
function looksInch({ size, factors: [first] }: Designation): boolean {
  return size.form !== 'plain' || (first?.joiner === '-' && first.value > size.value);
}

function resolve(designation: Designation): Thread {
  if (designation.mark !== null) return resolveMarked(designation, designation.mark);
  const possible = possibleMarks(designation);
  const isPossible = (name: string | null | undefined): name is string => possible.some((mark) => mark.name === name);
  const named = designation.words.map((word) => word.names).find(isPossible);
  const mark = named ?? FAMILIES.map((family) => family.recognises?.(designation)).find(isPossible);
  if (mark !== undefined) return resolveMarked({ ...designation, mark }, mark);

  const isNarrowed = designation.words.length > 0 || citedFamilies(designation) !== FAMILIES;
  const guessed = possible.filter(
    (option) => option.guessed && (isNarrowed || (option.sizes === 'inch') === looksInch(designation)),
  );
  const outcomesOf = (marks: readonly Mark[]): (Thread | DesignationRefusal)[] =>
    marks.map(({ name }) => attempt({ ...designation, mark: name }));
  // Of one family's marks the guessed one stands for all; a family with none is offered only when it is hinted at.
  const hinted = possible.filter(
    (option) =>
      isNarrowed &&
      FAMILIES.some((family) => family.marks.at(-1) === option && !family.marks.some((own) => own.guessed)),
  );
  const options = [...guessed, ...hinted];
  const outcomes = outcomesOf(options);
  const [first, ...others] = outcomes.filter((outcome): outcome is Thread => !isRefusal(outcome));
  const statesPitch = designation.size.form !== 'plain' && designation.factors.length > 0;
  if ((isNarrowed || statesPitch) && first && others.every((other) => other.designation === first.designation))
    return first;
  if (!first && isNarrowed && options[0])
    return resolveMarked({ ...designation, mark: options[0].name }, options[0].name);
  // 6-48 is a screw number or inches: that question is nearer the mark than one about the family.
  const question = outcomes.find(
    (outcome) => isRefusal(outcome) && outcome.code === 'ambiguous' && outcome.place === 'size',
  );
  if (!first && question && designation.size.form === 'plain' && looksInch(designation)) throw question;
  const readings = options.map(({ name }) => withMark(name));
  if (first)
    throw ambiguous(
      'size',
      { ru: 'Вид резьбы не назван. Какая нужна?', en: 'The kind of thread is not named. Which one?' },
      readings,
    );
  const reason = {
    ru: 'Не вижу здесь вида резьбы: M, Tr, G, UNC…',
    en: 'I see no kind of thread here: M, Tr, G, UNC…',
  };
  throw refusal<Patch, DesignationPart>('unreadable', reason, 'size', readings);
}

const MOST_ATTEMPTS = 200;

/** The alternatives that have an answer. If none has, each is mended in its turn, since a text may hold two faults. */
export function answerable(designation: Designation, alternatives: readonly Patch[], most: number): Thread[] {
  const found = new Map<string, Thread>();
  let attemptsLeft = MOST_ATTEMPTS;
  const search = (base: Designation, patches: readonly Patch[], wanted: number, depth: number): void => {
    const enough = found.size + wanted;
    const failed: [Designation, DesignationRefusal][] = [];
    for (const patch of patches) {
      if (found.size >= enough || attemptsLeft-- <= 0) return;
      const changed = { ...base, ...patch };
      const outcome = attempt(changed);
      if (isRefusal(outcome)) failed.push([changed, outcome]);
      else if (!found.has(outcome.designation)) found.set(outcome.designation, outcome);
      if (failed.length === 24 && found.size === enough - wanted) break;
    }
    if (found.size > enough - wanted || depth === 0) return;
    for (const [changed, { suggestions }] of failed.slice(0, wanted)) search(changed, suggestions, 1, depth - 1);
  };
  search(designation, alternatives, most, 2);
  return [...found.values()];
}
