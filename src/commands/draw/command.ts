import { sections } from '../../answer/blocks.ts';
import { describeStandard } from '../../answer/standards.ts';
import { jointSheet } from '../../diagram/sheet.ts';
import { defineThreadCommand } from '../../request/joint-command.ts';
import { describeJoint } from '../../thread/describe.ts';
import { DRAW_CUES } from './cues.ts';
import { drawnDesignation } from './picture/marks.ts';
import { DRAWING_STANDARD, drawingSections } from './picture/sections.ts';
import { conventionsOf } from './words.ts';

export const draw = defineThreadCommand({
  name: 'draw',
  alias: 'dw',
  group: 'study',
  description: {
    ru: 'Чертёж болта, гайки и соединения по ГОСТ 2.311',
    en: 'A drawing of the bolt, the nut and the joint to GOST 2.311',
  },
  example: { ru: 'M48×4-7H/7g6g-L(63)', en: 'M48×4-7H/7g6g-L(63)' },
  cues: DRAW_CUES,
  button: { label: { ru: 'Чертёж', en: 'Drawing' } },
  shownSide: ({ side }) => side,
  reply: ({ thread, style, write, picture }) => ({
    summary: write.say(describeJoint(thread, style.unit)),
    blocks: sections(conventionsOf(thread).map(write.text), [
      ...write.notes(thread.notes),
      write.text(describeStandard(DRAWING_STANDARD)),
    ]),
    picture: picture('drawing', { ru: 'чертёж', en: 'drawing' }, () =>
      jointSheet(thread, style, drawingSections(thread, style)),
    ),
    json: () => ({
      callouts: {
        external: thread.external && drawnDesignation(thread, 'external')[style.language],
        internal: thread.internal && drawnDesignation(thread, 'internal')[style.language],
        joint: thread.external && thread.internal && drawnDesignation(thread, null)[style.language],
      },
    }),
  }),
});
