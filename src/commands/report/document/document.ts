import type { Scene, Shape } from '../../../diagram/scene.ts';

export interface FigureItem {
  readonly kind: 'figure';
  readonly caption: string;
  readonly scene: Scene;
  /** Set for a figure that should take the page's width. */
  readonly isLarge: boolean;
}

/** A piece of a document. `title`, `chapter` and `heading` stay on the page of whatever follows them. */
export type DocumentItem =
  | { readonly kind: 'title' | 'chapter' | 'heading' | 'text' | 'note'; readonly text: string }
  /** The first row is the head, and the first column names the rows. */
  | { readonly kind: 'table'; readonly caption: string; readonly rows: readonly (readonly string[])[] }
  | FigureItem;

export interface ReportDocument {
  /** For the file's properties and the foot of every page. */
  readonly title: string;
  readonly items: readonly DocumentItem[];
}

/** Shapes set on a page: scaled, then moved by so many points from its top left corner. */
export interface Layer {
  readonly shapes: readonly Shape[];
  readonly left: number;
  readonly top: number;
  readonly scale: number;
}

/** Layers in reading order, which is also the order in which their text is copied. */
export type Page = readonly Layer[];

/** Shapes that are already in points. */
export function layerOf(shapes: readonly Shape[]): Layer {
  return { shapes, left: 0, top: 0, scale: 1 };
}

const POINTS_IN_MM = 72 / 25.4;

function points(millimetres: number): number {
  return Math.round(millimetres * POINTS_IN_MM);
}

/** A4, with a wider left margin for binding. */
export const A4 = {
  width: points(210),
  height: points(297),
  left: points(25),
  right: points(210 - 15),
  top: points(18),
  bottom: points(297 - 22),
  footer: points(297 - 13),
} as const;
