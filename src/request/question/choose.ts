import { findPlain } from '../../families/plain/reading/find.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { isPlain } from '../../thread/plain.ts';
import { FIGURE } from '../../words/sentence.ts';
import { OTHER_SUBJECT_CUES, UNANSWERED_CUES } from '../../words/vocabulary/questions.ts';
import type { Command } from '../command.ts';
import { likelihoodsOf } from './classifier.ts';
import type { Cues, WordedQuestion } from './question.ts';
import { questionOf, WEIGHTS } from './question.ts';

/** A command's claim to a question. */
export interface Claim {
  readonly command: Command;
  /** What its cues count for, in the units of `WEIGHTS`. */
  readonly score: number;
  /** The score, less what the question's other words say against it. */
  readonly rank: number;
}

/** What a question is taken to ask. */
export interface Understanding {
  /** The likeliest first. With none, the question goes to the catalogue's first command. */
  readonly claims: readonly Claim[];
  /** Set if it asks something that no command answers, or asks and nothing says what. */
  readonly unanswered: 'other' | 'unclear' | null;
  /** Set if nothing in its manner asks, and no sure cue in a few words does either. */
  readonly isListLine: boolean;
}

/** Something that a question may be about: a command, or with none, another subject altogether. */
interface Subject {
  readonly name: string;
  readonly command: Command | null;
  readonly cues: Cues;
}

/** A longer text is a list or a letter. */
const LONGEST_QUESTION = 600;
/** Most messages are a size and a few capitals, as 1/4-20 UNC-2A is, and are spared the weighing. */
const DESIGNATION_ALONE = /^\s*(?:\p{L}{1,2}\d|#?\d+[-/]\d)[^\s=]*(?: (?:UN[CFS]?|UNEF|NPT|BS[WF]|LH)\S*)?\s*$/iu;
const LEAST_SCORE = 1.3;
/** With fewer words than this, a text with no cue only points at its thread: "what is M8?" */
const LEAST_WORDS_OF_SENTENCE = 5;
/** What one unit of the classifier's logarithms is worth beside a cue. */
const WORTH_OF_LIKELIHOOD = 0.4;
/** By how much the classifier must prefer a subject to /fit to stand in for a cue: beside a faint one, or with none. */
const LEADS = { hinted: 1.5, asked: 2.5, unasked: 5 };

const OTHER: Subject = {
  name: 'other',
  command: null,
  cues: {
    decisive: OTHER_SUBJECT_CUES,
    likely: UNANSWERED_CUES,
    // A price list has prices and weights too, and asks for neither.
    weigh: ({ isAsking, isRequest, words }, byWords) => {
      const hasOneFigure = words.filter(({ text }) => text === FIGURE).length === 1;
      const isSentence = isRequest && words.length >= LEAST_WORDS_OF_SENTENCE;
      return isAsking || isSentence || (byWords >= WEIGHTS.decisive && hasOneFigure) ? byWords : 0;
    },
  },
};

/** In "bore 20H7" the word only names the part. */
function isPlainSizeAlone(text: string): boolean {
  const around = findPlain(text)?.around;
  return around?.isBare === true && !around.hasTopic;
}

/** A command's score from so much in words. A weak one is no claim to a thread that the command has nothing for. */
function scoreOf({ command, cues }: Subject, question: WordedQuestion, byWords: number): number {
  const score = cues.weigh?.(question, byWords) ?? byWords;
  if (score < LEAST_SCORE || !command?.button) return score;
  if (score >= WEIGHTS.sure && question.isRequest && !isPlainSizeAlone(question.text)) {
    // "Расточил 25H7, вышло 25,03" has the words of a tap drill, and any other claim is better.
    const isOfOtherKind = question
      .readings()
      .some((found) => !isRefusal(found) && isPlain(found.joint) && !command.button?.suits(found.joint));
    return isOfOtherKind ? LEAST_SCORE : score;
  }
  // "Пробка G1/2" is a plumber's plug.
  return question.readings().every((found) => isRefusal(found) || command.button?.suits(found.joint)) ? score : 0;
}

function weighed(question: WordedQuestion, subjects: readonly Subject[], home: Subject): Understanding {
  const { isAsking, isRequest, wantedWords } = question;
  const plainWords = wantedWords.filter(({ text }) => text !== FIGURE).length;
  const isSentence = isRequest && plainWords >= 2 && plainWords < wantedWords.length;
  const likelihoods = isSentence ? likelihoodsOf(wantedWords) : new Map<string, number>();
  const likelihoodOf = ({ name }: Subject): number | undefined => likelihoods.get(name);
  const ofHome = likelihoodOf(home) ?? 0;
  // The name of a product has words of the trade too, and asks for nothing.
  const leadWithoutCue = isAsking && plainWords > 2 ? LEADS.asked : plainWords > 3 ? LEADS.unasked : Infinity;
  const leadNeeded = ({ cues }: Subject): number => (question.scoreOf(cues) > 0 ? LEADS.hinted : leadWithoutCue);
  // The classifier's favourite counts as having a likely cue, if that would give it a claim.
  const favourite = subjects
    .filter((subject) => (likelihoodOf(subject) ?? ofHome) >= ofHome + leadNeeded(subject))
    .sort((a, b) => (likelihoodOf(b) ?? 0) - (likelihoodOf(a) ?? 0))
    .find((subject) => scoreOf(subject, question, WEIGHTS.likely) > 0);
  const best = likelihoodOf(favourite ?? home) ?? 0;
  const ranked = subjects
    .map((subject) => {
      const byWords = Math.max(question.scoreOf(subject.cues), subject === favourite ? WEIGHTS.likely : 0);
      const score = scoreOf(subject, question, byWords);
      const doubt = Math.max(0, best - (likelihoodOf(subject) ?? best));
      return { subject, score, rank: score - doubt * WORTH_OF_LIKELIHOOD };
    })
    .filter(({ subject, score }) => score >= LEAST_SCORE || (subject === home && score > 0))
    .sort((a, b) => b.rank - a.rank);
  const isUnclear = ranked.length === 0 && isAsking && question.words.length >= LEAST_WORDS_OF_SENTENCE;
  const isOwnSubject = [...likelihoods].every(([name, value]) => name === home.name || value <= ofHome - LEADS.hinted);
  return {
    claims: ranked.flatMap(({ subject: { command }, score, rank }) => (command ? { command, score, rank } : [])),
    isListLine:
      !isAsking &&
      plainWords > 1 &&
      ((ranked[0]?.score ?? 0) < WEIGHTS.sure || question.words.length > 2 * LEAST_WORDS_OF_SENTENCE || !isRequest),
    unanswered: ranked[0]?.subject === OTHER ? 'other' : isUnclear && !(isSentence && isOwnSubject) ? 'unclear' : null,
  };
}

function isNoQuestion(text: string): boolean {
  return text.length > LONGEST_QUESTION || DESIGNATION_ALONE.test(text);
}

export function understand(text: string, commands: readonly Command[]): Understanding {
  if (isNoQuestion(text)) return { claims: [], unanswered: null, isListLine: true };
  const subjects = commands.flatMap((command): Subject[] =>
    command.cues ? [{ name: command.name, command, cues: command.cues }] : [],
  );
  const all = [OTHER, ...subjects];
  const everyCues = all.map(({ cues }) => cues);
  const home = subjects[0] ?? OTHER;
  const understood = weighed(questionOf(text, everyCues), all, home);
  // What someone says they lack is what they ask for, if they ask for nothing else: "решения нет, как быть?"
  return understood.unanswered === 'unclear' ? weighed(questionOf(text, everyCues, true), all, home) : understood;
}

/** Whether any other command has a cue in the text. It reads no designation, so it is cheap enough for every message. */
export function hintsAtAnother(text: string, own: Command, commands: readonly Command[]): boolean {
  if (isNoQuestion(text)) return false;
  const question = questionOf(
    text,
    commands.flatMap(({ cues }) => cues ?? []),
  );
  return commands.some((other) => other !== own && other.cues && question.scoreOf(other.cues) >= WEIGHTS.likely);
}
