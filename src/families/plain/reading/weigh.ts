// Whether a mention is a plain size, a thread, or some other code in a line about something else.

import type { PlainMention, TypedSize, TypedZone } from '../../../notation/plain/grammar.ts';
import { amountOf } from '../../../thread/length.ts';
import { hasNote } from '../../../thread/note.ts';
import type { Thread } from '../../../thread/thread.ts';
import { BEARING_WORDS, OST_WORDS, PIN_WORDS, TOLERANCE_WORDS } from '../../../words/vocabulary/plain.ts';
import { holdsWord } from '../../../words/word-list.ts';
import { threadOf } from '../../read.ts';
import { className, GRADES, sideOfLetter } from '../classes.ts';
import { hasMarkLetter, hasUsualGrade, isFarFetched, isGaugeGrade, isUsualClass } from '../look-alikes.ts';
import { plainSideIn, type Surroundings } from './surroundings.ts';
import { isIsoClass, isKnownZone, isOstClass, latinClass, ringAccuracy } from './zones.ts';

/** `doubtful`: perhaps not meant at all. `either`: as likely a thread. `none`: left to the reader of threads. */
export type PlainVerdict = 'plain' | 'doubtful' | 'either' | 'none';

/** The thread that a zone would be if it stood alone. */
export function threadLike(zone: TypedZone): Thread | null {
  const own = latinClass(zone);
  return hasMarkLetter(own) && isIsoClass(zone) ? threadOf(className(own)) : null;
}

/** Whether the size could be the hole that is drilled for the thread: Ø5 M6. */
export function isTapDrill({ value }: TypedSize, { diameter, pitch, unit }: Thread): boolean {
  return unit === 'mm' && value < diameter.value && value >= diameter.value - 2 * pitch.value;
}

/** What is plain in a bare line, or in one about tolerances, is only a guess in any other. */
function byLine(isDistinct: boolean, around: Surroundings): PlainVerdict {
  if (around.isBare || (around.hasTopic && !around.isOfThreads)) return 'plain';
  return isDistinct || (plainSideIn(around.rest) && !around.isOfThreads) ? 'doubtful' : 'none';
}

function weighThreadLike(mention: PlainMention, size: TypedSize, thread: Thread, around: Surroundings): PlainVerdict {
  const [zone] = mention.zones;
  if (!zone || !GRADES.includes(zone.grade) || around.isOfThreads) return 'none';
  const isSmallLatin = zone.letters === 'm';
  if (isSmallLatin && holdsWord(around.rest, PIN_WORDS)) return 'either';
  if (mention.tail === 'numbers' || around.namesFastener) return 'none';
  if (around.isOfFits || zone.deviations) return 'plain';
  const side = plainSideIn(around.rest);
  if (size.hasSign) {
    if (zone.isSpaced && isTapDrill(size, thread)) {
      // A drill such as 6,8 or 10,2 is no size that a fit would have.
      if (!isSmallLatin && /\.\d\d?$/.test(`${amountOf(size.value, 'mm')}`)) return 'none';
      if (side === 'internal') return around.isBare ? 'either' : 'none';
    }
    if (around.isBare) return 'plain';
    const isClassLike = !zone.isSpaced || isSmallLatin || holdsWord(around.rest, TOLERANCE_WORDS);
    if (!hasUsualGrade(latinClass(zone))) return 'none';
    if (isClassLike) return byLine(true, around);
    return around.hasTopic && !isTapDrill(size, thread) ? 'either' : 'none';
  }
  if (!hasUsualGrade(latinClass(zone))) return around.isBare && latinClass(zone).letter === 'E' ? 'either' : 'none';
  // A count stands close before a metric thread too: 4M8.
  const isJoined = !zone.isSpaced && (isSmallLatin || latinClass(zone).letter.toUpperCase() !== 'M');
  if (isJoined || (isSmallLatin && side === 'external')) return byLine(false, around);
  return around.isBare ? 'either' : 'none';
}

function weighOneZone(mention: PlainMention, size: TypedSize, zone: TypedZone, around: Surroundings): PlainVerdict {
  const own = latinClass(zone);
  const isTimes =
    own.letter.toLowerCase() === 'x' &&
    !zone.isSpaced &&
    (zone.letters === 'х' || !isOstClass(zone)) &&
    !zone.deviations;
  if (isTimes) {
    const isClassLike = /^x$/i.test(zone.letters) && (isUsualClass(own) || (around.hasTopic && !isGaugeGrade(own)));
    return size.hasSign && around.isBare && !mention.tail && isClassLike ? 'plain' : 'none';
  }
  if (isOstClass(zone)) {
    const isMarked = size.hasSign || holdsWord(around.rest, OST_WORDS) || around.isOfFits;
    if (isMarked) return around.isBare || (around.hasTopic && !zone.isSpaced) ? byLine(false, around) : 'none';
    // Steels are written like this: 40Х, 20Х3.
    return around.isBare && isIsoClass(zone) && !isFarFetched(own) ? 'plain' : 'none';
  }
  if (ringAccuracy(zone) !== null) {
    const isOfBearings = around.isOfFits || holdsWord(around.rest, BEARING_WORDS);
    return isOfBearings || (size.hasSign && around.isBare) ? byLine(false, around) : 'none';
  }
  // In d20 P2 the letter is the pitch.
  if (/^d/i.test(mention.text) && isFarFetched(own) && !around.isOfFits) return 'none';
  if (!isKnownZone(zone)) return size.hasSign && around.isBare && !mention.tail ? 'plain' : 'none';
  if (around.isBare && !mention.tail) return size.hasSign || around.isOfFits || !isFarFetched(own) ? 'plain' : 'none';
  if (size.hasSign) return isFarFetched(own) ? 'none' : byLine(true, around);
  const isLikely = (isUsualClass(own) || !isIsoClass(zone) || around.isOfFits) && !isFarFetched(own);
  return isLikely && !around.isOfThreads && !around.namesFastener ? byLine(false, around) : 'none';
}

function weighZones(mention: PlainMention, size: TypedSize, around: Surroundings): PlainVerdict {
  const [first, second] = mention.zones;
  if (!first) return 'none';
  const thread = threadLike(first);
  if (!second || second.isSpaced) {
    const isMixed = second && sideOfLetter(latinClass(first).letter) !== sideOfLetter(latinClass(second).letter);
    const verdict = thread
      ? weighThreadLike(mention, size, thread, around)
      : weighOneZone(mention, size, first, around);
    return second && !isMixed && !around.isBare && verdict === 'plain' ? 'doubtful' : verdict;
  }
  const isFit = /^[A-Z]/.test(latinClass(first).letter) && /^[a-z]/.test(latinClass(second).letter);
  if (!isFit && mention.zones.every(threadLike) && !size.hasSign && !around.isOfFits) return 'none';
  if (mention.zones.every(isOstClass)) return byLine(size.hasSign, around);
  if (!mention.zones.every(isKnownZone)) return around.isBare && (size.hasSign || !thread) ? 'plain' : 'none';
  if (around.isOfThreads) return size.hasSign ? 'doubtful' : 'none';
  return isFit ? 'plain' : byLine(size.hasSign, around);
}

function weighDeviations({ deviations: typed }: PlainMention, size: TypedSize, around: Surroundings): PlainVerdict {
  if (!typed) return 'none';
  const isAsked = around.isBare || (holdsWord(around.rest, TOLERANCE_WORDS) && !around.isOfThreads);
  if (size.hasSign) return isAsked ? 'plain' : 'doubtful';
  const { min = 0, max = 0 } = typed.inMillimetres ?? {};
  const isSum = typed.inMillimetres && typed.inMicrometres && min !== -max && !typed.isBracketed;
  // 20-80 мкм and 0,2-0,5 are ranges.
  const isRange = typed.isLoneMinus && (!typed.inMillimetres || -min > size.value / 2);
  const thread = typed.isLoneMinus ? threadOf(`M${amountOf(size.value, 'mm')}×${amountOf(-min, 'mm')}`) : null;
  const isPitch = thread !== null && !hasNote(thread, 'non-standard-size');
  return isAsked && !isSum && !isRange && !isPitch && !around.namesFastener ? 'plain' : 'none';
}

export function weighPlain(mention: PlainMention, size: TypedSize, around: Surroundings): PlainVerdict {
  if (mention.general) return 'plain';
  return mention.deviations ? weighDeviations(mention, size, around) : weighZones(mention, size, around);
}

/** Whether classes with no size beside them are worth a size: H7/g6 is, and A2 or M6 is not. */
export function wantsSize({ zones, general, tail }: PlainMention): boolean {
  if (general) return true;
  const [first, second] = zones;
  // Most messages are a metric thread, and are spared the rest.
  if (!first || (!second && /^m$/i.test(latinClass(first).letter))) return false;
  if (tail === 'numbers' || !zones.every(isKnownZone) || zones.some(isOstClass)) return false;
  const own = latinClass(first);
  if (threadLike(first)) return second?.isSpaced === false && hasUsualGrade(own) && !threadLike(second);
  if (second) return true;
  return ringAccuracy(first) === null && !isFarFetched(own) && (isUsualClass(own) || !isIsoClass(first));
}
