import { expect, test } from 'vitest';
import { paginate } from '../../../../src/commands/report/document/pages.ts';
import { textsOf } from '../../../diagram/shapes.ts';

const lines = (count: number) => Array.from({ length: count }, (_, index) => ({ kind: 'text', text: `line ${index}` }));

test('a heading never ends a page, wherever it falls', () => {
  for (let count = 35; count < 50; count++) {
    const items = [
      ...lines(count),
      { kind: 'chapter', text: 'chapter' },
      { kind: 'heading', text: 'heading' },
      { kind: 'text', text: 'last' },
    ];
    expect(paginate({ title: 'title', items }).at(-1).flatMap(textsOf)).toEqual(
      expect.arrayContaining(['chapter', 'heading', 'last']),
    );
  }
});

test('a figure that is taller than a page shrinks to fit it', () => {
  const vertices = [0, 5000].map((y) => ({ x: 0, y }));
  const scene = { width: 1080, height: 5000, title: '', shapes: [{ kind: 'path', vertices, closed: false }] };
  const pages = paginate({
    title: 'title',
    items: [...lines(3), { kind: 'figure', caption: 'caption', scene, isLarge: false }],
  });
  const [{ top, scale }] = pages[1];
  expect(top + 5000 * scale).toBeLessThan(780);
});
