import type { Meanings, WordList } from '../word-list.ts';

export const LANGUAGE_WORDS: Meanings<'ru' | 'en' | 'auto'> = {
  ru: { 'ru, rus, russian, ру, рус., русск~': '/lang русский' },
  en: { 'en, eng, english, англ., английск~': '/lang english' },
  auto: { 'auto, авто': '/lang auto' },
};

export const SCOPE_WORDS: Meanings<'person' | 'group'> = {
  person: { 'me, я, мне': '/lang en me' },
  group: { 'group, server, группа, сервер': '/lang en group' },
};

export const ERASE_WORDS: WordList = { 'erase, удалить': '/privacy erase' };
