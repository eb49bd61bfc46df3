import { PAGE, type Section } from '../../../diagram/layout/page.ts';
import { polygon, polyline, thin } from '../../../diagram/layout/shapes.ts';
import type { Stroke } from '../../../diagram/scene.ts';
import { caption, remark } from '../../../diagram/sheet.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import type { Colour } from '../../../diagram/theme.ts';
import type { Thread } from '../../../thread/thread.ts';
import type { Phrase } from '../../../words/phrase.ts';
import type { Two } from '../part.ts';
import { legendLine, STROKES } from './overlay.ts';

const ROD_HEIGHT = 130;
const PITCHES_SHOWN = 14;
/** A far finer pitch is drawn this wide, or its crests would merge. */
const NARROWEST_PITCH = 16;

const CAPTION: Phrase = {
  ru: 'Вид сбоку, условно: линии — вершины витков',
  en: 'Side view, schematic: the lines are the crests',
};
const ONE_START: Phrase = { ru: 'Жирным выделен один заход', en: 'One start is drawn in bold' };

/** The near half of each turn advances by half the lead. On a level rod a right-hand crest leans like a backslash. */
function rodSection({ starts, hand }: Thread, pitch: number, stroke: Stroke, tint: Colour): Section {
  const lean = ((hand === 'right' ? 1 : -1) * pitch * starts) / 2;
  const corners = [
    { x: PAGE.left, y: 0 },
    { x: PAGE.right, y: 0 },
    { x: PAGE.right, y: ROD_HEIGHT },
    { x: PAGE.left, y: ROD_HEIGHT },
  ];
  const count = Math.floor((PAGE.inner - Math.abs(lean)) / pitch);
  const crests = Array.from({ length: count }, (_, index) => {
    const x = PAGE.left + (index + 0.5) * pitch - Math.min(0, lean);
    const ends = [
      { x, y: 0 },
      { x: x + lean, y: ROD_HEIGHT },
    ];
    return polyline(ends, index % starts === 0 ? stroke : thin(stroke.colour));
  });
  return { shapes: [polygon(corners, { fill: tint }), ...crests], gapBefore: 10 };
}

/** Both threads from the side, where the hand and the number of starts can be seen. */
export function helixSections(threads: Two<Thread>, style: PictureStyle): Section[] {
  const longest = Math.max(...threads.flatMap(({ pitch, lead }) => [PITCHES_SHOWN * pitch.value, 2 * lead]));
  const rod = (index: 0 | 1, tint: Colour): Section[] => {
    const [thread, stroke] = [threads[index], { colour: STROKES[index].colour, width: STROKES[0].width }];
    const pitch = Math.max(NARROWEST_PITCH, (thread.pitch.value * PAGE.inner) / longest);
    return [legendLine(thread, stroke, style), rodSection(thread, pitch, stroke, tint)];
  };
  return [
    caption(CAPTION, style),
    ...rod(0, 'externalTint'),
    ...rod(1, 'internalTint'),
    ...(threads.some(({ starts }) => starts > 1) ? [remark(ONE_START, style)] : []),
  ];
}
