import { withBlanks } from '../../notation/blanks.ts';
import { parsePlain, type TypedZone } from '../../notation/plain/grammar.ts';
import { spell } from '../../thread/describe.ts';
import type { SideKind } from '../../thread/joint.ts';
import type { PlainJoint } from '../../thread/plain.ts';
import { className, sideOfLetter } from './classes.ts';
import { hasUsualGrade } from './look-alikes.ts';
import { threadLike } from './reading/weigh.ts';
import { isIsoClass, latinClass, mayBeZone } from './reading/zones.ts';
import { spellSize } from './spelling.ts';

/** With no Ø, only these words tell a new size from a measurement. */
const BEFORE_SIZE = /(?<!\p{L})(?:для|на|при|если|for|at) $/iu;

/** After a fit on the shaft basis M7 is another hole, and after any other it is a thread. */
function isClassHere(zone: TypedZone, { internal }: PlainJoint): boolean {
  if (!isIsoClass(zone) || !threadLike(zone)) return isIsoClass(zone);
  const hasOtherHole = internal !== null && !internal.toleranceClass?.startsWith('H');
  return hasUsualGrade(latinClass(zone)) && (zone.letters === 'm' || hasOtherHole);
}

/** A joint with the size or the classes that a later text puts in their place, and the rest of that text. */
export function amendedPlain(joint: PlainJoint, text: string): { query: string; rest: string } | null {
  const [mention, another] = parsePlain(text, mayBeZone);
  if (!mention || another || mention.general || mention.deviations || mention.tail) return null;
  const { size, zones, span } = mention;
  const rest = withBlanks(text, [span]);
  if (size) {
    if (zones.length > 0 || !(size.hasSign || BEFORE_SIZE.test(text.slice(0, span.start)))) return null;
    const tolerance = spell(joint.parts.filter(({ role }) => role !== 'family' && role !== 'diameter')).en;
    return { query: spellSize(size.value, joint.isDiameter || size.hasSign).en + tolerance, rest };
  }
  if (zones.length === 1 && !zones.every((zone) => isClassHere(zone, joint))) return null;
  const names = zones.map((zone) => className(latinClass(zone)));
  const nameOf = (kind: SideKind): string[] => {
    const isNamed = joint.origins[kind]?.kind === 'class' || joint.origins[kind]?.kind === 'bearing';
    const name = names.find((own) => sideOfLetter(own) === kind) ?? (isNamed ? joint[kind]?.toleranceClass : null);
    return name ? [name] : [];
  };
  const classes = zones.length > 1 ? mention.text : [...nameOf('internal'), ...nameOf('external')].join('/');
  const variants = spell(joint.parts.filter(({ role }) => role === 'variant' && joint.fit)).en;
  return { query: `${spellSize(joint.diameter.value, joint.isDiameter).en} ${classes}${variants}`, rest };
}
