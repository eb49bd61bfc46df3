import type { Answer } from '../../answer/answer.ts';
import { writerFor } from '../../answer/blocks.ts';
import { inRows } from '../../answer/buttons.ts';
import type { GuidanceJson } from '../../answer/guidance.ts';
import type { Command, CommandRequest } from '../../request/command.ts';
import { findCues } from '../../words/cue-list.ts';
import type { Phrase } from '../../words/phrase.ts';
import { wordsOf } from '../../words/sentence.ts';
import { THANKS_CUES } from '../../words/vocabulary/questions.ts';
import { HELP_CUES, START_CUES } from './cues.ts';
import { isEmpty, topicsIn } from './read.ts';
import {
  ALL_COMMANDS,
  commandListBlocks,
  FIRST_QUESTIONS,
  formBlocks,
  startBlocks,
  TITLE,
  WELCOME,
  YOU_ARE_WELCOME,
} from './words/guide.ts';
import { explainTopics } from './words/topics.ts';

export interface HelpJson<Name extends string> extends GuidanceJson<Name> {
  readonly examples: readonly string[];
}

/** The message that thanks are taken as. */
export const THANKS = '/help thanks';

const NOTHING: Phrase = { ru: '', en: '' };

type Shown = Pick<Answer, 'blocks' | 'buttons'> & Partial<Pick<Answer, 'kind' | 'message' | 'title' | 'summary'>>;

function guidance<Name extends string>(
  name: Name,
  { language }: CommandRequest,
  shown: Shown,
): Answer<HelpJson<Name>>[] {
  const examples = shown.blocks.flatMap((block) => (block.kind === 'example' ? [block.message] : []));
  const json = (): HelpJson<Name> => ({ ok: true, command: name, examples });
  return [
    { kind: 'guidance', message: `/${name}`, title: TITLE[language], summary: WELCOME[language], ...shown, json },
  ];
}

function helpOn({ text, language, commands, isQuestion }: CommandRequest): Shown {
  const write = writerFor(language);
  const wanted = text.trim().toLowerCase().replace(/^\//, '');
  const command = isQuestion ? undefined : commands.find(({ name }) => name === wanted && name !== 'help');
  if (command) {
    const buttons = [[{ label: write.say(ALL_COMMANDS), message: '/help' }]];
    const [title, summary] = [`/help ${command.name}`, write.say(command.description)];
    return { message: title, title, summary, blocks: formBlocks(command, write), buttons };
  }
  const topics = topicsIn(text);
  if (!isEmpty(topics)) {
    const { names, title, blocks, buttons } = explainTopics(topics, write);
    const summary = blocks.find((block) => block.kind === 'text')?.text ?? title;
    // Unlike help with the bot, it is worth showing to everyone in a chat.
    return { kind: 'result', message: `/help ${names}`, title, summary, blocks, buttons: inRows(buttons) };
  }
  if (findCues([THANKS_CUES], wordsOf(text)).length > 0)
    return { message: THANKS, title: write.say(YOU_ARE_WELCOME), blocks: [write.text(WELCOME)], buttons: [] };
  const buttons = FIRST_QUESTIONS.slice(0, 2).map(({ label, message }) => ({ label: write.say(label), message }));
  return { blocks: commandListBlocks(commands, write), buttons: [buttons] };
}

export const help: Command<HelpJson<'help'>> = {
  name: 'help',
  alias: 'h',
  group: 'settings',
  description: {
    ru: 'Все команды с примерами; /help 6g объяснит термин',
    en: 'Every command, with an example; /help 6g explains a term',
  },
  example: NOTHING,
  cues: HELP_CUES,
  prompt: null,
  inline: false,
  run: (request) => guidance('help', request, helpOn(request)),
};

export const start: Command<HelpJson<'start'>> = {
  name: 'start',
  alias: 'st',
  group: 'settings',
  description: { ru: 'С чего начать', en: 'How to begin' },
  example: NOTHING,
  cues: START_CUES,
  prompt: null,
  inline: false,
  run: (request) => {
    const write = writerFor(request.language);
    const buttons = [...FIRST_QUESTIONS, { label: ALL_COMMANDS, message: '/help' }].map(({ label, message }) => ({
      label: write.say(label),
      message,
    }));
    return guidance('start', request, { blocks: startBlocks(write), buttons: inRows(buttons) });
  },
};
