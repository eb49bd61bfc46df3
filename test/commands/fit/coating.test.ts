import { expect, test } from 'vitest';
import { answerTo, jsonOf } from '../../support/cases.ts';

const coating = (text: string) => jsonOf(`/fit ${text}`).coating;

test.each([
  ['M20×2-6g', 0.4],
  ['Tr40×7-7e', 0.773],
  ['S80×10-7h', 0.685],
])('100 µm on %s takes %f mm of the pitch diameter', (thread, change) => {
  expect(coating(`${thread} coat=100`).pitchDiameterChange).toBe(change);
});

test('a bolt is cut smaller and a nut larger, by 4t on the flanks and 2t on the crests', () => {
  expect(coating('M20×2-5H/5g6g coat=12')).toMatchObject({
    thickness: 0.012,
    external: { majorDiameter: { min: 19.658, max: 19.938 }, pitchDiameter: { min: 18.49, max: 18.615 } },
    internal: { minorDiameter: { min: 17.859, max: 18.159 }, pitchDiameter: { min: 18.749, max: 18.919 } },
  });
});

test.each([
  ['M20×2-6g coat=9,5', true],
  ['M20×2-6g coat=9,6', false],
  ['M20×2-6h coat=1', false],
  ['M20×2-6G coat=9', true],
  ['M20×2-6H/6g coat=9', false],
  ['болт M20×2-6H/6g покрытие=9', true],
  ['M12×1,5-3p(2) coat=1', false],
  ['1/4-20 UNC-2A coat=0.0002in', true],
  ['1/4-20 UNC-2A coat=0.3thou', false],
])('the allowance takes %s: %s', (text, fits) => {
  expect(coating(text).fitsAllowance).toBe(fits);
});

test('a layer that does not fit gets a button for the nearest class that takes it', () => {
  // 15 µm needs 60 µm; at this pitch f gives 52 and e 71.
  expect(answerTo('/fit M20×2-6g coat=15').buttons[0]).toEqual([
    { label: 'It fits 6e', message: '/fit M20×2-6e coat=15' },
  ]);
});
