import { amountText, rangeText } from '../../answer/figures.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { type OptionRefusal, refuseOption, sizeIn } from '../../request/option-refusal.ts';
import type { Option } from '../../request/options.ts';
import { lengthIn, otherScales } from '../../request/quantity.ts';
import { amountOf, type Length, lengthOf, type Unit } from '../../thread/length.ts';
import { excessOver, roundSize } from '../../thread/limits.ts';
import { en, ru } from '../../words/phrase.ts';
import { usualWire, type WireSetup } from './wires.ts';

export const WIRE_NAMES = ['w', 'dw', 'wires', 'проволочка', 'проволочки', 'проволока', 'пров', 'дпр', 'ролик'];

/** A wire as an option's value, which reads the same in whatever unit the thread is shown. */
export function spellWire(wire: Length, threadUnit: Unit, shownUnit: Unit): string {
  const unit = roundSize(wire, 'mm') === wire || threadUnit === 'mm' ? 'mm' : 'in';
  return `${amountOf(wire, unit)}${unit === 'mm' && threadUnit === 'mm' && shownUnit === 'mm' ? '' : unit}`;
}

/** `clearsCrests` is set where a size over these wires has shown that they stand above the crests. */
export function readWire(option: Option, setup: WireSetup, unit: Unit, clearsCrests = false): Length | OptionRefusal {
  const usual = spellWire(usualWire(setup), setup.unit, unit);
  const quantity = sizeIn('wire', option, { ru: `wire=${usual.replace('.', ',')}`, en: `wire=${usual}` });
  if (isRefusal(quantity)) return quantity;
  const wire = lengthIn(quantity, unit) ?? 0;
  const excess = excessOver(setup.usable, wire);
  if (excess === 0 || (excess < 0 && clearsCrests && wire > setup.usable.min * 0.8)) return wire;
  const range = rangeText(setup.usable, unit);
  const meant = (quantity.unit === null ? otherScales(unit) : []).find(
    (scale) => excessOver(setup.usable, lengthOf(quantity.amount, scale)) === 0,
  );
  if (meant) {
    const message = {
      ru: ru`Для этой резьбы годятся проволочки ${range}. Имелось в виду ${amountText(quantity.amount, meant)}?`,
      en: en`This thread takes wires of ${range}. Did you mean ${amountText(quantity.amount, meant)}?`,
    };
    return refuseOption('ambiguous', option, message, [{ wire: `${quantity.amount}${meant}` }]);
  }
  const fault =
    excess < 0
      ? { ru: 'может утонуть ниже вершин витков', en: 'can sink below the crests' }
      : {
          ru: 'может лечь на вершины витков, а не на боковые стороны',
          en: 'can ride on the crests, not on the flanks',
        };
  const message = {
    ru: ru`Такая проволочка ${fault}. Годятся ${range}.`,
    en: en`This wire ${fault}. Usable wires are ${range}.`,
  };
  return refuseOption('not-in-standard', option, message, [{ wire: usual }]);
}
