// What becomes of each plain size that was found in a line.

import type { Span } from '../../../notation/clean.ts';
import type { TypedZone } from '../../../notation/plain/grammar.ts';
import { isRefusal, type Refusal, refusal } from '../../../notation/refusal.ts';
import type { SideKind } from '../../../thread/joint.ts';
import { lengthOf } from '../../../thread/length.ts';
import type { Note } from '../../../thread/note.ts';
import type { PlainJoint } from '../../../thread/plain.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import { corrected } from '../../common/notes.ts';
import { threadOf } from '../../read.ts';
import { sideOfLetter } from '../classes.ts';
import { describeAngleTolerances } from '../general.ts';
import { hasUsualGrade, isUsualClass } from '../look-alikes.ts';
import type { PlainFindings, WeighedMention } from './find.ts';
import { interpret, type SizedMention } from './interpret.ts';
import { plainSideIn } from './surroundings.ts';
import { type PlainOutcome, withFirstNotes } from './typed-deviations.ts';
import { isTapDrill, threadLike } from './weigh.ts';
import { isIsoClass, isOstClass, latinClass, typedName } from './zones.ts';

export interface FoundPlain {
  readonly joint: PlainJoint;
  /** The side that a word beside the designation names. */
  readonly side: SideKind | null;
}

/** The size in the example that a class with none is offered. */
const EXAMPLE_SIZE = { value: lengthOf(20, 'mm'), hasSign: true };
/** What else a drawing means by these letters before a number. */
const LOOK_ALIKES: Readonly<Record<string, Phrase>> = {
  R: { ru: 'радиус или резьба', en: 'a radius or a thread' },
  C: { ru: 'фаска', en: 'a chamfer' },
  A: { ru: 'марка стали', en: 'a grade of steel' },
  P: { ru: 'марка стали или шаг', en: 'a grade of steel or a pitch' },
};
const ANGLE = /(?<![x×х\d])\d+ ?(?:°|град|deg)/i;
const LONGEST_QUOTE = 24;

function queriesIn(outcome: PlainOutcome): readonly string[] {
  return isRefusal(outcome) ? outcome.suggestions : [outcome.query];
}

function askForSize(mention: WeighedMention, words: string): Refusal {
  const { general, zones, span } = mention;
  const size = { ...EXAMPLE_SIZE, hasSign: !general };
  const examples = queriesIn(interpret({ ...mention, size, side: null, words }));
  if (general?.letter && ANGLE.test(words)) {
    const list = describeAngleTolerances(general.letter);
    const message = {
      ru: ru`Общий допуск угла зависит не от угла, а от длины его меньшей стороны. В классе ${general.letter} по ISO 2768-1: ${list}.`,
      en: en`An angle's general tolerance goes by the length of its shorter side. In class ${general.letter} of ISO 2768-1: ${list}.`,
    };
    return refusal('ambiguous', message, span);
  }
  // People type the pipe thread G6 in small letters too.
  const thread = zones.length === 1 ? threadOf(mention.text) : null;
  const rival = thread
    ? { ru: ru` Или это резьба ${thread.title}?`, en: en` Or is it the thread ${thread.title}?` }
    : '';
  const quoted = mention.text.slice(0, LONGEST_QUOTE);
  const message = {
    ru: ru`Отклонения ${quoted} зависят от размера: напишите его впереди.${rival}`,
    en: en`The deviations of ${quoted} depend on the size: write that first.${rival}`,
  };
  return refusal(thread ? 'ambiguous' : 'unreadable', message, span, [...examples, ...(thread ? [thread.query] : [])]);
}

/** Says so where a class was taken that a reader might have meant as something else. */
function readingNotes({ zones: [zone, second], size }: SizedMention): Note[] {
  if (!zone || second || zone.deviations) return [];
  const name = typedName(zone);
  const thread = zone.isSpaced ? threadLike(zone) : null;
  const lookAlike =
    zone.isSpaced && !isOstClass(zone) && !isUsualClass(latinClass(zone))
      ? LOOK_ALIKES[latinClass(zone).letter]
      : undefined;
  const other: Phrase | null =
    lookAlike ??
    (thread && (isTapDrill(size, thread) || !hasUsualGrade(latinClass(zone)))
      ? { ru: 'резьба', en: 'a thread' }
      : /^x$/i.test(zone.letters) && !zone.isSpaced
        ? { ru: 'второй размер', en: 'a second size' }
        : null);
  if (!other) return [];
  return [
    corrected({
      ru: ru`${name} прочитано как поле допуска, а не как ${other}.`,
      en: en`${name} is read as a tolerance class, and not as ${other}.`,
    }),
  ];
}

function settleOne(mention: WeighedMention, side: SideKind | null, words: string): FoundPlain | Refusal {
  const { size, span, verdict, zones } = mention;
  if (!size) return askForSize(mention, words);
  const sized = { ...mention, size, side, words };
  const quoted = mention.text.slice(0, LONGEST_QUOTE);
  if (verdict === 'either') {
    const threads = zones.slice(0, 1).flatMap((zone) => threadLike(zone)?.query ?? []);
    const plain = queriesIn(interpret({ ...sized, size: { ...size, hasSign: true } }));
    const message = {
      ru: ru`${quoted} — это размер с полем допуска или резьба?`,
      en: en`Is ${quoted} a size with its tolerance class, or a thread?`,
    };
    return refusal('ambiguous', message, span, [...plain, ...threads]);
  }
  const outcome = withFirstNotes(interpret(sized), readingNotes(sized));
  if (isRefusal(outcome)) return { ...outcome, place: span };
  if (verdict === 'plain') return { joint: outcome, side };
  const message = {
    ru: ru`${quoted} здесь — размер с допуском?`,
    en: en`Is ${quoted} a size with its tolerance here?`,
  };
  return refusal('ambiguous', message, span, [outcome.query]);
}

function isHole(zone: TypedZone): boolean {
  return sideOfLetter(latinClass(zone).letter) === 'internal';
}

/** "отверстие Ø20H7, вал Ø20g6" is one fit. */
function asOneFit([first, second, third]: readonly WeighedMention[]): WeighedMention | null {
  if (!first || !second || third || first.size?.value !== second.size?.value) return null;
  const zones = [...first.zones, ...second.zones];
  const isWhole = [first, second].every(({ zones: own, verdict }) => own.length === 1 && verdict === 'plain');
  if (!isWhole || !zones.every(isIsoClass) || zones.some(isOstClass) || zones.filter(isHole).length !== 1) return null;
  const span: Span = { start: first.span.start, end: second.span.end };
  return { ...first, span, zones: zones.toSorted((a, b) => Number(isHole(b)) - Number(isHole(a))) };
}

/** "Ø20 H7 H8" is two holes. */
function inTwo(mention: WeighedMention): WeighedMention[] {
  const [first, second, third] = mention.zones;
  const areRivals = first && second?.isSpaced && !third && isHole(first) === isHole(second);
  return areRivals ? [first, second].map((zone) => ({ ...mention, zones: [zone] })) : [mention];
}

/** `apart` is for a command about two: one size in two classes is then two readings, and no fit. */
export function settlePlain(findings: PlainFindings, apart: boolean): (FoundPlain | Refusal)[] {
  const { rest } = findings.around;
  const mentions = apart ? findings.mentions.flatMap(inTwo) : findings.mentions;
  const fit = apart ? null : asOneFit(mentions);
  if (fit) return [settleOne(fit, null, rest)];
  return mentions.map((mention, index) => {
    const [before, after] = [mentions[index - 1], mentions[index + 1]];
    const near = rest.slice(before?.span.end ?? 0, after ? mention.span.start : undefined);
    return settleOne(mention, plainSideIn(near), mentions.length > 1 ? near : rest);
  });
}
