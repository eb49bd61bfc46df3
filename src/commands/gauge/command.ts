import { withNotesAndStandards } from '../../answer/figures.ts';
import type { Scene } from '../../diagram/scene.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { defineThreadCommand, type JointRequest, type Reply } from '../../request/joint-command.ts';
import { type Doubt, doubt, isDoubt, type OptionValues, refusalFor } from '../../request/option-refusal.ts';
import { en, joinPhrases, ru } from '../../words/phrase.ts';
import { GAUGE_SETS, type Gauge, type GaugeSet } from './gauge.ts';
import { gaugesOf, hasGauges } from './gauges.ts';
import { gaugeScene } from './picture/scene.ts';
import { gaugeBlocks, gaugeSummary, gaugesJson } from './words/blocks.ts';
import { gaugeNotes, gaugeSizeNotes, SET_NAMES } from './words/notes.ts';

interface GaugeSelection {
  readonly set: GaugeSet;
  readonly shown: readonly Gauge[];
}

function readSelection(options: OptionValues, gauges: readonly Gauge[]): GaugeSelection | Doubt {
  const [setOption, kindOption] = [options.get('set'), options.get('kind')];
  if (kindOption && gauges.length > 0) {
    const gauge = gauges.find(({ number }) => String(number) === kindOption.value);
    if (gauge) return { set: gauge.set, shown: [gauge] };
    const numbers = joinPhrases(
      gauges.map(({ number }) => number),
      ', ',
    );
    const message = {
      ru: ru`Для этой резьбы у меня есть виды: ${numbers}.`,
      en: en`For this thread I have kinds ${numbers}.`,
    };
    return doubt('not-in-standard', kindOption, message);
  }
  const typed = setOption?.value.toLowerCase() ?? 'working';
  const set = GAUGE_SETS.find((name) => [name, SET_NAMES[name].ru.toLowerCase()].includes(typed));
  if (set) return { set, shown: gauges.filter((gauge) => gauge.set === set) };
  const forms = GAUGE_SETS.map((name) => `set=${name}`).join(', ');
  const message = { ru: ru`Здесь можно указать: ${forms}.`, en: en`This can be: ${forms}.` };
  return doubt(
    'unreadable',
    setOption ?? null,
    message,
    GAUGE_SETS.map((name) => ({ set: name })),
  );
}

function reply(subject: JointRequest): Reply | Refusal {
  const { write, options, picture, messageWith } = subject;
  const list = gaugesOf(subject.thread);
  const choice = readSelection(options, list.gauges);
  if (isDoubt(choice))
    return refusalFor(choice, subject, (given) => readSelection(given, list.gauges), messageWith([]));
  const { set, shown } = choice;
  const standards = list.gauges.length > 0 ? [list.standard ?? []].flat() : [];
  const thread = withNotesAndStandards(subject.thread, gaugeNotes(list, shown), standards);
  const otherSets = GAUGE_SETS.filter(
    (name) => (name !== set || options.has('kind')) && list.gauges.some((gauge) => gauge.set === name),
  );
  const drawn = list.gauges.filter((gauge) => gauge.set === set && shown.some(({ side }) => side === gauge.side));
  const rings =
    set === 'check' ? list.gauges.filter(({ shape, set: own }) => shape === 'ring' && own === 'working') : [];
  const kind = ['gauge', set, ...(options.has('kind') ? shown.map(({ side }) => side) : [])].join('-');
  const scene = (): Scene =>
    gaugeScene(
      withNotesAndStandards(subject.thread, gaugeSizeNotes(list, drawn), standards),
      [...rings, ...drawn],
      write.language,
    );
  return {
    // The JSON holds every gauge, so it holds every gauge's notes.
    thread: withNotesAndStandards(subject.thread, gaugeNotes(list, list.gauges), standards),
    summary: write.say(gaugeSummary(shown)),
    blocks: gaugeBlocks(thread, shown, write),
    ...(shown.length > 0 && { picture: picture(kind, { ru: 'поля допусков калибров', en: 'gauge zones' }, scene) }),
    buttons: otherSets.map((name) => ({
      label: write.say(SET_NAMES[name]),
      message: messageWith(name === 'working' ? [] : [`set=${name}`]),
    })),
    carried: set === 'plain' ? ['set=plain'] : [],
    json: () => gaugesJson(list, write.language),
  };
}

export const gauge = defineThreadCommand({
  name: 'gauge',
  alias: 'g',
  description: {
    ru: 'Калибры ПР и НЕ: исполнительные размеры и износ',
    en: 'GO and NOT GO gauges: their sizes and wear limits',
  },
  example: { ru: 'Tr32×6-7H/7e', en: 'Tr32×6-7H/7e' },
  button: { label: { ru: 'Калибры', en: 'Gauges' }, suits: hasGauges },
  options: { set: ['набор'], kind: ['вид'] },
  followsNamedSide: true,
  reply,
});
