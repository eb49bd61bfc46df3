import type { SideKind } from '../../thread/joint.ts';
import { sidesOf } from '../../thread/joint.ts';
import type { Thread } from '../../thread/thread.ts';
import { both, type Phrase } from '../../words/phrase.ts';
import { drawnDesignation } from './picture/marks.ts';
import { isOnLeader } from './picture/sections.ts';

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

/** The rules that the thread's drawing follows, for one who has to draw it by hand. */
export function conventionsOf(thread: Thread): Phrase[] {
  const sides = sidesOf(thread);
  return [
    ...sides.map(({ kind, name }) => both`${name} (${drawnDesignation(thread, kind)}): ${LINES[kind]}`),
    ...(sides.length > 1 ? [IN_JOINT] : []),
    END_VIEW,
    isOnLeader(thread, sides) ? ON_LEADER : ON_DIMENSION,
  ];
}
