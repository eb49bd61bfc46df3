import type { Cell } from '../../../answer/blocks.ts';
import { profileAngle } from '../../../thread/describe.ts';
import { formatPlain, withScale } from '../../../thread/format.ts';
import type { Length, Unit } from '../../../thread/length.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, en, joinPhrases, type Phrase, ru } from '../../../words/phrase.ts';
import type { Comparison } from '../comparison.ts';
import { isTaperThread, mapTwo, type Two } from '../part.ts';
import type { ThreadFeature } from '../sameness.ts';
import { basicSizesOf } from '../sizes.ts';
import { classText } from './classes.ts';
import { oneAndOther } from './names.ts';
import { handCell, taperCell, UNKNOWN } from './table.ts';

/** As they follow "отличаются" and "they differ in". */
const FEATURE_NAMES: Readonly<Record<ThreadFeature, Phrase>> = {
  diameter: { ru: 'диаметром', en: 'diameter' },
  pitch: { ru: 'шагом', en: 'pitch' },
  angle: { ru: 'профилем', en: 'profile' },
  taper: { ru: 'конусностью', en: 'taper' },
  hand: { ru: 'направлением', en: 'hand' },
  starts: { ru: 'числом заходов', en: 'starts' },
  depth: { ru: 'высотой профиля', en: 'depth of thread' },
};
const PER_INCH: Phrase = { ru: 'ниток на дюйм', en: 'tpi' };

/** Both threads' values of one feature; null where the table or the picture shows it better. */
function valuesOf(feature: ThreadFeature, threads: Two<Thread>, unit: Unit): Phrase | null {
  const pair = (value: (thread: Thread) => Cell): Phrase => oneAndOther(mapTwo(threads, value));
  const lengths = (lengthIn: (thread: Thread) => Length): Phrase =>
    withScale(
      pair((thread) => formatPlain(lengthIn(thread), unit)),
      unit,
    );
  switch (feature) {
    case 'diameter':
      return lengths((thread) => basicSizesOf(thread).major);
    case 'pitch':
      return threads.every(({ threadsPerInch }) => threadsPerInch !== null)
        ? both`${pair(({ threadsPerInch }) => both`${threadsPerInch ?? UNKNOWN}`)} ${PER_INCH}`
        : lengths(({ pitch }) => pitch.value);
    case 'angle':
      return threads.every(({ profile }) => profile.flankAngles.includes(null))
        ? null
        : pair((thread) => profileAngle(thread) ?? UNKNOWN);
    case 'taper':
      return threads.every(isTaperThread) ? pair(taperCell) : null;
    case 'hand':
      return pair(handCell);
    case 'starts':
      return pair(({ starts }) => `${starts}`);
    case 'depth':
      return null;
  }
}

/** What sets the two apart: the features of two threads, or the classes of one. */
export function differenceLines({ asked, differences, rivals }: Comparison, unit: Unit): Phrase[] {
  if (differences.length === 0) return rivals.flatMap((sides) => classText(sides, unit));
  const threads = mapTwo(asked, ({ thread }) => thread);
  const named = differences.map((feature) => {
    const values = valuesOf(feature, threads, unit);
    return values ? both`${FEATURE_NAMES[feature]} (${values})` : FEATURE_NAMES[feature];
  });
  const only = named.length === 1 ? { ru: 'только ', en: 'only ' } : '';
  const last = named.pop() ?? '';
  const list = named.length > 0 ? oneAndOther([joinPhrases(named, ', '), last]) : last;
  return [{ ru: ru`Отличаются ${only}${list}.`, en: en`They differ ${only}in ${list}.` }];
}
