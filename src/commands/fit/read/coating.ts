import { amountText } from '../../../answer/figures.ts';
import { isRefusal } from '../../../notation/refusal.ts';
import { type OptionRefusal, refuseOption, sizeIn } from '../../../request/option-refusal.ts';
import type { OptionSpecs, OptionValues } from '../../../request/options.ts';
import { isScale } from '../../../request/quantity.ts';
import { type Length, lengthOf, type Scale } from '../../../thread/length.ts';
import type { Thread } from '../../../thread/thread.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import { type Coating, coatingOf } from '../coating.ts';

export const COAT_OPTION: OptionSpecs = {
  coat: { names: ['coating', 'plating', 'покрытие', 'покрытием', 'покр', 'слой'], isQuantity: true },
};

const FORM: Phrase = { ru: 'coat=12, толщина слоя в мкм', en: 'coat=12, the thickness in µm' };
const NO_RULE: Phrase = {
  ru: 'Покрытие я считаю только для цилиндрической резьбы с прямыми боковыми сторонами и известными пределами.',
  en: 'I work a coating out only for a parallel thread with straight flanks and known limits.',
};

/** A number under this, with no unit, is more likely millimetres or inches than micrometres. */
const LEAST_BARE_MICROMETRES = 0.5;

export function readCoating(options: OptionValues, thread: Thread): Coating | OptionRefusal {
  const option = options.get('coat');
  if (!option || !coatingOf(thread, 0)) return refuseOption('not-in-standard', option ?? null, NO_RULE);
  const quantity = sizeIn('coat', option, FORM);
  if (isRefusal(quantity)) return quantity;
  const { amount, unit } = quantity;
  if (unit === null && amount > 0 && amount < LEAST_BARE_MICROMETRES) {
    const scales: Scale[] = thread.unit === 'in' ? ['in', 'mm', 'um'] : ['mm', 'um'];
    const message = {
      ru: ru`В каких единицах толщина? Обычная запись: ${FORM}.`,
      en: en`In what unit is the thickness? The usual form is ${FORM}.`,
    };
    return refuseOption(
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
  return refuseOption('not-in-standard', option, message, unit === null ? [] : [{ coat: `${amount}um` }]);
}
