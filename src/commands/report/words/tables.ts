import type { Cell } from '../../../answer/blocks.ts';
import { NO_FIGURE } from '../../../answer/blocks.ts';
import { sizeCell } from '../../../answer/limits.ts';
import { formatFitRange } from '../../../thread/describe.ts';
import type { Figure } from '../../../thread/figure.ts';
import { fineScale, formatDeviation, formatTolerance, SCALE_NAMES } from '../../../thread/format.ts';
import type { Joint, Side } from '../../../thread/joint.ts';
import { diametersOf, sidesOf } from '../../../thread/joint.ts';
import type { Unit } from '../../../thread/length.ts';
import { isPlain } from '../../../thread/plain.ts';
import { both, en, type Phrase, ru } from '../../../words/phrase.ts';

export interface ReportTable {
  readonly caption: Phrase;
  readonly rows: readonly (readonly Cell[])[];
}

function limitsTable(joint: Joint, unit: Unit): ReportTable {
  const [sizes, deviations] = [SCALE_NAMES[unit], SCALE_NAMES[fineScale(unit)]];
  const deviation = (figure: Figure | null): Cell => (figure ? formatDeviation(figure.value, unit) : NO_FIGURE);
  const rows = sidesOf(joint).flatMap((side) =>
    diametersOf(side).map((diameter) => [
      both`${side.name}, ${diameter.symbol}`,
      diameter.zone || NO_FIGURE,
      sizeCell(diameter.nominal, unit),
      deviation(diameter.upperDeviation),
      deviation(diameter.lowerDeviation),
      diameter.tolerance ? formatTolerance(diameter.tolerance.value, unit) : NO_FIGURE,
      sizeCell(diameter.max, unit),
      sizeCell(diameter.min, unit),
    ]),
  );
  const head = [
    isPlain(joint) ? { ru: 'Размер', en: 'Size' } : { ru: 'Диаметр', en: 'Diameter' },
    { ru: 'Поле', en: 'Zone' },
    { ru: 'Номинал', en: 'Nominal' },
  ];
  return {
    caption: {
      ru: ru`Размеры, ${sizes}; отклонения и допуски, ${deviations}. Прочерк — значение не задано`,
      en: en`Sizes, ${sizes}; deviations and tolerances, ${deviations}. A dash: no value is given`,
    },
    rows: [[...head, 'es, ES', 'ei, EI', 'T', 'max', 'min'], ...rows],
  };
}

function groupsTable(joint: Joint, unit: Unit): ReportTable {
  const sides = sidesOf(joint);
  const { fit } = joint;
  const limits = (side: Side): string[] => ['max', 'min'].map((limit) => `${side.pitchDiameter?.symbol} ${limit}`);
  const scale = SCALE_NAMES[fineScale(unit)];
  const head = [{ ru: 'Группа', en: 'Group' }, ...sides.flatMap(limits), ...(fit ? [both`N, ${scale}`] : [])];
  const rows = (sides[0]?.groups ?? []).map(({ name }, index) => [
    name,
    ...sides.flatMap(({ groups }) =>
      [groups[index]?.max, groups[index]?.min].map((bound) => sizeCell(bound ?? null, unit)),
    ),
    ...(fit?.groups.slice(index, index + 1) ?? []).map((group) => formatFitRange(group, unit)),
  ]);
  return {
    caption: { ru: ru`Сортировочные группы, ${SCALE_NAMES[unit]}`, en: en`Sorting groups, ${SCALE_NAMES[unit]}` },
    rows: [head, ...rows],
  };
}

function planeTable(joint: Joint, unit: Unit): ReportTable {
  const head = [
    { ru: 'Резьба', en: 'Thread' },
    { ru: 'От торца', en: 'From the end' },
    { ru: 'Смещение, ±', en: 'Shift, ±' },
    { ru: 'Рабочая длина', en: 'Useful length' },
  ];
  const rows = sidesOf(joint).flatMap(({ name, gaugePlane: plane }) =>
    plane ? [[name, ...[plane.distance, plane.shift, plane.usefulLength].map((figure) => sizeCell(figure, unit))]] : [],
  );
  return {
    caption: {
      ru: ru`Основная плоскость, в которой даны диаметры конуса, ${SCALE_NAMES[unit]}`,
      en: en`The gauge plane, in which a cone's diameters are given, ${SCALE_NAMES[unit]}`,
    },
    rows: [head, ...rows],
  };
}

/** The limits, and the sorting groups and gauge planes where there are any. */
export function reportTables(joint: Joint, unit: Unit): ReportTable[] {
  return [limitsTable, groupsTable, planeTable]
    .map((table) => table(joint, unit))
    .filter(({ rows }) => rows.length > 1);
}
