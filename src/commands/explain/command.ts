import { threadSheet } from '../../diagram/sheet.ts';
import { defineThreadCommand } from '../../request/joint-command.ts';
import { describeThread } from '../../thread/describe.ts';
import { leaderSection } from './picture.ts';
import { decode } from './words/decode.ts';
import { explanationBlocks, explanationJson } from './words/explanation.ts';

export const explain = defineThreadCommand({
  name: 'explain',
  alias: 'e',
  description: {
    ru: 'Расшифровка обозначения: что значит каждая его часть',
    en: 'The designation decoded: what each part of it means',
  },
  example: { ru: 'M48×4-7H/7g6g-L(63)', en: 'M48×4-7H/7g6g-L(63)' },
  button: { label: { ru: 'Расшифровка', en: 'Explain' }, suits: () => true },
  reply: ({ thread, style, write, picture }) => ({
    summary: write.say(describeThread(thread, style.unit)),
    blocks: explanationBlocks(thread, style.unit, write),
    picture: picture('explain', { ru: 'расшифровка обозначения', en: 'the designation decoded' }, () =>
      threadSheet(thread, style, [leaderSection(decode(thread), style.language)]),
    ),
    json: () => explanationJson(thread, style.language),
  }),
});
