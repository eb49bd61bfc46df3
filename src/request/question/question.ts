import { type JointReading, readJoints } from '../../families/joints.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { inDigits } from '../../notation/spoken.ts';
import { once } from '../../tables/table.ts';
import type { CueList, CueMatch } from '../../words/cue-list.ts';
import { findCues, outermost } from '../../words/cue-list.ts';
import type { Word } from '../../words/sentence.ts';
import { FIGURE, wordsOf } from '../../words/sentence.ts';
import {
  ABSENCE_CUES,
  ASKING_CUES,
  DENIAL_AFTER_CUES,
  DENIAL_BEFORE_CUES,
  NEUTRAL_CUES,
  OPENING_CUES,
  TALKING_CUES,
} from '../../words/vocabulary/questions.ts';

/** What a cue counts for. It takes a likely one, or two faint ones, to turn a message away from /fit. */
export const WEIGHTS = { decisive: 6, sure: 4, strong: 3, likely: 2, faint: 1 } as const;

type Strength = keyof typeof WEIGHTS;

/** What in a question asks for a command. */
export interface Cues extends Partial<Readonly<Record<Strength, CueList>>> {
  /** The command's score, where more than its words tell: two threads, or a measurement. */
  weigh?(question: WordedQuestion, byWords: number): number;
}

/** A message with no command, as the commands weigh it. */
export interface WordedQuestion {
  readonly text: string;
  readonly words: readonly Word[];
  /** The same without those that are denied. */
  readonly wantedWords: readonly Word[];
  /** Whether it is put as a question. */
  readonly isAsking: boolean;
  /** Whether it may be a request at all, and is not a line from a list, whose words ask for nothing. */
  readonly isRequest: boolean;
  /** Its designations, with one size in two classes as two. They are read only if a command asks for them. */
  readings(): readonly JointReading[];
  /** What the words count for, without those that are denied or are part of a longer cue. */
  scoreOf(cues: Cues): number;
}

const STRENGTHS = Object.keys(WEIGHTS) as Strength[];
const DENIAL_REACH = 3;
const MOST_WORDS_OF_A_CALL = 4;
/** The lines of a list begin with a capital or a number. */
const TYPED_IN_HASTE = /^\s*\p{Ll}/u;
const MANNER_LISTS = [ASKING_CUES, OPENING_CUES, TALKING_CUES];
/** Further cues add only a share, so that many faint words do not outweigh a sure one. */
const SHARE_OF_FURTHER = 1 / 3;

export function listsOf(cues: Cues): CueList[] {
  return STRENGTHS.map((strength) => cues[strength]).filter((list) => list !== undefined);
}

/** A denial takes the nearest cue on its side, in its own clause. */
function deniedBy({ list, places }: CueMatch, cues: readonly CueMatch[], words: readonly Word[]): CueMatch[] {
  const isBefore = list === DENIAL_BEFORE_CUES;
  const edge = (isBefore ? places.at(-1) : places[0]) ?? 0;
  const gapTo = (cue: CueMatch): number => (isBefore ? (cue.places[0] ?? 0) - edge : edge - (cue.places.at(-1) ?? 0));
  const near = cues.filter(
    (cue) =>
      gapTo(cue) > 0 &&
      gapTo(cue) <= DENIAL_REACH &&
      cue.places.some((place) => words[place]?.clause === words[edge]?.clause),
  );
  // "No ring gauge" denies both its words.
  const nearest = Math.min(...near.map(gapTo));
  return near.filter((cue) => gapTo(cue) <= nearest + 1);
}

function cuesIn(
  lists: readonly CueList[],
  words: readonly Word[],
  denials: readonly CueList[],
): { standing: CueMatch[]; denied: CueMatch[] } {
  const found = findCues([...lists, NEUTRAL_CUES, ...MANNER_LISTS, ...denials], words);
  const longest = [...outermost(found), ...found.filter(({ list }) => MANNER_LISTS.includes(list))];
  const cues = longest.filter(({ list }) => lists.includes(list));
  const denied = longest
    .filter(({ list }) => denials.includes(list))
    .flatMap((denial) => deniedBy(denial, cues, words));
  return { standing: longest.filter((match) => !denied.includes(match)), denied };
}

/** `everyCues` are those of all the commands: a word in one command's phrase is no cue for another. */
export function questionOf(text: string, everyCues: readonly Cues[], wantsWhatIsLacking = false): WordedQuestion {
  const words = wordsOf(inDigits(text));
  const hasWords = words.some((word) => word.text !== FIGURE);
  const lists = everyCues.flatMap(listsOf);
  const denials = [DENIAL_BEFORE_CUES, DENIAL_AFTER_CUES, ...(wantsWhatIsLacking ? [] : [ABSENCE_CUES])];
  const { standing: matches, denied } = hasWords ? cuesIn(lists, words, denials) : { standing: [], denied: [] };
  const has = (wanted: CueList): boolean => matches.some(({ list }) => list === wanted);
  const opensClause = ({ list, places: [place = 0] }: CueMatch): boolean =>
    list === OPENING_CUES && words[place - 1]?.clause !== words[place]?.clause;
  const isAsking = /[?？]/.test(text) || has(ASKING_CUES) || matches.some(opensClause);
  return {
    text,
    words,
    wantedWords: words.filter((_, place) => !denied.some(({ places }) => places.includes(place))),
    isAsking,
    isRequest: isAsking || has(TALKING_CUES) || words.length <= MOST_WORDS_OF_A_CALL || TYPED_IN_HASTE.test(text),
    readings: once(() => readJoints(text, { asPair: true, isAsked: true })),
    scoreOf: (cues) => {
      const counted = new Set<number>();
      const [best = 0, ...further] = STRENGTHS.flatMap((strength) =>
        matches
          .filter(({ list, places }) => list === cues[strength] && counted.size < counted.add(places[0] ?? 0).size)
          .map(() => WEIGHTS[strength]),
      );
      return further.reduce((score, weight) => score + weight * SHARE_OF_FURTHER, best);
    },
  };
}

export function namesThread(question: WordedQuestion): boolean {
  return question.readings().some((reading) => !isRefusal(reading) || reading.suggestions.length > 0);
}
