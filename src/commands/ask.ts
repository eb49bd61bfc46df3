import type { Answer } from '../answer/answer.ts';
import type { Command } from '../request/command.ts';
import { answerQuestion } from '../request/question/answer.ts';

/** It has no JSON of its own: each of its answers is another command's. */
export const ask: Command<never> = {
  name: 'ask',
  alias: 'a',
  group: 'sizes',
  description: { ru: 'Вопрос своими словами', en: 'A question in your own words' },
  example: { ru: 'какое сверло под М8', en: 'what drill for M8' },
  prompt: {
    ru: 'Что вы хотите узнать? Например: какое сверло под М8.',
    en: 'What would you like to know? For example: what drill for M8.',
  },
  inline: true,
  run: (request) => answerQuestion(request) as Answer<never>[],
};
