import { ACCURACY_NAMES } from '../../families/common/accuracy.ts';
import { zonesOf } from '../../families/common/classes.ts';
import { MATERIALS } from '../../families/metric/stud-fits.ts';
import { spellInches } from '../../notation/size.ts';
import { HAND_NAMES } from '../../thread/describe.ts';
import { both, type Phrase } from '../../words/phrase.ts';
import { classFromHalves } from './compose.ts';
import { classesOf, KINDS, type ThreadKind } from './kinds.ts';
import {
  type Accuracy,
  type BuildParameters,
  type BuildTopic,
  isMultiStart,
  type Material,
  sizeIn,
} from './parameters.ts';

/** A possible answer to a question, and the change that it makes. */
export interface Choice {
  readonly label: Phrase;
  readonly change: BuildParameters;
}

/** Any other number can be typed. */
const OFFERED_STARTS = [1, 2, 3, 4];

const NO_CLASS = { classes: undefined, letters: undefined, grades: undefined };

const SIDES = {
  both: { ru: 'Соединение', en: 'Joint' },
  external: { ru: 'Наружная', en: 'External' },
  internal: { ru: 'Внутренняя', en: 'Internal' },
} satisfies Record<string, Phrase>;

const GROUPS = {
  S: { ru: 'S короткая', en: 'S short' },
  N: { ru: 'N нормальная', en: 'N normal' },
  L: { ru: 'L длинная', en: 'L long' },
} satisfies Record<string, Phrase>;

function each<Key extends string>(
  labels: Readonly<Record<Key, Phrase>>,
  change: (key: Key) => BuildParameters,
): Choice[] {
  return (Object.keys(labels) as Key[]).map((key) => ({ label: labels[key], change: change(key) }));
}

export function kindChoices(): Choice[] {
  return KINDS.map((kind) => ({ label: kind.label, change: { kind } }));
}

function diameterChoices({ pitch }: BuildParameters, kind: ThreadKind): Choice[] {
  const sizes = kind.sizes().filter((size) => typeof pitch !== 'number' || size.pitch === pitch);
  return [...new Set(sizes.map(({ diameter }) => diameter))].map((value) => ({
    label: kind.inInches ? both`${spellInches(value)}″` : both`${value}`,
    change: { size: sizeIn(kind, value) },
  }));
}

function classChoices(parameters: BuildParameters, kind: ThreadKind): Choice[] {
  const { letters, grades, side } = parameters;
  const listed = classesOf(kind, isMultiStart(parameters));
  const halves = listed.flatMap((name) => name.split('/'));
  const ofSide = (name: string): boolean => (name === name.toLowerCase()) === (side === 'external');
  const byHalves = grades
    ? halves.flatMap((name) =>
        zonesOf(name).length > 0
          ? [
              classFromHalves(
                zonesOf(name)
                  .slice(0, grades.length)
                  .map((zone) => zone.letter),
                grades,
              ),
            ]
          : [],
      )
    : halves.filter((name) => zonesOf(name)[0]?.letter === letters?.[0]);
  const isHalfKnown = (grades === undefined) !== (letters === undefined);
  const names = isHalfKnown ? byHalves : side === 'external' || side === 'internal' ? halves.filter(ofSide) : listed;
  return [...new Set(names)].map((name) => ({
    label: both`${name}`,
    change: { ...NO_CLASS, accuracy: undefined, material: undefined, side: undefined, classes: name.split('/') },
  }));
}

const CHOICES: Readonly<Record<BuildTopic, (parameters: BuildParameters, kind: ThreadKind) => Choice[]>> = {
  kind: kindChoices,
  diameter: diameterChoices,
  pitch: ({ size }, kind) =>
    kind
      .sizes()
      .filter(({ diameter }) => diameter === size?.value)
      .map(({ pitch }) => ({ label: both`${pitch}`, change: { pitch } })),
  starts: (_, { family }) =>
    (family.takes.includes('starts') ? OFFERED_STARTS : []).map((starts) => ({
      label: both`${starts}`,
      change: { starts, lead: undefined },
    })),
  hand: () => each(HAND_NAMES, (hand) => ({ hand })),
  length: (_, { engagement }) =>
    engagement === 'group' || engagement === 'long'
      ? each(GROUPS, (group) => ({ engagement: { group, length: null } }))
      : [],
  accuracy: (_, kind) =>
    kind.accuracy ? each<Accuracy>(ACCURACY_NAMES, (accuracy) => ({ ...NO_CLASS, accuracy })) : [],
  material: (_, kind) => (kind.fits ? each<Material>(MATERIALS, (material) => ({ ...NO_CLASS, material })) : []),
  side: ({ classes, grades }, kind) =>
    classes || grades || !classesOf(kind, false).some((name) => /\d/.test(name))
      ? []
      : each(SIDES, (side) => ({ side })),
  class: classChoices,
};

/** What could be answered on a topic, whether or not a thread comes of it. */
export function choicesOn(topic: BuildTopic, parameters: BuildParameters, kind: ThreadKind): Choice[] {
  // Below the listed sizes the tolerances are another standard's, whose classes are not known.
  const isMiniature = (parameters.size?.value ?? Number.POSITIVE_INFINITY) < (kind.sizes()[0]?.diameter ?? 0);
  return isMiniature && ['class', 'side', 'length'].includes(topic) ? [] : CHOICES[topic](parameters, kind);
}
