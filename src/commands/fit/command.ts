import type { Button } from '../../answer/answer.ts';
import { limitBlocks, summarise } from '../../answer/limits.ts';
import { fitScene } from '../../diagram/pictures.ts';
import { threadOf } from '../../families/read.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { defineJointCommand, forThread } from '../../request/joint-command.ts';
import type { OptionRefusal } from '../../request/option-refusal.ts';
import { messageFor, refusalFor, withChange } from '../../request/option-refusal.ts';
import type { OptionValues } from '../../request/options.ts';
import { spellOptions } from '../../request/options.ts';
import type { Reply, ThreadRequest } from '../../request/reply.ts';
import { messageOf } from '../../request/view.ts';
import { onlySide, sidesOf } from '../../thread/joint.ts';
import { en, ru } from '../../words/phrase.ts';
import type { Coating } from './coating.ts';
import { coatingOf } from './coating.ts';
import { FIT_CUES } from './cues.ts';
import type { CoatingFields } from './json.ts';
import { coatingJson } from './json.ts';
import { coatingScene } from './picture.ts';
import { ASKED_OPTION, readAsked, takeAsked } from './read/asked.ts';
import { COAT_OPTION, readCoating } from './read/coating.ts';
import { askedLines, COATING_UNSTATED, notAnswered } from './words/asked.ts';
import { coatingBlocks, coatingSummary } from './words/coating.ts';

/** Positions of a zone, from the least allowance to the greatest. */
const POSITIONS = { external: 'gfedc', internal: 'GFE' };

/** The same grade at the nearest position whose allowance takes the layer, for each side whose own does not. */
function roomierClasses({ thread, options, write }: ThreadRequest, { sides, thickness }: Coating): Button[] {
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
        { side: sidesOf(other).length > 1 ? kind : null, unit: null, buttonPage: 0 },
        spellOptions(options),
      ),
    }));
  });
}

/** The limits to machine to before a coating, in place of the thread's own. */
function coatReply(request: ThreadRequest): Reply<CoatingFields> | Refusal {
  const { thread, style, write, options, picture, messageWith } = request;
  const read = (given: OptionValues): Coating | OptionRefusal => readCoating(given, thread);
  const coating = read(options);
  if (isRefusal(coating)) {
    const example = withChange(options, { coat: '12' });
    return refusalFor(
      coating,
      request,
      read,
      isRefusal(read(example)) ? messageWith([]) : messageFor(request, example),
    );
  }
  return {
    summary: write.say(coatingSummary(coating, style.unit)),
    blocks: coatingBlocks(thread, coating, style.unit, write),
    picture: picture(`coat ${coating.thickness}`, { ru: 'размеры до покрытия', en: 'sizes before coating' }, () =>
      coatingScene(thread, coating, style),
    ),
    buttons: roomierClasses(request, coating),
    json: () => coatingJson(coating, thread.unit),
  };
}

export const fit = defineJointCommand({
  name: 'fit',
  alias: 'f',
  group: 'sizes',
  description: {
    ru: 'Предельные размеры, посадка и поля допусков',
    en: 'Limit sizes, the fit and its tolerance zones',
  },
  example: { ru: 'M20×2-5H/5g6g', en: 'M20×2-5H/5g6g' },
  button: { label: { ru: 'Размеры', en: 'Limits' } },
  forms: [
    ['M12-6g', { ru: 'только болт; 6H — только гайка', en: 'the bolt alone; 6H is the nut alone' }],
    ['Ø20 H7/g6', { ru: 'гладкая посадка; Ø20 +0,021 — найти поле', en: 'a plain fit; Ø20 +0.021 finds the class' }],
    ['1/4-20 UNC unit=mm', { ru: 'дюймовая резьба в миллиметрах', en: 'an inch thread in millimetres' }],
    ['M16 asked=D1', { ru: 'один диаметр первой строкой', en: 'one diameter in the first line' }],
    ['M20×2-6g coat=12', { ru: 'размеры до покрытия в 12 мкм', en: 'the sizes before a coating of 12 µm' }],
  ],
  cues: FIT_CUES,
  caveats: [COATING_UNSTATED],
  shownSide: ({ side, options }) => (options.has('coat') ? side : null),
  options: { ...COAT_OPTION, ...ASKED_OPTION },
  takeUnnamed: takeAsked,
  reply: (request): Reply<CoatingFields> | Refusal => {
    const { joint, style, write, picture, options } = request;
    if (options.has('coat')) return forThread(request, coatReply);
    const asked = readAsked(options);
    if (isRefusal(asked)) return refusalFor(asked, request, readAsked);
    const first = askedLines(joint, asked, style.unit).map(write.say);
    const rest = limitBlocks(joint, style.unit, write).filter(
      (block) => block.kind !== 'text' || !first.includes(block.text),
    );
    return {
      summary: first.join('; ') || write.say(summarise(joint, style.unit)),
      blocks: [...first.map(write.heading), ...rest],
      annotated: { ...joint, notes: [...notAnswered(asked), ...joint.notes] },
      carried: [],
      picture: picture('fit', { ru: 'размеры и допуски', en: 'sizes and tolerances' }, () => fitScene(joint, style)),
    };
  },
});
