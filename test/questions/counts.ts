import { readdirSync, readFileSync } from 'node:fs';
import { inDigits } from '../../src/notation/spoken.ts';
import { stemsOf } from '../../src/request/question/classifier.ts';
import { wordsOf } from '../../src/words/sentence.ts';

const FOLDER = new URL('examples/', import.meta.url);

export const COUNTS_FILE = new URL('../../src/request/question/word-counts.ts', import.meta.url);

/** The example questions by their subject, which is a command's name or `other`. */
export const EXAMPLES = new Map(
  readdirSync(FOLDER)
    .sort()
    .map((name) => [name.replace('.txt', ''), readFileSync(new URL(name, FOLDER), 'utf8').trim().split(/\r?\n/)]),
);

/** The text of the module that the classifier reads. */
export function countsModule() {
  const rows = new Map();
  for (const [index, questions] of [...EXAMPLES.values()].entries()) {
    for (const stem of questions.flatMap((question) => stemsOf(wordsOf(inDigits(question))))) {
      if (!rows.has(stem)) rows.set(stem, Array(EXAMPLES.size).fill(0));
      rows.get(stem)[index] += 1;
    }
  }
  const totals = [...EXAMPLES.keys()].map((_, index) => [...rows.values()].reduce((sum, row) => sum + row[index], 0));
  const lines = [...rows].map(
    ([stem, row]) =>
      `${stem} ${row
        .map((count) => count || '')
        .join()
        .replace(/,+$/, '')}`,
  );
  return `// Written by \`npm run train\` from test/questions/examples/. Change the examples, not this file.

/** The subjects, the total of each, and then a stem to a line with its count under each subject. */
export const WORD_COUNTS: string = \`
${[[...EXAMPLES.keys()].join(), totals.join(), ...lines.sort()].join('\n')}
\`;
`;
}
