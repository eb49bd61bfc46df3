import { expect, test } from 'vitest';
import { boxOf, shareOf, wordsOf } from '../../diagram/shapes.ts';
import { answerTo } from '../../support/cases.ts';

const middleOf = ({ top, bottom }) => (top + bottom) / 2;

test('a measurement and its virtual diameter are marked to scale on the zone 18.538…18.663', () => {
  const scene = answerTo('/check M20×2-5g6g d2=18,62 dP=0,02 da=30').picture.scene();
  const zone = boxOf(scene, 'zone d₂');
  expect(shareOf(middleOf(boxOf(scene, 'mark found')), zone)).toBeCloseTo(82 / 125, 3);
  expect(shareOf(middleOf(boxOf(scene, 'mark virtual')), zone)).toBeCloseTo(138 / 125, 3);
  expect(wordsOf(scene)).toContain('Fail, can be reworked');
});
