// The general tolerances of ISO 2768-1 and GOST 30893.1, for sizes that have none of their own.
import { cell, defineTable } from '../../tables/table.ts';
import type { Figure } from '../../thread/figure.ts';
import { amountOf, type Length } from '../../thread/length.ts';
import { both, joinPhrases, type Phrase } from '../../words/phrase.ts';
import { nameRange } from './ranges.ts';

export const GENERAL_CLASSES: Readonly<Record<string, Phrase>> = {
  f: { ru: 'точный', en: 'fine' },
  m: { ru: 'средний', en: 'medium' },
  c: { ru: 'грубый', en: 'coarse' },
  v: { ru: 'очень грубый', en: 'very coarse' },
};

const OPEN_RANGE = { over_mm: cell.number, upto_mm: cell.optionalNumber };
const linear = defineTable('plain/general-linear', OPEN_RANGE, nameRange);
const edges = defineTable('plain/general-chamfers', OPEN_RANGE, nameRange);
const angles = defineTable('plain/general-angles', {
  ...OPEN_RANGE,
  f_minutes: cell.number,
  m_minutes: cell.number,
  c_minutes: cell.number,
  v_minutes: cell.number,
});

/** The deviation either way; null where the class has none for this size. */
export function generalDeviation(symbol: string, letter: string, isEdge: boolean, size: Length): Figure | null {
  const millimetres = amountOf(size, 'mm');
  const row = (isEdge ? edges : linear)().find(
    ({ cells }) => millimetres >= cells.over_mm && millimetres <= (cells.upto_mm ?? Infinity),
  );
  return row?.figure(symbol, `${letter}_mm`) ?? null;
}

const MINUTES_IN_A_DEGREE = 60;

function angleText(minutes: number): string {
  const [degrees, rest] = [Math.floor(minutes / MINUTES_IN_A_DEGREE), minutes % MINUTES_IN_A_DEGREE];
  return `±${degrees > 0 ? `${degrees}°` : ''}${rest > 0 ? `${rest}′` : ''}`;
}

/** A class's tolerance of an angle, for each length of its shorter side. */
export function describeAngleTolerances(letter: string): Phrase {
  const pieces = angles().flatMap(({ cells }) => {
    const minutes = Object.entries(cells).find(([column]) => column === `${letter}_minutes`)?.[1];
    return minutes ? [both`${nameRange(cells)} ${angleText(minutes)}`] : [];
  });
  return joinPhrases(pieces, '; ');
}
