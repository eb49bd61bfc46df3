import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PURPOSE_WORDS } from '../../../src/commands/build/read/purposes.ts';
import { describeUse } from '../../../src/families/plain/preferred.ts';
import { answerTo, jsonOf } from '../../support/cases.ts';
import { brokenPromises } from '../../support/promises.ts';

// At Ø40, H7 is +25/0, f7 −25/−50, g6 −9/−25, k6 +18/+2 and s6 +59/+43.
test.each([
  ['Ø40, зазор 20…80 мкм', 'Ø40 H7/f7'],
  ['ф40 зазор от 0,02 до 0,08 мм', 'Ø40 H7/f7'],
  ['40 clearance 20-80um', '40 H7/f7'],
  ['Ø40 зазор 20мкм-0,08мм', 'Ø40 H7/f7'],
  ['Ø40 зазор 0,02-0,08', 'Ø40 H7/f7'],
  ['Ø40 clearance 0.0009-0.003 in', 'Ø40 H7/f7'],
  ['Ø40 натяг от 18', 'Ø40 H7/s6'],
  ['Ø40 Smin=9 Smax=50', 'Ø40 H7/g6'],
  ['Ø40 натяг 15..60', 'Ø40 H7/s6'],
  ['Ø40 зазор до 23, натяг до 18 мкм', 'Ø40 H7/k6'],
  ['Ø40 зазор 9-50 система вала', 'Ø40 G7/h6'],
  ['Ø40 шестерня на шпонке', 'Ø40 H7/k6'],
  ['Ø40 sliding fit', 'Ø40 H7/g6'],
  ['Ø40 с нагревом', 'Ø40 H7/s6'],
])('%s is %s, and so is its own message', (text, designation) => {
  const { message } = answerTo(`/build ${text}`);
  expect([jsonOf(`/build ${text}`).designation, jsonOf(message).designation]).toEqual([designation, designation]);
  expect(brokenPromises('/build', text, 'ru')).toEqual([]);
});

test('every fit that is offered stays within what was wanted', () => {
  const wanted = fc.tuple(
    fc.integer({ min: 1, max: 500 }),
    fc.integer({ min: 0, max: 150 }),
    fc.integer({ min: 20, max: 200 }),
    fc.boolean(),
  );
  let found = 0;
  fc.assert(
    fc.property(wanted, ([size, least, span, isTight]) => {
      const { candidates = [] } = jsonOf(`/build Ø${size} ${isTight ? 'натяг' : 'зазор'} ${least}…${least + span} мкм`);
      const [min, max] = (isTight ? [-least - span, -least] : [least, least + span]).map((amount) => amount / 1000);
      found += candidates.length;
      return candidates.every(({ fit }) => fit.min >= min && fit.max <= max);
    }),
    { seed: 286, numRuns: 30 },
  );
  expect(found).toBeGreaterThan(20);
});

test('a fit that no standard lists is found only where no listed one does', () => {
  // e7 is −50/−75 and e6 −50/−66; H6 is +16/0.
  expect(jsonOf('/build Ø40 зазор 50…85').facts[0].value).toMatch(/^not among those recommended/);
});

test.each([
  ['Ø40 зазор 20…22', 'not-in-standard'],
  ['Ø4000 зазор 20…800', 'not-in-standard'],
  ['Ø40 зазор -10..20', 'unreadable'],
  ['Ø40 зазор 50', 'ambiguous'],
  ['Ø40 зазор 20…80, натяг 10…30', 'ambiguous'],
  ['Ø40 под подшипник', 'ambiguous'],
  ['зазор 20…80 мкм', 'unreadable'],
])('%s is refused, with buttons that work', (text, code) => {
  expect(jsonOf(`/build ${text}`).error.code).toBe(code);
  expect(brokenPromises('/build', text, 'en')).toEqual([]);
});

test('a diameter alone is asked for its purpose', () => {
  expect(jsonOf('/build Ø40').question.topic).toBe('purpose');
  expect(brokenPromises('/build', 'Ø40', 'en')).toEqual([]);
});

test.each(Object.entries(PURPOSE_WORDS))('the words for %s find a fit of that use', (use, words) => {
  const uses = Object.values(words).map(
    (message) => jsonOf(message).facts.find(({ label }) => label === 'Usual use').value,
  );
  expect(uses).toEqual(uses.map(() => describeUse(use).en));
});

test.each(['M d=12 с натягом', 'd=40', 'Tr d=40 P=7'])('%s is still a thread', (text) => {
  expect(jsonOf(`/build ${text}`).family).not.toBe('plain');
  expect(jsonOf(`/build ${text}`).question?.topic).not.toBe('purpose');
});

test.each([
  ['clearance 1-3 thou', 'clearance=25.4..76.2um'],
  ['зазор 2-8 соток', 'clearance=20..80um'],
  ['зазор 10…40 мкм на сторону', 'clearance=20..80um'],
])('“%s” is %s on the diameter', (text, range) =>
  expect(answerTo(`/build Ø40 ${text}`).message).toBe(`/build Ø40 ${range}`),
);

test.each(['без натяга', 'no clearance', 'not a press fit'])('“%s” is not taken for its opposite', (text) => {
  expect(jsonOf(`/build Ø40 ${text}`).error.code).toBe('ambiguous');
});
