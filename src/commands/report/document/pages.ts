import { label, withWideGaps } from '../../../diagram/layout/text.ts';
import type { Shape } from '../../../diagram/scene.ts';
import { A4, layerOf, type Page, type ReportDocument } from './document.ts';
import { type Slice, SMALL, sliceOf } from './slices.ts';

const PAGE_HEIGHT = A4.bottom - A4.top;

function heightOf(slices: readonly Slice[]): number {
  return slices.reduce((total, { height, gapBefore }, index) => total + height + (index > 0 ? gapBefore : 0), 0);
}

function pageOf(slices: readonly Slice[], footer: readonly Shape[]): Page {
  const placed = slices.flatMap(({ layers, height }, index) => {
    const top = A4.top + heightOf(slices.slice(0, index + 1)) - height;
    return layers.map((layer) => ({ ...layer, top: layer.top + top }));
  });
  return [...placed, layerOf(footer)];
}

/** Fills A4 pages in order, and numbers them. */
export function paginate({ title, items }: ReportDocument): Page[] {
  const full: Slice[][] = [];
  let current: Slice[] = [];
  for (const item of items) {
    const slice = sliceOf(item, PAGE_HEIGHT - heightOf(current));
    if (heightOf([...current, slice]) <= PAGE_HEIGHT) {
      current.push(slice);
      continue;
    }
    const headings = current.splice(current.findLastIndex(({ keepsWithNext }) => !keepsWithNext) + 1);
    if (current.length > 0) full.push(current);
    current = [...headings, sliceOf(item, PAGE_HEIGHT - heightOf(headings))];
  }
  const style = { font: SMALL, colour: 'muted' } as const;
  return [...full, current].map((slices, index, all) =>
    pageOf(slices, [
      label(withWideGaps(title), { x: A4.left, y: A4.footer }, style),
      label(`${index + 1} / ${all.length}`, { x: A4.right, y: A4.footer }, { ...style, align: 'right' }),
    ]),
  );
}
