import { type Cell, NO_FIGURE } from '../../../answer/blocks.ts';
import { sizeCell } from '../../../answer/limits.ts';
import { HAND_NAMES, profileAngle } from '../../../thread/describe.ts';
import { formatPlain, formatSize, SCALE_NAMES } from '../../../thread/format.ts';
import type { Diameter, Side } from '../../../thread/joint.ts';
import { crestOf } from '../../../thread/joint.ts';
import type { Length, Unit } from '../../../thread/length.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, type Phrase } from '../../../words/phrase.ts';
import { type Comparison, rivalClasses } from '../comparison.ts';
import { isTaperThread, mapTwo, type ThreadedPart, type Two } from '../part.ts';
import { basicSizesOf } from '../sizes.ts';
import { threadName } from './names.ts';

/** What two headings may take together, so that the labels keep their room within the table's width. */
const HEADINGS_WIDTH = 21;
const SHORTEST_COLUMN = 6;

const IN_TITLE_ORDER: Two<Phrase> = [
  { ru: '1-я', en: '1st' },
  { ru: '2-я', en: '2nd' },
];
const LABELS = {
  pitch: { ru: 'Шаг', en: 'Pitch' },
  count: { ru: 'Ниток', en: 'tpi' },
  angle: { ru: 'Угол', en: 'Angle' },
  starts: { ru: 'Заходов', en: 'Starts' },
  hand: { ru: 'Резьба', en: 'Hand' },
  taper: { ru: 'Конус', en: 'Taper' },
} satisfies Record<string, Phrase>;
const NONE: Phrase = { ru: 'нет', en: 'none' };
/** A dash is for a figure that the thread has not; this is for one that the tables lack. */
const UNKNOWN = '?';

function handCell({ hand }: Thread): Phrase {
  return { ru: HAND_NAMES[hand].ru, en: hand };
}

function taperCell(thread: Thread): Cell {
  const { taper } = thread.profile;
  return taper && isTaperThread(thread) ? `${taper.rise}:${taper.run}` : NONE;
}

/** The basic sizes, a label and two cells a row. What is ordinary in both threads gets no row. */
export function basicRows(threads: Two<Thread>, unit: Unit): Cell[][] {
  const row = (label: Cell, cell: (thread: Thread) => Cell): Cell[] => [label, ...threads.map(cell)];
  const rowIf = (isOdd: (thread: Thread) => boolean, label: Cell, cell: (thread: Thread) => Cell): Cell[][] =>
    threads.some(isOdd) ? [row(label, cell)] : [];
  const sizes = mapTwo(threads, basicSizesOf);
  const size = (length: Length | null, index: number): Cell => {
    if (length !== null) return formatSize(length, unit);
    return threads[index]?.profile.arcRadius ? NO_FIGURE : UNKNOWN;
  };
  return [
    ['d', ...sizes.map(({ major }) => major).map(size)],
    ['d₂', ...sizes.map(({ pitch }) => pitch).map(size)],
    ['d₁', ...sizes.map(({ minor }) => minor).map(size)],
    row(LABELS.pitch, ({ pitch }) => formatPlain(pitch.value, unit)),
    ...rowIf(
      ({ threadsPerInch }) => threadsPerInch !== null,
      LABELS.count,
      ({ threadsPerInch }) => (threadsPerInch === null ? NO_FIGURE : both`${threadsPerInch}`),
    ),
    row(LABELS.angle, (thread) => profileAngle(thread) ?? UNKNOWN),
    ...rowIf(
      ({ starts }) => starts > 1,
      LABELS.starts,
      ({ starts }) => `${starts}`,
    ),
    ...rowIf(({ hand }) => hand === 'left', LABELS.hand, handCell),
    ...rowIf(isTaperThread, LABELS.taper, taperCell),
  ];
}

/** The threads' names, or their places in the title where the names are wider than `width`. */
export function columnNames(threads: Two<Thread>, width: number): Two<Phrase> {
  const names = mapTwo(threads, threadName);
  const taken = names.reduce((total, { ru, en }) => total + Math.max(SHORTEST_COLUMN, ru.length, en.length), 0);
  return taken <= width ? names : IN_TITLE_ORDER;
}

/** The limits that can be measured on two classes of one side: the crest and the pitch diameter. */
function classTable(parts: Two<ThreadedPart>, unit: Unit): Cell[][] {
  const limitRows = (pick: (side: Side) => Diameter | null): Cell[][] => {
    const diameters = parts.map(({ side }) => pick(side));
    const symbol = diameters[0]?.symbol;
    return (symbol ? (['max', 'min'] as const) : []).map((limit) => [
      `${symbol} ${limit}`,
      ...diameters.map((diameter) => sizeCell(diameter?.[limit] ?? null, unit)),
    ]);
  };
  return [
    [SCALE_NAMES[unit], ...parts.map(({ side }) => side.toleranceClass ?? NO_FIGURE)],
    ...limitRows(crestOf),
    ...limitRows(({ pitchDiameter }) => pitchDiameter),
  ];
}

/** Both threads side by side in one unit: their limits if only the classes differ, and otherwise their basic sizes. */
export function comparisonTables(comparison: Comparison, unit: Unit): Cell[][][] {
  const rivals = rivalClasses(comparison);
  if (rivals.length > 0) return rivals.map((parts) => classTable(parts, unit));
  const threads = mapTwo(comparison.asked, ({ thread }) => thread);
  return [[[SCALE_NAMES[unit], ...columnNames(threads, HEADINGS_WIDTH)], ...basicRows(threads, unit)]];
}
