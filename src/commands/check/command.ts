import type { Button } from '../../answer/answer.ts';
import { featureText, withNotesAndStandards } from '../../answer/figures.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { defineJointCommand } from '../../request/joint-command.ts';
import { messageFor, type OptionRefusal, refusalFor, withChange } from '../../request/option-refusal.ts';
import type { OptionValues } from '../../request/options.ts';
import { spellOptions } from '../../request/options.ts';
import { quantityOf, spellQuantity } from '../../request/quantity.ts';
import type { JointRequest, Reply } from '../../request/reply.ts';
import { canBeChecked, distanceFrom, featuresOf, isClosed } from '../../thread/features.ts';
import { onlySide, sidesOf } from '../../thread/joint.ts';
import type { Note } from '../../thread/note.ts';
import { note } from '../../thread/note.ts';
import { byKind } from '../../thread/plain.ts';
import { isThread } from '../../thread/thread.ts';
import { en, ru } from '../../words/phrase.ts';
import { CHECK_CUES } from './cues.ts';
import { type Inspection, inspect } from './inspect.ts';
import type { CheckFields } from './json.ts';
import { checkJson } from './json.ts';
import { checkScene } from './picture.ts';
import { takeSizesInWords } from './read/in-words.ts';
import { MEASUREMENT_OPTIONS, type MeasurementReading, readMeasurement } from './read/measurement.ts';
import { readPlainMeasurement } from './read/plain.ts';
import { optionNameOf } from './read/sizes.ts';
import { checkBlocks, checkNotes } from './words/blocks.ts';
import { CHECK_CAVEATS } from './words/caveats.ts';
import { pictureWords, verdictOf } from './words/findings.ts';
import { howToCheck, nothingToCheck } from './words/how-to.ts';

function readMeasured(
  options: OptionValues,
  { joint, style: { unit } }: JointRequest,
): MeasurementReading | OptionRefusal {
  return byKind(
    joint,
    (thread) => readMeasurement(options, { thread, unit }),
    (plain) => readPlainMeasurement(options, plain, unit),
  );
}

/** In a joint, a size may be the other part's: one that had no name, or that fails here and would pass there. */
function otherPart(
  request: JointRequest,
  reading: MeasurementReading,
  result: Inspection,
): { notes: Note[]; buttons: Button[] } {
  const other = sidesOf(request.joint).find((side) => side !== result.side);
  const [only, second] = result.sizes;
  const [entry] = [...request.options].filter(([name]) => /^([dD]\d?|size)$/.test(name));
  const twin = other && featuresOf(other).find(({ name }) => name === only?.feature.name);
  if (!twin || !only || second || !entry || result.wires) return { notes: [], buttons: [] };
  const passesThere = only.excess !== 0 && isClosed(twin) && distanceFrom(twin, only.size) === 0;
  const failsThere =
    reading.matched.length > 0 &&
    (twin.name === 'pitch' || !isThread(request.joint)) &&
    distanceFrom(twin, only.size) > 0;
  if (!passesThere && !failsThere) return { notes: [], buttons: [] };
  const name = featureText(twin);
  const text = passesThere
    ? {
        ru: ru`Этот размер лежит в поле ${name}. Не перепутаны ли детали?`,
        en: en`This size lies in the zone of ${name}. Are the parts mixed up?`,
      }
    : { ru: ru`Если это ${name}, вывод будет другим.`, en: en`If it is ${name}, the verdict differs.` };
  const options = withChange(request.options, { [entry[0]]: null, [optionNameOf(twin)]: entry[1].value });
  const isAnswered = !isRefusal(readMeasured(options, request));
  return {
    notes: [note('other-side', text)],
    buttons: isAnswered
      ? [
          {
            label: request.write.say({ ru: ru`Это ${name}`, en: en`It is ${name}` }),
            message: messageFor(request, options),
          },
        ]
      : [],
  };
}

function verdict(request: JointRequest, reading: MeasurementReading): Reply<CheckFields> {
  const { write, picture, options } = request;
  const result = inspect(request.joint, reading.measurement);
  const { notes, buttons } = otherPart(request, reading, result);
  const joint = withNotesAndStandards(request.joint, [
    ...reading.notes,
    ...notes,
    ...(isThread(request.joint) ? checkNotes(request.joint, result, reading.unit) : []),
  ]);
  const style = { language: write.language, unit: reading.unit };
  const spelt = spellOptions(options);
  const hasSizes = result.sizes.length > 0;
  return {
    annotated: joint,
    summary: write.say(verdictOf(result)),
    blocks: checkBlocks(joint, result, style.unit, write),
    picture: picture(['check', ...spelt].join(' '), verdictOf(result), () =>
      checkScene(onlySide(joint, result.side.kind), result, pictureWords(joint, result, style.unit), style),
    ),
    buttons,
    // A size belongs to its side, and with no unit it would be misread in another.
    ...(hasSizes && { oneSided: true }),
    carried: hasSizes || request.style.unit === 'in' || joint.unit === 'in' ? [] : spelt,
    json: () => checkJson(joint, result),
  };
}

/** A number in reply is the same size measured again, if the earlier message named just one. */
function measuredAgain(earlierText: string, reply: string): string | null {
  const sizes = earlierText.match(/(?<= )(?:[dD]\d?|M|pd)=\S+/g) ?? [];
  const [size, another] = sizes.some((each) => each.startsWith('M'))
    ? sizes.filter((each) => each.startsWith('M'))
    : sizes;
  const quantity = quantityOf(reply);
  if (!quantity || !size || another) return null;
  const kept = earlierText.replace(/ (?!wire=|side=|unit=|[vu]=)\w+=\S+/g, '').trim();
  return `/check ${kept} ${size.replace(/=.*/, '=')}${spellQuantity(quantity)}`;
}

export const check = defineJointCommand({
  name: 'check',
  alias: 'c',
  group: 'machine',
  description: {
    ru: 'Годна ли деталь по измеренным размерам',
    en: 'Pass or fail, from what was measured',
  },
  example: { ru: 'M20×2-5g6g d2=18,62 dP=0,02 da=30', en: 'M20×2-5g6g d2=18.62 dP=0.02 da=30' },
  prompt: {
    ru: 'Пришлите резьбу и то, что измерили, например M20×2-6g d2=18,62.',
    en: 'Send the thread and what you measured, such as M20×2-6g d2=18.62.',
  },
  button: { label: { ru: 'Контроль', en: 'Check' }, suits: canBeChecked },
  forms: [
    [
      'M10-6H D1=8.5',
      { ru: 'd, d2, d1 — у болта; D1, D2 — у гайки', en: 'd, d2 and d1 are the bolt’s; D1 and D2 the nut’s' },
    ],
    ['M20×2-6g M=20.35 wire=1.155', { ru: 'по трём проволочкам', en: 'over three wires' }],
    ['Ø32k6 32.01', { ru: 'гладкий вал или отверстие', en: 'a plain shaft or hole' }],
    ['M20×2-6g', { ru: 'что и как у неё проверять', en: 'what can be checked on it' }],
  ],
  cues: CHECK_CUES,
  caveats: CHECK_CAVEATS,
  followUp: measuredAgain,
  shownSide: ({ side }) => side,
  options: MEASUREMENT_OPTIONS,
  takeUnnamed: takeSizesInWords,
  usesEveryNumber: true,
  reply: (request) => {
    const { joint, options } = request;
    if (!canBeChecked(joint)) return nothingToCheck(request);
    if (options.size === 0) return howToCheck(request);
    const read = (given: OptionValues): MeasurementReading | OptionRefusal => readMeasured(given, request);
    const reading = read(options);
    if (!isRefusal(reading)) return verdict(request, reading);
    return refusalFor(reading, request, read);
  },
});
