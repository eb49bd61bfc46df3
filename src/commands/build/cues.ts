import { findPlain } from '../../families/plain/reading/find.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { type Cues, WEIGHTS, type WordedQuestion } from '../../request/question/question.ts';
import { INTERFERENCE_WORDS } from '../../words/vocabulary/kinds.ts';
import { CLEARANCE_WORDS, FIT_NOUNS } from '../../words/vocabulary/plain.ts';
import { findWord } from '../../words/word-list.ts';
import { readWantedFit } from './read/wanted-fit.ts';

/** A size with no class, beside a word for fits, asks for one to be found. */
function weigh({ text, isRequest, readings }: WordedQuestion, byWords: number): number {
  const speaksOfFits = [FIT_NOUNS, CLEARANCE_WORDS, INTERFERENCE_WORDS].some((words) => findWord(words, text));
  const reading =
    speaksOfFits && /\d/.test(text) && readings().every(isRefusal) && !findPlain(text, true)
      ? readWantedFit(text)
      : null;
  if (!reading) return byWords;
  if (isRefusal(reading)) return isRequest && reading.code === 'ambiguous' ? WEIGHTS.decisive : byWords;
  const { range, use, kind } = reading.wanted;
  return range || (isRequest && (use ?? kind)) ? WEIGHTS.decisive : isRequest ? WEIGHTS.sure : byWords;
}

export const BUILD_CUES: Cues = {
  sure: {
    'состав*|записать|напиши*|написать|собери|собрать … обозначени*, как … обозначить|записать':
      'составь обозначение: метрическая, диаметр 20, шаг 1,5, левая',
    'write|build|compose … designation|callout, how … designate|specify, call it|this out':
      'write the designation for metric, diameter 20, pitch 1.5',
  },
  weigh,
};
