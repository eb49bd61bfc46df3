import type { Button } from './answer.ts';

/** The platforms' common limits on the buttons under one message. */
export const MOST_ROWS = 5;
export const MOST_IN_A_ROW = 5;

const LONGEST_IN_A_THIRD = 11;

export function chunked<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Buttons in rows of three, or of two where their labels are long. */
export function inRows(buttons: readonly Button[]): Button[][] {
  const isNarrow = buttons.every((button) => button.label.length <= LONGEST_IN_A_THIRD);
  return chunked(buttons, Math.max(isNarrow ? 3 : 2, Math.ceil(buttons.length / MOST_ROWS)));
}
