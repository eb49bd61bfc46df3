import { boundsOf } from '../../src/diagram/geometry.ts';
import type { Box, PathShape, Scene } from '../../src/diagram/scene.ts';

export function pathsNamed(scene: Scene, id: string): PathShape[] {
  return scene.shapes.filter((shape): shape is PathShape => shape.kind === 'path' && shape.id === id);
}

export function pathNamed(scene: Scene, id: string): PathShape {
  const [path] = pathsNamed(scene, id);
  if (!path) throw new Error(`${scene.title} has no ${id}`);
  return path;
}

export function boxOf(scene: Scene, id: string): Box {
  return boundsOf([pathNamed(scene, id)]);
}

export function textsOf(scene: Scene): string[] {
  return scene.shapes.flatMap((shape) => (shape.kind === 'text' ? [shape.text] : []));
}

/** All the scene's text as one line, with ordinary spaces. */
export function wordsOf(scene: Scene): string {
  return textsOf(scene).join(' ').replace(/\s/g, ' ');
}

/** Where a height lies in a zone: 0 at its lower edge, 1 at its upper. */
export function shareOf(y: number, { top, bottom }: Box): number {
  return (bottom - y) / (bottom - top);
}
