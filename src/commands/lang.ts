import type { Answer, Block } from '../answer/answer.ts';
import { chatGuidance, confirmChange, LANGUAGE_NAMES, scopeOfWord } from '../answer/chat-words.ts';
import type { Command } from '../request/command.ts';
import { LANGUAGES, type Language } from '../words/phrase.ts';

const CHOICES = new Map<string, Language | null>([
  ...['ru', 'rus', 'russian', 'ру', 'рус', 'русский'].map((word) => [word, 'ru'] as const),
  ...['en', 'eng', 'english', 'англ', 'английский'].map((word) => [word, 'en'] as const),
  ...['auto', 'авто'].map((word) => [word, null] as const),
]);

const WORDS = {
  title: { ru: 'Язык ответов', en: 'Language of answers' },
  choose: {
    ru: 'Выберите язык. Без выбора я отвечаю на языке сообщения или приложения.',
    en: 'Choose a language. With none chosen, I follow the message or the app.',
  },
  person: { ru: 'для вас', en: 'for you' },
  group: { ru: 'для группы или сервера, от администратора', en: 'for a group or server, from an admin' },
  automatic: { ru: 'Автоматически', en: 'Automatic' },
} as const;

function menu(language: Language): Answer {
  const blocks: Block[] = [
    { kind: 'text', text: WORDS.choose[language] },
    { kind: 'example', message: `/lang ${language} me`, text: WORDS.person[language] },
    { kind: 'example', message: `/lang ${language} group`, text: WORDS.group[language] },
  ];
  const choices = LANGUAGES.map((choice) => ({ label: LANGUAGE_NAMES[choice], message: `/lang ${choice}` }));
  const buttons = [[...choices, { label: WORDS.automatic[language], message: '/lang auto' }]];
  return chatGuidance({ command: 'lang', message: '/lang', title: WORDS.title[language], blocks, buttons });
}

/** `/lang ru|en|auto [me|group]`; anything else shows the choices. */
export const lang: Command = {
  name: 'lang',
  alias: 'ln',
  description: { ru: 'Язык ответов: русский или английский', en: 'Language of answers: Russian or English' },
  example: { ru: '', en: '' },
  prompt: null,
  inline: false,
  run({ text, language }): Answer[] {
    const [word = '', scopeWord, ...rest] = text.trim().toLowerCase().split(/\s+/);
    const choice = CHOICES.get(word);
    const scope = scopeWord === undefined ? 'here' : scopeOfWord(scopeWord);
    if (choice === undefined || scope === undefined || rest.length > 0) return [menu(language)];
    return [confirmChange({ kind: 'language', scope, language: choice }, language)];
  },
};
