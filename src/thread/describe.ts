import { both, en, joinPhrases, type Phrase, ru, russianPlural } from '../words/phrase.ts';
import { fineScale, formatPlain, formatTolerance, withScale } from './format.ts';
import type { Fit, Joint, Part, Scatter, Side, SortingGroup } from './joint.ts';
import { roundTo, type Unit } from './length.ts';
import type { Hand, Thread } from './thread.ts';
import { isThread } from './thread.ts';

export const HAND_NAMES: Readonly<Record<Hand, Phrase>> = {
  right: { ru: 'правая', en: 'right-hand' },
  left: { ru: 'левая', en: 'left-hand' },
};

const CLASS: Phrase = { ru: 'кл.', en: 'class' };

const PITCH_NAMES = {
  coarse: { ru: 'крупный шаг', en: 'coarse pitch' },
  fine: { ru: 'мелкий шаг', en: 'fine pitch' },
  plain: { ru: 'шаг', en: 'pitch' },
} satisfies Record<string, Phrase>;

export function describePitch(thread: Thread, unit: Unit): Phrase {
  const count = thread.threadsPerInch;
  const pitch = formatPlain(thread.pitch.value, unit);
  if (count === null) return both`${PITCH_NAMES[thread.pitchSeries ?? 'plain']} ${pitch}`;
  return {
    ru: ru`${count} ${russianPlural(count, 'нитка', 'нитки', 'ниток')} на дюйм (шаг ${withScale(pitch, unit)})`,
    en: en`${count} tpi (pitch ${withScale(pitch, unit)})`,
  };
}

function describeStarts({ starts, lead }: Thread, unit: Unit): Phrase {
  return {
    ru: ru`${starts} ${russianPlural(starts, 'заход', 'захода', 'заходов')}, ход ${formatPlain(lead, unit)}`,
    en: en`${starts} starts, lead ${formatPlain(lead, unit)}`,
  };
}

/** The designation that these parts make. */
export function spell(parts: readonly Part[]): Phrase {
  return joinPhrases(
    parts.map(({ joiner, text }) => both`${joiner}${text}`),
    '',
  );
}

export function spellWithoutClass(parts: readonly Part[]): Phrase {
  return spell(parts.filter((part) => !part.role.endsWith('class')));
}

/** The family and the pitch: "Метрическая, мелкий шаг 2". */
export function describeSize(thread: Thread, unit: Unit): Phrase {
  return both`${thread.name}, ${describePitch(thread, unit)}`;
}

/** The joint in one line: "Метрическая, мелкий шаг 2, правая". */
export function describeJoint(joint: Joint, unit: Unit): Phrase {
  if (!isThread(joint)) return joint.name;
  const starts = joint.starts > 1 ? [describeStarts(joint, unit)] : [];
  return joinPhrases([describeSize(joint, unit), ...starts, HAND_NAMES[joint.hand]], ', ');
}

/** "60°", "3°+30°" or "round"; null where the tables lack an angle. */
export function profileAngle({ profile }: Thread): Phrase | null {
  const [one, other] = profile.flankAngles;
  if (one === null || other === null) return profile.crest === 'round' ? { ru: 'круглый', en: 'round' } : null;
  return one === other ? both`${one + other}°` : both`${one}°+${other}°`;
}

/** The part and its class: "Болт 5g6g". */
export function describeSide(side: Side): Phrase {
  const { name, toleranceClass } = side;
  if (!toleranceClass) return name;
  // A lone letter or digit would not be taken for a class.
  return toleranceClass.length === 1 ? both`${name} ${CLASS} ${toleranceClass}` : both`${name} ${toleranceClass}`;
}

/** The span of a clearance or an interference, as positive numbers from least to greatest: "38…333". */
export function formatFitRange({ min, max }: Pick<SortingGroup, 'min' | 'max'>, unit: Unit): Phrase {
  const [least, greatest] = max.value <= 0 ? [-max.value, -min.value] : [min.value, max.value];
  return both`${formatTolerance(least, unit)}…${formatTolerance(greatest, unit)}`;
}

const FIT_LEADS = {
  pitchDiameter: {
    clearance: { ru: 'Зазор по среднему:', en: 'Pitch diameter clearance:' },
    interference: { ru: 'Натяг по среднему:', en: 'Pitch diameter interference:' },
    transition: { ru: 'По среднему: натяг', en: 'On pitch diameter: interference' },
  },
  majorDiameter: {
    clearance: { ru: 'Зазор:', en: 'Clearance:' },
    interference: { ru: 'Натяг:', en: 'Interference:' },
    transition: { ru: 'Натяг', en: 'Interference' },
  },
} satisfies Record<Fit['on'], Record<Fit['kind'], Phrase>>;

/** The fit in one line: "Зазор по среднему: 38…333 мкм". */
export function describeFit(fit: Fit, unit: Unit): Phrase {
  const scale = fineScale(unit);
  const lead = FIT_LEADS[fit.on][fit.kind];
  if (fit.kind !== 'transition') return both`${lead} ${withScale(formatFitRange(fit, unit), scale)}`;
  const interference = formatTolerance(-fit.min.value, unit);
  const clearance = withScale(formatTolerance(fit.max.value, unit), scale);
  return {
    ru: ru`${lead} до ${interference}, зазор до ${clearance}`,
    en: en`${lead} up to ${interference}, clearance up to ${clearance}`,
  };
}

/** What the probabilities of a transition fit take for granted. */
export const SCATTER_MODEL: Phrase = {
  ru: 'Принято, что размеры рассеяны нормально вокруг середины поля, а допуск равен 6σ',
  en: 'Each size is taken as normal about the middle of its zone, with a tolerance of 6σ',
};

/** A share as a percentage. One that would round to none or to all is still neither. */
export function formatShare(share: number): Phrase {
  const percent = roundTo(100 * share, 1);
  const digits = percent === 0 ? both`<${0.1}` : percent === 100 ? both`>${99.9}` : both`${percent}`;
  return { ru: ru`${digits}\u00a0%`, en: en`${digits}%` };
}

/** "Вероятность зазора 37,2 %, натяга 62,8 %". */
export function describeScatter({ clearanceShare }: Scatter): Phrase {
  const [clearance, interference] = [formatShare(clearanceShare), formatShare(1 - clearanceShare)];
  return {
    ru: ru`Вероятность зазора ${clearance}, натяга ${interference}`,
    en: en`Probability of clearance ${clearance}, of interference ${interference}`,
  };
}
