import type { Joint } from '../thread/joint.ts';
import { sidesOf } from '../thread/joint.ts';
import type { Thread } from '../thread/thread.ts';
import { isThread } from '../thread/thread.ts';
import { coneSections, isTapered } from './cone/sections.ts';
import { hasZones } from './diameters.ts';
import type { Section } from './layout/page.ts';
import { profileSections } from './profile/sections.ts';
import type { Scene } from './scene.ts';
import { jointSheet } from './sheet.ts';
import type { PictureStyle } from './style.ts';
import { zoneSections } from './zones/sections.ts';

export type { PictureStyle } from './style.ts';

/** What best shows a thread's tolerances: its cone, its zones, or, where it has none, its profile. */
export function fitSections(joint: Joint, style: PictureStyle): Section[] {
  if (!isThread(joint)) return zoneSections(joint, style);
  const sides = sidesOf(joint);
  if (sides.some(isTapered)) return coneSections(joint, style);
  return sides.some(hasZones) ? zoneSections(joint, style) : profileSections(joint, style);
}

/** The picture of a thread's tolerances. */
export function fitScene(joint: Joint, style: PictureStyle): Scene {
  return jointSheet(joint, style, fitSections(joint, style));
}

/** The thread's profile with its dimensions, and the limit profiles of each side that has limits. */
export function profileScene(thread: Thread, style: PictureStyle): Scene {
  return jointSheet(thread, style, profileSections(thread, style));
}
