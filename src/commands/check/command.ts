import type { Block, Button } from '../../answer/answer.ts';
import { sections } from '../../answer/blocks.ts';
import { featureText, withNotesAndStandards } from '../../answer/figures.ts';
import { describePlane, limitBlocks, summarise } from '../../answer/limits.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { takeArguments } from '../../request/arguments.ts';
import { defineThreadCommand, type JointRequest, type Reply, spellOptions } from '../../request/joint-command.ts';
import {
  type Doubt,
  isDoubt,
  messageFor,
  noAnswer,
  type OptionValues,
  refusalFor,
  withChange,
} from '../../request/option-refusal.ts';
import { takeUnnamedSizes } from '../../request/unnamed-sizes.ts';
import { canBeChecked, distanceFrom, featuresOf, isClosed } from '../../thread/features.ts';
import { amountOf, type Unit } from '../../thread/length.ts';
import { roundSize } from '../../thread/limits.ts';
import { type Note, onlySide, sidesOf, type Thread } from '../../thread/thread.ts';
import { en, localDigits, type Phrase, ru } from '../../words/phrase.ts';
import { spellWire } from '../wires/read.ts';
import { overWires, usualWire, wireSetupOf } from '../wires/wires.ts';
import { compensationOf } from './form-errors.ts';
import { type Inspection, inspect } from './inspect.ts';
import { checkScene } from './picture.ts';
import { MEASUREMENT_NAMES, type MeasurementReading, readMeasurement } from './read/measurement.ts';
import { exampleSize, optionNameOf } from './read/sizes.ts';
import { checkBlocks, checkJson, checkNotes } from './words/blocks.ts';
import { pictureWords, verdictOf } from './words/findings.ts';

const HOW_TO: Phrase = {
  ru: 'Допишите к команде то, что измерили, — отвечу, годна ли деталь:',
  en: 'Add what you measured to the command, and get pass or fail:',
};
const WITH_ERRORS: Phrase = {
  ru: 'с погрешностью шага (мм) и половины угла (минуты)',
  en: 'with the errors of pitch (mm) and half-angle (minutes)',
};
const OVER_WIRES: Phrase = { ru: 'по трём проволочкам', en: 'over three wires' };

/** Options that pass on this thread, and what each shows. */
function examplesFor(thread: Thread, unit: Unit): (readonly [string[], Phrase])[] {
  const sizes = sidesOf(thread).flatMap((side) => {
    const all = featuresOf(side).filter(({ name }) => name !== 'root');
    const closed = all.filter(isClosed);
    const features = (closed.length > 0 ? closed : all).slice(0, 2);
    return features.length > 0 ? [[features.map((feature) => exampleSize(feature, unit)), side.name] as const] : [];
  });
  const pitch = sidesOf(thread)
    .flatMap(featuresOf)
    .find((feature) => feature.name === 'pitch' && isClosed(feature));
  const errors = [`dP=0.005${unit === 'in' ? 'mm' : ''}`, 'da=10'];
  const setup = wireSetupOf(thread);
  const wired = (typeof setup === 'string' ? [] : [setup]).map((usable) => {
    const wire = usualWire(usable);
    const { min, max } = overWires(usable, wire, usable.pitchDiameter);
    const size = amountOf(roundSize((min + max) / 2, unit), unit);
    return [[`M=${size}`, `wire=${spellWire(wire, thread.unit, unit)}`], OVER_WIRES] as [string[], Phrase];
  });
  const withErrors: [string[], Phrase][] =
    pitch && compensationOf(thread) ? [[[exampleSize(pitch, unit), ...errors], WITH_ERRORS]] : [];
  return [...sizes, ...withErrors, ...wired];
}

function howToCheck({ thread, style: { unit, language }, write, messageWith }: JointRequest): Reply {
  const examples = examplesFor(thread, unit).map(
    ([options, shows]): Block => ({
      kind: 'example',
      message: messageWith(options.map((option) => localDigits(option, language))),
      text: write.say(shows),
    }),
  );
  return {
    summary: write.say(summarise(thread, unit)),
    blocks: sections([write.text(HOW_TO), ...examples], limitBlocks(thread, unit, write)),
    json: () => ({ verdict: null, virtualPitchDiameter: null, group: null }),
  };
}

function nothingToCheck(subject: JointRequest): Refusal {
  const { thread, style } = subject;
  const plane = sidesOf(thread).flatMap((side) => describePlane(side, style.unit) ?? [])[0];
  const taper = plane && {
    ru: ru`Коническую резьбу принимают не по диаметрам, а по положению основной плоскости, калибром. ${plane}.`,
    en: en`A taper thread is judged with a gauge, by the place of its gauge plane and not by its diameters. ${plane}.`,
  };
  const noLimits = {
    ru: 'Пределов этой резьбы в моих таблицах нет, поэтому сравнить не с чем.',
    en: 'My tables have no limits for this thread, so there is nothing to check against.',
  };
  return noAnswer(subject, taper ?? noLimits);
}

/** In a joint, a size may be the other part's: one that had no name, or that fails here and would pass there. */
function otherPart(
  subject: JointRequest,
  reading: MeasurementReading,
  result: Inspection,
): { notes: Note[]; buttons: Button[] } {
  const other = sidesOf(subject.thread).find((side) => side !== result.side);
  const [only, second] = result.sizes;
  const [entry] = [...subject.options].filter(([name]) => /^([dD]\d?|size)$/.test(name));
  const twin = other && featuresOf(other).find(({ name }) => name === only?.feature.name);
  if (!twin || !only || second || !entry || result.wires) return { notes: [], buttons: [] };
  const passesThere = only.excess !== 0 && isClosed(twin) && distanceFrom(twin, only.size) === 0;
  const failsThere = reading.matched.length > 0 && twin.name === 'pitch' && distanceFrom(twin, only.size) > 0;
  if (!passesThere && !failsThere) return { notes: [], buttons: [] };
  const name = featureText(twin);
  const text = passesThere
    ? {
        ru: ru`Этот размер лежит в поле ${name}. Не перепутаны ли детали?`,
        en: en`This size lies in the zone of ${name}. Are the parts mixed up?`,
      }
    : { ru: ru`Если это ${name}, вывод будет другим.`, en: en`If it is ${name}, the verdict differs.` };
  const options = withChange(subject.options, { [entry[0]]: null, [optionNameOf(twin)]: entry[1].value });
  const isAnswered = !isDoubt(readMeasurement(options, { thread: subject.thread, unit: subject.style.unit }));
  return {
    notes: [{ code: 'other-side', text }],
    buttons: isAnswered
      ? [
          {
            label: subject.write.say({ ru: ru`Это ${name}`, en: en`It is ${name}` }),
            message: messageFor(subject, options),
          },
        ]
      : [],
  };
}

function verdict(subject: JointRequest, reading: MeasurementReading): Reply {
  const { write, picture, options } = subject;
  const result = inspect(subject.thread, reading.measurement);
  const { notes, buttons } = otherPart(subject, reading, result);
  const thread = withNotesAndStandards(subject.thread, [
    ...reading.notes,
    ...notes,
    ...checkNotes(subject.thread, result, reading.unit),
  ]);
  const style = { language: write.language, unit: reading.unit };
  const spelt = spellOptions(options);
  const hasSizes = result.sizes.length > 0;
  return {
    thread,
    summary: write.say(verdictOf(result)),
    blocks: checkBlocks(thread, result, style.unit, write),
    picture: picture(['check', ...spelt].join(' '), verdictOf(result), () =>
      checkScene(onlySide(thread, result.side.kind), result, pictureWords(thread, result, style.unit), style),
    ),
    buttons,
    // A size belongs to its side, and with no unit it would be misread in another.
    ...(hasSizes && { oneSided: true }),
    carried: hasSizes || subject.style.unit === 'in' || thread.unit === 'in' ? [] : spelt,
    json: () => checkJson(thread, result),
  };
}

export const check = defineThreadCommand({
  name: 'check',
  alias: 'c',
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
  followsNamedSide: true,
  takeOwn: (text) => takeUnnamedSizes(takeArguments(text, MEASUREMENT_NAMES)),
  reply: (subject) => {
    const { thread, style, options } = subject;
    if (!canBeChecked(thread)) return nothingToCheck(subject);
    if (options.size === 0) return howToCheck(subject);
    const read = (given: OptionValues): MeasurementReading | Doubt =>
      readMeasurement(given, { thread, unit: style.unit });
    const reading = read(options);
    if (!isDoubt(reading)) return verdict(subject, reading);
    return refusalFor(reading, subject, read);
  },
});
