import type { JointReading } from '../../families/joints.ts';
import { isRefusal } from '../../notation/refusal.ts';
import type { Cues, WordedQuestion } from '../../request/question/question.ts';
import { WEIGHTS } from '../../request/question/question.ts';
import { isThread } from '../../thread/thread.ts';
import { FIGURE } from '../../words/sentence.ts';
import { readPair } from './read/pair.ts';

/** What two readings count for by themselves. A nut's class and a bolt's on one size are also a fit, for /fit. */
function scoreOfPair([one, other, third]: readonly JointReading[]): number {
  if (!one || !other || third || (isRefusal(one) && isRefusal(other))) return 0;
  if (isRefusal(one) || isRefusal(other)) return WEIGHTS.likely;
  // Each with a measurement, they are two parts to be checked.
  if ([one, other].every(({ unused }) => unused.length > 0)) return 0;
  const [first, second] = [one.joint, other.joint];
  if (isThread(first) !== isThread(second)) return 0;
  const [pitch, otherPitch] = [first, second].map((joint) => (isThread(joint) ? joint.pitch.value : null));
  const isOneSize = first.diameter.value === second.diameter.value && pitch === otherPitch;
  const isFit = isOneSize && !(first.external && second.external) && !(first.internal && second.internal);
  return WEIGHTS.likely + (isFit ? -WEIGHTS.faint / 2 : WEIGHTS.faint / 10);
}

/** Two threads in one question are most often there to be compared; in a line from a list they are an adapter's ends. */
function weigh(question: WordedQuestion, byWords: number): number {
  const { text, words, isAsking, isRequest } = question;
  if ((byWords === 0 && !isAsking) || !words.some((word) => word.text === FIGURE)) return 0;
  const readings = question.readings().filter((reading) => !isRefusal(reading) || reading.suggestions.length > 0);
  if (byWords >= WEIGHTS.sure && isRequest)
    return readings.length === 2 || !isRefusal(readPair(text)) ? byWords + WEIGHTS.faint : 0;
  const byPair = isRequest ? scoreOfPair(readings) : 0;
  return byPair > 0 ? byPair + byWords : 0;
}

export const COMPARE_CUES: Cues = {
  sure: {
    'сравн*, сопостав*, состыку*, наживи*, подруж*, стыку*, прокатит!, отлича*, отличи*, разниц*, различ*, разные!, совмест*, взаимозамен*, одно и то, то же, тоже самое, одинаков*':
      'чем отличается G1/2 от 1/2 NPT',
    'подойд*, подходит!, подходят!, вместо, замени*, против, vs, versus, похож*, встанет!, сядет!, сядут!, соберет*, соберут*':
      'М6 подойдет вместо 1/4-20?',
    '*крутится, *крутятся, *вернется, *винтится, *винтятся, закрутить!, вкрутить!, накрутить!, влезет!, налезет!':
      'болт М8 вкрутится в гайку 5/16-18?',
    'compare, comparison, differ*, same!, compatible, assemble, interchang*, equivalent, identical, mate, swap, substitute':
      'is 1/2 NPT the same as G1/2?',
    'instead, in place of, replace, go|screw|thread|run|fit into|onto|together, will|would|does|do … fit, each other, side by side':
      'will an M5 screw go into a 10-32 nut',
  },
  likely: {
    'или, v, одна, лучше, свободнее, плотнее, туже, крепче, аналог*, это, or, better, tighter, looser, fit, work, use':
      'М24-6g или М24-6e',
  },
  weigh,
};
