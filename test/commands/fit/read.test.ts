import { expect, test } from 'vitest';
import { jsonOf } from '../../support/cases.ts';

const BOLT = 'M20×2-5g6g';

test.each([
  [BOLT, 'coat=0,012', 'ambiguous', ['coat=0.012mm', 'coat=0.012um']],
  [BOLT, 'coat=-5', 'unreadable', ['coat=12']],
])('/fit %s %s is asked about', (thread, options, code, readings) => {
  const suggestions = readings.map((reading) => `/fit ${thread} ${reading}`.trim());
  expect(jsonOf(`/fit ${thread} ${options}`).error).toMatchObject({ code, suggestions });
});
