import { summarise } from '../../answer/limits.ts';
import { defineJointCommand } from '../../request/joint-command.ts';
import { detailBlocks } from './words.ts';

export const details = defineJointCommand({
  name: 'details',
  alias: 'd',
  group: 'sizes',
  description: {
    ru: 'Отклонения, допуски, впадина, длина свинчивания и источники',
    en: 'Deviations, tolerances, root, engagement and sources',
  },
  example: { ru: 'Tr40×6-7H/7e', en: 'Tr40×6-7H/7e' },
  button: { label: { ru: 'Подробно', en: 'Details' } },
  reply: ({ joint, style, write }) => ({
    summary: write.say(summarise(joint, style.unit)),
    blocks: detailBlocks(joint, style.unit, write),
  }),
});
