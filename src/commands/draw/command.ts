import { sections } from '../../answer/blocks.ts';
import { describeStandard } from '../../answer/standards.ts';
import { jointSheet } from '../../diagram/sheet.ts';
import { defineJointCommand } from '../../request/joint-command.ts';
import { describeJoint } from '../../thread/describe.ts';
import { DRAW_CUES } from './cues.ts';
import { drawnDesignation } from './picture/marks.ts';
import { drawingSections, drawingStandardOf } from './picture/sections.ts';
import { conventionsOf } from './words.ts';

export const draw = defineJointCommand({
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
  reply: ({ joint, style, write, picture }) => ({
    summary: write.say(describeJoint(joint, style.unit)),
    blocks: sections(conventionsOf(joint).map(write.text), [
      ...write.notes(joint.notes),
      write.text(describeStandard(drawingStandardOf(joint))),
    ]),
    picture: picture('drawing', { ru: 'чертёж', en: 'drawing' }, () =>
      jointSheet(joint, style, drawingSections(joint, style)),
    ),
    json: () => ({
      callouts: {
        external: joint.external && drawnDesignation(joint, 'external')[style.language],
        internal: joint.internal && drawnDesignation(joint, 'internal')[style.language],
        joint: joint.external && joint.internal && drawnDesignation(joint, null)[style.language],
      },
    }),
  }),
});
