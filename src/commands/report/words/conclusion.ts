import { describeEngagement, describePlane } from '../../../answer/limits.ts';
import { formatFitRange } from '../../../thread/describe.ts';
import { fineScale, formatSize, formatTolerance, SCALE_NAMES } from '../../../thread/format.ts';
import type { Fit, Joint, Side } from '../../../thread/joint.ts';
import { diametersOf, hasLimits, sidesOf } from '../../../thread/joint.ts';
import type { Length, Unit } from '../../../thread/length.ts';
import { byKind } from '../../../thread/plain.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, en, joinPhrases, lowerFirst, type Phrase, ru } from '../../../words/phrase.ts';
import { plainVerdict } from './plain.ts';

const GOOD_THREAD: Phrase = { ru: 'у годной резьбы', en: 'a good thread has' };
const GOOD_PART: Phrase = { ru: 'у годной детали', en: 'a good part has' };

function fine(length: Length, unit: Unit): Phrase {
  return both`${formatTolerance(length, unit)} ${SCALE_NAMES[fineScale(unit)]}`;
}

function fitVerdict(fit: Fit, unit: Unit): Phrase {
  const range = both`${formatFitRange(fit, unit)} ${SCALE_NAMES[fineScale(unit)]}`;
  if (fit.kind === 'transition') {
    const [interference, clearance] = [fine(-fit.min.value, unit), fine(fit.max.value, unit)];
    return {
      ru: ru`Поля допусков средних диаметров перекрываются, поэтому посадка переходная: возможен и натяг до ${interference}, и зазор до ${clearance}. Сама резьба неподвижности не обеспечивает.`,
      en: en`The pitch-diameter zones overlap, so this is a transition fit: it may give an interference of up to ${interference} or a clearance of up to ${clearance}. The thread alone will not hold the parts fast.`,
    };
  }
  if (fit.kind === 'interference') {
    const count = fit.groups.length;
    return count > 0
      ? {
          ru: ru`Посадка с натягом: по среднему диаметру он равен ${range}, если детали рассортированы на ${count} группы и свинчены в одноимённых.`,
          en: en`This is an interference fit: ${range} on the pitch diameter, provided that the parts are sorted into ${count} groups and like groups are assembled.`,
        }
      : {
          ru: ru`Посадка с натягом: по среднему диаметру он равен ${range} у любой пары годных деталей, без сортировки.`,
          en: en`This is an interference fit: ${range} on the pitch diameter for any two good parts, with no sorting.`,
        };
  }
  const least =
    fit.min.value > 0
      ? {
          ru: 'Зазор гарантирован, и любые годные детали свинчиваются свободно.',
          en: 'The clearance is guaranteed, so any two good parts assemble freely.',
        }
      : {
          ru: 'Наименьший зазор равен нулю: запаса на покрытие нет.',
          en: 'The least clearance is zero, which leaves no room for a coating.',
        };
  return {
    ru: ru`Посадка с зазором: по среднему диаметру он равен ${range}. ${least}`,
    en: en`This is a clearance fit: ${range} on the pitch diameter. ${least}`,
  };
}

function comparison({ external, internal }: Thread, unit: Unit): Phrase[] {
  const [bolt, nut] = [external?.pitchDiameter?.tolerance, internal?.pitchDiameter?.tolerance];
  if (!(bolt && nut)) return [];
  const figures = both`${bolt.symbol} = ${fine(bolt.value, unit)}, ${nut.symbol} = ${fine(nut.value, unit)}`;
  if (bolt.value === nut.value) {
    return [
      {
        ru: ru`Средние диаметры обеих деталей одинаково точны: ${figures}.`,
        en: en`Both pitch diameters are equally close: ${figures}.`,
      },
    ];
  }
  const closer = bolt.value < nut.value ? { ru: 'наружной', en: 'external' } : { ru: 'внутренней', en: 'internal' };
  return [
    {
      ru: ru`Средний диаметр точнее у ${closer} резьбы: ${figures}.`,
      en: en`The ${closer} thread has the closer pitch diameter: ${figures}.`,
    },
  ];
}

function acceptance(side: Side, good: Phrase, unit: Unit): Phrase[] {
  const plane = describePlane(side, unit);
  if (plane) return [both`${side.name}: ${lowerFirst(plane)}.`];
  const ranges = diametersOf(side).flatMap(({ symbol, min, max }) =>
    min && max
      ? [both`${symbol} = ${formatSize(min.value, unit)}…${formatSize(max.value, unit)} ${SCALE_NAMES[unit]}`]
      : [],
  );
  const list = joinPhrases(ranges, '; ');
  return ranges.length === 0 ? [] : [both`${side.name}: ${good} ${list}.`];
}

function withoutFit(thread: Thread): Phrase {
  const sides = sidesOf(thread);
  if (sides.some((side) => side.gaugePlane)) {
    return {
      ru: 'Резьба коническая: детали стягиваются при затяжке, поэтому нормируют не зазор, а положение основной плоскости.',
      en: 'The thread is tapered: the parts close up as they are tightened, so the position of the gauge plane is controlled, not a clearance.',
    };
  }
  if (!sides.flatMap(diametersOf).some(hasLimits)) {
    return {
      ru: 'Определены только номинальные размеры; без допусков судить о посадке нельзя.',
      en: 'Only nominal sizes are found; without tolerances nothing can be said of the fit.',
    };
  }
  return sides.length === 1
    ? {
        ru: 'Рассмотрена одна деталь; посадка зависит от поля допуска второй.',
        en: "Only one part is considered; the fit depends on the other's class.",
      }
    : {
        ru: 'Пределов среднего диаметра обеих деталей нет, поэтому зазор по нему не рассчитан.',
        en: 'There are no limits for both pitch diameters, so no clearance is calculated.',
      };
}

function threadConclusion(thread: Thread, unit: Unit): Phrase[] {
  const { fit, engagement } = thread;
  return [
    fit ? fitVerdict(fit, unit) : withoutFit(thread),
    ...comparison(thread, unit),
    ...sidesOf(thread).flatMap((side) => acceptance(side, GOOD_THREAD, unit)),
    ...(engagement ? [both`${describeEngagement(engagement)}.`] : []),
  ];
}

/** What follows from the joint's figures. */
export function conclusionOf(joint: Joint, unit: Unit): Phrase[] {
  return byKind(
    joint,
    (thread) => threadConclusion(thread, unit),
    (plain) => [...plainVerdict(plain, unit), ...sidesOf(plain).flatMap((side) => acceptance(side, GOOD_PART, unit))],
  );
}
