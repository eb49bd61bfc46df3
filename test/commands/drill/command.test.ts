import { expect, test } from 'vitest';
import { jsonOf } from '../../support/cases.ts';

test.each(['/drill M6 раскатник', '/drill M6 form tap'])('%s gets no cutting-tap drill', (message) => {
  expect(jsonOf(message).error).toMatchObject({ code: 'not-in-standard', suggestions: ['/fit M6'] });
});

test('a command called by its Russian name is suggested', () => {
  expect(jsonOf('/сверло М8').error.suggestions[0]).toBe('/drill M8');
});
