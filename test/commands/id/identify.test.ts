import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../../src/answer/plain-text.ts';
import { standardSizes } from '../../../src/families/sizes.ts';
import { answerTo, jsonOf } from '../../support/cases.ts';
import { readThread } from '../../support/threads.ts';

const names = (text: string) => jsonOf(`/id ${text}`).candidates.map(({ designation }) => designation);

/** A hole cannot be measured where the tables lack its minor diameter, so the bolt takes its place. */
const measurable = (thread, side: 'external' | 'internal') => (thread.internal?.minorDiameter ? side : 'external');

/** A diameter `percent` of the way through the crest's limits; the nominal one where it has none. */
function measured(thread, side: 'external' | 'internal', percent: number) {
  const crest = side === 'external' ? thread.external.majorDiameter : thread.internal.minorDiameter;
  const [min, max] = [crest.min ?? crest.max ?? crest.nominal, crest.max ?? crest.min ?? crest.nominal];
  return Math.round(min.value + ((max.value - min.value) * percent) / 100) / 1e6;
}

test('every standard thread is a button for a diameter inside its limits and its pitch', { tags: 'sweep' }, () => {
  const sizes = standardSizes();
  const percents = fc.sample(fc.integer({ min: 0, max: 100 }), { seed: 3, numRuns: sizes.length });
  const missed = sizes.flatMap(({ query }, index) => {
    const thread = readThread(query);
    const side = measurable(thread, index % 2 === 0 ? 'external' : 'internal');
    const pitch = thread.threadsPerInch ? `${thread.threadsPerInch}tpi` : thread.pitch.value / 1e6;
    const message = `/id ${measured(thread, side, percents[index])} ${pitch} ${side === 'external' ? 'bolt' : 'hole'}`;
    const buttons = answerTo(message).buttons.flat();
    return buttons.some((button) => button.message.replace(' side=nut', '') === `/fit ${thread.query}`)
      ? []
      : [`${query}: ${message}`];
  });
  expect(missed).toEqual([]);
});

test('a diameter alone finds the thread too, for a bolt or for a hole', () => {
  const cases = fc.tuple(
    fc.constantFrom(...standardSizes()),
    fc.constantFrom('external', 'internal'),
    fc.integer({ min: 0, max: 100 }),
  );
  fc.assert(
    fc.property(cases, ([{ query }, side, percent]) => {
      const thread = readThread(query);
      expect(names(`${measured(thread, measurable(thread, side), percent)}mm`)).toContain(thread.query);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test.each([
  ['11,85', 'M12'],
  ['11,85х1,75', 'M12'],
  ['Ø11,85 мм, шаг 1,75', 'M12'],
  ['P=1.75 d=11.85', 'M12'],
  ['отверстие 6,8', 'M8'],
  ['10.2 1.75', 'M12'],
  ['12.6 13', '1/2-13 UNC'],
  ['0.495 13 tpi', '1/2-13 UNC'],
  ['1/2" 13tpi', '1/2-13 UNC'],
  ['12,5 12 ниток', '1/2-12 BSW'],
  ['20,8 14 ниток на дюйм', 'G1/2'],
  ['21.3 14tpi', '1/2-14 NPT'],
  ['39,8 7', 'Tr40×7'],
  ['26,3 3,6', 'E27'],
])('%s is most likely %s', (text, name) => {
  expect(names(text)[0]).toBe(name);
});

test.each([
  ['12.6 13tpi', /1\/2-13 UNC vs M12: 10 pitches span 19.54 against 17.5 mm/],
  ['26.3 14tpi', /G3\/4 vs 3\/4-14 NPT: taper.*55° against 60°/],
  ['39.8 7', /Tr40×7 vs S40×7: profile 30° against 3°\+30°/],
  ['12.6 13', /read as threads per inch/],
  ['0.495 13tpi', /read as inches/],
  ['10.2 1.75', /a hole is likelier/],
  ['11.6 1.75 bolt', /Nothing matches exactly/],
])('the answer to %s says %s', (text, words) => {
  expect(plainText(answerTo(`/id ${text}`))).toMatch(words);
});

test.each([
  ['13 5', 'not-in-standard'],
  ['шаг 1,75', 'unreadable'],
  ['12 1,75 30', 'unreadable'],
  ['болт гайка 12', 'unreadable'],
  ['1.2.3', 'unreadable'],
  ['0', 'unreadable'],
])('%s is refused', (text, code) => {
  expect(jsonOf(`/id ${text}`).error.code).toBe(code);
});
