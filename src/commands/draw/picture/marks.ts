// What is written on a drawing: the designation and the length of engagement.

import { directionOf } from '../../../diagram/geometry.ts';
import { PAGE } from '../../../diagram/layout/page.ts';
import { arrowhead, dimensionLine, horizontalLine, polyline, verticalLine } from '../../../diagram/layout/shapes.ts';
import { label, shrunkToFit, withWideGaps } from '../../../diagram/layout/text.ts';
import type { Point, Shape } from '../../../diagram/scene.ts';
import { FONTS } from '../../../diagram/theme.ts';
import { spell } from '../../../thread/describe.ts';
import { standardName } from '../../../thread/format.ts';
import type { Part, SideKind } from '../../../thread/joint.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, type Phrase } from '../../../words/phrase.ts';
import { named, THIN } from './lines.ts';

const TEXT_LIFT = 27;
const TEXT_INDENT = 10;
const EXTENSION_OVERRUN = 10;
const LEADER_LEAN = 0.45;

/** One side's share of a part: the class of the other side goes, and so does its half of a mark such as Rc/R. */
function ownParts(parts: readonly Part[], kind: SideKind): Part[] {
  const otherClass = kind === 'external' ? 'internal-class' : 'external-class';
  const half = (text: string): string => text.split('/').at(kind === 'internal' ? 0 : -1) ?? text;
  return parts.flatMap((part, index) => {
    if (part.role === otherClass) return [];
    if (part.role === 'family') return [{ ...part, text: { ru: half(part.text.ru), en: half(part.text.en) } }];
    const before = parts[index - 1];
    return [part.role === 'external-class' && before?.role === otherClass ? { ...part, joiner: before.joiner } : part];
  });
}

/** The designation as it stands on the drawing of one side, or of the joint where `kind` is null. */
export function drawnDesignation({ parts, guide, standards: [standard] }: Thread, kind: SideKind | null): Phrase {
  const text = spell(kind ? ownParts(parts, kind) : parts);
  const needsStandard = guide.citesStandard && standard && !parts.some((part) => part.role === 'standard');
  return needsStandard ? both`${text} ${standardName(standard)}` : text;
}

/** A line from `start` to a shelf that runs right from `corner`, and the text on that shelf. */
function shelf(id: string, start: Point, corner: Point, text: string): Shape[] {
  const spaced = withWideGaps(text);
  const font = shrunkToFit(spaced, FONTS.figure, PAGE.right - corner.x - 2 * TEXT_INDENT, FONTS.small.size);
  const written = label(spaced, { x: corner.x + TEXT_INDENT, y: corner.y - TEXT_LIFT }, { font, colour: 'ink' });
  return [named(id, polyline([start, corner, { x: written.box.right + TEXT_INDENT, y: corner.y }], THIN)), written];
}

/** A dimension on the major diameter at `x`, carried up to a shelf. `from` is where its extension lines begin. */
export function diameterMark(text: string, x: number, radius: number, shelfY: number, from: number | null): Shape[] {
  const extensions =
    from === null ? [] : [-radius, radius].map((y) => horizontalLine(y, from, x - EXTENSION_OVERRUN, THIN));
  return [
    ...extensions,
    ...dimensionLine({ x, y: -radius }, { x, y: radius }, 'ink').map((shape) => named('diameter dimension', shape)),
    ...shelf('shelf', { x, y: -radius }, { x, y: shelfY }, text),
  ];
}

/** A leader whose arrow touches the thread's thick line at `tip`. */
export function leaderMark(text: string, tip: Point, shelfY: number): Shape[] {
  const corner = { x: tip.x + LEADER_LEAN * (tip.y - shelfY), y: shelfY };
  return [arrowhead(tip, directionOf(corner, tip), 'ink'), ...shelf('leader', tip, corner, text)];
}

/** A length between two points of the parts, dimensioned at height `y` below them. */
export function lengthMark(text: string, from: Point, to: Point, y: number): Shape[] {
  const font = shrunkToFit(text, FONTS.figure, to.x - from.x - 2 * TEXT_INDENT, FONTS.small.size);
  const centred = label(text, { x: (from.x + to.x) / 2, y: y - TEXT_LIFT }, { font, colour: 'ink', align: 'centre' });
  const fits = centred.box.left > from.x + TEXT_INDENT / 2;
  const beside = label(text, { x: to.x + 2 * TEXT_INDENT, y: y - TEXT_LIFT }, { font, colour: 'ink' });
  return [
    ...[from, to].map(({ x, y: top }) => verticalLine(x, top, y + EXTENSION_OVERRUN, THIN)),
    ...dimensionLine({ x: from.x, y }, { x: to.x, y }, 'ink').map((shape) => named('length dimension', shape)),
    ...(fits ? [centred] : [horizontalLine(y, to.x, beside.box.right, THIN), beside]),
  ];
}
