import type { Block } from '../../src/answer/answer.ts';
import type { BesideButton } from '../host/button-data.ts';
import type { PlainAnswer } from '../host/engine/plain.ts';
import { clip } from '../host/text.ts';
import { format } from './format.ts';
import { TEXT_LIMIT } from './services.ts';

/** The key figures and every warning; the rest is behind the answer's button. */
function brief({ summary, blocks }: PlainAnswer): Block[] {
  return [{ kind: 'text', text: summary }, ...blocks.filter((block) => block.kind === 'note')];
}

function opener({ title, message, kind, buttons }: PlainAnswer): BesideButton[] {
  const own = kind === 'refusal' ? (buttons[0] ?? []) : [{ label: clip(title, 60), message }];
  return own.map((button) => ({ ...button, beside: true }));
}

/** Several answers as the one message that a group gets: their text, and a button that opens each with its picture. */
export function together(first: PlainAnswer, others: readonly PlainAnswer[]): PlainAnswer {
  const join = (blocksOf: (answer: PlainAnswer) => readonly Block[]): PlainAnswer => ({
    kind: first.kind,
    message: '',
    title: first.title,
    summary: first.summary,
    blocks: [
      ...blocksOf(first),
      ...others.flatMap((answer): Block[] => [
        { kind: 'gap' },
        { kind: 'heading', text: answer.title },
        ...blocksOf(answer),
      ]),
    ],
    buttons: [first, ...others].map(opener),
  });
  // With no room even for the notes, the figures go too: they must not stand without them.
  const fitting = [join(({ blocks }) => blocks), join(brief)].find((each) => format(each).text.length <= TEXT_LIMIT);
  return fitting ?? join(() => []);
}
