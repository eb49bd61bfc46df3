import { limitBlocks, summarise } from '../answer/limits.ts';
import { profileScene } from '../diagram/pictures.ts';
import { defineThreadCommand } from '../request/joint-command.ts';
import { WEIGHTS } from '../request/question/question.ts';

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
  cues: {
    sure: { 'профиль!, профиля!, profile, thread form, форма витка|зуба': 'покажи профиль М20' },
    weigh: ({ isRequest }, byWords) => (isRequest ? Math.min(byWords, WEIGHTS.likely + WEIGHTS.faint) : 0),
  },
  shownSide: ({ side }) => side,
  reply: ({ thread, style, write, picture }) => ({
    summary: write.say(summarise(thread, style.unit)),
    blocks: limitBlocks(thread, style.unit, write),
    picture: picture('profile', { ru: 'профиль', en: 'profile' }, () => profileScene(thread, style)),
  }),
});
