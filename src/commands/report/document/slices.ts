import { boundsOf } from '../../../diagram/geometry.ts';
import { horizontalLine, verticalLine } from '../../../diagram/layout/shapes.ts';
import { label, textWidth, widestOf, withWideGaps, wrapped } from '../../../diagram/layout/text.ts';
import type { Font, Shape, Stroke } from '../../../diagram/scene.ts';
import { A4, type DocumentItem, type FigureItem, type Layer, layerOf } from './document.ts';

/** An item laid out from y = 0. It is never split between pages. */
export interface Slice {
  readonly layers: readonly Layer[];
  readonly height: number;
  readonly gapBefore: number;
  readonly keepsWithNext: boolean;
}

const BODY: Font = { size: 10, weight: 'regular' };
const STRONG: Font = { size: 10, weight: 'bold' };
export const SMALL: Font = { size: 9, weight: 'regular' };

const STYLES = {
  title: { font: { size: 20, weight: 'bold' }, gapBefore: 4, keepsWithNext: true },
  chapter: { font: { size: 13, weight: 'bold' }, gapBefore: 18, keepsWithNext: true },
  heading: { font: STRONG, gapBefore: 10, keepsWithNext: true },
  text: { font: BODY, gapBefore: 3, keepsWithNext: false },
  note: { font: BODY, gapBefore: 4, keepsWithNext: false },
} as const;

const WIDTH = A4.right - A4.left;
const LEADING = 1.35;
const RULE: Stroke = { colour: 'ink', width: 0.5 };
const ROW_HEIGHT = 18;
const CELL_PADDING = 6;
const FLOAT_GAP = 10;
const CAPTION_GAP = 12;
/** A picture's small print comes out at about 9 points, and a shrunk one's at no less than 7.5. */
const SCALES = { large: 0.4, usual: 0.31, least: 0.27 } as const;

function lines(text: string, font: Font, top: number, isCentred = false): { shapes: Shape[]; height: number } {
  const step = font.size * LEADING;
  const [x, align] = isCentred ? [A4.left + WIDTH / 2, 'centre' as const] : [A4.left, 'left' as const];
  const shapes = wrapped(withWideGaps(text), font, WIDTH).map((line, index) =>
    label(line, { x, y: top + (index + 0.5) * step }, { font, colour: 'ink', align }),
  );
  return { shapes, height: shapes.length * step };
}

function tableSlice(caption: string, rows: readonly (readonly string[])[]): Slice {
  const heading = lines(caption, SMALL, 0);
  const top = heading.height + 3;
  const bottom = top + rows.length * ROW_HEIGHT;
  const needed = (rows[0] ?? []).map(
    (head, column) =>
      Math.max(
        textWidth(head, STRONG),
        widestOf(
          rows.map((row) => row[column] ?? ''),
          BODY,
        ),
      ) +
      2 * CELL_PADDING,
  );
  const spare = (WIDTH - needed.reduce((total, width) => total + width, 0)) / needed.length;
  const edgeOf = (column: number): number => needed.slice(0, column).reduce((x, width) => x + width + spare, A4.left);
  const cells = rows.flatMap((row, index) =>
    row.map((text, column) => {
      const [x, align] =
        column === 0
          ? [A4.left + CELL_PADDING, 'left' as const]
          : [edgeOf(column + 1) - CELL_PADDING, 'right' as const];
      return label(
        text,
        { x, y: top + (index + 0.5) * ROW_HEIGHT },
        { font: index === 0 ? STRONG : BODY, colour: 'ink', align },
      );
    }),
  );
  const rules = [
    ...[...rows.keys(), rows.length].map((index) => horizontalLine(top + index * ROW_HEIGHT, A4.left, A4.right, RULE)),
    ...[...needed.keys(), needed.length].map((column) => verticalLine(edgeOf(column), top, bottom, RULE)),
  ];
  return {
    layers: [layerOf([...heading.shapes, ...rules, ...cells])],
    height: bottom + 4,
    gapBefore: FLOAT_GAP,
    keepsWithNext: false,
  };
}

function figureSlice({ caption, scene, isLarge }: FigureItem, room: number): Slice {
  // The page has margins of its own, so the picture's are cut off.
  const { top, bottom } = boundsOf(scene.shapes);
  const captionHeight = lines(caption, SMALL, 0).height + CAPTION_GAP;
  const scaleFor = (height: number): number =>
    Math.min(isLarge ? SCALES.large : SCALES.usual, (height - captionHeight - FLOAT_GAP) / (bottom - top));
  const least = isLarge ? SCALES.usual : SCALES.least;
  const scale = scaleFor(room) >= least ? scaleFor(room) : scaleFor(A4.bottom - A4.top);
  const height = Math.floor((bottom - top) * scale);
  return {
    layers: [
      { shapes: scene.shapes, scale, left: A4.left + (WIDTH - scene.width * scale) / 2, top: -top * scale },
      layerOf(lines(caption, SMALL, height + CAPTION_GAP / 2, true).shapes),
    ],
    height: height + captionHeight,
    gapBefore: FLOAT_GAP,
    keepsWithNext: false,
  };
}

/** `room` is what is left of the page: a figure shrinks a little rather than leave it empty. */
export function sliceOf(item: DocumentItem, room: number): Slice {
  if (item.kind === 'table') return tableSlice(item.caption, item.rows);
  if (item.kind === 'figure') return figureSlice(item, room);
  const { font, ...spacing } = STYLES[item.kind];
  const { shapes, height } = lines(item.kind === 'note' ? `⚠ ${item.text}` : item.text, font, 0);
  return { layers: [layerOf(shapes)], height, ...spacing };
}
