// A naive Bayes classifier over stems. The cues know the words that name a command; this knows the company they keep.

import { once } from '../../tables/table.ts';
import { stemOf } from '../../words/cue-list.ts';
import type { Word } from '../../words/sentence.ts';
import { WORD_COUNTS } from './word-counts.ts';

/** How often each stem stands in the example questions of each subject. */
interface Counts {
  readonly subjects: readonly string[];
  readonly ofStem: ReadonlyMap<string, string>;
  readonly totals: readonly number[];
}

/** What is added to every count, so that one unseen word does not rule a subject out. */
const SMOOTHING = 0.2;

const counts = once((): Counts => {
  const [subjects = '', totals = '', ...lines] = WORD_COUNTS.trim().split('\n');
  const ofStem = new Map(lines.map((line) => [line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ') + 1)]));
  return { subjects: subjects.split(','), totals: totals.split(',').map(Number), ofStem };
});

/** A question's stems, each once. */
export function stemsOf(words: readonly Word[]): string[] {
  return [...new Set(words.map(({ text }) => stemOf(text)))];
}

/** The logarithm of how likely the words are under each subject, but for a constant. */
export function likelihoodsOf(words: readonly Word[]): Map<string, number> {
  const { subjects, totals, ofStem } = counts();
  const rows = stemsOf(words).flatMap((stem) => (ofStem.has(stem) ? [ofStem.get(stem)?.split(',') ?? []] : []));
  return new Map(
    subjects.map((subject, index) => {
      const total = (totals[index] ?? 0) + SMOOTHING * ofStem.size;
      return [subject, rows.reduce((sum, row) => sum + Math.log((Number(row[index] ?? 0) + SMOOTHING) / total), 0)];
    }),
  );
}
