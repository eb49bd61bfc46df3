import { withNotesAndStandards } from '../../answer/figures.ts';
import type { Caveat } from '../../request/caveats.ts';
import { defineThreadCommand } from '../../request/joint-command.ts';
import { noAnswer } from '../../request/option-refusal.ts';
import { sidesOf } from '../../thread/joint.ts';
import type { Phrase } from '../../words/phrase.ts';
import { onlyMeaning } from '../../words/word-list.ts';
import { DRILL_CUES } from './cues.ts';
import { drillJson } from './json.ts';
import { canBePrepared, preparationOf } from './preparation.ts';
import { PREPARED_PART_WORDS, takeMethod } from './read.ts';
import { drillBlocks, drillHeadline, drillNotes } from './words.ts';

const TAPERED: Phrase = {
  ru: 'Отверстий и стержней под коническую резьбу в моих таблицах нет: они зависят от того, развёртывают ли отверстие на конус.',
  en: 'My tables have no holes or blanks for taper threads: they depend on whether the hole is reamed to the taper.',
};
const NO_DATA: Phrase = {
  ru: 'Отверстий и стержней под эту резьбу в моих таблицах нет.',
  en: 'My tables have no holes or blanks for this thread.',
};

const FOR_FORMING: Phrase = {
  ru: 'Отверстий под раскатники и заготовок под накатывание в моих таблицах нет. Размеры под резание для них не годятся: возьмите размер у изготовителя инструмента.',
  en: "My tables have no holes for forming taps or blanks for rolling. The sizes for cutting do not suit them: take the tool maker's size.",
};
const FOR_CLEARANCE: Phrase = {
  ru: 'Проходных отверстий под крепёж в моих таблицах нет: см. ГОСТ 11284. Сверло под метчик меньше болта и для них не годится.',
  en: 'My tables have no clearance holes: see ISO 273 or ASME B18.2.8. The tap drill is smaller than the bolt, and will not do for one.',
};

const FOR_OTHERS: Phrase = {
  ru: 'Отверстий под вставки, заклёпки и головки в моих таблицах нет. Сверло под метчик для них не годится.',
  en: 'My tables have no holes for inserts, rivet nuts or heads. The tap drill will not do for one.',
};

const MAYBE_CLEARANCE: Caveat = {
  words: {
    'отверсти* под болт*, отверсти* под винт*, отверсти* под шпильк*, дырк* под болт*': 'отверстие под болт М8',
    'bolt hole*, screw hole*': 'M8 bolt hole size',
  },
  text: {
    ru: 'Это отверстие под метчик. Проходное отверстие больше самого болта, и его в моих таблицах нет.',
    en: 'This is the hole for a tap. A clearance hole is larger than the bolt, and my tables do not have it.',
  },
};

const BOLT_ONLY: Caveat = {
  words: PREPARED_PART_WORDS.internal,
  appliesTo: ({ internal }) => internal === null,
  text: {
    ru: 'Названо поле допуска болта, поэтому дан стержень. Чтобы узнать сверло, пришлите резьбу без поля допуска.',
    en: 'The class is a bolt’s, so this is the blank. For the drill, send the thread without its class.',
  },
};

export const drill = defineThreadCommand({
  name: 'drill',
  alias: 'dr',
  group: 'machine',
  description: {
    ru: 'Сверло, отверстие и стержень под резьбу',
    en: 'The tap drill, the hole and the blank',
  },
  example: { ru: 'M8', en: 'M8' },
  forms: [['M10 side=bolt', { ru: 'стержень под плашку', en: 'the blank for a die' }]],
  shownSide: ({ rest }) => (onlyMeaning(PREPARED_PART_WORDS, rest) === 'external' ? 'external' : null),
  cues: DRILL_CUES,
  caveats: [MAYBE_CLEARANCE, BOLT_ONLY],
  button: { label: { ru: 'Сверло', en: 'Drill' }, suits: canBePrepared },
  takeUnnamed: takeMethod,
  reply: (request) => {
    const { style, write, options } = request;
    const method = options.get('method')?.value;
    if (method) return noAnswer(request, { forming: FOR_FORMING, clearance: FOR_CLEARANCE }[method] ?? FOR_OTHERS);
    const preparation = preparationOf(request.thread);
    if (!preparation)
      return noAnswer(request, sidesOf(request.thread).some((side) => side.gaugePlane) ? TAPERED : NO_DATA);
    const { hole, blank } = preparation;
    const standards = [hole?.standard ?? [], blank?.standard ?? []].flat();
    const thread = withNotesAndStandards(request.thread, drillNotes(preparation, style.unit), standards);
    return {
      annotated: thread,
      summary: write.say(drillHeadline(preparation, style.unit)),
      blocks: drillBlocks(thread, preparation, style.unit, write),

      json: () => drillJson(preparation, thread.unit),
    };
  },
});
