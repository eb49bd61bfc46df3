import type { SideKind } from '../../thread/joint.ts';
import { boundsOf } from '../geometry.ts';
import type { Lane } from '../layout/page.ts';
import { isClear, slidClear } from '../layout/placement.ts';
import { dimensionLine, horizontalLine, thin, verticalLine } from '../layout/shapes.ts';
import { labelLines, lineHeight, widestOf } from '../layout/text.ts';
import type { Shape } from '../scene.ts';
import { FONTS } from '../theme.ts';
import type { Axis, FitDimension, FitDimensions } from './model.ts';

const STYLE = { font: FONTS.small, colour: 'accent' } as const;
const ARROW_INSET = 22;
const LABEL_GAP = 12;
const OVERRUN = 8;

/** How far from its dimension's middle a label may stand and still be read as its own. */
const NEARBY_OFFSETS = [0, 12, -12, 24, -24, 36, -36, 48, -48, 60, -60, 72, -72];

function labelWidth(span: FitDimension): number {
  return widestOf(span.lines, STYLE.font);
}

function halfLabelHeight(span: FitDimension): number {
  return (span.lines.length * lineHeight(STYLE.font)) / 2 + 4;
}

function longerInset(spans: FitDimensions): number {
  return labelWidth(spans.longer) / 2 + OVERRUN;
}

export function spansWidth(spans: FitDimensions): number {
  return ARROW_INSET + labelWidth(spans.shorter) + 2 * LABEL_GAP + longerInset(spans);
}

function dimension(span: FitDimension, x: number, barEdges: Readonly<Record<SideKind, number>>, axis: Axis): Shape[] {
  // The zero line already is the extension line of a limit that lies on it.
  const extensions = (['internal', 'external'] as const)
    .filter((kind) => span[kind] !== 0)
    .map((kind) => {
      const end = x + Math.sign(x - barEdges[kind]) * OVERRUN;
      return horizontalLine(axis.yOf(span[kind]), barEdges[kind], end, thin('accent'));
    });
  const [top, bottom] = endsOf(span, axis);
  // Limits that coincide leave the line no direction of its own.
  return [...extensions, ...dimensionLine({ x, y: top }, { x, y: Math.max(bottom, top + 0.01) }, 'accent')];
}

function endsOf(span: FitDimension, axis: Axis): [number, number] {
  return [axis.yOf(Math.max(span.internal, span.external)), axis.yOf(Math.min(span.internal, span.external))];
}

function labelBeside(span: FitDimension, x: number, axis: Axis, drawn: readonly Shape[]): Shape[] {
  const [top, bottom] = endsOf(span, axis);
  for (const offset of NEARBY_OFFSETS) {
    const candidate = labelLines(span.lines, { x: x + LABEL_GAP, y: (top + bottom) / 2 + offset }, STYLE);
    if (isClear(candidate, drawn)) return candidate;
  }
  const beneath = labelLines(span.lines, { x: x - LABEL_GAP, y: bottom + halfLabelHeight(span) }, STYLE);
  const placed = slidClear(beneath, { x: 0, y: 6 }, drawn);
  return [verticalLine(x, bottom, boundsOf(placed).top - 3, thin('accent')), ...placed];
}

function labelAbove(span: FitDimension, x: number, axis: Axis, drawn: readonly Shape[]): Shape[] {
  const [top] = endsOf(span, axis);
  const lines = labelLines(span.lines, { x, y: top - halfLabelHeight(span) - 4 }, { ...STYLE, align: 'centre' });
  return slidClear(lines, { x: 0, y: -6 }, drawn);
}

/** Both extremes of a fit as dimensions in the lane, with extension lines from the near edge of each side's bar. */
export function spanShapes(
  spans: FitDimensions,
  lane: Lane,
  barEdges: Readonly<Record<SideKind, number>>,
  axis: Axis,
  drawn: readonly Shape[],
): Shape[] {
  const shorterX = Math.round(lane.left + ARROW_INSET);
  const longerX = Math.round(lane.right - longerInset(spans));
  const shapes = [
    ...dimension(spans.shorter, shorterX, barEdges, axis),
    ...dimension(spans.longer, longerX, barEdges, axis),
  ];
  shapes.push(...labelAbove(spans.longer, longerX, axis, [...drawn, ...shapes]));
  shapes.push(...labelBeside(spans.shorter, shorterX, axis, [...drawn, ...shapes]));
  return shapes;
}
