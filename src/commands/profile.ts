import { limitBlocks, summarise } from '../answer/limits.ts';
import { profileScene } from '../diagram/pictures.ts';
import { defineThreadCommand } from '../request/joint-command.ts';

export const profile = defineThreadCommand({
  name: 'profile',
  alias: 'p',
  group: 'sizes',
  description: {
    ru: 'Предельные профили болта, гайки или соединения',
    en: 'Limit profiles of the bolt, the nut or the joint',
  },
  example: { ru: 'болт M20×2-5H/5g6g', en: 'bolt M20×2-5H/5g6g' },
  button: { label: { ru: 'Профиль', en: 'Profile' } },
  followsNamedSide: true,
  reply: ({ thread, style, write, picture }) => ({
    summary: write.say(summarise(thread, style.unit)),
    blocks: limitBlocks(thread, style.unit, write),
    picture: picture('profile', { ru: 'профиль', en: 'profile' }, () => profileScene(thread, style)),
  }),
});
