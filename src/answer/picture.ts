import type { Scene } from '../diagram/scene.ts';
import type { Joint } from '../thread/joint.ts';
import type { Picture } from './answer.ts';

/** A file name made of nothing but letters, digits, points, dashes and underscores. */
export function fileNameOf(joint: Joint, suffix: string): string {
  const designation = joint.designation.replaceAll('×', 'x').replace('#', 'No').replace('Ø', 'D').replace(/["°)]/g, '');
  return `${designation}-${suffix}`.replace(/[^A-Za-z0-9.-]+/g, '_');
}

/** `variant` holds all that the scene depends on beside the thread: its kind first, then side, unit and language. */
export function pictureOf(joint: Joint, variant: readonly string[], description: string, scene: () => Scene): Picture {
  const notes = joint.notes.map((note) => note.code);
  return {
    key: [joint.designation, ...variant, ...notes].join(' '),
    name: fileNameOf(joint, variant.join('-')),
    description,
    scene,
  };
}
