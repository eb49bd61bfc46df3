import { expect, test } from 'vitest';
import { answerTo, jsonOf } from '../../support/cases.ts';

const gaugesOf = (text: string) =>
  Object.fromEntries(jsonOf(`/gauge ${text}`).gauges.map((gauge) => [gauge.kind, gauge]));
const codesOf = (text: string) => jsonOf(`/gauge ${text}`).notes.map(({ code }) => code);

// The worked examples for Ø60 H7/h6 in Yakushev's textbook on interchangeability, from a model's memory.
test('the plugs of Ø60 H7 are those of the textbook', () => {
  expect(gaugesOf('Ø60H7')).toMatchObject({
    go: { side: 'hole', wearLimit: 59.997, workingSize: { size: 60.0065, deviation: -0.005 } },
    'not-go': { wearLimit: null, workingSize: { size: 60.0325, deviation: -0.005 } },
  });
});

test('so are the snaps of Ø60 h6, and their check gauges', () => {
  expect(gaugesOf('Ø60h6')).toMatchObject({
    go: { side: 'shaft', wearLimit: 60.003, workingSize: { size: 59.9935, deviation: 0.005 } },
    'not-go': { workingSize: { size: 59.9785, deviation: 0.005 } },
    'check-go': { min: 59.995, max: 59.997 },
    'check-not-go': { min: 59.98, max: 59.982 },
    'check-wear': { min: 60.002, max: 60.004 },
  });
});

test('over 180 mm, α moves NOT GO and the wear limit into the zone', () => {
  // H7 is +46/0; Z = 7, Y = 6, α = 3, H = 10 and Hs = 7.
  expect(gaugesOf('Ø200H7')).toMatchObject({
    go: { min: 200.002, max: 200.012, wearLimit: 199.997 },
    'not-go': { min: 200.038, max: 200.048 },
    'spherical-not-go': { min: 200.0395, max: 200.0465 },
  });
});

test('a working size is rounded into the zone, and keeps its whole tolerance', () => {
  // m6 is +15/+6, Z₁ = 2 and H₁ = 2.5, so the least sizes are 8.01175 and 8.00475 before rounding.
  expect(gaugesOf('Ø8m6')).toMatchObject({ go: { min: 8.0115, max: 8.014 }, 'not-go': { min: 8.005, max: 8.0075 } });
});

test.each([
  ['Ø60H7', []],
  ['Ø8H7', ['unverified-data']],
  ['Ø60H8', ['single-source']],
  ['Ø100H17', ['unverified-data', 'unverified-data']],
  ['Ø60 H7/h5', ['partial-gauge-data']],
  ['Ø60 L0/k6', ['partial-gauge-data', 'assumed-bearing']],
])('%s says what is in doubt', (text, codes) => {
  expect(codesOf(text)).toEqual(codes);
});

test.each(['Ø20h5', 'Ø20H18', 'Ø501H7', '45 ISO 2768-m'])('%s has no gauges, and no button for them', (text) => {
  expect(jsonOf(`/gauge ${text}`).error.code).toBe('not-in-standard');
  expect(
    answerTo(`${text} buttons=all`)
      .buttons.flat()
      .filter(({ message }) => message.startsWith('/gauge')),
  ).toEqual([]);
});
