import type { FitBasis } from '../../families/plain/fits.ts';
import { findPlain } from '../../families/plain/reading/find.ts';
import { loneSizeIn } from '../../families/plain/reading/lone-size.ts';
import type { TypedSize } from '../../notation/plain/grammar.ts';
import { BASIS_WORDS } from '../../words/vocabulary/plain.ts';
import { onlyMeaning } from '../../words/word-list.ts';

export interface WantedFitList {
  readonly size: TypedSize;
  readonly basis: FitBasis;
}

/** The size whose fits a text asks for; null if it is about threads. */
export function readFitList(text: string): WantedFitList | null {
  const lone = loneSizeIn(text);
  const size = findPlain(text)?.mentions[0]?.size ?? (lone?.isOfFits ? lone : null);
  return size && { size, basis: onlyMeaning(BASIS_WORDS, text) ?? 'hole' };
}
