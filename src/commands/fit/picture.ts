import { paragraph } from '../../diagram/layout/page.ts';
import type { Scene } from '../../diagram/scene.ts';
import { jointSheet, remark } from '../../diagram/sheet.ts';
import type { PictureStyle } from '../../diagram/style.ts';
import { FONTS } from '../../diagram/theme.ts';
import { limitSections } from '../../diagram/zones/sections.ts';
import type { Thread } from '../../thread/thread.ts';
import type { Phrase } from '../../words/phrase.ts';
import { type Coating, coatingHeading } from './coating.ts';

const CHART_HEIGHT = 420;
const NOT_FINISHED: Phrase = {
  ru: 'Это не размеры готовой детали: в своё поле она попадёт после покрытия',
  en: "These are not the finished part's sizes: it lies within its class once coated",
};

/** The zones to machine to. The fit is left out, as it holds only between the coated parts. */
export function coatingScene(thread: Thread, coating: Coating, style: PictureStyle): Scene {
  const sides = coating.sides.map(({ before }) => before).reverse();
  return jointSheet({ ...thread, fit: null }, style, [
    paragraph(coatingHeading(coating)[style.language], { font: FONTS.heading, colour: 'alert' }, 20),
    remark(NOT_FINISHED, style),
    ...limitSections(sides, null, CHART_HEIGHT, style),
  ]);
}
