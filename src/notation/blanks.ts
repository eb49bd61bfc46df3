// What has been read is blanked and not cut out, so that every other position stays where it was typed.
import type { Span } from './clean.ts';

export function blanked(text: string, { start, end }: Span): string {
  return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}

export function withBlanks(text: string, spans: readonly Span[]): string {
  return spans.reduce(blanked, text);
}

/** The same for things that each have a span. */
export function withoutSpans(text: string, found: readonly { readonly span: Span }[]): string {
  return withBlanks(
    text,
    found.map(({ span }) => span),
  );
}
