import { combine } from '../notation/combine.ts';
import type { Designation, Patch } from '../notation/designation.ts';
import { parse } from '../notation/grammar.ts';
import { isRefusal } from '../notation/refusal.ts';
import { NOTATION } from './catalogue.ts';
import { attempt } from './resolve.ts';

/** What a new pitch, series or class puts an end to. */
function overruledBy(patch: Patch): Patch {
  return {
    ...((patch.pitch ?? patch.series ?? patch.threadsPerInch) && { factors: [], pitch: null, lead: null }),
    ...((patch.threadsPerInch ?? patch.series ?? patch.words?.[0]?.names) && { words: [] }),
    ...(patch.words?.[0]?.names && { factors: [], threadsPerInch: null }),
    ...(patch.starts && { lead: null }),
    ...((patch.classes ?? patch.accuracyClass) && { classes: [], accuracyClass: null }),
  };
}

/** Whether a text says anything of a thread's hand, pitch, class or side. */
export function hasQualifier(text: string): boolean {
  return parse(text, NOTATION).some(({ kind }) => kind === 'qualifier');
}

/**
 * A designation without what a later text says otherwise, so that the two can be read together: M10-6g and "а 6H?"
 * give M10. It is left as it is where the text overrules nothing.
 */
export function withoutOverruled(query: string, text: string): string {
  const [head, ...rest] = parse(query, NOTATION);
  const patches = parse(text, NOTATION).flatMap((token) => (token.kind === 'qualifier' ? token.patch : []));
  if (head?.kind !== 'head') return query;
  const { designation } = combine(
    head,
    rest.filter((token) => token.kind === 'qualifier'),
    NOTATION,
  );
  const cleared: Designation = Object.assign({}, designation, ...patches.map(overruledBy));
  const stated: Designation = Object.assign({}, cleared, ...patches, {
    words: [...cleared.words, ...patches.flatMap(({ words = [] }) => words)],
  });
  // "А для гайки?" leaves the bolt's class behind.
  const forOtherSide = patches.some(({ side }) => side) ? [{ ...stated, classes: [] }] : [];
  const thread = [stated, ...forOtherSide, cleared].map(attempt).find((outcome) => !isRefusal(outcome));
  return thread && !isRefusal(thread) && patches.length > 0 ? thread.query : query;
}
