import { expect, test } from 'vitest';
import { answerTo, jsonOf } from '../../support/cases.ts';
import { SAMPLES } from '../../support/threads.ts';

test("every example in /check's own answer is checked, and one without errors passes", () => {
  const examples = SAMPLES.flatMap((text) =>
    answerTo(`/check ${text}`, 'ru').blocks.filter(({ kind }) => kind === 'example'),
  );
  expect(examples.length).toBeGreaterThan(100);
  const wrong = examples.filter(
    ({ message }) => !(message.includes('dP') ? ['pass', 'fail'] : ['pass']).includes(jsonOf(message).verdict),
  );
  expect(wrong).toEqual([]);
});
