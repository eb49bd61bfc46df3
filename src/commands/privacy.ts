import type { Answer, Block } from '../answer/answer.ts';
import { chatGuidance, confirmChange, PRIVACY_TEXT, PRIVACY_TITLE, scopeOfWord } from '../answer/chat-words.ts';
import type { Command } from '../request/command.ts';
import type { Language } from '../words/phrase.ts';

const WORDS = {
  erase: { ru: 'Удалить мои данные', en: 'Erase my data' },
  group: { ru: 'удалить данные группы, от администратора', en: 'erases a group’s data, from an admin' },
} as const;

function statement(language: Language): Answer {
  const blocks: Block[] = [
    ...PRIVACY_TEXT.map((line): Block => ({ kind: 'text', text: line[language] })),
    { kind: 'gap' },
    { kind: 'example', message: '/privacy erase group', text: WORDS.group[language] },
  ];
  const buttons = [[{ label: WORDS.erase[language], message: '/privacy erase' }]];
  return chatGuidance({ command: 'privacy', message: '/privacy', title: PRIVACY_TITLE[language], blocks, buttons });
}

/** `/privacy` says what the bots keep; `/privacy erase [me|group]` erases it. */
export const privacy: Command = {
  name: 'privacy',
  alias: 'pv',
  description: { ru: 'Что бот хранит и как это удалить', en: 'What the bot keeps, and how to erase it' },
  example: { ru: '', en: '' },
  prompt: null,
  inline: false,
  run({ text, language }): Answer[] {
    const [word = '', scopeWord = 'me', ...rest] = text.trim().toLowerCase().split(/\s+/);
    const scope = scopeOfWord(scopeWord);
    if (!['erase', 'удалить'].includes(word) || scope === undefined || rest.length > 0) return [statement(language)];
    return [confirmChange({ kind: 'erase', scope }, language)];
  },
};
