// The zone of a class of ISO 286 at a size.
import { expressionOf } from '../../tables/expression.ts';
import { calculate, sum } from '../../tables/formulas.ts';
import { inRange, RANGE_COLUMNS } from '../../tables/keyed.ts';
import { cell, defineTable, type Row } from '../../tables/table.ts';
import type { Figure, Source } from '../../thread/figure.ts';
import type { Length } from '../../thread/length.ts';
import type { ToleranceClass } from '../../thread/plain.ts';
import { both } from '../../words/phrase.ts';
import { CLASS_LETTERS, sideOfLetter } from './classes.ts';
import { defineSizeTable, GRADE_COLUMNS, inGrades } from './ranges.ts';

/** A zone with all three of its figures. */
export interface ClosedZone {
  readonly upper: Figure;
  readonly lower: Figure;
  readonly tolerance: Figure;
}

type SpecialCase = 'fine-k' | 'too-small' | 'new-in-2010' | 'symmetric' | 'rounded-in-1982';

const tolerances = defineSizeTable('plain/standard-tolerances');
const upperDeviations = defineSizeTable('plain/shaft-upper-deviations');
const lowerDeviations = defineSizeTable('plain/shaft-lower-deviations');
const jDeviations = defineSizeTable('plain/j-deviations');
const deltas = defineSizeTable('plain/delta');
const earlierTolerances = defineSizeTable('plain/1982-tolerances');
const earlierDeviations = defineSizeTable('plain/1982-deviations');

const RULE_COLUMNS = { letters: cell.list, ...GRADE_COLUMNS, ...RANGE_COLUMNS };
const holeRules = defineTable('plain/hole-rules', { ...RULE_COLUMNS, formula: cell.text });
const specialCases = defineTable('plain/special-cases', { ...RULE_COLUMNS, case: cell.text });

type Rule = Omit<ReturnType<typeof holeRules>[number]['cells'], 'formula'>;

function covers(rule: Rule, { letter, grade }: ToleranceClass, size: Length): boolean {
  return (rule.letters.length === 0 || rule.letters.includes(letter)) && inGrades(rule, grade) && inRange(rule, size);
}

/** The row of special-cases.csv that puts this class at this size under the case, if one does. */
export function specialCase(name: SpecialCase, toleranceClass: ToleranceClass, size: Length): Rule | undefined {
  return specialCases().find(({ cells }) => cells.case === name && covers(cells, toleranceClass, size))?.cells;
}

/** A cell, cited by its column's heading as well as by its row. */
function cellOf(row: Row | undefined, symbol: string, column: string, heading: string): Figure | null {
  const figure = row?.figure(symbol, `${column}_um`);
  if (!row || !figure) return null;
  const source: Source = { ...row.source, row: both`${row.source.row ?? ''}, ${heading}` };
  return { ...figure, source };
}

/** The tolerance that GOST 25347-82 prints over 500 mm, for the grades in which it stands apart. */
export function earlierTolerance(symbol: string, grade: string, size: Length): Figure | null {
  return cellOf(earlierTolerances(size), symbol, `it${grade}`, `IT${grade}`);
}

export function standardTolerance(symbol: string, grade: string, size: Length): Figure | null {
  return cellOf(tolerances(size), symbol, `it${grade}`, `IT${grade}`) ?? earlierTolerance(symbol, grade, size);
}

function isBeforeJs(letter: string): boolean {
  return CLASS_LETTERS.indexOf(letter.toLowerCase()) < CLASS_LETTERS.indexOf('js');
}

/** es for the letters a to h, and ei for k to zc. */
function shaftDeviation(symbol: string, letter: string, size: Length, column: string = letter): Figure | null {
  const table = isBeforeJs(letter) ? upperDeviations : lowerDeviations;
  return cellOf(table(size), symbol, column, letter) ?? cellOf(earlierDeviations(size), symbol, column, letter);
}

function holeLowerDeviation(letter: string, size: Length): Figure | null {
  const shaft = letter.toLowerCase();
  const es = shaftDeviation(`es(${shaft})`, shaft, size);
  if (!es?.source) return null;
  if (es.value !== 0) return sum('EI', '-es', { es }, 'um');
  return cellOf(upperDeviations(size), 'EI', shaft, letter);
}

function holeUpperDeviation(hole: ToleranceClass, size: Length): Figure | null {
  const rule = holeRules().find(({ cells }) => covers(cells, hole, size));
  if (!rule?.cells.formula) return null;
  const { formula } = rule.cells;
  const shaft = hole.letter.toLowerCase();
  const known: Readonly<Record<string, Figure | null>> = {
    ei: shaftDeviation(`ei(${shaft})`, shaft, size, shaft === 'k' ? 'k_fine' : shaft),
    delta: cellOf(deltas(size), 'Δ', `it${hole.grade}`, `IT${hole.grade}`),
  };
  const operands: Record<string, Figure> = {};
  for (const name of expressionOf(formula).names) {
    const operand = known[name];
    if (!operand) return null;
    operands[name] = operand;
  }
  return calculate('ES', { formula, operands, operandScale: 'um', resultScale: 'um', rounding: null }, rule.source);
}

/** The deviation that the letter sets, and whether it is the upper one. */
function fundamentalDeviation(toleranceClass: ToleranceClass, size: Length): [Figure | null, isUpper: boolean] {
  const { letter, grade } = toleranceClass;
  const isHole = sideOfLetter(letter) === 'internal';
  if (letter.toLowerCase() === 'j')
    return [cellOf(jDeviations(size), isHole ? 'ES' : 'ei', letter + grade, letter + grade), isHole];
  if (isBeforeJs(letter))
    return isHole ? [holeLowerDeviation(letter, size), false] : [shaftDeviation('es', letter, size), true];
  if (isHole) return [holeUpperDeviation(toleranceClass, size), true];
  return [shaftDeviation('ei', letter, size, specialCase('fine-k', toleranceClass, size) ? 'k_fine' : letter), false];
}

/** Null where neither edition of the standard gives the class figures at this size. */
export function zoneOfClass(toleranceClass: ToleranceClass, size: Length): ClosedZone | null {
  const { letter, grade } = toleranceClass;
  const [es, ei, symbol] = sideOfLetter(letter) === 'internal' ? ['ES', 'EI', 'TD'] : ['es', 'ei', 'Td'];
  const T = standardTolerance(symbol, grade, size);
  if (!T || !CLASS_LETTERS.includes(letter.toLowerCase())) return null;
  if (letter.toLowerCase() === 'js' || specialCase('symmetric', toleranceClass, size))
    return { upper: sum(es, 'T / 2', { T }, 'um'), lower: sum(ei, '-T / 2', { T }, 'um'), tolerance: T };
  const [set, isUpper] = fundamentalDeviation(toleranceClass, size);
  if (!set) return null;
  return isUpper
    ? { upper: set, lower: sum(ei, 'set - T', { set, T }, 'um'), tolerance: T }
    : { upper: sum(es, 'set + T', { set, T }, 'um'), lower: set, tolerance: T };
}
