import { featureText, sizeText } from '../../../answer/figures.ts';
import { isRefusal } from '../../../notation/refusal.ts';
import { type OptionChange, type OptionRefusal, refuseOption, sizeIn } from '../../../request/option-refusal.ts';
import type { Option, OptionSpecs, OptionValues } from '../../../request/options.ts';
import { lengthIn, quantityOf } from '../../../request/quantity.ts';
import { UNNAMED_SIZES } from '../../../request/unnamed-sizes.ts';
import { describeSide } from '../../../thread/describe.ts';
import { featuresOf, isNear } from '../../../thread/features.ts';
import type { Side, SideKind } from '../../../thread/joint.ts';
import { sidesOf } from '../../../thread/joint.ts';
import { amountOf, type Length, type Unit } from '../../../thread/length.ts';
import { limitsOf } from '../../../thread/limits.ts';
import type { Note } from '../../../thread/note.ts';
import { note } from '../../../thread/note.ts';
import { en, ru } from '../../../words/phrase.ts';
import { readWire, spellWire, WIRE_NAMES } from '../../wires/read.ts';
import { overWires, pitchDiameterUnder, usualWire, wireSetupOf } from '../../wires/wires.ts';
import { WIRE_OBSTACLES } from '../../wires/words.ts';
import { compensationOf } from '../form-errors.ts';
import type { MeasuredSize, Measurement } from '../inspect.ts';
import { readErrors, strayFlank } from './form-errors.ts';
import { EITHER_PITCH_DIAMETER, withPartSettled } from './in-words.ts';
import {
  type MeasuringContext,
  readNamedSize,
  readUnnamedSize,
  SIZE_NAMES,
  snappedToLimit,
  wrongUnit,
} from './sizes.ts';

const MEASUREMENT_NAMES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries([...Object.keys(SIZE_NAMES), ...UNNAMED_SIZES].map((name) => [name, []])),
  size: ['размер'],
  [EITHER_PITCH_DIAMETER]: [],
  M: [],
  wire: WIRE_NAMES,
  dP: ['dpn', 'dpz', 'dpп'],
  da: ['dalpha'],
  angle: ['угол'],
  da1: ['dal', 'da3', 'дал', 'daлев'],
  da2: ['dar', 'da30', 'dap', 'dapp', 'dappaв'],
};

export const MEASUREMENT_OPTIONS: OptionSpecs = Object.fromEntries(
  Object.entries(MEASUREMENT_NAMES).map(([name, names]) => [name, { names, isQuantity: true }]),
);

/** A message's measurements, understood. */
export interface MeasurementReading {
  readonly measurement: Measurement;
  readonly notes: readonly Note[];
  /** The unit that the sizes were typed in, and so the one to answer in. */
  readonly unit: Unit;
  /** The size that had no name and was given one, with the option that it came from. */
  readonly matched: readonly (MeasuredSize & { readonly option: string })[];
}

function sideOfName(name: string): SideKind | undefined {
  return name === 'M' || name === 'wire' ? 'external' : SIZE_NAMES[name]?.[0];
}

/** The same measurement under the other side's name; null where that side has none. */
function forOtherSide(name: string, { value }: Option): OptionChange | null {
  const flipped = name.replace(/^./, (letter) => (letter === 'd' ? 'D' : 'd'));
  const other = { d3: 'D1', D4: 'd' }[name] ?? flipped;
  return Object.hasOwn(SIZE_NAMES, name) ? { [name]: null, [other]: value } : null;
}

/** The side that the names say was measured; null if they do not say. */
function namedSide(options: OptionValues, { thread }: MeasuringContext): Side | null | OptionRefusal {
  const named = [...options].flatMap(([name, option]) => {
    const kind = sideOfName(name);
    return kind ? [{ name, option, kind }] : [];
  });
  const stray = named.find(({ kind }) => thread[kind] === null);
  const [present] = sidesOf(thread);
  if (stray && present) {
    const whose =
      stray.kind === 'external' ? { ru: 'наружной', en: 'an external' } : { ru: 'внутренней', en: 'an internal' };
    const message = {
      ru: ru`${stray.name} — размер ${whose} резьбы, а здесь: ${describeSide(present)}. Строчная d — наружная резьба, прописная D — внутренняя.`,
      en: en`${stray.name} is a size of ${whose} thread, but this is: ${describeSide(present)}. A small d is external, a capital D internal.`,
    };
    return refuseOption('ambiguous', stray.option, message, [forOtherSide(stray.name, stray.option) ?? []].flat());
  }
  const other = named.find(({ kind }) => kind !== named[0]?.kind);
  if (!other) return named[0] ? thread[named[0].kind] : null;
  const without = (dropped: SideKind): OptionChange =>
    Object.fromEntries(named.filter(({ kind }) => kind === dropped).map(({ name }) => [name, null]));
  const message = {
    ru: 'Здесь размеры и наружной резьбы (d), и внутренней (D). Я проверяю по одной детали за раз.',
    en: 'These are sizes of both the external thread (d) and the internal (D). I check one part at a time.',
  };
  return refuseOption('ambiguous', other.option, message, [without('internal'), without('external')]);
}

function readOverWires(
  options: OptionValues,
  context: MeasuringContext,
): (MeasuredSize & Pick<Measurement, 'wires'>) | null | OptionRefusal {
  const { thread, unit } = context;
  const [sizeOption, wireOption] = [options.get('M'), options.get('wire')];
  const given = sizeOption ?? wireOption;
  if (!given) return null;
  const setup = wireSetupOf(thread);
  if (typeof setup === 'string') return refuseOption('not-in-standard', given, WIRE_OBSTACLES[setup]);
  const usual = usualWire(setup);
  const example = `M=${amountOf(overWires(setup, usual, setup.pitchDiameter).max, unit)} wire=${amountOf(usual, unit)}`;
  const form = { ru: example.replaceAll('.', ','), en: example };
  if (!sizeOption || !wireOption) {
    const message = {
      ru: ru`Нужны и размер по проволочкам, и их диаметр: ${form}.`,
      en: en`Both the size over the wires and their diameter are needed: ${form}.`,
    };
    const lone = options.get('size');
    const fixes = sizeOption
      ? [{ wire: spellWire(usual, thread.unit, unit) }]
      : lone
        ? [{ size: null, M: lone.value }]
        : [];
    return refuseOption('unreadable', given, message, fixes);
  }
  const quantity = sizeIn('M', sizeOption, form);
  if (isRefusal(quantity)) return quantity;
  const wire = readWire(wireOption, setup, unit, (lengthIn(quantity, unit) ?? 0) > setup.majorDiameter.max);
  if (isRefusal(wire)) return wire;
  const limits = overWires(setup, wire, setup.pitchDiameter);
  const size = snappedToLimit(quantity, [limits], thread.unit, unit);
  const feature = featuresOf(setup.side).find(({ name }) => name === 'pitch');
  const fits = (length: Length): boolean => isNear(limits, length, thread);
  if (feature && fits(size))
    return { feature, size: pitchDiameterUnder(setup, wire, size), wires: { wire, size, limits } };
  const message = {
    ru: ru`С такими проволочками M должен быть около ${sizeText(limits.max, unit)}. Проверьте оба числа.`,
    en: en`With these wires M should be about ${sizeText(limits.max, unit)}. Check both numbers.`,
  };
  return wrongUnit('M', sizeOption, quantity, fits, unit) ?? refuseOption('ambiguous', sizeOption, message);
}

export function typedUnit(options: OptionValues, usual: Unit): Unit {
  const sizes = [...options].filter(([name]) => name === 'M' || name in SIZE_NAMES || UNNAMED_SIZES.includes(name));
  const [first = usual, ...rest] = sizes.map(([, { value }]) => quantityOf(value)?.unit ?? usual);
  return (first === 'mm' || first === 'in') && rest.every((unit) => unit === first) ? first : usual;
}

type Sourced = MeasuredSize & { readonly option: string };

function readSizes(
  options: OptionValues,
  known: Side | null,
  first: readonly Sourced[],
  context: MeasuringContext,
): Sourced[] | OptionRefusal {
  const sizes = [...first];
  const named = [...options].filter(([name]) => name in SIZE_NAMES);
  for (const [name, option] of [...named, ...[...options].filter(([name]) => UNNAMED_SIZES.includes(name))]) {
    const side = known ?? sizes[0]?.feature.side ?? null;
    const read =
      side && name in SIZE_NAMES
        ? readNamedSize(name, option, side, context)
        : readUnnamedSize(name, option, side, context);
    if (isRefusal(read)) return read;
    const earlier = sizes.find(({ feature }) => feature.name === read.feature.name);
    if (earlier) {
      const message = {
        ru: ru`Для ${read.feature.symbol} получилось два значения. Какое проверять?`,
        en: en`There are two values for ${read.feature.symbol}. Which is to be checked?`,
      };
      const withoutEarlier = { [earlier.option]: null, ...(earlier.option === 'M' && { wire: null }) };
      return refuseOption('ambiguous', option, message, [{ [name]: null }, withoutEarlier]);
    }
    sizes.push({ ...read, option: name });
  }
  return sizes;
}

function matchNote({ feature, size }: MeasuredSize, unit: Unit): Note {
  const [typed, taken] = [sizeText(size, unit), featureText(feature)];
  return {
    code: 'matched-diameter',
    text: { ru: ru`${typed} принято за ${taken}.`, en: en`${typed} is taken as ${taken}.` },
  };
}

/** What a message's options say was measured, on one part. There is at least one option. */
export function readMeasurement(given: OptionValues, context: MeasuringContext): MeasurementReading | OptionRefusal {
  const { thread } = context;
  const options = withPartSettled(given, thread);
  if (isRefusal(options)) return options;
  const known = strayFlank(options, context) ?? namedSide(options, context);
  if (isRefusal(known)) return known;
  const wired = readOverWires(options, context);
  if (isRefusal(wired)) return wired;
  const first = wired ? [{ feature: wired.feature, size: wired.size, option: 'M' }] : [];
  const sizes = readSizes(options, known, first, context);
  if (isRefusal(sizes)) return sizes;
  const form = readErrors(options, context);
  if (isRefusal(form)) return form;
  const [usualSide, otherSide] = sidesOf(thread);
  const side = sizes[0]?.feature.side ?? usualSide;
  const hasErrors = form.errors.pitch !== null || form.errors.flanks !== null;
  if (!side || (hasErrors && !(limitsOf(side.pitchDiameter) && compensationOf(thread)))) {
    const message = {
      ru: 'Для этой резьбы у меня нет правила, по которому учитывают погрешности шага и угла.',
      en: 'I have no rule by which errors of pitch and angle count for this thread.',
    };
    return refuseOption(
      'not-in-standard',
      null,
      message,
      sizes.length > 0 ? [{ dP: null, angle: null, da: null, da1: null, da2: null }] : [],
    );
  }
  const unit = typedUnit(options, context.unit);
  const matched = sizes.filter(({ option }) => UNNAMED_SIZES.includes(option));
  const text = {
    ru: ru`Деталь не названа; принято: ${describeSide(side)}.`,
    en: en`No part is named; taken as: ${describeSide(side)}.`,
  };
  const assumed = sizes.length === 0 && otherSide ? [note('assumed-side', text)] : [];
  return {
    measurement: { side, sizes, errors: form.errors, wires: wired?.wires ?? null },
    notes: [...matched.map((size) => matchNote(size, unit)), ...assumed, ...form.notes],
    unit,
    matched,
  };
}
