import { paragraph, type Section } from '../../../diagram/layout/page.ts';
import type { Shape } from '../../../diagram/scene.ts';
import { remark } from '../../../diagram/sheet.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { FONTS } from '../../../diagram/theme.ts';
import { formatPlain, standardName } from '../../../thread/format.ts';
import type { Side, SideKind } from '../../../thread/joint.ts';
import { sidesOf } from '../../../thread/joint.ts';
import type { Thread } from '../../../thread/thread.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import { drawnDesignation } from './marks.ts';
import { proportionsOf } from './proportions.ts';
import { boltView, type Inscription, jointView, nutView } from './views.ts';

/** The standard whose conventions the drawings follow. */
export const DRAWING_STANDARD = 'GOST 2.311-68';

export const JOINT: Phrase = { ru: 'Соединение', en: 'Joint' };

/** Whether the designation of a view of these sides stands on a leader, and not on a dimension line. */
export function isOnLeader({ guide }: Thread, sides: readonly Side[]): boolean {
  return guide.joint === 'pipe' || sides.some((side) => side.gaugePlane);
}

function remarksOf(thread: Thread): Phrase[] {
  const standard = standardName(DRAWING_STANDARD);
  const sides = sidesOf(thread);
  const { taper } = thread.profile;
  const length =
    sides.length > 1
      ? { ru: '* Длина свинчивания', en: '* Length of engagement' }
      : {
          ru: '* Длина резьбы принята равной длине свинчивания',
          en: '* The thread is drawn as long as the engagement',
        };
  const ratio = `${taper?.rise}:${taper?.run}`;
  return [
    ...(thread.engagement?.length ? [length] : []),
    { ru: ru`Изображение по ${standard}, без масштаба`, en: en`Drawn to ${standard}, not to scale` },
    ...(sides.some((side) => side.gaugePlane)
      ? [{ ru: ru`Конусность ${ratio} преувеличена`, en: en`The ${ratio} taper is exaggerated` }]
      : []),
  ];
}

/** Each side that the thread has, and their joint if it has both. */
export function drawingSections(thread: Thread, style: PictureStyle): Section[] {
  const { external, internal, engagement } = thread;
  const { language, unit } = style;
  const form = proportionsOf(thread);
  const inscription = (kind: SideKind | null): Inscription => {
    const sides = sidesOf(thread).filter((side) => kind === null || side.kind === kind);
    const showsLength = sides.length === sidesOf(thread).length;
    return {
      designation: drawnDesignation(thread, kind)[language],
      onLeader: isOnLeader(thread, sides),
      length: showsLength && engagement?.length ? `${formatPlain(engagement.length, unit)[language]}*` : null,
    };
  };
  const view = (name: Phrase, shapes: Shape[]): Section[] => [
    paragraph(name[language], { font: FONTS.heading, colour: 'ink' }, 30),
    { shapes, gapBefore: 10 },
  ];
  return [
    ...(external ? view(external.name, boltView(external, form, inscription('external'))) : []),
    ...(internal ? view(internal.name, nutView(internal, form, inscription('internal'))) : []),
    ...(external && internal ? view(JOINT, jointView(external, internal, form, inscription(null))) : []),
    ...remarksOf(thread).map((text, index) => ({ ...remark(text, style), gapBefore: index === 0 ? 28 : 6 })),
  ];
}
