import { expect, test } from 'vitest';
import { legibilityFaults } from '../../diagram/legibility.ts';
import { wordsOf } from '../../diagram/shapes.ts';
import { answerTo } from '../../support/cases.ts';
import { DESIGNATIONS, LANGUAGES } from '../../support/coursework.ts';

const sceneOf = (text: string, language: 'ru' | 'en') => answerTo(`/explain ${text}`, language).picture.scene();

test.each(LANGUAGES)('no label is crossed, covered or cut off, in %s', (language) => {
  const faults = DESIGNATIONS.flatMap((text) =>
    legibilityFaults(sceneOf(text, language)).map((fault) => `${text}: ${fault}`),
  );
  expect(faults).toEqual([]);
});

test('each part has a leader that starts at its middle, and the labels run down in order', () => {
  const scene = sceneOf('M48×4-7H/7g6g-L(63)', 'en');
  const leaders = scene.shapes.filter((shape) => shape.kind === 'path' && shape.vertices.length === 3);
  const shelves = ['M', '48', '4', '7H', '7g', '6g', 'L(63)'].map((text) => {
    const { box } = scene.shapes.find((shape) => shape.text === text);
    return leaders.find(({ vertices }) => Math.abs(vertices[0].x - (box.left + box.right) / 2) < 1).vertices[2].y;
  });
  expect(shelves).toEqual(shelves.toSorted((a, b) => a - b));
  expect(wordsOf(scene)).toContain('nominal diameter 48 mm');
});
