import { describeFit } from '../../../thread/describe.ts';
import { standardName } from '../../../thread/format.ts';
import type { SideKind } from '../../../thread/joint.ts';
import type { Unit } from '../../../thread/length.ts';
import { both, en, joinPhrases, type Phrase, ru, russianPlural } from '../../../words/phrase.ts';
import type { Assembly, MatingReason } from '../assembly.ts';
import { type Comparison, rivalClasses, triedWays } from '../comparison.ts';
import { slopeOf } from '../part.ts';
import { partName, uncapitalised } from './names.ts';

/** An estimate of the overlap is good to about this many per cent. */
const OVERLAP_STEP = 5;

const CAUSES: Readonly<Partial<Record<MatingReason, Phrase>>> = {
  'too-small': { ru: 'диаметр мал', en: 'too small' },
  'too-large': { ru: 'диаметр велик', en: 'too large' },
  pitch: { ru: 'разный шаг', en: 'the pitches differ' },
  angle: { ru: 'разный угол профиля', en: 'the flank angles differ' },
  taper: { ru: 'упрётся в конус', en: 'it wedges on the taper' },
  hand: { ru: 'одна правая, другая левая', en: 'one is right-hand, the other left-hand' },
  starts: { ru: 'разное число заходов', en: 'the numbers of starts differ' },
  root: { ru: 'вершины гайки могут задеть скруглённую впадину', en: "the nut's crests can touch the rounded root" },
};

const MATE = {
  same: { ru: 'Подходят: это одна и та же резьба.', en: 'They mate: it is the same thread.' },
  classes: {
    ru: 'Подходят: резьба одна, различаются только допуски.',
    en: 'They mate: it is one thread, and only the tolerances differ.',
  },
  differing: { ru: 'Подходят, хотя резьбы разные.', en: 'They mate, though the threads differ.' },
  allowed: {
    ru: 'Подходят: такое соединение предусмотрено стандартом.',
    en: 'They mate: a standard allows this pair.',
  },
} satisfies Record<string, Phrase>;

const SAME_MATE: Readonly<Record<SideKind, Phrase>> = {
  external: {
    ru: 'Резьба одна: к обеим деталям подойдёт та же гайка.',
    en: 'One thread: the same nut mates with both.',
  },
  internal: {
    ru: 'Резьба одна: к обеим деталям подойдёт тот же болт.',
    en: 'One thread: the same bolt mates with both.',
  },
};

const FAULTS = {
  oneWay: { ru: 'Подходят только в одном сочетании из двух.', en: 'They mate one way round only.' },
  loose: {
    ru: 'Не подходят: вкрутится, но держит плохо, нагружать нельзя.',
    en: 'No match: it goes in, but is loose and must not carry load.',
  },
  mayBind: { ru: 'Размер один, но может закусить.', en: 'The size is the same, but it may bind.' },
  no: { ru: 'Не подходят: даже не наживится.', en: 'No match: it does not even start.' },
  unknown: {
    ru: 'Считайте, что не подходят: резьбы разные, а для расчёта не хватает данных.',
    en: 'Take it as no match: the threads differ, and my tables lack the figures to say more.',
  },
} satisfies Record<string, Phrase>;

const BASES = {
  limits: { ru: 'Расчёт по размерам из стандартов.', en: "Worked out from the standards' sizes." },
  estimate: {
    ru: 'Это оценка по геометрии, для середины допусков.',
    en: 'A geometric estimate, for parts in mid-tolerance.',
  },
} satisfies Record<string, Phrase>;

function afterTurns(turns: number): Phrase {
  if (turns <= 1) return { ru: 'на первом же обороте', en: 'within about a turn' };
  return {
    ru: ru`примерно через ${turns} ${russianPlural(turns, 'оборот', 'оборота', 'оборотов')}`,
    en: en`after about ${turns} turns`,
  };
}

/** Whether it is the parts' actual sizes that decide, and not a difference between the threads. */
export function dependsOnSizes({ reason }: Assembly): boolean {
  return reason === 'tight-fit' || reason === 'root';
}

function matingHeadline(comparison: Comparison): Phrase {
  const { interchangeable, likeSides } = comparison;
  if (!interchangeable) {
    const isAllowed = !likeSides && triedWays(comparison).every(({ pairing }) => pairing);
    return isAllowed ? MATE.allowed : MATE.differing;
  }
  if (rivalClasses(comparison).length === 0) return MATE.same;
  const [first, second] = triedWays(comparison).map((way) => (likeSides === 'external' ? way.nut : way.bolt).side);
  return likeSides && first?.toleranceClass === second?.toleranceClass ? SAME_MATE[likeSides] : MATE.classes;
}

function bindingHeadline(ways: readonly Assembly[]): Phrase {
  if (ways.every(dependsOnSizes)) return FAULTS.mayBind;
  const counts = ways.flatMap(({ turns }) => turns ?? []);
  const when = counts.length > 0 ? both` ${afterTurns(Math.max(...counts))}` : '';
  return { ru: ru`Не подходят: наживится, но закусит${when}.`, en: en`No match: it starts, and binds${when}.` };
}

/** The verdict in one sentence. */
export function headlineOf(comparison: Comparison): Phrase {
  const { verdict, likeSides } = comparison;
  const ways = triedWays(comparison);
  if (verdict === 'mates') return matingHeadline(comparison);
  if (ways.some((way) => way.verdict === 'mates')) {
    return likeSides
      ? { ru: 'Замена возможна только в одну сторону.', en: 'One can replace the other, but not the reverse.' }
      : FAULTS.oneWay;
  }
  if (verdict === 'loose') return FAULTS.loose;
  if (verdict === 'binds') return bindingHeadline(ways.filter((way) => way.verdict === 'binds'));
  return ways.length === 0 || ways.some(({ reason }) => reason === 'no-data') ? FAULTS.unknown : FAULTS.no;
}

function overlapText(share: number): Phrase {
  const percent = Math.max(OVERLAP_STEP, Math.round((share * 100) / OVERLAP_STEP) * OVERLAP_STEP);
  return { ru: ru`перекрытие витков ≈${percent}\u00a0% от нормы`, en: en`about ${percent}% of the proper overlap` };
}

function matingText({ reason, fit, pairing, bolt }: Assembly, unit: Unit): Phrase {
  if (pairing) {
    const standard = standardName(pairing.standard);
    return { ru: ru`подходит, допускается по ${standard}`, en: en`mates, as ${standard} allows` };
  }
  const mates =
    reason === 'listed-fit' ? { ru: 'стандартная посадка', en: 'a standard fit' } : { ru: 'подходит', en: 'mates' };
  if (fit) return both`${mates}. ${describeFit(fit, unit)}`;
  return slopeOf(bolt) > 0 ? { ru: 'подходит, затягивается на конусе', en: 'mates, and tightens on the taper' } : mates;
}

function faultText(way: Assembly, unit: Unit): Phrase {
  const { verdict, reason, turns, overlap, fit } = way;
  const cause = CAUSES[reason] ?? '';
  const mayBind = { ru: 'может закусить', en: 'may bind' };
  if (fit)
    return both`${fit.kind === 'interference' ? { ru: 'закусит', en: 'binds' } : mayBind}. ${describeFit(fit, unit)}`;
  if (dependsOnSizes(way)) return both`${mayBind} — ${cause}`;
  if (reason === 'no-data') return { ru: 'в моих таблицах нет профиля', en: 'my tables lack the profile' };
  if (verdict === 'no') {
    if (reason === 'too-small') return { ru: 'провалится, не зацепив витки', en: 'drops through without catching' };
    return { ru: ru`не наживится — ${cause}`, en: en`does not start: ${cause}` };
  }
  const thin = overlap === null ? null : overlapText(overlap);
  if (verdict === 'binds') {
    const when = turns === null ? '' : both` ${afterTurns(turns)}`;
    return joinPhrases(
      [{ ru: ru`закусит${when} — ${cause}`, en: en`binds${when}: ${cause}` }, ...(thin ? [thin] : [])],
      '; ',
    );
  }
  const goesIn = thin
    ? { ru: ru`вкрутится с люфтом, ${thin}`, en: en`goes in loosely, with ${thin}` }
    : {
        ru: ru`вкрутится, но витки прилегают не полностью — ${cause}`,
        en: en`goes in, but the flanks bear only in part: ${cause}`,
      };
  if (turns === null) return goesIn;
  const when = afterTurns(turns);
  return {
    ru: ru`${goesIn}; в глубоком отверстии закусит ${when}`,
    en: en`${goesIn}; in a deep hole it binds ${when}`,
  };
}

/** A line for each way round, or one line for both where they come to the same. */
export function wayLines(comparison: Comparison, unit: Unit): Phrase[] {
  const lines = triedWays(comparison).map((way) => ({
    parts: both`${partName(way.bolt)} → ${uncapitalised(partName(way.nut))}`,
    text: way.verdict === 'mates' ? matingText(way, unit) : faultText(way, unit),
  }));
  const [first, second] = lines;
  if (first && first.text.en === second?.text.en && !comparison.likeSides)
    return [{ ru: ru`В любом сочетании: ${first.text}.`, en: en`Either way round: ${first.text}.` }];
  const sentences = lines.map(({ parts, text }) => both`${parts}: ${text}.`);
  return sentences.filter((sentence, index) => index === 0 || sentence.en !== sentences[0]?.en);
}

/** What the verdict rests on. */
export function basisOf(comparison: Comparison): Phrase {
  const isExact = triedWays(comparison).every((way) => way.verdict === 'mates' || dependsOnSizes(way));
  return isExact ? BASES.limits : BASES.estimate;
}
