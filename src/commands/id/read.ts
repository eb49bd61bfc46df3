import type { Span } from '../../notation/clean.ts';
import type { Refusal } from '../../notation/refusal.ts';
import { isRefusal, refusal } from '../../notation/refusal.ts';
import { readChoice } from '../../request/choice.ts';
import type { OptionSpecs } from '../../request/options.ts';
import { takeOptions } from '../../request/options.ts';
import { isScale, QUANTITY, quantityOf } from '../../request/quantity.ts';
import { SIDE_OPTION, SIDE_VALUES, withSideLetters } from '../../request/view.ts';
import type { SideKind } from '../../thread/joint.ts';
import { lengthOf, type Scale } from '../../thread/length.ts';
import { fold } from '../../words/letters.ts';
import type { Phrase } from '../../words/phrase.ts';
import { MEASURED_SIDE_WORDS, THREAD_WORDS } from '../../words/vocabulary/parts.ts';
import { DIAMETER_WORDS, PITCH_WORDS, THREADS_PER_INCH_WORDS } from '../../words/vocabulary/properties.ts';
import type { Meanings, WordList } from '../../words/word-list.ts';
import { meaningAt, wordLengthAt } from '../../words/word-list.ts';
import type { MeasuredThread } from './identify.ts';

/** A measured thread, and how the typed numbers were understood to get it. */
export interface Interpretation extends MeasuredThread {
  readonly diameterScale: Scale;
  /** Set where the second number was read as threads per inch. */
  readonly threadsPerInch: number | null;
  /** What the text left open and this reading settled the less usual way. */
  readonly guessed: readonly ('inches' | 'threads-per-inch')[];
}

/** `count` is threads per inch. */
type Role = 'diameter' | 'pitch' | 'count';

interface TypedNumber {
  readonly amount: number;
  readonly scale: Scale | null;
  readonly role: Role | null;
  readonly span: Span;
}

/** What a text says of an unknown thread. */
export interface TypedMeasurements {
  readonly diameter: TypedNumber;
  readonly pitch: TypedNumber | null;
  readonly side: SideKind | null;
}

export const WHAT_TO_MEASURE: Phrase = {
  ru: 'Пришлите диаметр по вершинам и шаг или число ниток на дюйм. Для внутренней резьбы добавьте слово «отверстие».',
  en: 'Send the diameter over the crests, and the pitch or the threads per inch. For an internal thread add the word "hole".',
};

const OPTIONS: OptionSpecs = { side: SIDE_OPTION };
const SIDES = withSideLetters(MEASURED_SIDE_WORDS);

const COUNTED_WORDS: WordList = { ...THREADS_PER_INCH_WORDS, 'вит*, thread, threads, n, н': '/id 26,3 14 витков' };
const ROLES: Meanings<Role> = { count: COUNTED_WORDS, pitch: PITCH_WORDS, diameter: DIAMETER_WORDS };
const FILLER_WORDS: WordList = {
  ...THREAD_WORDS,
  'труб*, что, это, за, и, в, с, на, по, у': '/id что это за труба 20,9 на 14 ниток',
  'pipe, what, is, a, an, and, in, with, of': '/id what is 11.85 with 1.75',
};

const FRACTION = /(?:(\d{1,2}) )?(\d{1,2})\/(2|4|8|16|32|64)(?!\d) ?(?:["″”]|in(?![a-z]))?/iy;
const NUMBER = new RegExp(`(?![-+±−–])${QUANTITY}`, 'iy');
const PUNCTUATION = /[\s,;:=.x×х*\-–—()?øØ⌀∅\p{Cf}]/iuy;
const SIGN = / ?[=:]/y;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** An amount of 0 is a number that can be no size. */
function numberAt(text: string, start: number): TypedNumber | null {
  const [fraction, whole = '0', over, under] = matchAt(FRACTION, text, start) ?? [];
  const typed = fraction ?? matchAt(NUMBER, text, start)?.[0] ?? '';
  const span = { start, end: start + typed.length };
  if (fraction) return { amount: Number(whole) + Number(over) / Number(under), scale: 'in', role: 'diameter', span };
  const quantity = quantityOf(typed);
  if (!quantity) return null;
  const scale = isScale(quantity.unit) ? quantity.unit : null;
  return { amount: scale === quantity.unit ? quantity.amount : 0, scale, role: null, span };
}

/** The measurements in a text, or a refusal at the place that cannot be understood. */
export function readMeasurements(message: string): TypedMeasurements | Refusal {
  const unreadable = (place: Span | null): Refusal => refusal('unreadable', WHAT_TO_MEASURE, place);
  const { rest: text, options } = takeOptions(message, OPTIONS);
  let side = readChoice(options, 'side', SIDES, Object.values(SIDE_VALUES));
  if (isRefusal(side)) return { ...side, suggestions: [] };
  const folded = fold(text);
  const numbers: TypedNumber[] = [];
  let nextRole: Role | null = null;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const last = numbers.at(-1);
    const number = numberAt(text, start);
    const [named, role] = [meaningAt(MEASURED_SIDE_WORDS, folded, start), meaningAt(ROLES, folded, start)];
    end =
      number?.span.end ??
      start +
        ((named ?? role)?.length ??
          (wordLengthAt(FILLER_WORDS, folded, start) || Number(matchAt(PUNCTUATION, text, start) !== null)));
    // "1.2.3" is no pair of numbers.
    const isGlued = number && last?.span.end === start;
    if (end === start) return unreadable({ start, end: start + (/^\S+/.exec(text.slice(start))?.[0].length ?? 1) });
    if (isGlued || number?.amount === 0 || (named && side && named.meaning !== side)) return unreadable({ start, end });
    side ??= named?.meaning ?? null;
    const followsNumber =
      last?.role === null && text.slice(last.span.end, start).trim() === '' && !matchAt(SIGN, text, end);
    if (number) numbers.push({ ...number, role: number.role ?? nextRole });
    else if (role?.meaning === 'count' && followsNumber) numbers.splice(-1, 1, { ...last, role: 'count' });
    if (number || role)
      nextRole = !role || (role.meaning === 'count' && !matchAt(SIGN, text, end)) ? null : role.meaning;
    if (/[øØ⌀∅]/.test(text.charAt(start))) nextRole = 'diameter';
  }
  const diameter = numbers.find(({ role }) => role === 'diameter') ?? numbers.find(({ role }) => role === null);
  const [pitch = null, surplus] = numbers.filter((number) => number !== diameter);
  const wrong = surplus ?? (pitch?.role === 'diameter' ? pitch : undefined);
  return wrong || !diameter ? unreadable(wrong?.span ?? null) : { diameter, pitch, side };
}

function pitchReadings(
  number: TypedNumber | null,
  scale: Scale,
): (Pick<Interpretation, 'pitch' | 'threadsPerInch'> & { isGuess: boolean })[] {
  if (!number) return [{ pitch: null, threadsPerInch: null, isGuess: false }];
  const asCount = { pitch: lengthOf(1 / number.amount, 'in'), threadsPerInch: number.amount };
  const asLength = { pitch: lengthOf(number.amount, number.scale ?? scale), threadsPerInch: null, isGuess: false };
  return number.role === 'count'
    ? [{ ...asCount, isGuess: false }]
    : [asLength, ...(number.scale === null ? [{ ...asCount, isGuess: true }] : [])];
}

/** Every way to take the typed: a bare diameter may be inches, a bare pitch a count, and the part a hole. */
export function interpretationsOf({ diameter, pitch, side }: TypedMeasurements): Interpretation[] {
  const scales: Scale[] = diameter.scale ? [diameter.scale] : ['mm', 'in'];
  const sides: SideKind[] = side ? [side] : ['external', 'internal'];
  return scales.flatMap((diameterScale, scaleIndex) => {
    const size = lengthOf(diameter.amount, diameterScale);
    return pitchReadings(pitch, diameterScale).flatMap(({ isGuess, ...reading }) =>
      sides.map((kind, sideIndex) => ({
        ...reading,
        diameter: size,
        diameterScale,
        side: kind,
        guessed: [
          ...(scaleIndex > 0 ? (['inches'] as const) : []),
          ...(isGuess ? (['threads-per-inch'] as const) : []),
        ],
        guesses: 2 * scaleIndex + sideIndex + Number(isGuess) / 2,
      })),
    );
  });
}
