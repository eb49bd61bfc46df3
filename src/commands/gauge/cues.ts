import type { Cues } from '../../request/question/question.ts';
import { WEIGHTS } from '../../request/question/question.ts';

export const GAUGE_CUES: Cues = {
  sure: {
    'калибр!, калибра!, калибры!, калибров!, калибру!, калибре!, калибром!, калибрам*, калибрах!, контркалибр*':
      'калибры на М8',
    'непроход*, проходняк*, проходн* … пробк*|кольц*|сторон*, пр не, пр и не, кпр, кне, исполнительн* размер*':
      'ПР и НЕ на М12-6H',
    'резьбов*|контрольн*|гладк* пробк*|кольц*|скоб*, пробк*|кольц*|скоб* резьбов*|пр|не|проходн*':
      'резьбовая пробка М5-6H',
    'gauge, guage, gage, nogo, no|not go, go plug|ring|side|end|member, thread|setting|set|master|check plug|ring':
      'go no-go for M10-6H',
  },
  likely: {
    'пробк*, пробок, кольц*, колец, колечк*, скоба, износ*, поверк*, проходн*, мерительн*, изнош*, стерт*':
      'размеры пробки для М10',
    'plug, ring, wear, worn, calibrat*': 'ring sizes for M12-6g',
  },
  // In a price list a plug stops a pipe, and a ring seals it.
  weigh: ({ isRequest }, byWords) =>
    byWords >= WEIGHTS.sure ? byWords + WEIGHTS.faint / 2 : byWords > 0 && isRequest ? byWords + WEIGHTS.faint : 0,
};
