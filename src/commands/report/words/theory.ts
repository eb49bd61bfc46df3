import type { Joint } from '../../../thread/joint.ts';
import { diametersOf, hasLimits, sidesOf } from '../../../thread/joint.ts';
import { classOf, isPlain } from '../../../thread/plain.ts';
import type { Phrase } from '../../../words/phrase.ts';
import { CLASSES, HOLES_AND_SHAFTS, PLAIN_FIT } from './plain.ts';

const DIAMETERS: Phrase = {
  ru: 'Резьбу задают профиль, шаг P и три диаметра: наружный, средний и внутренний. На среднем диаметре виток и канавка одинаково широки. Строчные буквы (d, es, ei) относятся к наружной резьбе, прописные (D, ES, EI) — к внутренней.',
  en: 'A thread is defined by its profile, its pitch P and three diameters: major, pitch and minor. At the pitch diameter the ridge and the groove are equally wide. Small letters (d, es, ei) refer to the external thread, capitals (D, ES, EI) to the internal one.',
};
const ZONES: Phrase = {
  ru: 'Поле допуска диаметра лежит между верхним (es, ES) и нижним (ei, EI) отклонениями; их разность — допуск T. Предельный размер равен сумме номинального размера и отклонения.',
  en: "A diameter's tolerance zone lies between its upper (es, ES) and lower (ei, EI) deviations, which differ by the tolerance T. A limit size is the nominal size plus a deviation.",
};
const FIT: Phrase = {
  ru: 'Витки касаются боковыми сторонами, поэтому посадку определяют средние диаметры: при D₂\u00a0>\u00a0d₂ получается зазор S, при d₂\u00a0>\u00a0D₂ — натяг N.',
  en: 'Threads touch on their flanks, so the pitch diameters decide the fit: D₂\u00a0>\u00a0d₂ gives a clearance S, and d₂\u00a0>\u00a0D₂ an interference N.',
};
const CONE: Phrase = {
  ru: 'Диаметры конуса меняются по длине, поэтому их задают в одном сечении — основной плоскости.',
  en: "A cone's diameters change along its length, so they are given in one cross-section, the gauge plane.",
};

/** The terms that this joint's solution uses. */
export function theoryOf(joint: Joint): Phrase[] {
  const sides = sidesOf(joint);
  if (isPlain(joint)) {
    const hasClass = sides.some((side) => classOf(joint, side));
    return [HOLES_AND_SHAFTS, ZONES, ...(hasClass ? [CLASSES] : []), ...(joint.fit ? [PLAIN_FIT] : [])];
  }
  return [
    DIAMETERS,
    ...(sides.flatMap(diametersOf).some(hasLimits) ? [ZONES] : []),
    ...(joint.fit ? [FIT] : []),
    ...(sides.some((side) => side.gaugePlane) ? [CONE] : []),
  ];
}
