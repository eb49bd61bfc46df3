import { expect, test } from 'vitest';
import { assemble } from '../../src/families/assemble.ts';
import { metric } from '../../src/families/metric/clearance.ts';
import { designationOf } from '../../src/notation/designation.ts';

test('a correction reaches the thread even if the family keeps none of its notes', () => {
  const forgetful = { ...metric, resolve: (designation) => ({ ...metric.resolve(designation), notes: [] }) };
  const typed = designationOf(
    { value: 8, form: 'plain' },
    {
      mark: 'M',
      factors: [{ value: 30, joiner: '×' }],
      classes: ['6g', '6H'],
      corrections: [{ ru: 'Опечатка.', en: 'A slip.' }],
    },
  );
  expect(assemble(forgetful, typed).notes.map(({ code, text }) => `${code}: ${text.en}`)).toEqual([
    'corrected-input: A slip.',
    "corrected-input: 30 is read as the part's length, not a pitch.",
    'corrected-input: 6g/6H is read as 6H/6g (nut/bolt).',
  ]);
  expect(typed.corrections).toHaveLength(1);
});
