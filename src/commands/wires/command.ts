import { withNotesAndStandards } from '../../answer/figures.ts';
import { threadOf } from '../../families/read.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { defineThreadCommand } from '../../request/joint-command.ts';
import { noAnswer, type OptionRefusal, refusalFor } from '../../request/option-refusal.ts';
import type { OptionSpecs, OptionValues } from '../../request/options.ts';
import { takeOptions } from '../../request/options.ts';
import { lengthIn, quantityOf, spellQuantity } from '../../request/quantity.ts';
import { takeUnnamedWire } from '../../request/unnamed-sizes.ts';
import { messageOf, readView, VIEW_OPTIONS } from '../../request/view.ts';
import { spellWithoutClass } from '../../thread/describe.ts';
import { onlySide } from '../../thread/joint.ts';
import type { Length } from '../../thread/length.ts';
import type { Thread } from '../../thread/thread.ts';
import { WIRES_CUES } from './cues.ts';
import { wiresJson } from './json.ts';
import { wiresScene } from './picture.ts';
import { readWire, spellWire, takeWireInWords, WIRE_NAMES } from './read.ts';
import { usualWire, wireSetupOf, wireStandard } from './wires.ts';
import { WIRE_OBSTACLES, wireBlocks, wireHeadline, wireNotes } from './words.ts';

const OPTIONS: OptionSpecs = { wire: { names: [...WIRE_NAMES, 'd'], isQuantity: true } };

function takesWires(thread: Thread): boolean {
  return typeof wireSetupOf(thread) !== 'string';
}

/** For a nut, the bolt of the same size. */
function boltMessages(thread: Thread): string[] {
  const joint = thread.external ? null : threadOf(spellWithoutClass(thread.parts).en);
  return joint && takesWires(joint) ? [`/wires ${joint.query}`] : [];
}

/** A number in reply is another wire, or else the size that was read over these wires. */
function checkOverWires(earlierText: string, reply: string): string | null {
  const { rest, options } = takeOptions(earlierText, OPTIONS);
  const quantity = quantityOf(reply);
  const viewed = takeOptions(rest, VIEW_OPTIONS);
  const [thread, view] = [threadOf(viewed.rest), readView(viewed.options)];
  const setup = thread && wireSetupOf(thread);
  if (!quantity || !thread || !setup || typeof setup === 'string' || isRefusal(view)) return null;
  const unit = view.unit ?? thread.unit;
  const shown = { ...view, buttonPage: 0 };
  const isWire = (lengthIn(quantity, unit) ?? 0) < thread.diameter.value / 2;
  if (isWire) return messageOf('wires', thread.query, shown, [`wire=${spellQuantity(quantity)}`]);
  const wire = options.get('wire')?.value ?? spellWire(usualWire(setup), thread.unit, unit);
  return messageOf('check', thread.query, shown, [`M=${spellQuantity(quantity)}`, `wire=${wire}`]);
}

export const wires = defineThreadCommand({
  name: 'wires',
  alias: 'w',
  group: 'machine',
  description: {
    ru: 'Три проволочки: их диаметр и размер по ним',
    en: 'Three wires: their diameter and the size over them',
  },
  example: { ru: 'M20×2-5g6g', en: 'M20×2-5g6g' },
  forms: [['M20×2-6g wire=1.1', { ru: 'с теми проволочками, что есть', en: 'with the wires that you have' }]],
  cues: WIRES_CUES,
  button: { label: { ru: 'Проволочки', en: 'Wires' }, suits: takesWires },
  options: OPTIONS,
  takeUnnamed: (taken) => takeUnnamedWire(takeWireInWords(taken)),
  followUp: checkOverWires,
  usesEveryNumber: true,
  reply: (request) => {
    const { style, write, options, picture } = request;
    const setup = wireSetupOf(request.thread);
    if (typeof setup === 'string') return noAnswer(request, WIRE_OBSTACLES[setup], boltMessages(request.thread));
    const read = (given: OptionValues): Length | OptionRefusal => {
      const option = given.get('wire');
      return option ? readWire(option, setup, style.unit) : usualWire(setup);
    };
    const wire = read(options);
    if (isRefusal(wire)) return refusalFor(wire, request, read);
    const thread = withNotesAndStandards(request.thread, wireNotes(setup, wire), [wireStandard()]);
    const headline = wireHeadline(setup, wire, style.unit);
    return {
      annotated: thread,
      summary: write.say(headline),
      blocks: wireBlocks(thread, setup, wire, style.unit, write),
      picture: picture(`wires ${wire}`, { ru: 'три проволочки', en: 'three wires' }, () =>
        wiresScene(onlySide(thread, 'external'), setup, wire, style),
      ),
      oneSided: true,
      carried: options.size === 0 ? [] : [`wire=${spellWire(wire, thread.unit, style.unit)}`],
      json: () => wiresJson(setup, wire),
    };
  },
});
