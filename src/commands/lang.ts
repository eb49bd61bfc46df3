import type { Answer, Block } from '../answer/answer.ts';
import { chatGuidance } from '../answer/guidance.ts';
import type { SettingsJson } from '../answer/settings.ts';
import { confirmChange } from '../answer/settings.ts';
import type { Command } from '../request/command.ts';
import type { Phrase } from '../words/phrase.ts';
import { LANGUAGES, type Language } from '../words/phrase.ts';
import { LANGUAGE_WORDS, SCOPE_WORDS } from '../words/vocabulary/settings.ts';
import { meaningOf } from '../words/word-list.ts';

const LANGUAGE_NAMES: Phrase = { ru: 'Русский', en: 'English' };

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

function menu(language: Language): Answer<SettingsJson> {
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
export const lang: Command<SettingsJson> = {
  name: 'lang',
  alias: 'ln',
  group: 'settings',
  description: { ru: 'Язык ответов: русский или английский', en: 'Language of answers: Russian or English' },
  example: { ru: '', en: '' },
  prompt: null,
  inline: false,
  run({ text, language }): Answer<SettingsJson>[] {
    const [word = '', scopeWord, ...rest] = text.trim().split(/\s+/);
    const choice = meaningOf(LANGUAGE_WORDS, word);
    const scope = scopeWord === undefined ? 'here' : meaningOf(SCOPE_WORDS, scopeWord);
    if (choice === undefined || scope === undefined || rest.length > 0) return [menu(language)];
    return [confirmChange({ kind: 'language', scope, language: choice === 'auto' ? null : choice }, language)];
  },
};
