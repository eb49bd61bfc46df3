import type { Span } from '../../notation/clean.ts';
import { DIGITS, isScale, QUANTITY, quantityOf } from '../../request/quantity.ts';
import { lengthOf, type Scale } from '../../thread/length.ts';
import type { SideKind } from '../../thread/thread.ts';
import type { MeasuredThread } from './identify.ts';

/** A measured, and how the typed numbers were understood to get it. */
export interface Interpretation extends MeasuredThread {
  readonly diameterScale: Scale;
  /** Set where the second number was read as threads per inch. */
  readonly threadsPerInch: number | null;
  /** What the text left open and this reading settled the less usual way. */
  readonly guessed: readonly ('inches' | 'threads-per-inch')[];
}

interface TypedNumber {
  readonly amount: number;
  readonly scale: Scale | null;
  readonly role: 'diameter' | 'pitch' | 'count' | null;
  readonly span: Span;
}

/** What a text says of an unknown thread. */
export interface TypedMeasurements {
  readonly diameter: TypedNumber;
  readonly pitch: TypedNumber | null;
  readonly side: SideKind | null;
}

const COUNT = String.raw`(?:tpi|тпи|t\.p\.i\.?|н/д|нит\p{L}*\.?|вит(?:ок|к\p{L}*)|threads?)(?: (?:на|per|an) (?:дюйм|inch|1"))?(?!\p{L})`;
const IS = String.raw`\.? ?[=:]? ?`;
const WORDS = {
  fraction: String.raw`(?:(?<whole>\d{1,2}) )?(?<over>\d{1,2})/(?<under>2|4|8|16|32|64)(?!\d) ?(?:["″”]|in(?!\p{L}))?`,
  count: `(?<counted>${DIGITS}) ?${COUNT}|(?:tpi|ниток|n|н) ?[=:] ?(?<named>${DIGITS})`,
  pitch: String.raw`(?:шаг\p{L}{0,2}|pitch|[pр])${IS}(?<pitch>${QUANTITY})`,
  number: String.raw`(?<isDiameter>(?:диаметр\p{L}{0,2}|diameter|dia|od|[dдøф⌀∅])${IS})?(?<number>(?![-+±−–])${QUANTITY})`,
  internal: String.raw`(?<internal>(?:side|v|сторона)=(?:nut|n|гайка)(?!\p{L})|(?:отв|гайк|внутр|муфт)\p{L}*|(?:hole|nut|bore|internal|inside|female)(?!\p{L}))`,
  external: String.raw`(?<external>(?:side|v|сторона)=(?:bolt|b|болт)(?!\p{L})|(?:болт|винт|вал|шпильк|нар|стерж|штуцер)\p{L}*|(?:bolt|screw|stud|shaft|external|outside|male)(?!\p{L}))`,
  filler: String.raw`[\s,;:.x×х*\-–—()?\p{Cf}]|(?:резьб\p{L}*|труб\p{L}*|что|это|за|и|в|с|на|по|у|pipe|thread|what|is|an?|and|in|with|of)(?!\p{L})`,
};
const WORD = new RegExp(Object.values(WORDS).join('|'), 'iuy');

function figureOf(groups: Readonly<Record<string, string | undefined>>, span: Span): TypedNumber | null {
  const { whole = '0', over, under, counted, named, pitch, number, isDiameter } = groups;
  if (over) return { amount: Number(whole) + Number(over) / Number(under), scale: 'in', role: 'diameter', span };
  const quantity = quantityOf(counted ?? named ?? pitch ?? number ?? '');
  if (!quantity) return null;
  const role = (counted ?? named) ? 'count' : pitch ? 'pitch' : isDiameter ? 'diameter' : null;
  const isLength = quantity.unit === null || isScale(quantity.unit);
  return { amount: isLength ? quantity.amount : 0, scale: isScale(quantity.unit) ? quantity.unit : null, role, span };
}

/** The typed in a text, or the place that cannot be understood; a null place means that it has no diameter. */
export function readMeasurements(text: string): TypedMeasurements | { readonly unread: Span | null } {
  const figures: TypedNumber[] = [];
  let side: SideKind | null = null;
  for (let start = 0; start < text.length; start = WORD.lastIndex) {
    WORD.lastIndex = start;
    const groups = WORD.exec(text)?.groups;
    if (!groups) return { unread: { start, end: start + (/^\S+/.exec(text.slice(start))?.[0].length ?? 1) } };
    const span = { start, end: WORD.lastIndex };
    const named = groups.internal ? 'internal' : groups.external ? 'external' : null;
    const figure = figureOf(groups, span);
    // "1.2.3" is no pair of numbers.
    const isGlued = figure && figures.at(-1)?.span.end === start && /[\d.]/.test(text.charAt(start));
    if ((named && side && named !== side) || figure?.amount === 0 || isGlued) return { unread: span };
    side ??= named;
    if (figure) figures.push(figure);
  }
  const diameter = figures.find(({ role }) => role === 'diameter') ?? figures.find(({ role }) => role === null);
  const [pitch = null, surplus] = figures.filter((figure) => figure !== diameter);
  const wrong = surplus ?? (pitch?.role === 'diameter' ? pitch : undefined);
  if (wrong) return { unread: wrong.span };
  return diameter ? { diameter, pitch, side } : { unread: null };
}

function pitchReadings(
  figure: TypedNumber | null,
  scale: Scale,
): (Pick<Interpretation, 'pitch' | 'threadsPerInch'> & { isGuess: boolean })[] {
  if (!figure) return [{ pitch: null, threadsPerInch: null, isGuess: false }];
  const asCount = { pitch: lengthOf(1 / figure.amount, 'in'), threadsPerInch: figure.amount };
  const asLength = { pitch: lengthOf(figure.amount, figure.scale ?? scale), threadsPerInch: null, isGuess: false };
  return figure.role === 'count'
    ? [{ ...asCount, isGuess: false }]
    : [asLength, ...(figure.scale === null ? [{ ...asCount, isGuess: true }] : [])];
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
