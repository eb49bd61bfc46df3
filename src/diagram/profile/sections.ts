import { formatDeviation, formatTolerance } from '../../thread/format.ts';
import type { Side } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import type { Thread } from '../../thread/thread.ts';
import { en, type Phrase, ru } from '../../words/phrase.ts';
import { type DiameterRow, deviationsOf, diameterRows, hasZones } from '../diameters.ts';
import type { Section } from '../layout/page.ts';
import { type TableRow, table } from '../layout/table.ts';
import { caption, IN_FINE_UNITS, remark } from '../sheet.ts';
import type { PictureStyle } from '../style.ts';
import { profileDrawing } from './drawing.ts';
import { type ProfileModel, profileModel } from './model.ts';

import { rootSections } from './root.ts';

const SCHEMATIC: Phrase = {
  ru: 'Схема: форма условная, верны только указанные размеры',
  en: 'A schematic: only the dimensions shown are known',
};
const NOMINAL: Phrase = { ru: 'Номинальный профиль, в масштабе', en: 'Nominal profile, to scale' };
const TRUE_SCALE: Phrase = {
  ru: 'Предельные профили, отклонения без увеличения (×1)',
  en: 'Limit profiles, deviations not magnified (×1)',
};
const NOMINAL_LINE: Phrase = { ru: 'Чёрная линия — номинальный профиль', en: 'The black line is the nominal profile' };
const OPEN_LIMIT: Phrase = { ru: 'штриховая — предел не задан', en: 'dashed: no limit is given' };

function profileCaption({ schematic, magnification }: ProfileModel): Phrase {
  if (schematic) return SCHEMATIC;
  if (magnification === null) return NOMINAL;
  if (magnification === 1) return TRUE_SCALE;
  return {
    ru: ru`Предельные профили, отклонения увеличены ×${magnification}`,
    en: en`Limit profiles, deviations magnified ×${magnification}`,
  };
}

function remarks(thread: Thread, { sides, magnification }: ProfileModel): Phrase[] {
  const { taper } = thread.profile;
  const texts: Phrase[] = [];
  if (magnification !== null) {
    const open = sides.some(({ limits }) => Object.values(limits ?? {}).some((limit) => limit.open.length > 0));
    texts.push(
      open ? { ru: ru`${NOMINAL_LINE}; ${OPEN_LIMIT}`, en: en`${NOMINAL_LINE}; ${OPEN_LIMIT}` } : NOMINAL_LINE,
    );
  }
  if (taper && sides.some(({ side }) => side.gaugePlane)) {
    texts.push({
      ru: ru`Диаметры — в основной плоскости; конусность ${taper.rise}:${taper.run} не показана`,
      en: en`Diameters are in the gauge plane; the ${taper.rise}:${taper.run} taper is not drawn`,
    });
  }
  return texts;
}

/** A profile moves by half of a diameter's deviation, so these are the figures that the drawing shows. */
function halfRows(sides: readonly Side[], style: PictureStyle): TableRow[] {
  const half = (deviation: Length | null): Phrase | null =>
    deviation === null ? null : formatDeviation(deviation / 2, style.unit);
  const rows: DiameterRow[] = [
    {
      name: ({ kind }) => (kind === 'external' ? 'es/2' : 'ES/2'),
      cell: (diameter) => half(deviationsOf(diameter).upper),
    },
    {
      name: ({ kind }) => (kind === 'external' ? 'ei/2' : 'EI/2'),
      cell: (diameter) => half(deviationsOf(diameter).lower),
    },
    { name: () => 'T/2', cell: ({ tolerance }) => tolerance && formatTolerance(tolerance.value / 2, style.unit) },
  ];
  return diameterRows(sides, rows, style);
}

function halfSections(sides: readonly Side[], style: PictureStyle): Section[] {
  if (sides.length === 0) return [];
  const units = IN_FINE_UNITS[style.unit];
  const heading = {
    ru: ru`Отклонения и допуски на радиус, ${units}`,
    en: en`Deviations and tolerances on the radius, ${units}`,
  };
  return [caption(heading, style), table(halfRows(sides, style), 12)];
}

export function profileSections(thread: Thread, style: PictureStyle): Section[] {
  const model = profileModel(thread);
  return [
    caption(profileCaption(model), style),
    { shapes: profileDrawing(thread, model, style), gapBefore: 24 },
    ...remarks(thread, model).map((text) => remark(text, style)),
    ...rootSections(thread, style),
    ...halfSections(model.sides.map(({ side }) => side).filter(hasZones), style),
  ];
}
