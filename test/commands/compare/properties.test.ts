/** @module-tag sweep */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { standardSizes } from '../../../src/families/sizes.ts';
import { legibilityFaults } from '../../diagram/legibility.ts';
import { answerTo, jsonOf } from '../../support/cases.ts';
import { brokenPromises } from '../../support/promises.ts';
import { SAMPLES } from '../../support/threads.ts';

const SEED = 1324;
const SIZES = standardSizes().toSorted((one, other) => one.diameter - other.diameter);

/** Listed sizes that lie close together, since two at random seldom touch. */
const nearPairs = fc
  .tuple(fc.nat(SIZES.length - 13), fc.integer({ min: 1, max: 12 }))
  .map(([index, step]) => [SIZES[index].query, SIZES[index + step].query]);
const anyPair = fc.oneof(nearPairs, fc.tuple(fc.constantFrom(...SAMPLES), fc.constantFrom(...SAMPLES)));

test('the order of the two threads changes only the order of the answer', () => {
  fc.assert(
    fc.property(anyPair, ([one, other]) => {
      const [forward, back] = [jsonOf(`/compare ${one}; ${other}`), jsonOf(`/compare ${other}; ${one}`)];
      expect(forward.ok).toBe(true);
      expect(back).toMatchObject({
        verdict: forward.verdict,
        differences: forward.differences,
        firstInSecond: forward.secondInFirst,
        secondInFirst: forward.firstInSecond,
        threads: forward.threads.toReversed(),
      });
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test('a thread mates with itself', () => {
  const listed = fc.sample(fc.constantFrom(...SIZES), { seed: SEED, numRuns: 100 }).map(({ query }) => query);
  const faulty = [...SAMPLES, ...listed].filter((text) => {
    const { interchangeable, verdict } = jsonOf(`/compare ${text}; ${text}`);
    return !interchangeable || verdict !== 'mates';
  });
  expect(faulty).toEqual([]);
});

const PAIRS = [
  ...['M5; #10-32', 'G1/2; 1/2 NPT', 'M8-6G; M8-6H', 'M20×2-6H/6g; M20×2-7H/8g', 'M16-6g; M16-6H', 'M10; M10-LH'],
  ...['Tr8×8(P2); Tr8×2', 'Tr40×6; S40×6', 'M1; M600×8', 'M12-3n(3); M12-2r', '1/4-20 UNC-2A; 1/4-20 UNC-3A'],
  ...fc.sample(anyPair, { seed: SEED, numRuns: 60 }).map((pair) => pair.join('; ')),
];

test.each(['ru', 'en'] as const)('tables fit a phone and buttons work, in %s', (language) => {
  expect(PAIRS.flatMap((pair) => brokenPromises('/compare', pair, language))).toEqual([]);
});

test.each(['ru', 'en'] as const)('no label of a picture is crossed, covered or cut off, in %s', (language) => {
  const faults = PAIRS.flatMap((pair) =>
    legibilityFaults(answerTo(`/compare ${pair}`, language).picture.scene()).map((fault) => `${pair}: ${fault}`),
  );
  expect(faults).toEqual([]);
});
