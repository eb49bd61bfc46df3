import { describeFit, describeSide } from '../../../thread/describe.ts';
import { standardName } from '../../../thread/format.ts';
import type { Unit } from '../../../thread/length.ts';
import { both, en, type Phrase, ru } from '../../../words/phrase.ts';
import { type Assembly, dependsOnSizes, type MatingReason } from '../assembly.ts';
import { type Comparison, failsAlike, triedWays } from '../comparison.ts';
import { slopeOf, type ThreadedPart } from '../part.ts';
import { partName, uncapitalised } from './names.ts';
import { afterTurns } from './verdict.ts';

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

const NOT_THE_REVERSE: Phrase = {
  ru: 'Уплотняют по резьбе. Обратное сочетание (цилиндрическая наружная в конической внутренней) не годится.',
  en: 'Seal it on the thread. The reverse, a parallel external thread in a tapered hole, will not do.',
};

function overlapText(share: number): Phrase {
  const percent = Math.max(OVERLAP_STEP, Math.round((share * 100) / OVERLAP_STEP) * OVERLAP_STEP);
  return { ru: ru`перекрытие витков ≈${percent}\u00a0% от нормы`, en: en`about ${percent}% of the proper overlap` };
}

function matingText({ reason, fit, pairing, bolt }: Assembly, unit: Unit): Phrase {
  if (pairing && reason === 'standard-pair') {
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
  if (reason === 'no-data') return { ru: 'для расчёта не хватает данных', en: 'my tables lack the figures to tell' };
  if (verdict === 'no') {
    if (reason === 'too-small') return { ru: 'провалится, не зацепив витки', en: 'drops through without catching' };
    return { ru: ru`не наживится — ${cause}`, en: en`does not start: ${cause}` };
  }
  const thin = overlap === null ? null : overlapText(overlap);
  if (verdict === 'binds') {
    const when = afterTurns(turns ?? 1);
    const binds = { ru: ru`закусит ${when} — ${cause}`, en: en`binds ${when}: ${cause}` };
    return thin ? both`${binds}; ${thin}` : binds;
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

/** A line for each way round, one line for both where they come to the same, or none if the verdict says it all. */
export function wayLines(comparison: Comparison, unit: Unit): Phrase[] {
  if (failsAlike(comparison)) return [];
  const { asked, interchangeable, likeSides } = comparison;
  // Two nuts are listed in the order in which they were typed, as two bolts are.
  const ways = likeSides === 'internal' ? triedWays(comparison).toReversed() : triedWays(comparison);
  const [one, other] = ways;
  const isOneThread = interchangeable && asked[0].thread.family === asked[1].thread.family;
  const nameOf = (part: ThreadedPart): Phrase =>
    isOneThread && part.side.toleranceClass ? describeSide(part.side) : partName(part);
  const lines = ways.map((way) => {
    const text = way.verdict === 'mates' ? matingText(way, unit) : faultText(way, unit);
    return { text, sentence: both`${nameOf(way.bolt)} → ${uncapitalised(nameOf(way.nut))}: ${text}.` };
  });
  const [first, second] = lines;
  if (first && first.sentence.en === second?.sentence.en) return [first.sentence];
  if (first && first.text.en === second?.text.en && !likeSides)
    return [{ ru: ru`В любом сочетании: ${first.text}.`, en: en`Either way round: ${first.text}.` }];
  return [...lines.map(({ sentence }) => sentence), ...(one?.pairing && !other ? [NOT_THE_REVERSE] : [])];
}
