import { expect, test } from 'vitest';
import { wordsOf } from '../../diagram/shapes.ts';
import { answerTo } from '../../support/cases.ts';

test('a coated picture says that it is not the finished part', () => {
  expect(wordsOf(answerTo('/fit M20-6g coat=12').picture.scene())).toContain("not the finished part's sizes");
});
