import { withNotesAndStandards } from '../../answer/figures.ts';
import { defineThreadCommand } from '../../request/joint-command.ts';
import { noAnswer } from '../../request/option-refusal.ts';
import type { TakenOptions } from '../../request/options.ts';
import { sidesOf } from '../../thread/thread.ts';
import type { Phrase } from '../../words/phrase.ts';
import { canBePrepared, preparationOf } from './preparation.ts';
import { drillBlocks, drillHeadline, drillJson, drillNotes } from './words.ts';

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
const FORMING = /(?:рас|на)кат|бесстружеч|\b(?:form(?:ing)?|roll(?:ed|ing)?|fluteless)\b/i;

function takeMethod(text: string): TakenOptions {
  const match = FORMING.exec(text);
  const span = match && { start: match.index, end: match.index + match[0].length };
  return { rest: text, options: new Map(span ? [['method', { value: 'forming', span }]] : []) };
}

export const drill = defineThreadCommand({
  name: 'drill',
  alias: 'dr',
  description: {
    ru: 'Сверло, отверстие и стержень под резьбу',
    en: 'The tap drill, the hole and the blank',
  },
  example: { ru: 'M8', en: 'M8' },
  button: { label: { ru: 'Сверло', en: 'Drill' }, suits: canBePrepared },
  takeOwn: takeMethod,
  reply: (subject) => {
    const { style, write, options } = subject;
    if (options.has('method')) return noAnswer(subject, FOR_FORMING);
    const preparation = preparationOf(subject.thread);
    if (!preparation)
      return noAnswer(subject, sidesOf(subject.thread).some((side) => side.gaugePlane) ? TAPERED : NO_DATA);
    const { hole, blank } = preparation;
    const standards = [hole?.standard ?? [], blank?.standard ?? []].flat();
    const thread = withNotesAndStandards(subject.thread, drillNotes(preparation, style.unit), standards);
    return {
      thread,
      summary: write.say(drillHeadline(preparation, style.unit)),
      blocks: drillBlocks(thread, preparation, style.unit, write),

      json: () => drillJson(preparation, thread.unit),
    };
  },
});
