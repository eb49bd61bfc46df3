import type { Canvas } from '@napi-rs/canvas';
import { loadCanvas } from './canvas.ts';
import { paintScene } from './output/paint.ts';
import { encodeIndexedPng } from './output/png.ts';
import { createQueue } from './output/queue.ts';
import { rasterise } from './output/raster/rasterise.ts';
import type { Scene } from './scene.ts';
import { COLOURS } from './theme.ts';

export { RenderQueueFull } from './output/queue.ts';
export { renderSvg } from './output/svg.ts';

/** A scene, or a function that lays it out when its turn comes, which costs no memory while it waits. */
export type SceneSource = Scene | (() => Scene);

/** The most pictures that may wait: a few seconds' work. */
export const RENDER_QUEUE_CAPACITY = 256;

const JPEG_QUALITY = 85;

const enqueue = createQueue(RENDER_QUEUE_CAPACITY);

/** One canvas serves every JPEG in turn; a new one for each would pile up until the garbage is collected. */
let canvas: Canvas | undefined;

function painted(scene: Scene): Canvas {
  canvas ??= loadCanvas().createCanvas(scene.width, scene.height);
  if (canvas.width !== scene.width) canvas.width = scene.width;
  if (canvas.height !== scene.height) canvas.height = scene.height;
  const context = canvas.getContext('2d');
  context.fillStyle = COLOURS.paper;
  context.fillRect(0, 0, scene.width, scene.height);
  paintScene(context, scene);
  return canvas;
}

function sceneOf(source: SceneSource): Scene {
  return typeof source === 'function' ? source() : source;
}

/** The scene as an indexed PNG. Rejects at once with `RenderQueueFull` when too many pictures are waiting. */
export function renderPng(source: SceneSource): Promise<Buffer> {
  return enqueue(async () => encodeIndexedPng(rasterise(sceneOf(source))));
}

/** The scene as a JPEG, for places that take nothing else. It waits in the same queue as `renderPng`. */
export function renderJpeg(source: SceneSource): Promise<Buffer> {
  return enqueue(() => painted(sceneOf(source)).encode('jpeg', JPEG_QUALITY));
}
