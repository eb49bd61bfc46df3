import type { Point } from '../../scene.ts';
import type { Brush, IndexedImage } from './image.ts';
import { LEVELS } from './palette.ts';

/*
 * Exact coverage by accumulation, as font rasterisers do it. Each edge adds to the cells that it crosses how much it
 * changes the cover of the pixels to their right, and a running sum along a row then gives each pixel's own.
 */

/** A row's cells are marked in blocks of 2³, so that the sum can step over those that no edge has touched. */
const BLOCK_BITS = 3;
const BLOCK = 1 << BLOCK_BITS;

// Both are all zeros between two calls.
let cells = new Float32Array();
let touched = new Uint8Array();

function addToCell(cell: number, cover: number): void {
  cells[cell] = (cells[cell] ?? 0) + cover;
  touched[cell >> BLOCK_BITS] = 1;
}

/** A piece of an edge inside one row, between two abscissae, which is `rise` high. */
function addToRow(rowStart: number, left: number, right: number, rise: number): void {
  for (let column = Math.floor(left), from = left; ; column++) {
    const to = Math.min(right, column + 1);
    const share = right - left < 1e-9 ? rise : (rise * (to - from)) / (right - left);
    const beyond = (from + to) / 2 - column;
    addToCell(rowStart + column, share * (1 - beyond));
    addToCell(rowStart + column + 1, share * beyond);
    if (to >= right || right - left < 1e-9) return;
    from = to;
  }
}

function addEdge({ width, height }: IndexedImage, stride: number, from: Point, to: Point): void {
  if (from.y === to.y) return;
  const sign = to.y > from.y ? 1 : -1;
  const slope = (to.x - from.x) / (to.y - from.y);
  const bottom = Math.min(height, Math.max(from.y, to.y));
  for (let top = Math.max(0, Math.min(from.y, to.y)); top < bottom; ) {
    const row = Math.floor(top);
    const next = Math.min(bottom, row + 1);
    const upper = Math.min(width, Math.max(0, from.x + (top - from.y) * slope));
    const lower = Math.min(width, Math.max(0, from.x + (next - from.y) * slope));
    addToRow(row * stride, Math.min(upper, lower), Math.max(upper, lower), sign * (next - top));
    top = next;
  }
}

const levelOf = (cover: number): number => (Math.min(1, Math.abs(cover)) * LEVELS + 0.5) | 0;

function paintRow(
  brush: Brush,
  rowStart: number,
  pixelStart: number,
  width: number,
  left: number,
  right: number,
): void {
  let cover = 0;
  let paintedTo = left;
  for (let x = left; x <= right; x += BLOCK) {
    const block = (rowStart + x) >> BLOCK_BITS;
    if (touched[block] === 0) continue;
    touched[block] = 0;
    if (paintedTo < x) brush.sweep(pixelStart + paintedTo, pixelStart + Math.min(x, width), levelOf(cover));
    paintedTo = x + BLOCK;
    for (let column = x; column < paintedTo; column++) {
      cover += cells[rowStart + column] ?? 0;
      cells[rowStart + column] = 0;
      const level = levelOf(cover);
      if (level > 0 && column < width) brush.dab(pixelStart + column, level);
    }
  }
}

/** Paints what the closed outlines enclose, with smooth edges. One that runs the other way cuts a hole. */
export function fillOutlines(image: IndexedImage, outlines: readonly (readonly Point[])[], brush: Brush): void {
  const { width, height } = image;
  const stride = ((width >> BLOCK_BITS) + 2) * BLOCK;
  if (cells.length < stride * height) {
    cells = new Float32Array(stride * height);
    touched = new Uint8Array(cells.length / BLOCK);
  }
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (const outline of outlines) {
    let previous = outline.at(-1);
    for (const point of outline) {
      addEdge(image, stride, previous ?? point, point);
      previous = point;
      left = Math.min(left, point.x);
      top = Math.min(top, point.y);
      right = Math.max(right, point.x);
      bottom = Math.max(bottom, point.y);
    }
  }
  // Rounding may put an edge a hair outside its ends, so a column is spared on either side.
  const firstColumn = (Math.max(0, left - 1) >> BLOCK_BITS) << BLOCK_BITS;
  const lastColumn = Math.min(width, Math.ceil(right) + 1) + 1;
  for (let row = Math.max(0, Math.floor(top)); row < Math.min(height, bottom); row++) {
    paintRow(brush, row * stride, image.indexAt(0, row), width, firstColumn, lastColumn);
  }
}
