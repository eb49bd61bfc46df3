import { expect, test } from 'vitest';
import { pathsNamed } from '../../diagram/shapes.ts';
import { answerTo } from '../../support/cases.ts';

test('the sketch has three wires', () => {
  expect(pathsNamed(answerTo('/wires M20').picture.scene(), 'wire')).toHaveLength(3);
});
