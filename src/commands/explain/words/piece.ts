import { formatPlain, SCALE_NAMES } from '../../../thread/format.ts';
import type { Part } from '../../../thread/joint.ts';
import type { Length } from '../../../thread/length.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, type Phrase } from '../../../words/phrase.ts';

/** A piece of a designation with its meaning. A class of two zones makes two pieces. */
export interface Piece extends Part {
  /** A few words, for the picture. */
  readonly label: Phrase;
  /** What the text adds to the label. */
  readonly detail: Phrase | null;
}

/** A length in the thread's own unit, with that unit. */
export function withUnit(length: Length, { unit }: Pick<Thread, 'unit'>): Phrase {
  return both`${formatPlain(length, unit)}${unit === 'in' ? '″' : both` ${SCALE_NAMES.mm}`}`;
}
