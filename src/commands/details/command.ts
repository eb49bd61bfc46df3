import { summarise } from '../../answer/limits.ts';
import { defineThreadCommand } from '../../request/joint-command.ts';
import { detailBlocks } from './words.ts';

export const details = defineThreadCommand({
  name: 'details',
  alias: 'd',
  description: {
    ru: 'Отклонения, допуски, впадина, длина свинчивания и источники',
    en: 'Deviations, tolerances, root, engagement and sources',
  },
  example: { ru: 'Tr40×6-7H/7e', en: 'Tr40×6-7H/7e' },
  button: { label: { ru: 'Подробно', en: 'Details' }, suits: () => true },
  reply: ({ thread, style, write }) => ({
    summary: write.say(summarise(thread, style.unit)),
    blocks: detailBlocks(thread, style.unit, write),
  }),
});
