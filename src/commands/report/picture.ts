import { isTapered } from '../../diagram/cone/sections.ts';
import { hasZones } from '../../diagram/diameters.ts';
import type { Section } from '../../diagram/layout/page.ts';
import { fitSections, type PictureStyle, plainZoneSections } from '../../diagram/pictures.ts';
import { profileSections } from '../../diagram/profile/sections.ts';
import { scatterSections } from '../../diagram/scatter.ts';
import { describeSide } from '../../thread/describe.ts';
import type { Joint, Side } from '../../thread/joint.ts';
import { onlySide, sidesOf } from '../../thread/joint.ts';
import { byKind } from '../../thread/plain.ts';
import type { Thread } from '../../thread/thread.ts';
import { both, type Phrase } from '../../words/phrase.ts';
import { JOINT } from '../draw/picture/sections.ts';

export interface ReportFigure {
  readonly caption: Phrase;
  readonly sections: readonly Section[];
  readonly isLarge?: boolean;
}

const ZONES: Phrase = { ru: 'схема полей допусков', en: 'tolerance zones' };
const CONE: Phrase = { ru: 'конус и основная плоскость', en: 'the cone and its gauge plane' };
const LIMIT_PROFILES: Phrase = { ru: 'предельные профили', en: 'limit profiles' };
const PLAIN_ZONES: Phrase = { ru: 'Схема полей допусков', en: 'Tolerance zones' };
const SCATTER: Phrase = { ru: 'Вероятность зазора и натяга', en: 'Probability of clearance and of interference' };
const PROFILE: Phrase = { ru: 'Номинальный профиль', en: 'Nominal profile' };

/** The zones and then the profiles: of each side, and of the joint where that shows more than the sides do. */
function threadDiagrams(thread: Thread, style: PictureStyle): ReportFigure[] {
  const sides = sidesOf(thread);
  const limited = sides.filter(hasZones);
  const ofSide = (side: Side, subject: Phrase, sectionsOf: typeof profileSections): ReportFigure => ({
    caption: both`${describeSide(side)}: ${subject}`,
    sections: sectionsOf({ ...onlySide(thread, side.kind), [side.kind]: side }, style),
  });
  const ofJoint = (subject: Phrase, sectionsOf: typeof profileSections): ReportFigure[] => [
    { caption: both`${JOINT}: ${subject}`, sections: sectionsOf(thread, style) },
  ];
  // The joint's diagram shows the sorting groups, so the sides' own need not.
  const unsorted = (side: Side): Side => (thread.fit ? { ...side, groups: [] } : side);
  return [
    ...sides.filter(isTapered).map((side) => ofSide(side, CONE, fitSections)),
    ...limited.map((side) => ofSide(unsorted(side), ZONES, fitSections)),
    ...(limited.length > 1 ? ofJoint(ZONES, fitSections) : []),
    ...limited.map((side) => ofSide(side, LIMIT_PROFILES, profileSections)),
    ...(limited.length > 0 && sides.length > 1 ? ofJoint(LIMIT_PROFILES, profileSections) : []),
    ...(limited.length === 0 ? [{ caption: PROFILE, sections: profileSections(thread, style) }] : []),
  ];
}

function plainDiagrams(joint: Joint, style: PictureStyle): ReportFigure[] {
  const scatter = joint.fit?.scatter;
  return [
    { caption: PLAIN_ZONES, sections: plainZoneSections(joint, style) },
    ...(scatter ? [{ caption: SCATTER, sections: scatterSections(scatter, style) }] : []),
  ];
}

export function diagramsOf(joint: Joint, style: PictureStyle): ReportFigure[] {
  return byKind(
    joint,
    (thread) => threadDiagrams(thread, style),
    (plain) => plainDiagrams(plain, style),
  );
}
