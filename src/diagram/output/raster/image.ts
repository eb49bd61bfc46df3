import type { Colour } from '../../theme.ts';
import { createPalette, LEVELS, type Palette, UNKNOWN } from './palette.ts';

/** Lays one colour on an image: at an index into its lines, covering from 0 to `LEVELS` of that pixel. */
export class Brush {
  readonly #lines: Uint8Array;
  readonly #palette: Palette;
  readonly #entry: number;
  readonly #blends: Uint8Array;

  constructor({ lines, palette }: IndexedImage, colour: Colour) {
    this.#lines = lines;
    this.#palette = palette;
    this.#entry = palette.indexOf(colour);
    this.#blends = palette.blendsOf(this.#entry);
  }

  dab(at: number, level: number): void {
    const under = this.#lines[at] ?? 0;
    const mixture = under * (LEVELS + 1) + level;
    if (this.#blends[mixture] === UNKNOWN) this.#blends[mixture] = this.#palette.nearest(under, this.#entry, level);
    this.#lines[at] = this.#blends[mixture] ?? 0;
  }

  /** The same for the pixels from `at` up to `end`. */
  sweep(at: number, end: number, level: number): void {
    if (level === LEVELS) this.#lines.fill(this.#entry, at, end);
    else if (level > 0) for (let each = at; each < end; each++) this.dab(each, level);
  }
}

let sharedPalette: Palette | undefined;
let sharedLines = new Uint8Array();

/** A picture as a PNG holds it: each line is a zero, for no filter, and then a palette index for each pixel. */
export class IndexedImage {
  readonly width: number;
  readonly height: number;
  readonly lines: Uint8Array;
  readonly palette: Palette;

  /** Blank paper. All images share their memory, so one is good only until the next is made. */
  constructor(width: number, height: number) {
    const length = (width + 1) * height;
    if (sharedLines.length < length) sharedLines = new Uint8Array(length);
    sharedPalette ??= createPalette();
    this.width = width;
    this.height = height;
    this.lines = sharedLines.subarray(0, length).fill(0);
    this.palette = sharedPalette;
  }

  indexAt(x: number, y: number): number {
    return y * (this.width + 1) + 1 + x;
  }

  has(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }
}
