import type { Block } from '../../answer/answer.ts';
import type { Cell } from '../../answer/blocks.ts';
import { sections, type Writer } from '../../answer/blocks.ts';
import { closingBlocks, fineText, limitCells, rangeText, sizeText } from '../../answer/figures.ts';
import { formatPlain, standardName, withScale } from '../../thread/format.ts';
import type { Unit } from '../../thread/length.ts';
import { excessOver, openLimitsOf } from '../../thread/limits.ts';
import type { Note } from '../../thread/note.ts';
import { note } from '../../thread/note.ts';
import type { Thread } from '../../thread/thread.ts';
import { both, en, joinPhrases, type Phrase, ru } from '../../words/phrase.ts';
import type { Drill } from './drills.ts';
import type { Preparation, PreparedSize } from './preparation.ts';

const HOLE: Phrase = { ru: 'Отверстие', en: 'Hole' };
const BLANK: Phrase = { ru: 'Стержень', en: 'Blank' };
const BORED: Phrase = {
  ru: 'Под ходовую резьбу обычно сверлят меньше и растачивают в размер.',
  en: 'For a power thread the hole is usually drilled smaller and bored to size.',
};

/** A metric drill is named by its millimetres in any view. */
function drillText({ diameter, name }: Drill, unit: Unit): Phrase {
  return name === null
    ? both`Ø${withScale(formatPlain(diameter, 'mm'), 'mm')}`
    : both`${name} (${sizeText(diameter, unit)})`;
}

export function drillHeadline({ drill, hole, blank }: Preparation, unit: Unit): Phrase {
  if (drill) return { ru: ru`Сверло ${drillText(drill, unit)}`, en: en`Drill ${drillText(drill, unit)}` };
  if (hole) return { ru: ru`Расточить до ${rangeText(hole, unit)}`, en: en`Bore to ${rangeText(hole, unit)}` };
  return blank ? both`${BLANK} ${rangeText(blank, unit)}` : BLANK;
}

function doubtNotes(name: Phrase, prepared: PreparedSize | null): Note[] {
  if (!prepared?.doubt) return [];
  const { doubt, crest } = prepared;
  const standard = standardName(doubt.standard);
  const texts = {
    suspect: {
      ru: ru`${name}: ячейка ${standard} для этого шага сомнительна, вместо неё взят предел ${crest.symbol}.`,
      en: en`${name}: ${standard}'s cell for this pitch is suspect, so the limit of ${crest.symbol} stands in for it.`,
    },
    narrower: {
      ru: ru`${name}: для мелкого шага ${standard} даёт и более широкий допуск; взят узкий.`,
      en: en`${name}: ${standard} also prints a wider tolerance for this fine pitch; the narrower is given.`,
    },
  };
  return [note('doubtful-cell', texts[doubt.kind])];
}

export function drillNotes({ drill, hole, blank }: Preparation, unit: Unit): Note[] {
  const under = drill && hole ? excessOver(hole, drill.diameter) : 0;
  const by = fineText(under, unit);
  const text = {
    ru: ru`Сверло на ${by} ${under < 0 ? 'меньше' : 'больше'} рекомендуемого отверстия, но в пределах D₁.`,
    en: en`The drill is ${by} ${under < 0 ? 'under' : 'over'} the recommended hole, though within the limits of D₁.`,
  };
  return [
    ...(under === 0 ? [] : [note('drill-outside-hole', text)]),
    ...doubtNotes(HOLE, hole),
    ...doubtNotes(BLANK, blank),
  ];
}

function preparedTable(name: Phrase, prepared: PreparedSize, unit: Unit): Cell[][] {
  const { crest, standard } = prepared;
  const finished = [
    crest.zone ? `${crest.symbol} ${crest.zone}` : crest.symbol,
    ...limitCells(openLimitsOf(crest), unit),
  ];
  const before = [{ ru: 'под резьбу', en: 'prepared' }, ...limitCells(prepared, unit)];
  return [[name, 'min', 'max'], ...(standard ? [before] : []), finished];
}

function describeBasis({ crest, standard }: PreparedSize): Phrase {
  if (standard) {
    const name = standardName(standard);
    return {
      ru: ru`Под резьбу — по ${name}, с учётом подъёма витка; ${crest.symbol} — готовая резьба.`,
      en: en`The prepared size is ${name}'s, which allows for the crest swelling as it is cut; ${crest.symbol} is the finished thread.`,
    };
  }
  return {
    ru: ru`Это пределы ${crest.symbol} готовой резьбы по стандарту, без поправки на подъём витка.`,
    en: en`These are the standard's limits of the finished ${crest.symbol}, with no allowance for the crest swelling as it is cut.`,
  };
}

function describeMiss(drill: Drill, { crest }: PreparedSize, unit: Unit): Phrase {
  const excess = excessOver(openLimitsOf(crest), drill.diameter);
  const [name, by] = [drillText(drill, unit), fineText(excess, unit)];
  return {
    ru: ru`${name} ${excess < 0 ? 'меньше' : 'больше'} на ${by}`,
    en: en`${name} is ${by} ${excess < 0 ? 'under' : 'over'}`,
  };
}

function describeDrills({ drill, otherDrills, pitches }: Preparation, hole: PreparedSize, unit: Unit): Phrase[] {
  if (!drill) {
    const misses = joinPhrases(
      otherDrills.map((other) => describeMiss(other, hole, unit)),
      ', ',
    );
    const near = otherDrills.length > 0 ? both`: ${misses}` : '';
    return [
      {
        ru: ru`Стандартного сверла в пределах D₁ нет${near}.`,
        en: en`No stock drill lies within the limits of D₁${near}.`,
      },
    ];
  }
  const aim = both`d − ${pitches === 1 ? '' : pitches}P`;
  const others = joinPhrases(
    otherDrills.map((other) => drillText(other, unit)),
    ', ',
  );
  return [
    {
      ru: ru`Это цеховое правило, а не стандарт: ближайшее к ${aim} сверло в пределах D₁, под режущий метчик.`,
      en: en`A rule of thumb, not a standard: the stock drill nearest ${aim} within the limits of D₁, for a cutting tap.`,
    },
    ...(otherDrills.length > 0 ? [{ ru: ru`Также в пределах D₁: ${others}`, en: en`Also within D₁: ${others}` }] : []),
  ];
}

function describeChoice(preparation: Preparation, unit: Unit): Phrase[] {
  const { metricDrill, usuallyBored, hole } = preparation;
  if (!hole) return [];
  const metric = metricDrill && drillText(metricDrill, unit);
  return [
    ...describeDrills(preparation, hole, unit),
    ...(metric
      ? [{ ru: ru`Метрическое сверло в пределах D₁: ${metric}`, en: en`Metric drill within D₁: ${metric}` }]
      : []),
    ...(usuallyBored ? [BORED] : []),
  ];
}

export function drillBlocks(thread: Thread, preparation: Preparation, unit: Unit, write: Writer): Block[] {
  const named = [
    [HOLE, preparation.hole],
    [BLANK, preparation.blank],
  ] as const;
  const parts = named.flatMap(([name, prepared]) => (prepared ? [{ name, prepared }] : []));
  const tables = write.tables(parts.map(({ name, prepared }) => preparedTable(name, prepared, unit)));
  return sections(
    [write.heading(drillHeadline(preparation, unit)), ...describeChoice(preparation, unit).map(write.text)],
    ...parts.map(({ prepared }, index) => [tables[index] ?? [], write.text(describeBasis(prepared))].flat()),
    closingBlocks(thread, unit, write),
  );
}
