import { expect, test } from 'vitest';
import { boxOf, shareOf } from '../../diagram/shapes.ts';
import { answerTo } from '../../support/cases.ts';

test('a GO plug and its wear limit stand to scale against the zone 29.000…29.450', () => {
  const scene = answerTo('/gauge Tr32×6-7H').picture.scene();
  const [zone, plug] = [boxOf(scene, 'zone D₂'), boxOf(scene, 'gauge 21')];
  const heights = [plug.top, plug.bottom, boxOf(scene, 'wear 21').top];
  expect(heights.map((y) => Math.round(shareOf(y, zone) * 450))).toEqual([48, 22, -4]);
});
