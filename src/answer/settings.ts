import type { Language, Phrase } from '../words/phrase.ts';
import { en, ru } from '../words/phrase.ts';
import type { Answer, SettingsChange } from './answer.ts';
import type { GuidanceJson } from './guidance.ts';
import { chatGuidance } from './guidance.ts';

export type SettingsJson = GuidanceJson<'lang'> | GuidanceJson<'privacy'>;

function changeMessage(change: SettingsChange): string {
  const scope = { here: '', person: ' me', group: ' group' }[change.scope];
  return change.kind === 'erase' ? `/privacy erase${scope}` : `/lang ${change.language ?? 'auto'}${scope}`;
}

function changeWords(change: SettingsChange): { title: Phrase; text: Phrase } {
  const group = change.scope === 'group';
  if (change.kind === 'erase') {
    const whom = group ? { ru: 'об этой группе', en: 'this group' } : { ru: 'о вас', en: 'you' };
    return {
      title: { ru: 'Данные удалены', en: 'Erased' },
      text: { ru: ru`Всё, что я хранил ${whom}, удалено.`, en: en`Everything I kept about ${whom} is erased.` },
    };
  }
  const whom = group ? { ru: 'в этой группе', en: 'this group' } : { ru: 'вам', en: 'you' };
  if (change.language === null) {
    return {
      title: { ru: 'Язык: автоматически', en: 'Language: automatic' },
      text: {
        ru: ru`Отвечаю ${whom} на языке сообщения или приложения.`,
        en: en`I answer ${whom} in the language of the message or the app.`,
      },
    };
  }
  return {
    title: { ru: 'Язык: русский', en: 'Language: English' },
    text: { ru: ru`Отвечаю ${whom} по-русски.`, en: en`I answer ${whom} in English.` },
  };
}

/** Says that a change was made, in the language that holds from now on. */
export function confirmChange(change: SettingsChange, language: Language): Answer<SettingsJson> {
  const spoken = change.kind === 'language' ? (change.language ?? language) : language;
  const { title, text } = changeWords(change);
  const answer = chatGuidance({
    command: change.kind === 'erase' ? 'privacy' : 'lang',
    message: changeMessage(change),
    title: title[spoken],
    blocks: [{ kind: 'text', text: text[spoken] }],
  });
  return { ...answer, change };
}

/** The answer with one button, which makes the same change for the person alone or for the whole group. */
export function offerScope(
  answer: Answer,
  change: SettingsChange,
  scope: 'person' | 'group',
  language: Language,
): Answer {
  const labels = {
    person: { ru: 'Только для меня', en: 'Only for me' },
    group: { ru: 'Для всех здесь', en: 'For everyone here' },
  };
  return { ...answer, buttons: [[{ label: labels[scope][language], message: changeMessage({ ...change, scope }) }]] };
}

/** Warns that a person's own choice gives way to the group's. */
export function noteGroupLanguage(answer: Answer, language: Language): Answer {
  const text = {
    ru: 'В этой группе действует язык, выбранный её администраторами.',
    en: 'In this group the language chosen by its admins applies.',
  };
  return { ...answer, blocks: [...answer.blocks, { kind: 'note', text: text[language] }] };
}
