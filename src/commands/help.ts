import type { Answer, Block } from '../answer/answer.ts';
import { sections, writerFor } from '../answer/blocks.ts';
import { inRows } from '../answer/buttons.ts';
import type { GuidanceJson } from '../answer/guidance.ts';
import { MOST_DESIGNATIONS } from '../families/read.ts';
import type { Command, CommandRequest } from '../request/command.ts';
import { en, type Phrase, ru } from '../words/phrase.ts';

const TITLE: Phrase = { ru: 'threadfit — допуски резьб', en: 'threadfit: screw-thread tolerances' };
const WELCOME: Phrase = {
  ru: 'Пришлите обозначение резьбы — отвечу предельными размерами, посадкой и схемой полей допусков.',
  en: 'Send a thread designation, and get its limit sizes, its fit and a picture of the tolerance zones.',
};
const TYPING: Phrase = {
  ru: ru`Писать можно как угодно: м20х2-6н, M20*2 6H. До ${MOST_DESIGNATIONS} обозначений в одном сообщении. Прописная буква — гайка (6H), строчная — болт (6g).`,
  en: en`Type it any way: m20x2-6g, M20*2 6H. Up to ${MOST_DESIGNATIONS} designations in a message. A capital letter is the nut (6H), a small one the bolt (6g).`,
};
const ALL_COMMANDS: Phrase = { ru: 'Все команды', en: 'All commands' };

const EXAMPLES: readonly (readonly [string, Phrase])[] = [
  ['M20×2-5H/5g6g', { ru: 'гайка и болт', en: 'nut and bolt' }],
  ['M12-6g', { ru: 'только болт', en: 'the bolt alone' }],
  ['Tr40×6', { ru: 'трапецеидальная, в обычных классах', en: 'trapezoidal, in the usual classes' }],
  ['G1/2-A', { ru: 'трубная', en: 'a pipe thread' }],
  ['1/4-20 UNC-2A', { ru: 'дюймовая', en: 'an inch thread' }],
];

export interface HelpJson<Name extends string> extends GuidanceJson<Name> {
  readonly examples: readonly string[];
}

function guidance<Name extends string>(
  name: Name,
  { language }: CommandRequest,
  blocks: Block[],
  buttons: Answer['buttons'],
): Answer<HelpJson<Name>>[] {
  const examples = blocks.flatMap((block) => (block.kind === 'example' ? [block.message] : []));
  const json = (): HelpJson<Name> => ({ ok: true, command: name, examples });
  return [
    {
      kind: 'guidance',
      message: `/${name}`,
      title: TITLE[language],
      summary: WELCOME[language],
      blocks,
      buttons,
      json,
    },
  ];
}

function runStart(request: CommandRequest): Answer<HelpJson<'start'>>[] {
  const { language } = request;
  const write = writerFor(language);
  const examples = EXAMPLES.map(
    ([text, shows]): Block => ({ kind: 'example', message: `/fit ${text}`, text: shows[language] }),
  );
  const buttons = EXAMPLES.map(([text]) => ({ label: text, message: `/fit ${text}` }));
  const blocks = sections([write.text(WELCOME)], examples, [write.text(TYPING)]);
  return guidance('start', request, blocks, inRows([...buttons, { label: ALL_COMMANDS[language], message: '/help' }]));
}

function runHelp(request: CommandRequest): Answer<HelpJson<'help'>>[] {
  const { language, commands } = request;
  const write = writerFor(language);
  const lines = commands
    .filter(({ name }) => name !== 'start' && name !== 'help')
    .map(
      ({ name, example, description }): Block => ({
        kind: 'example',
        message: `/${name} ${example[language]}`.trim(),
        text: description[language],
      }),
    );
  const buttons = EXAMPLES.slice(0, 2).map(([text]) => ({ label: text, message: `/fit ${text}` }));
  return guidance('help', request, sections([write.text(WELCOME)], lines, [write.text(TYPING)]), [buttons]);
}

const NOTHING: Phrase = { ru: '', en: '' };

export const start: Command<HelpJson<'start'>> = {
  name: 'start',
  alias: 'st',
  group: 'settings',
  description: { ru: 'С чего начать', en: 'How to begin' },
  example: NOTHING,
  prompt: null,
  inline: false,
  run: runStart,
};

export const help: Command<HelpJson<'help'>> = {
  name: 'help',
  alias: 'h',
  group: 'settings',
  description: { ru: 'Все команды с примерами', en: 'Every command, with an example' },
  example: NOTHING,
  prompt: null,
  inline: false,
  run: runHelp,
};
