import type { Block } from '../../../answer/answer.ts';
import type { Cell } from '../../../answer/blocks.ts';
import { sections, type Writer } from '../../../answer/blocks.ts';
import { closingBlocks, fineText, limitCells } from '../../../answer/figures.ts';
import { describeSide } from '../../../thread/describe.ts';
import type { Side } from '../../../thread/joint.ts';
import { diametersOf, hasLimits } from '../../../thread/joint.ts';
import { amountOf, type Length, roundTo, type Unit } from '../../../thread/length.ts';
import { openLimitsOf } from '../../../thread/limits.ts';
import type { Thread } from '../../../thread/thread.ts';
import { en, joinPhrases, type Phrase, ru } from '../../../words/phrase.ts';
import { type CoatedSide, type Coating, coatingHeading } from '../coating.ts';

function limitsTable(side: Side, unit: Unit): Cell[][] {
  const pitch = side.pitchDiameter?.symbol ?? '';
  return [
    [describeSide(side), 'min', 'max'],
    ...diametersOf(side)
      .filter(hasLimits)
      .map((diameter) => [diameter.symbol, ...limitCells(openLimitsOf(diameter), unit)]),
    ...side.groups.map((group) => [`${pitch} ${group.name}`, ...limitCells(openLimitsOf(group), unit)]),
  ];
}

/** Rounded down, so that the layer that is named does fit. */
function thickestLayer(thickest: Length): number {
  return roundTo(Math.floor(amountOf(thickest, 'um') * 10) / 10, 1);
}

function describeAllowance(
  { allowance, thickest, fitsAllowance }: CoatedSide,
  { onPitchDiameter }: Coating,
  unit: Unit,
): Phrase {
  const [needed, given, most] = [fineText(onPitchDiameter, unit), fineText(allowance, unit), thickestLayer(thickest)];
  if (fitsAllowance) {
    return {
      ru: ru`✓ Слой умещается в основное отклонение: ${needed} из ${given}. Можно резать и по обычным пределам: средний диаметр с покрытием не перейдёт номинальный.`,
      en: en`✓ The allowance takes the layer: ${needed} of ${given}. The usual limits will do as well: the coated pitch diameter will not pass the basic size.`,
    };
  }
  if (allowance === 0) {
    return { ru: '✗ У этого поля нет зазора под покрытие.', en: '✗ This class has no allowance for a coating.' };
  }
  return {
    ru: ru`✗ Слой не умещается в основное отклонение: нужно ${needed}, есть ${given}. Этого хватит на слой до ${most} мкм.`,
    en: en`✗ The allowance does not take the layer: it needs ${needed} and has ${given}, enough for ${most} µm.`,
  };
}

export function coatingSummary(coating: Coating, unit: Unit): Phrase {
  const sizes = coating.sides.flatMap(({ before: { pitchDiameter: pitch } }) =>
    pitch ? [joinPhrases([pitch.symbol, joinPhrases(limitCells(openLimitsOf(pitch), unit), '…')], ' ')] : [],
  );
  return joinPhrases([coatingHeading(coating), joinPhrases(sizes, '; ')], ': ');
}

export function coatingBlocks(thread: Thread, coating: Coating, unit: Unit, write: Writer): Block[] {
  const tables = write.tables(coating.sides.map(({ before }) => limitsTable(before, unit)));
  const [pitch, crests] = [fineText(coating.onPitchDiameter, unit), fineText(coating.onCrests, unit)];
  const method = {
    ru: ru`Ровный слой меняет средний диаметр на ${pitch}, остальные — на ${crests}. На столько сдвинуты пределы, чтобы деталь с покрытием попала в своё поле.`,
    en: en`An even layer changes the pitch diameter by ${pitch} and the others by ${crests}. The limits are moved by as much, so that the coated part lies within its class.`,
  };
  return sections(
    [write.heading(coatingHeading(coating))],
    ...coating.sides.map((side, index) =>
      [tables[index] ?? [], write.text(describeAllowance(side, coating, unit))].flat(),
    ),
    [write.text(method), ...closingBlocks(thread, unit, write)],
  );
}
