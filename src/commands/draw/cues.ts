import type { Cues } from '../../request/question/question.ts';

import { WEIGHTS } from '../../request/question/question.ts';

export const DRAW_CUES: Cues = {
  sure: {
    'начерт*, вычерт*, вычерчив*, чертить!, чертят!, чертится!, чертежик*, нарису*, нарисова*, рисова*, рису*, эскиз*, изобра*':
      'начерти шпильку М20',
    'наброса*, наброск*, набросок, схематич*, ескд, в разрезе, как … на чертеже|чертежах, на чертеже … показ*|проставл*|обознач*':
      'как на чертеже показывают М12',
    'draw!, drawn!, sketch, depict*, illustrat*, diagram, figure showing|of, drawing|picture|image of, in section, look like, drafting, section view, cross section':
      'draw me an M10 bolt and nut',
    'how … show|shown|represent*|appear*|look, shown!|show on|in … drawing|blueprint|print':
      'how is M10 shown on a drawing',
  },
  likely: { 'чертеж!, чертежа!, картинк*, разрез*, выглядит!, drawing!, picture, image': 'нужен чертеж М12' },
  // A list gives the numbers of its drawings.
  weigh: ({ isRequest }, byWords) => (isRequest && byWords > 0 ? byWords + WEIGHTS.faint / 2 : 0),
};
