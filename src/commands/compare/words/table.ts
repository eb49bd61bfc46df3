import { type Cell, NO_FIGURE } from '../../../answer/blocks.ts';
import type { DiameterKey } from '../../../diagram/diameters.ts';
import { HAND_NAMES, profileAngle } from '../../../thread/describe.ts';
import { formatPlain, formatSize, SCALE_NAMES } from '../../../thread/format.ts';
import type { Length, Unit } from '../../../thread/length.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, type Phrase } from '../../../words/phrase.ts';
import type { Comparison } from '../comparison.ts';
import { isTaperThread, mapTwo, type Two } from '../part.ts';
import { basicSizesOf } from '../sizes.ts';
import { classTable } from './classes.ts';
import { threadName } from './names.ts';

/** What two headings may take together, so that the labels keep their room within the table's width. */
const HEADINGS_WIDTH = 21;
const SHORTEST_COLUMN = 6;

const IN_TITLE_ORDER: Two<Phrase> = [
  { ru: '1-я', en: '1st' },
  { ru: '2-я', en: '2nd' },
];
type DiameterNames = Readonly<Record<DiameterKey, Cell>>;

const SYMBOLS: DiameterNames = { majorDiameter: 'd', pitchDiameter: 'd₂', minorDiameter: 'd₁' };
const LABELS = {
  pitch: { ru: 'Шаг', en: 'Pitch' },
  count: { ru: 'Ниток', en: 'tpi' },
  angle: { ru: 'Угол', en: 'Angle' },
  starts: { ru: 'Заходов', en: 'Starts' },
  hand: { ru: 'Резьба', en: 'Hand' },
  taper: { ru: 'Конус', en: 'Taper' },
} satisfies Record<string, Phrase>;
const IN_GAUGE_PLANE: Phrase = {
  ru: 'Диаметры конуса даны в основной плоскости.',
  en: "A taper's diameters are those in its gauge plane.",
};
const NONE: Phrase = { ru: 'нет', en: 'none' };
/** A dash is for a figure that the thread has not; this is for one that the tables lack. */
export const UNKNOWN = '?';

export function handCell({ hand }: Thread): Phrase {
  return { ru: HAND_NAMES[hand].ru, en: hand };
}

export function taperCell(thread: Thread): Cell {
  const { taper } = thread.profile;
  return taper && isTaperThread(thread) ? `${taper.rise}:${taper.run}` : NONE;
}

/** The basic sizes, a label and two cells a row. What is ordinary in both threads gets no row. */
export function basicRows(threads: Two<Thread>, unit: Unit, names: DiameterNames = SYMBOLS): Cell[][] {
  const row = (label: Cell, cell: (thread: Thread) => Cell): Cell[] => [label, ...threads.map(cell)];
  const rowIf = (isOdd: (thread: Thread) => boolean, label: Cell, cell: (thread: Thread) => Cell): Cell[][] =>
    threads.some(isOdd) ? [row(label, cell)] : [];
  const sizes = mapTwo(threads, basicSizesOf);
  const size = (length: Length | null, index: number): Cell => {
    if (length !== null) return formatSize(length, unit);
    return threads[index]?.profile.arcRadius ? NO_FIGURE : UNKNOWN;
  };
  return [
    [names.majorDiameter, ...sizes.map(({ major }) => major).map(size)],
    [names.pitchDiameter, ...sizes.map(({ pitch }) => pitch).map(size)],
    [names.minorDiameter, ...sizes.map(({ minor }) => minor).map(size)],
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

/** Both threads side by side in one unit: their limits if only the classes differ, and otherwise their basic sizes. */
export function comparisonTables(comparison: Comparison, unit: Unit): Cell[][][] {
  if (comparison.rivals.length > 0) return comparison.rivals.map((sides) => classTable(sides, unit));
  const threads = mapTwo(comparison.asked, ({ thread }) => thread);
  return [[[SCALE_NAMES[unit], ...columnNames(threads, HEADINGS_WIDTH)], ...basicRows(threads, unit)]];
}

/** What the table's figures need to be read rightly. */
export function tableRemarks({ asked }: Comparison): Phrase[] {
  return asked.some(({ thread }) => isTaperThread(thread)) ? [IN_GAUGE_PLANE] : [];
}
