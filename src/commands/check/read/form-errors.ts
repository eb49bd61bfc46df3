import { amountText } from '../../../answer/figures.ts';
import { isRefusal } from '../../../notation/refusal.ts';
import { badValue, type OptionRefusal, refuseOption } from '../../../request/option-refusal.ts';
import type { Option, OptionValues } from '../../../request/options.ts';
import { isScale, lengthIn, minutesIn, type Quantity, quantityOf } from '../../../request/quantity.ts';
import { UNNAMED_SIZES } from '../../../request/unnamed-sizes.ts';
import { type Length, lengthOf, type Scale } from '../../../thread/length.ts';
import type { Note } from '../../../thread/note.ts';
import { note } from '../../../thread/note.ts';
import { en, type Phrase, ru } from '../../../words/phrase.ts';
import type { FormErrors } from '../form-errors.ts';
import type { MeasuringContext } from './sizes.ts';

// These bounds only decide when to ask about a unit; no verdict depends on them.
const GREATEST_PITCH_ERROR = lengthOf(1, 'mm');
const LEAST_TYPED_IN_MM = lengthOf(0.005, 'mm');
const GREATEST_MINUTES = 300;
const LEAST_DEGREES = 14;

const BOTH_FLANKS = ['da', 'angle'];

const PITCH_FORM: Phrase = { ru: 'dP=0,02 (мм) или dP=20мкм', en: 'dP=0.02 (mm) or dP=20um' };
const FLANK_FORM: Phrase = {
  ru: 'da=30 (в минутах) или da=20/40 для двух сторон',
  en: 'da=30 (minutes), or da=20/40 for the two flanks',
};

/** A pitch error is in millimetres; beside sizes in inches it may be in either. */
function likelyScales({ amount }: Quantity, { thread, unit }: MeasuringContext): Scale[] {
  const inMillimetres = lengthOf(amount, 'mm');
  const mayBeInches = unit === 'in' && amount > 0 && lengthOf(amount, 'in') < thread.pitch.value / 10;
  if (!mayBeInches) return ['mm'];
  return inMillimetres < LEAST_TYPED_IN_MM ? ['in'] : ['in', 'mm'];
}

function readPitchError(option: Option, context: MeasuringContext): { error: Length; notes: Note[] } | OptionRefusal {
  const quantity = quantityOf(option.value);
  if (!quantity || lengthIn(quantity, 'mm') === null) return badValue('dP', option, PITCH_FORM);
  const { amount } = quantity;
  const [scale = 'mm', otherScale] = isScale(quantity.unit) ? [quantity.unit] : likelyScales(quantity, context);
  if (otherScale) {
    const message = {
      ru: 'Погрешность шага — в дюймах или в миллиметрах?',
      en: 'Is the pitch error in inches or in millimetres?',
    };
    return refuseOption('ambiguous', option, message, [{ dP: `${amount}${scale}` }, { dP: `${amount}${otherScale}` }]);
  }
  const error = lengthOf(amount, scale);
  const { value: pitch } = context.thread.pitch;
  const typed = amountText(amount, scale);
  if (error >= (quantity.unit === null ? Math.min(pitch / 2, GREATEST_PITCH_ERROR) : pitch)) {
    const message = {
      ru: ru`${typed} — слишком много для погрешности шага. Нужно отклонение на длине свинчивания, а не сам шаг: ${PITCH_FORM}.`,
      en: en`${typed} is too much for a pitch error. Give the deviation over the engagement, not the pitch itself: ${PITCH_FORM}.`,
    };
    const isPitchItself = Math.abs(error / pitch - 1) < 0.1 && !Number.isInteger(amount);
    return refuseOption('ambiguous', option, message, isPitchItself ? [] : [{ dP: `${amount}um` }]);
  }
  const text = { ru: ru`dP без единицы прочитано как ${typed}.`, en: en`dP has no unit, and is read as ${typed}.` };
  return { error, notes: quantity.unit === null && context.unit === 'in' ? [note('assumed-unit', text)] : [] };
}

function readMinutes(name: string, option: Option, value: string): number | OptionRefusal {
  const quantity = quantityOf(value);
  const minutes = quantity && minutesIn(quantity);
  if (!quantity || minutes === null) return badValue(name, option, FLANK_FORM);
  // Under the bare name "angle", 60,5 is likelier the profile's degrees than an error in minutes.
  const mayBeDegrees = name === 'angle' && quantity.unit === null && value === option.value && minutes >= LEAST_DEGREES;
  if (minutes > GREATEST_MINUTES || mayBeDegrees) {
    return refuseOption(
      'ambiguous',
      option,
      {
        ru: ru`Нужно отклонение половины угла профиля, а не сам угол: ${FLANK_FORM}.`,
        en: en`Give the error of the half-angle, not the angle itself: ${FLANK_FORM}.`,
      },
      mayBeDegrees && minutes <= GREATEST_MINUTES ? [{ angle: null, da: value }] : [],
    );
  }
  // Nobody measures hundredths of a minute: "10,20" is likelier two flanks, and "0,5" degrees.
  const mayBePair = BOTH_FLANKS.includes(name) && /^[1-9]\d*\.\d\d$/.test(option.value);
  if (quantity.unit !== null || minutes === 0 || (minutes >= 1 && !mayBePair)) return minutes;
  const inUnit = (unit: string): string => option.value.replace(/[\d.]+(?![\d.a-z])/g, `$&${unit}`);
  const message = {
    ru: ru`Это градусы, минуты или две стороны? Обычная запись: ${FLANK_FORM}.`,
    en: en`Is this degrees, minutes or two flanks? The usual form is ${FLANK_FORM}.`,
  };
  const likelier = mayBePair ? option.value.replace('.', '/') : inUnit('deg');
  return refuseOption('ambiguous', option, message, [{ [name]: likelier }, { [name]: inUnit('min') }]);
}

function readFlankErrors(options: OptionValues): FormErrors['flanks'] | OptionRefusal {
  const [meanName = 'da', repeated] = BOTH_FLANKS.filter((name) => options.has(name));
  const [mean, first, second] = [meanName, 'da1', 'da2'].map((name) => options.get(name));
  const single = first ?? second ?? (repeated ? options.get(repeated) : undefined);
  if (mean && single) {
    const message = {
      ru: 'Погрешность угла дана дважды. Какая верна?',
      en: 'The angle error is given twice. Which is meant?',
    };
    return refuseOption('ambiguous', single, message, [
      { da1: null, da2: null, ...(repeated && { [repeated]: null }) },
      { [meanName]: null },
    ]);
  }
  if (single && !(first && second)) {
    const message = {
      ru: ru`Дана погрешность только одной стороны профиля. Нужны обе: ${FLANK_FORM}.`,
      en: en`Only one flank's error is given. Both are needed: ${FLANK_FORM}.`,
    };
    return refuseOption('unreadable', single, message, [{ da1: null, da2: null, da: single.value }]);
  }
  const values = mean?.value.split('/') ?? [];
  if (mean && values.length > 2) return badValue(meanName, mean, FLANK_FORM);
  const [one, other = one] =
    first && second
      ? [readMinutes('da1', first, first.value), readMinutes('da2', second, second.value)]
      : values.flatMap((value) => (mean ? [readMinutes(meanName, mean, value)] : []));
  if (one === undefined || other === undefined) return null;
  return isRefusal(one) ? one : isRefusal(other) ? other : [one, other];
}

/** In "da=10 20" the second number may be the other flank's error, or a size. */
export function strayFlank(options: OptionValues, { unit }: MeasuringContext): OptionRefusal | null {
  const angle = options.get('da') ?? options.get('angle');
  const [name, lone] =
    [...options].find(
      ([key, { span }]) =>
        UNNAMED_SIZES.includes(key) && angle && span.start >= angle.span.end && span.start <= angle.span.end + 2,
    ) ?? [];
  if (!angle || !name || !lone || angle.value.includes('/') || !/^\d+$/.test(lone.value)) return null;
  const message = {
    ru: ru`${lone.value} — погрешность второй стороны профиля или размер?`,
    en: en`Is ${lone.value} the other flank's error, or a size?`,
  };
  return refuseOption('ambiguous', lone, message, [
    { [name]: null, angle: null, da: `${angle.value}/${lone.value}` },
    { [name]: `${lone.value}${unit}` },
  ]);
}

export function readErrors(
  options: OptionValues,
  context: MeasuringContext,
): { errors: FormErrors; notes: Note[] } | OptionRefusal {
  const pitchOption = options.get('dP');
  const pitch = pitchOption ? readPitchError(pitchOption, context) : null;
  if (isRefusal(pitch)) return pitch;
  const flanks = readFlankErrors(options);
  return isRefusal(flanks) ? flanks : { errors: { pitch: pitch?.error ?? null, flanks }, notes: pitch?.notes ?? [] };
}
