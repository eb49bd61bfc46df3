import type { Joint, SideKind } from '../../thread/joint.ts';
import { sidesOf } from '../../thread/joint.ts';
import { byKind, type PlainJoint } from '../../thread/plain.ts';
import type { Thread } from '../../thread/thread.ts';
import { both, en, type Phrase, ru } from '../../words/phrase.ts';
import { drawnDesignation } from './picture/marks.ts';
import { generalRequirement, isOnLeader, JOINT } from './picture/sections.ts';

const LINES: Readonly<Record<SideKind, Phrase>> = {
  external: {
    ru: 'наружный диаметр — основной линией, внутренний — тонкой.',
    en: 'a thick line on the major diameter, a thin one on the minor.',
  },
  internal: {
    ru: 'внутренний диаметр — основной линией, наружный — тонкой; штриховка доходит до основной.',
    en: 'a thick line on the minor diameter, a thin one on the major; hatching runs up to the thick one.',
  },
};
const IN_JOINT: Phrase = {
  ru: 'В соединении наружная резьба закрывает внутреннюю.',
  en: 'In the joint the external thread hides the internal one.',
};
const END_VIEW: Phrase = {
  ru: 'С торца резьбу показывают тонкой дугой в ¾ окружности, а фаску не показывают.',
  en: 'From the end, the thread is three quarters of a thin circle, and the chamfer is left out.',
};
const ON_LEADER: Phrase = {
  ru: 'Трубную и коническую резьбу обозначают на полке линии-выноски.',
  en: 'A pipe or taper thread is designated on a leader.',
};
const ON_DIMENSION: Phrase = {
  ru: 'Обозначение относят к наружному диаметру.',
  en: 'The designation is dimensioned to the major diameter.',
};

const ON_PART: Phrase = {
  ru: 'Отклонения пишут в миллиметрах, верхнее над нижним; нулевое не пишут. После поля допуска их берут в скобки.',
  en: 'Deviations are written in millimetres, the upper above the lower, and a zero is left out. After a class they stand in brackets.',
};
const IN_ASSEMBLY: Phrase = {
  ru: 'На сборочном чертеже посадку пишут дробью: сначала отверстие, затем вал.',
  en: 'An assembly drawing gives the fit as a fraction: the hole first, then the shaft.',
};
const FLAT: Phrase = {
  ru: 'Размер без знака Ø показан на плоских деталях. Для цилиндрических напишите Ø перед ним.',
  en: 'A size with no Ø is drawn on flat parts. For round ones, write Ø before it.',
};

function plainConventions(joint: PlainJoint): Phrase[] {
  const sides = sidesOf(joint);
  const general = generalRequirement(joint).map((line) => ({
    ru: ru`У размера отклонений не пишут; в технических требованиях: «${line}».`,
    en: en`The size has no deviations beside it; the drawing's notes say "${line}".`,
  }));
  return [
    ...sides.map(({ kind, name }) => both`${name}: ${drawnDesignation(joint, kind)}`),
    ...(sides.length > 1 ? [both`${JOINT}: ${drawnDesignation(joint, null)}`, IN_ASSEMBLY] : []),
    ...(general.length > 0 ? general : [ON_PART]),
    ...(joint.isDiameter ? [] : [FLAT]),
  ];
}

function threadConventions(thread: Thread): Phrase[] {
  const sides = sidesOf(thread);
  return [
    ...sides.map(({ kind, name }) => both`${name} (${drawnDesignation(thread, kind)}): ${LINES[kind]}`),
    ...(sides.length > 1 ? [IN_JOINT] : []),
    END_VIEW,
    isOnLeader(thread, sides) ? ON_LEADER : ON_DIMENSION,
  ];
}

/** The rules that the joint's drawing follows, for one who has to draw it by hand. */
export function conventionsOf(joint: Joint): Phrase[] {
  return byKind(joint, threadConventions, plainConventions);
}
