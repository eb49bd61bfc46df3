import type { Figure } from './figure.ts';
import { withOperands } from './figure.ts';
import type { Joint } from './joint.ts';
import { figuresOf, sidesOf } from './joint.ts';
import type { Thread } from './thread.ts';
import { isThread } from './thread.ts';

/** The figures of a joint that come from a standard's table or formula, each once. */
export function citedFigures(joint: Joint): Figure[] {
  const { pitch, engagement, formLimits }: Partial<Thread> = isThread(joint) ? joint : {};
  const figures = [
    joint.diameter,
    pitch,
    ...sidesOf(joint).flatMap(figuresOf),
    engagement?.normal?.over,
    engagement?.normal?.upTo,
    formLimits?.pitchError,
  ];
  const cited = withOperands(figures.filter((figure) => figure !== undefined)).filter((figure) => figure.source);
  return [...new Map(cited.map((figure) => [`${figure.symbol}=${figure.value}`, figure])).values()];
}
