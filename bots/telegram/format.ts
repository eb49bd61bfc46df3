import type { MessageEntity } from 'grammy/types';
import type { Answer, Block } from '../../src/answer/answer.ts';
import { blockText } from '../../src/answer/plain-text.ts';

/** An answer's plain text, with styles beside it. There is no markup, so nothing a user wrote can be read as any. */
export interface Formatted {
  readonly text: string;
  readonly entities: MessageEntity[];
}

type Style = 'bold' | 'italic' | 'code' | 'pre';
type StyledText = readonly [text: string, style?: Style | undefined];

/** Telegram makes a mention or a link of these even in plain text, but not in code. */
const LIVE_WORD = /(@\w{3,}|\b(?:https?|tg):\/\/\S+|\b[a-z][\w-]{0,62}\.[a-z]{2,12}\b\S*)/i;

function defused(text: string, style?: Style): StyledText[] {
  return text.split(LIVE_WORD).map((part, index): StyledText => [part, index % 2 === 1 ? 'code' : style]);
}

function spansOf(block: Block): StyledText[] {
  switch (block.kind) {
    case 'text':
      return defused(block.text);
    case 'heading':
      return defused(block.text, 'bold');
    case 'note':
      return defused(blockText(block), 'italic');
    case 'table':
      return [[block.lines.join('\n'), 'pre']];
    case 'example':
      return [[block.message, 'code'], ...defused(blockText(block).slice(block.message.length))];
    case 'gap':
      return [];
  }
}

const formatted = new WeakMap<Answer, Formatted>();

export function format(answer: Answer): Formatted {
  const known = formatted.get(answer);
  if (known) return known;
  const lines = [defused(answer.title, 'bold'), ...answer.blocks.map(spansOf)];
  let text = '';
  const entities: MessageEntity[] = [];
  for (const [index, spans] of lines.entries()) {
    if (index > 0) text += '\n';
    for (const [part, type] of spans) {
      if (type && part !== '') entities.push({ type, offset: text.length, length: part.length });
      text += part;
    }
  }
  // Telegram refuses half a surrogate pair, which a quotation cut short can leave.
  const result = { text: text.replace(/\p{Cs}/gu, '\uFFFD'), entities };
  formatted.set(answer, result);
  return result;
}
