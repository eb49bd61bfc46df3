import { expect, test } from 'vitest';
import { jsonOf } from '../../support/cases.ts';

const BOLT = 'M20×2-5g6g';

test.each([
  ['1/4-20 UNC-2A', 'wire=0.733', 'ambiguous', ['wire=0.733mm']],
  [BOLT, 'проволочка=3', 'not-in-standard', ['wire=1.155']],
])('/wires %s %s is asked about', (thread, options, code, readings) => {
  const suggestions = readings.map((reading) => `/wires ${thread} ${reading}`.trim());
  expect(jsonOf(`/wires ${thread} ${options}`).error).toMatchObject({ code, suggestions });
});
