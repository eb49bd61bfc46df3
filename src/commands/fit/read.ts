import type { Button } from '../../answer/answer.ts';
import { amountText } from '../../answer/figures.ts';
import { threadOf } from '../../families/read.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { takeArguments } from '../../request/arguments.ts';
import { type JointRequest, type Reply, spellOptions } from '../../request/joint-command.ts';
import {
  type Doubt,
  doubt,
  isDoubt,
  messageFor,
  type OptionValues,
  refusalFor,
  sizeIn,
  withChange,
} from '../../request/option-refusal.ts';
import type { TakenOptions } from '../../request/options.ts';
import { isScale } from '../../request/quantity.ts';
import { messageOf } from '../../request/view.ts';
import { type Length, lengthOf, type Scale } from '../../thread/length.ts';
import { onlySide, sidesOf, type Thread } from '../../thread/thread.ts';
import { en, type Phrase, ru } from '../../words/phrase.ts';
import { type Coating, coatingOf } from './coating.ts';
import { coatingScene } from './picture.ts';
import { coatingBlocks, coatingJson, coatingSummary } from './words.ts';

const NAMES = { coat: ['coating', 'plating', 'покрытие', 'покр', 'слой'] };
const FORM: Phrase = { ru: 'coat=12, толщина слоя в мкм', en: 'coat=12, the thickness in µm' };
const NO_RULE: Phrase = {
  ru: 'Покрытие я считаю только для цилиндрической резьбы с прямыми боковыми сторонами и известными пределами.',
  en: 'I work a coating out only for a parallel thread with straight flanks and known limits.',
};

/** Positions of a zone, from the least allowance to the greatest. */
const POSITIONS = { external: 'gfedc', internal: 'GFE' };

/** A number under this, with no unit, is more likely millimetres or inches than micrometres. */
const LEAST_BARE_MICROMETRES = 0.5;

export function takeCoat(text: string): TakenOptions {
  // Most messages have no such word, and are spared the search.
  return /coat|plating|покр|слой/i.test(text) ? takeArguments(text, NAMES) : { rest: text, options: new Map() };
}

function readCoating(options: OptionValues, thread: Thread): Coating | Doubt {
  const option = options.get('coat');
  if (!option || !coatingOf(thread, 0)) return doubt('not-in-standard', option ?? null, NO_RULE);
  const quantity = sizeIn('coat', option, FORM);
  if (isDoubt(quantity)) return quantity;
  const { amount, unit } = quantity;
  if (unit === null && amount > 0 && amount < LEAST_BARE_MICROMETRES) {
    const scales: Scale[] = thread.unit === 'in' ? ['in', 'mm', 'um'] : ['mm', 'um'];
    const message = {
      ru: ru`В каких единицах толщина? Обычная запись: ${FORM}.`,
      en: en`In what unit is the thickness? The usual form is ${FORM}.`,
    };
    return doubt(
      'ambiguous',
      option,
      message,
      scales.map((scale) => ({ coat: `${amount}${scale}` })),
    );
  }
  const scale = isScale(unit) ? unit : 'um';
  const thickness: Length = lengthOf(amount, scale);
  const coating = coatingOf(thread, thickness);
  if (coating && coating.onPitchDiameter <= thread.pitch.value) return coating;
  const message = {
    ru: ru`Слой ${amountText(amount, scale)} зальёт канавку этой резьбы. Обычная запись: ${FORM}.`,
    en: en`A layer of ${amountText(amount, scale)} would fill this thread's groove. The usual form is ${FORM}.`,
  };
  return doubt('not-in-standard', option, message, unit === null ? [] : [{ coat: `${amount}um` }]);
}

/** The same grade at the nearest position whose allowance takes the layer, for each side whose own does not. */
function roomierClasses({ thread, options, write }: JointRequest, { sides, thickness }: Coating): Button[] {
  return sides.flatMap(({ before: { kind, toleranceClass: own }, fitsAllowance }) => {
    const at = own && !fitsAllowance ? thread.designation.lastIndexOf(own) : -1;
    if (!own || at < 0) return [];
    const tried = [...POSITIONS[kind]].flatMap((letter) => {
      const name = own.replace(/[a-hE-H]/g, letter);
      const other = threadOf(thread.designation.slice(0, at) + name + thread.designation.slice(at + own.length));
      const fits = other?.[kind]?.toleranceClass === name && coatingOf(onlySide(other, kind), thickness)?.fitsAllowance;
      return fits ? [{ name, other }] : [];
    });
    return tried.slice(0, 1).map(({ name, other }) => ({
      label: write.say({ ru: ru`Умещается в ${name}`, en: en`It fits ${name}` }),
      message: messageOf(
        'fit',
        other.query,
        { side: sidesOf(other).length > 1 ? kind : null, unit: null, allButtons: false },
        spellOptions(options),
      ),
    }));
  });
}

/** The limits to machine to before a coating, in place of the thread's own. */
export function coatReply(subject: JointRequest): Reply | Refusal {
  const { thread, style, write, options, picture, messageWith } = subject;
  const read = (given: OptionValues): Coating | Doubt => readCoating(given, thread);
  const coating = read(options);
  if (isDoubt(coating)) {
    const example = withChange(options, { coat: '12' });
    return refusalFor(coating, subject, read, isDoubt(read(example)) ? messageWith([]) : messageFor(subject, example));
  }
  return {
    summary: write.say(coatingSummary(coating, style.unit)),
    blocks: coatingBlocks(thread, coating, style.unit, write),
    picture: picture(`coat ${coating.thickness}`, { ru: 'размеры до покрытия', en: 'sizes before coating' }, () =>
      coatingScene(thread, coating, style),
    ),
    buttons: roomierClasses(subject, coating),
    json: () => coatingJson(coating, thread.unit),
  };
}
