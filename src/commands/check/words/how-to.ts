import type { Block } from '../../../answer/answer.ts';
import { sections } from '../../../answer/blocks.ts';
import { describePlane, limitBlocks, summarise } from '../../../answer/limits.ts';
import type { Refusal } from '../../../notation/refusal.ts';
import { noAnswer } from '../../../request/option-refusal.ts';
import type { JointRequest, Reply } from '../../../request/reply.ts';
import { featuresOf, isClosed } from '../../../thread/features.ts';
import type { Joint } from '../../../thread/joint.ts';
import { sidesOf } from '../../../thread/joint.ts';
import type { Unit } from '../../../thread/length.ts';
import { amountOf } from '../../../thread/length.ts';
import { roundSize } from '../../../thread/limits.ts';
import { isThread } from '../../../thread/thread.ts';
import type { Phrase } from '../../../words/phrase.ts';
import { en, localDigits, ru } from '../../../words/phrase.ts';
import { spellWire } from '../../wires/read.ts';
import { overWires, usualWire, wireSetupOf } from '../../wires/wires.ts';
import { compensationOf } from '../form-errors.ts';
import type { CheckFields } from '../json.ts';
import { exampleSize } from '../read/sizes.ts';

const HOW_TO: Phrase = {
  ru: 'Допишите к команде то, что измерили, — отвечу, годна ли деталь:',
  en: 'Add what you measured to the command, and get pass or fail:',
};

const WITH_ERRORS: Phrase = {
  ru: 'с погрешностью шага (мм) и половины угла (минуты)',
  en: 'with the errors of pitch (mm) and half-angle (minutes)',
};

const OVER_WIRES: Phrase = { ru: 'по трём проволочкам', en: 'over three wires' };

/** Options that pass on this joint, and what each shows. */
function examplesFor(joint: Joint, unit: Unit): (readonly [string[], Phrase])[] {
  const sizes = sidesOf(joint).flatMap((side) => {
    const all = featuresOf(side).filter(({ name }) => name !== 'root');
    const closed = all.filter(isClosed);
    const features = (closed.length > 0 ? closed : all).slice(0, 2);
    return features.length > 0 ? [[features.map((feature) => exampleSize(feature, unit)), side.name] as const] : [];
  });
  if (!isThread(joint)) return sizes;
  const pitch = sidesOf(joint)
    .flatMap(featuresOf)
    .find((feature) => feature.name === 'pitch' && isClosed(feature));
  const errors = [`dP=0.005${unit === 'in' ? 'mm' : ''}`, 'da=10'];
  const setup = wireSetupOf(joint);
  const wired = (typeof setup === 'string' ? [] : [setup]).map((usable) => {
    const wire = usualWire(usable);
    const { min, max } = overWires(usable, wire, usable.pitchDiameter);
    const size = amountOf(roundSize((min + max) / 2, unit), unit);
    return [[`M=${size}`, `wire=${spellWire(wire, joint.unit, unit)}`], OVER_WIRES] as [string[], Phrase];
  });
  const withErrors: [string[], Phrase][] =
    pitch && compensationOf(joint) ? [[[exampleSize(pitch, unit), ...errors], WITH_ERRORS]] : [];
  return [...sizes, ...withErrors, ...wired];
}

export function howToCheck({ joint, style: { unit, language }, write, messageWith }: JointRequest): Reply<CheckFields> {
  const examples = examplesFor(joint, unit).map(
    ([options, shows]): Block => ({
      kind: 'example',
      message: messageWith(options.map((option) => localDigits(option, language))),
      text: write.say(shows),
    }),
  );
  return {
    summary: write.say(summarise(joint, unit)),
    blocks: sections([write.text(HOW_TO), ...examples], limitBlocks(joint, unit, write)),
    json: () => ({ verdict: null, virtualPitchDiameter: null, group: null }),
  };
}

export function nothingToCheck(request: JointRequest): Refusal {
  const { joint, style } = request;
  const plane = sidesOf(joint).flatMap((side) => describePlane(side, style.unit) ?? [])[0];
  const taper = plane && {
    ru: ru`Коническую резьбу принимают не по диаметрам, а по положению основной плоскости, калибром. ${plane}.`,
    en: en`A taper thread is judged with a gauge, by the place of its gauge plane and not by its diameters. ${plane}.`,
  };
  const noLimits = {
    ru: 'Пределов этой резьбы в моих таблицах нет, поэтому сравнить не с чем.',
    en: 'My tables have no limits for this thread, so there is nothing to check against.',
  };
  return noAnswer(request, taper ?? noLimits);
}
