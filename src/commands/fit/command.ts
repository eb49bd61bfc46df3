import { limitBlocks, summarise } from '../../answer/limits.ts';
import { fitScene } from '../../diagram/pictures.ts';
import { defineThreadCommand } from '../../request/joint-command.ts';
import { coatReply, takeCoat } from './read.ts';

export const fit = defineThreadCommand({
  name: 'fit',
  alias: 'f',
  description: {
    ru: 'Предельные размеры, посадка и поля допусков',
    en: 'Limit sizes, the fit and its tolerance zones',
  },
  example: { ru: 'M20×2-5H/5g6g', en: 'M20×2-5H/5g6g' },
  button: { label: { ru: 'Размеры', en: 'Limits' }, suits: () => true },
  followsNamedSide: 'with-options',
  takeOwn: takeCoat,
  reply: (subject) => {
    const { thread, style, write, picture, options } = subject;
    if (options.size > 0) return coatReply(subject);
    return {
      summary: write.say(summarise(thread, style.unit)),
      blocks: limitBlocks(thread, style.unit, write),
      picture: picture('fit', { ru: 'размеры и допуски', en: 'sizes and tolerances' }, () => fitScene(thread, style)),
    };
  },
});
