import { cornersOf, type Segment } from '../../geometry.ts';
import type { PathShape, Scene, TextShape } from '../../scene.ts';
import { hatchLines } from '../hatch.ts';
import { plateOf } from '../plate.ts';
import { fillOutlines } from './area.ts';
import { stampText } from './glyphs.ts';
import { Brush, IndexedImage } from './image.ts';
import { polylineOf, strokeOutlines } from './outlines.ts';
import { LEVELS } from './palette.ts';

/** A hatch line runs from corner to corner of the pixels that it crosses, so it is one pixel in each row. */
function paintHatchLine(image: IndexedImage, [from, to]: Segment, brush: Brush): void {
  const [top, bottom] = [Math.min(from.y, to.y), Math.max(from.y, to.y)];
  const slope = Math.sign((to.x - from.x) * (to.y - from.y));
  for (let y = Math.floor(top); y < bottom; y++) {
    const x = Math.floor(from.x + (y + 0.5 - from.y) * slope);
    const share = Math.min(bottom, y + 1) - Math.max(top, y);
    if (image.has(x, y)) brush.dab(image.indexAt(x, y), Math.round(share * LEVELS));
  }
}

function paintPath(image: IndexedImage, path: PathShape): void {
  const { fill, hatch, stroke, closed, vertices } = path;
  const line = polylineOf(path);
  if (fill) fillOutlines(image, [line], new Brush(image, fill));
  if (hatch) {
    const brush = new Brush(image, hatch.colour);
    for (const segment of hatchLines(vertices, hatch.lean)) paintHatchLine(image, segment, brush);
  }
  if (stroke) fillOutlines(image, strokeOutlines(line, closed, stroke), new Brush(image, stroke.colour));
}

function paintText(image: IndexedImage, text: TextShape): void {
  if (text.backing) fillOutlines(image, [cornersOf(plateOf(text))], new Brush(image, text.backing));
  stampText(image, text, new Brush(image, text.colour));
}

/**
 * Paints a scene straight in the palette's indices. A canvas gives the same picture, but only as a fresh 6 MB copy of
 * its pixels, and copying and indexing that costs several times the painting. Good until the next call.
 */
export function rasterise({ width, height, shapes }: Scene): IndexedImage {
  const image = new IndexedImage(width, height);
  for (const shape of shapes) {
    if (shape.kind === 'path') paintPath(image, shape);
    else paintText(image, shape);
  }
  return image;
}
