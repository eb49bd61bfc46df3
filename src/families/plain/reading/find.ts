// The plain sizes of a line, each with its size and the verdict on it.

import { withBlanks } from '../../../notation/blanks.ts';
import type { Span } from '../../../notation/clean.ts';
import type { PlainMention, TypedSize } from '../../../notation/plain/grammar.ts';
import { parsePlain } from '../../../notation/plain/grammar.ts';
import { isLoneNumber, lineOf } from '../../reading/line.ts';
import { onlySize } from './lone-size.ts';
import { citationsIn, type Surroundings, surroundingsOf } from './surroundings.ts';
import { type PlainVerdict, wantsSize, weighPlain } from './weigh.ts';
import { mayBeZone } from './zones.ts';

export interface WeighedMention extends PlainMention {
  readonly verdict: Exclude<PlainVerdict, 'none'>;
  /** Set if it was written with no size before it. It then has one from elsewhere in the line, or none. */
  readonly isSizeApart: boolean;
}

export interface PlainFindings {
  readonly mentions: readonly WeighedMention[];
  /** Its `rest` lacks just those mentions, the sizes that they took from elsewhere in the line, and their standards. */
  readonly around: Surroundings;
}

/** Far more than a message gets answers for; weighing every one of a long table would take too long. */
const MOST_MENTIONS = 12;

const GRADE_IN_WORDS =
  /(?<=^|\s)(?:квалитет\p{L}* (\d{1,2})(?=\s*(?:$|[?;]|,\s))|(\d{1,2})(?:-?\p{L}{1,3})? квалитет\p{L}*(?!\p{L}| \d))/giu;

/** "по 7 квалитету" as IT7, with every other position where it was. */
function withGradesAsSymbols(text: string): string {
  return text.replace(GRADE_IN_WORDS, (whole, after, before) => `IT${after ?? before}`.padEnd(whole.length));
}

function hasTolerance({ zones, deviations, general }: PlainMention): boolean {
  return zones.length > 0 || deviations !== null || general !== null;
}

/** Drops the mentions that begin inside a thread's designation: 1.5 g6 in M12 x 1.5 g6. */
function outsideThreads(mentions: readonly PlainMention[], text: string): PlainMention[] {
  const heads = lineOf(text).tokens.filter((token) => token.kind === 'head');
  return mentions.filter(
    ({ span, size }) =>
      size?.hasSign ||
      !heads.some(({ span: head, designation }) => {
        const spaced = designation.factors.every(({ joiner }) => joiner === ' ');
        const isCount = spaced && isLoneNumber({ ...designation, factors: [] });
        return head.start < span.start && head.end > span.start && !isCount;
      }),
  );
}

function holdsDesignation(rest: string): boolean {
  return lineOf(rest).tokens.some((token) => token.kind === 'head' && !isLoneNumber(token.designation));
}

/** Null if the line has no plain size. `isAsked` is set if it is known to be a request, and no line from a list. */
export function findPlain(typed: string, isAsked = false): PlainFindings | null {
  const citations = citationsIn(typed);
  const text = withGradesAsSymbols(withBlanks(typed, citations));
  const parsed = parsePlain(text, mayBeZone);
  const worthy = parsed.filter((mention) => hasTolerance(mention) && (mention.size !== null || wantsSize(mention)));
  if (worthy.length === 0) return null;
  const candidates = outsideThreads(worthy, text);
  const without = (spans: readonly Span[]): Surroundings =>
    surroundingsOf(withBlanks(text, spans), citations.length > 0, isAsked);
  const spansOf = (mentions: readonly PlainMention[]): Span[] => mentions.map(({ span }) => span);

  const around = without(spansOf(candidates));
  const lone = parsed.filter((mention) => !hasTolerance(mention));
  const detached = candidates.some(({ size }) => size) ? undefined : onlySize(lone);
  const takesSizeless =
    !around.isOfThreads &&
    !around.namesFastener &&
    !holdsDesignation(withBlanks(around.rest, detached ? [detached.span] : []));
  let last: TypedSize | null = detached?.size ?? null;
  const mentions = candidates.slice(0, MOST_MENTIONS).flatMap((mention): WeighedMention[] => {
    const signs = [around.hasTopic, last !== null, mention.zones.length > 1].filter(Boolean);
    const isMeant = around.isBare || signs.length > 1;
    if (!mention.size && !(takesSizeless && (isMeant || mention.general))) return [];
    const size = mention.size ?? last;
    const verdict = size ? weighPlain(mention, size, around) : 'plain';
    if (verdict === 'none') return [];
    last = size;
    return [{ ...mention, size, verdict, isSizeApart: mention.size === null }];
  });
  return mentions.length > 0
    ? {
        mentions,
        around: without(spansOf([...mentions, ...candidates.slice(MOST_MENTIONS), ...(detached ? [detached] : [])])),
      }
    : null;
}
