import { withNotesAndStandards } from '../../answer/figures.ts';
import type { Scene } from '../../diagram/scene.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { defineJointCommand } from '../../request/joint-command.ts';
import { noAnswer, refusalFor } from '../../request/option-refusal.ts';
import type { JointRequest, Reply, ThreadRequest } from '../../request/reply.ts';
import { sidesOf } from '../../thread/joint.ts';
import { byKind, type PlainJoint } from '../../thread/plain.ts';
import { joinPhrases, type Phrase } from '../../words/phrase.ts';
import { onlyMeaning } from '../../words/word-list.ts';
import { GAUGE_CUES } from './cues.ts';
import { GAUGE_SETS } from './gauge.ts';
import { gaugesOf, hasGauges } from './gauges.ts';
import type { GaugeFields, PlainGaugeFields } from './json.ts';
import { gaugesJson, plainGaugesJson } from './json.ts';
import { gaugeScene, plainGaugeScene } from './picture/scene.ts';
import { hasPlainGauges, PLAIN_GAUGE_STANDARD, type PlainGauge, plainGaugesOf } from './plain-gauges.ts';
import { GAUGE_OPTIONS, GAUGED_SIDE_WORDS, readPlainSet, readSelection, takeSet } from './read.ts';
import { gaugeBlocks, gaugeSummary } from './words/blocks.ts';
import { gaugeNotes, gaugeSizeNotes, SET_NAMES } from './words/notes.ts';
import {
  PLAIN_SET_NAMES,
  plainGaugeBlocks,
  plainGaugeNotes,
  plainGaugeSummary,
  ungaugedNotes,
  whyNoGauges,
} from './words/plain.ts';

const ZONES: Phrase = { ru: 'поля допусков калибров', en: 'gauge zones' };

function threadReply(request: ThreadRequest): Reply<GaugeFields> | Refusal {
  const { write, options, picture, messageWith } = request;
  const list = gaugesOf(request.thread);
  const choice = readSelection(options, list.gauges);
  if (isRefusal(choice))
    return refusalFor(choice, request, (given) => readSelection(given, list.gauges), messageWith([]));
  const { set, shown } = choice;
  const standards = list.gauges.length > 0 ? [list.standard ?? []].flat() : [];
  const thread = withNotesAndStandards(request.thread, gaugeNotes(list, shown), standards);
  const otherSets = GAUGE_SETS.filter(
    (name) => (name !== set || options.has('kind')) && list.gauges.some((gauge) => gauge.set === name),
  );
  const drawn = list.gauges.filter((gauge) => gauge.set === set && shown.some(({ side }) => side === gauge.side));
  const rings =
    set === 'check' ? list.gauges.filter(({ shape, set: own }) => shape === 'ring' && own === 'working') : [];
  const kind = ['gauge', set, ...(options.has('kind') ? shown.map(({ side }) => side) : [])].join('-');
  const scene = (): Scene =>
    gaugeScene(
      withNotesAndStandards(request.thread, gaugeSizeNotes(list, drawn), standards),
      [...rings, ...drawn],
      write.language,
    );
  return {
    // The JSON holds every gauge, so it holds every gauge's notes.
    annotated: withNotesAndStandards(request.thread, gaugeNotes(list, list.gauges), standards),
    summary: write.say(gaugeSummary(shown)),
    blocks: gaugeBlocks(thread, shown, write),
    ...(shown.length > 0 && { picture: picture(kind, ZONES, scene) }),
    buttons: otherSets.map((name) => ({
      label: write.say(SET_NAMES[name]),
      message: messageWith(name === 'working' ? [] : [`set=${name}`]),
    })),
    carried: set === 'plain' ? ['set=plain'] : [],
    json: () => gaugesJson(list, write.language),
  };
}

function plainReply(request: JointRequest, joint: PlainJoint): Reply<PlainGaugeFields> | Refusal {
  const { write, options, picture, messageWith } = request;
  const all = plainGaugesOf(joint);
  if (all.length === 0)
    return noAnswer(
      request,
      joinPhrases(
        sidesOf(joint).map((side) => whyNoGauges(joint, side)),
        ' ',
      ),
    );
  const set = readPlainSet(options, all);
  if (isRefusal(set)) return refusalFor(set, request, (given) => readPlainSet(given, all), messageWith([]));
  const noted = (gauges: readonly PlainGauge[]): PlainJoint =>
    withNotesAndStandards(
      joint,
      [...ungaugedNotes(joint, all), ...plainGaugeNotes(joint, gauges)],
      [PLAIN_GAUGE_STANDARD],
    );
  const shown = all.filter((gauge) => gauge.set === set);
  // A check gauge is drawn beside the snap that it checks.
  const drawn = set === 'check' ? all.filter(({ side }) => side === 'external') : shown;
  const other = set === 'working' ? 'check' : 'working';
  const message = messageWith(other === 'working' ? [] : [`set=${other}`]);
  return {
    annotated: noted(all),
    summary: write.say(plainGaugeSummary(shown)),
    blocks: plainGaugeBlocks(noted(shown), shown, write),
    picture: picture(`gauge-${set}`, ZONES, () => plainGaugeScene(noted(drawn), drawn, write.language)),
    buttons: all.some((gauge) => gauge.set === other) ? [{ label: write.say(PLAIN_SET_NAMES[other]), message }] : [],
    carried: [],
    json: () => plainGaugesJson(all, write.language),
  };
}

export const gauge = defineJointCommand({
  name: 'gauge',
  alias: 'g',
  group: 'machine',
  description: {
    ru: 'Калибры ПР и НЕ: исполнительные размеры и износ',
    en: 'GO and NOT GO gauges: their sizes and wear limits',
  },
  example: { ru: 'Tr32×6-7H/7e', en: 'Tr32×6-7H/7e' },
  forms: [
    [
      'M20 side=nut',
      { ru: 'только пробки; side=bolt — только кольца', en: 'the plugs alone; side=bolt gives the rings' },
    ],
    [
      'M20 set=check',
      { ru: 'контрольные; set=snap — скобы, set=plain — гладкие', en: 'check plugs; also set=snap and set=plain' },
    ],
    ['Ø20 H7/g6', { ru: 'гладкие пробки и скобы', en: 'plain plugs and snaps' }],
    ['M20 kind=21', { ru: 'один вид по его номеру в стандарте', en: 'one kind, by its number in the standard' }],
  ],
  cues: GAUGE_CUES,
  button: { label: { ru: 'Калибры', en: 'Gauges' }, suits: (joint) => byKind(joint, hasGauges, hasPlainGauges) },
  options: GAUGE_OPTIONS,
  takeUnnamed: takeSet,
  shownSide: ({ rest, side }) => onlyMeaning(GAUGED_SIDE_WORDS, rest) ?? side,
  reply: (request) =>
    byKind<Reply<GaugeFields | PlainGaugeFields> | Refusal>(
      request.joint,
      (thread) => threadReply({ ...request, thread }),
      (plain) => plainReply(request, plain),
    ),
});
