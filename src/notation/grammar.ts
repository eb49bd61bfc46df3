/*
 * The grammar, over cleaned text. It knows no family: their marks are handed to it.
 *
 *   message     = { designation | qualifier | call-out | separator | word | punctuation }
 *   designation = [ prefix ] size { factor } [ "(" "P" number ")" ] [ suffix ] { [ joiner ] detail }
 *   size        = number | [ whole ] fraction | "#" whole, with or without an inch mark
 *   factor      = ( "×" | "-" | " " ) number [ "°" ]
 *   detail      = qualifier | named class | engagement | factor | "." fastener codes
 *   engagement  = ( "S" | "N" | "L" ) [ "(" number ")" ]  |  "-" number, after a class
 *   qualifier   = class [ "/" class ] | hand | starts | pitch | lead | standard | side | family's word
 *   class       = grade letter [ grade letter ] [ "(" groups ")" ]
 *
 * Call-outs (quantity, strength, depth, steel) and words are passed over; the answer names the unknown ones.
 * Anything else with a digit in it, anything stuck to a designation, and any word that could change the
 * thread is "unread", and the designation that it belongs to is refused. `gather.ts` then gives each qualifier
 * its designation.
 */

import type { Phrase } from '../words/phrase.ts';
import { FASTENER_CODES, PLAIN_WORDS, SHORT_WORDS, takeCallOut } from './call-outs.ts';
import { readNamedClasses } from './classes.ts';
import { clean, type Span } from './clean.ts';
import { type Designation, designationOf, type Patch } from './designation.ts';
import type { Mark, Notation } from './notation.ts';
import { readFactor, readNumbersAfter } from './numbers.ts';
import { readObstacle } from './obstacles.ts';
import { readEngagement, readQualifier } from './qualifiers.ts';
import { END, pattern, Scanner } from './scanner.ts';
import { readInches, readMillimetres, readZeAsThree } from './size.ts';

export type Token = { readonly span: Span } & (
  | { readonly kind: 'head'; readonly designation: Designation }
  /** `attached` is set where it follows its designation directly. */
  | { readonly kind: 'qualifier'; readonly patch: Patch; readonly attached: boolean }
  /** `readings` are what it might mean, where that is known. */
  | { readonly kind: 'unread'; readonly reason: Phrase | null; readonly readings: readonly Patch[] }
  | { readonly kind: 'separator' }
);

export interface Parsed {
  readonly items: readonly Token[];
  /** The words that were passed over with no knowledge of what they mean. */
  readonly unknownWords: readonly string[];
}

const SEPARATOR = pattern`[;\n]|[,.?!](?= |$)|,(?=\p{L})|(?:и|или|and|or|vs)${END}`;
// These tell letters of any script from signs, so that a word in one is never taken for punctuation.
const PUNCTUATION = /[^\p{L}\p{N}#]|#(?! ?\d)/uy;
const WORD = /\p{L}+(?:['-]\p{L}{2,}|'\p{L})*(?![\p{L}\p{N}])/uy;
const UNKNOWN = /[^ \n;][\p{L}\p{N}]*(?:[.,/x-][\p{N}][\p{L}\p{N}]*)*/uy;
const STUCK = /-?[\p{L}\p{N}]|[.,/+]\d| ?[-x/] ?(?=$|\n|;)|-(?=[^ \p{L}])/uy;

const AFTER_PREFIX = pattern` ?`;
const DETAIL_JOINER = pattern` ?-? ?\(?`;
const TIMES_BEFORE_WORD = pattern` ?x ?(?=ph? ?\d|\d{1,3} ?tpi)`;
const CLOSING = pattern`\)`;
const CODES_AHEAD = pattern`\.\d`;
const BARE_L = pattern` ?l(?![\d\p{L}])`;
const STUCK_JOINER = pattern` ?(?:-(?=[\p{L}\d]))?`;
const NEXT_THREAD = pattern` ?/ ?(?=\p{L}{1,2} ?\d)`;

const LONE_L: Phrase = {
  ru: 'L может значить и левую резьбу (LH), и большую длину свинчивания (-L).',
  en: 'L can mean a left-hand thread (LH) or long engagement (-L).',
};

class Parser {
  readonly items: Token[] = [];
  readonly unknownWords: string[] = [];
  private readonly scanner: Scanner;
  private readonly notation: Notation;

  constructor(text: string, notation: Notation) {
    this.scanner = new Scanner(clean(text));
    this.notation = notation;
  }

  message(): void {
    const { scanner } = this;
    while (!scanner.atEnd) {
      const start = scanner.position;
      if (scanner.take(SEPARATOR)) this.items.push({ kind: 'separator', span: scanner.spanSince(start) });
      else if (!(takeCallOut(scanner) ?? this.qualifier(false) ?? this.designation() ?? scanner.take(PUNCTUATION)))
        this.word();
    }
  }

  private qualifier(
    attached: boolean,
    read: () => Patch | null = () => readQualifier(this.scanner, this.notation),
  ): Patch | null {
    const start = this.scanner.position;
    const patch = this.scanner.attempt(read);
    if (patch) this.items.push({ kind: 'qualifier', patch, attached, span: this.scanner.spanSince(start) });
    return patch;
  }

  private unread(start: number, reason: Phrase | null, readings: readonly Patch[] = []): void {
    this.items.push({ kind: 'unread', reason, readings, span: this.scanner.spanSince(start) });
  }

  private word(): void {
    const { scanner } = this;
    const start = scanner.position;
    const obstacle = readObstacle(scanner, this.notation);
    if (!obstacle && scanner.take(SHORT_WORDS)) return;
    const isPlain = scanner.peek(PLAIN_WORDS) !== null;
    if (!obstacle && (scanner.take(WORD)?.[0].length ?? 0) > 2) {
      if (!isPlain) this.unknownWords.push(scanner.typedSince(start));
      return;
    }
    if (scanner.position === start) scanner.take(UNKNOWN);
    this.unread(start, obstacle?.message ?? null, obstacle?.readings);
  }

  private designation(): Designation | null {
    const { scanner } = this;
    const start = scanner.position;
    // The longest prefix wins: S45°200×12 is not S45.
    const prefixed = this.notation.marks.flatMap((mark) => {
      const length = Math.max(...[mark.prefix, mark.letter].map((p) => (p && scanner.peek(p)?.[0].length) ?? 0));
      return length ? [{ mark, length }] : [];
    });
    let designation: Designation | null = null;
    for (const { mark } of prefixed.sort((a, b) => b.length - a.length))
      designation ??= scanner.attempt(() => this.head(mark));
    designation ??= scanner.attempt(() => this.head(null));
    if (!designation) return null;
    this.items.push({ kind: 'head', designation, span: scanner.spanSince(start) });
    this.details(this.isInch(designation));
    return designation;
  }

  private isInch({ mark }: Designation): boolean {
    return this.notation.marks.find(({ name }) => name === mark)?.sizes !== 'millimetre';
  }

  private head(mark: Mark | null): Designation | null {
    const { scanner } = this;
    const start = scanner.position;
    const isDistinct = Boolean(mark?.prefix && scanner.take(mark.prefix));
    if (mark?.letter && !isDistinct) scanner.take(mark.letter);
    if (mark) scanner.take(AFTER_PREFIX);
    // In "переходник к 3/4" the letter is a preposition.
    if (start > 0 && scanner.typedSince(start) === 'к ') return null;
    const inch = mark?.sizes !== 'millimetre';
    const reading = inch
      ? readInches(scanner)
      : ((isDistinct ? readZeAsThree(scanner) : null) ?? readMillimetres(scanner));
    if (!reading) return null;
    const numbers = readNumbersAfter(scanner, this.notation, reading.size);
    if (mark?.suffix && !scanner.take(mark.suffix)) return null;
    const { size, ...said } = reading;
    return designationOf(size, { mark: mark?.name ?? null, ...said, ...numbers });
  }

  private detail(inch: boolean, afterClass: boolean): Patch | null {
    const { scanner } = this;
    const factor = this.qualifier(true, () => readFactor(scanner, this.notation, null, afterClass));
    if (factor) return factor;
    return scanner.attempt(() => {
      const joiner = (scanner.take(TIMES_BEFORE_WORD) ?? scanner.take(DETAIL_JOINER))?.[0] ?? '';
      const bracketed = joiner.endsWith('(');
      // A spanner size brings its own bracket.
      if (bracketed) scanner.position -= 1;
      if (takeCallOut(scanner)) return {};
      if (bracketed) scanner.position += 1;
      const patch = this.qualifier(true, () => {
        const qualifier = readQualifier(this.scanner, this.notation);
        const classes = qualifier === null && inch ? readNamedClasses(scanner, this.notation) : null;
        return qualifier ?? (classes ? { classes } : readEngagement(scanner, joiner.includes('-'), afterClass));
      });
      if (patch && bracketed) scanner.take(CLOSING);
      return patch;
    });
  }

  private details(inch: boolean): void {
    const { scanner } = this;
    let afterClass = false;
    for (;;) {
      if (!inch && scanner.peek(CODES_AHEAD)) scanner.take(FASTENER_CODES);
      const patch = this.detail(inch, afterClass);
      if (!patch) break;
      afterClass ||= patch.classes !== undefined;
    }
    if (scanner.take(NEXT_THREAD)) return;
    this.stuckText();
  }

  private stuckText(): void {
    const { scanner } = this;
    let start = scanner.position;
    if (scanner.take(BARE_L)) this.unread(start, LONE_L, [{ hand: 'left' }, { engagementGroup: 'L' }]);
    else if (scanner.peek(STUCK) && !/[ .]/.test(scanner.typedSince(start - 1))) {
      scanner.take(STUCK_JOINER);
      start = scanner.position;
      const obstacle = readObstacle(scanner, this.notation);
      if (!obstacle) scanner.take(UNKNOWN);
      this.unread(start, obstacle?.message ?? null, obstacle?.readings);
    }
  }
}

/** Splits text into designations, qualifiers and what could not be read. Takes time in proportion to its length. */
export function parse(text: string, notation: Notation): Parsed {
  const parser = new Parser(text, notation);
  parser.message();
  return parser;
}
