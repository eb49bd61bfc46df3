import { paragraph, type Section } from '../../../diagram/layout/page.ts';
import type { Shape } from '../../../diagram/scene.ts';
import { remark } from '../../../diagram/sheet.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { FONTS } from '../../../diagram/theme.ts';
import { spell } from '../../../thread/describe.ts';
import { formatPlain, standardName } from '../../../thread/format.ts';
import type { Joint, Side, SideKind } from '../../../thread/joint.ts';
import { sidesOf } from '../../../thread/joint.ts';
import { byKind, isPlain, type PlainJoint } from '../../../thread/plain.ts';
import type { Thread } from '../../../thread/thread.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import { drawnDesignation, plainCallout } from './marks.ts';
import { plainView } from './plain.ts';
import { proportionsOf } from './proportions.ts';
import { boltView, type Inscription, jointView, nutView } from './views.ts';

/** The standard whose conventions a joint's drawing follows. */
export function drawingStandardOf(joint: Joint): string {
  return isPlain(joint) ? 'GOST 2.307-2011' : 'GOST 2.311-68';
}

export const JOINT: Phrase = { ru: 'Соединение', en: 'Joint' };

/** Whether the designation of a view of these sides stands on a leader, and not on a dimension line. */
export function isOnLeader({ guide }: Thread, sides: readonly Side[]): boolean {
  return guide.joint === 'pipe' || sides.some((side) => side.gaugePlane);
}

function remarksOf(thread: Thread): Phrase[] {
  const standard = standardName(drawingStandardOf(thread));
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

/** Draws one side, or the joint where `kind` is null. */
type ViewOf = (kind: SideKind | null) => Shape[];

function threadViews(thread: Thread, { language, unit }: PictureStyle): ViewOf {
  const { external, internal, engagement } = thread;
  const form = proportionsOf(thread);
  return (kind) => {
    const sides = sidesOf(thread).filter((side) => kind === null || side.kind === kind);
    const showsLength = sides.length === sidesOf(thread).length;
    const inscription: Inscription = {
      designation: drawnDesignation(thread, kind)[language],
      onLeader: isOnLeader(thread, sides),
      length: showsLength && engagement?.length ? `${formatPlain(engagement.length, unit)[language]}*` : null,
    };
    if (kind === null) return external && internal ? jointView(external, internal, form, inscription) : [];
    return sides.flatMap((side) => (kind === 'external' ? boltView : nutView)(side, form, inscription));
  };
}

function plainViews(joint: PlainJoint, { language }: PictureStyle): ViewOf {
  return (kind) => {
    const { text, stacked } = plainCallout(joint, kind);
    const deviations = stacked && { ...stacked, upper: stacked.upper[language], lower: stacked.lower[language] };
    return plainView(kind, joint.isDiameter, { text: text[language], stacked: deviations });
  };
}

/** The line of the technical requirements that stands in for a general tolerance; none for any other. */
export function generalRequirement({ parts }: PlainJoint): Phrase[] {
  const start = parts.findIndex(({ role }) => role === 'standard');
  const cited = spell(parts.slice(start, start + 2));
  return start < 0 ? [] : [{ ru: ru`Общие допуски по${cited}`, en: en`General tolerances to${cited}` }];
}

function plainRemarks(joint: PlainJoint): Phrase[] {
  const standard = standardName(drawingStandardOf(joint));
  return [
    ...generalRequirement(joint),
    { ru: ru`Размеры нанесены по ${standard}, без масштаба`, en: en`Dimensioned to ${standard}, not to scale` },
  ];
}

/** Each side that the joint has, and the two together if it has both. */
export function drawingSections(joint: Joint, style: PictureStyle): Section[] {
  const { viewOf, remarks } = byKind(
    joint,
    (thread) => ({ viewOf: threadViews(thread, style), remarks: remarksOf(thread) }),
    (plain) => ({ viewOf: plainViews(plain, style), remarks: plainRemarks(plain) }),
  );
  const sides = sidesOf(joint);
  const views = [...sides, ...(sides.length > 1 ? [{ kind: null, name: JOINT }] : [])];
  return [
    ...views.flatMap(({ kind, name }) => [
      paragraph(name[style.language], { font: FONTS.heading, colour: 'ink' }, 30),
      { shapes: viewOf(kind), gapBefore: 10 },
    ]),
    ...remarks.map((text, index) => ({ ...remark(text, style), gapBefore: index === 0 ? 28 : 6 })),
  ];
}
