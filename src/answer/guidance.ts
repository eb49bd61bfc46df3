import type { Language, Phrase } from '../words/phrase.ts';
import type { Answer, Block, Button } from './answer.ts';

/** The JSON of an answer that is only words. */
export interface GuidanceJson<Name extends string> {
  readonly ok: true;
  readonly command: Name;
}

interface GuidanceParts<Name extends string> {
  readonly command: Name;
  readonly message: string;
  readonly title: string;
  readonly blocks: readonly Block[];
  readonly buttons?: readonly (readonly Button[])[];
}

/** An answer that is only words: a hint, a question or a setting. */
export function chatGuidance<Name extends string>({
  command,
  message,
  title,
  blocks,
  buttons = [],
}: GuidanceParts<Name>): Answer<GuidanceJson<Name>> {
  return { kind: 'guidance', message, title, summary: title, blocks, buttons, json: () => ({ ok: true, command }) };
}

/** The question that a command asks when it comes with no text. Its title is the command, which a reply continues. */
export function promptFor(name: string, prompt: Phrase, example: Phrase, language: Language): Answer {
  const blocks: Block[] = [{ kind: 'text', text: prompt[language] }];
  if (example[language] !== '') {
    blocks.push({ kind: 'example', message: example[language], text: { ru: 'например', en: 'for example' }[language] });
  }
  return chatGuidance({ command: name, message: `/${name}`, title: `/${name}`, blocks });
}
