import type { Mark } from '../../notation/notation.ts';
import { notInStandard } from '../../notation/refusal.ts';
import { spellInches } from '../../notation/size.ts';
import { sum } from '../../tables/formulas.ts';
import { defineProfile } from '../../tables/profile.ts';
import { cell, defineTable } from '../../tables/table.ts';
import { type Figure, renamed } from '../../thread/figure.ts';
import type { Side, SideKind } from '../../thread/joint.ts';
import { lengthOf, roundTo } from '../../thread/length.ts';
import type { Note } from '../../thread/note.ts';
import { en, ru } from '../../words/phrase.ts';
import { INCH_WORDS } from '../../words/vocabulary/kinds.ts';
import type { WordList } from '../../words/word-list.ts';
import { assumeClasses, type Classes, checkNamedSide } from '../common/classes.ts';
import {
  type BasicSizes,
  BOLT_AND_NUT,
  basicDiameters,
  diameterWithin,
  noDeviation,
  sideOf,
} from '../common/limits.ts';
import { pitchOfCount } from '../common/sizes.ts';
import { classParts, handParts, part } from '../common/spelling.ts';
import type { CorrectableDesignation, Draft, Family, StandardSize } from '../family.ts';
import {
  constantPitchSizes,
  formulas,
  gradedSizes,
  isGraded,
  readUnifiedSize,
  seriesOf,
  type UnifiedSize,
  withInchMark,
} from './unified-size.ts';

const classTable = defineTable('unified/classes', {
  class: cell.text,
  pitch_factor: cell.number,
  allowance_factor: cell.optionalNumber,
  major_factor: cell.optionalNumber,
  usual: cell.flag,
});
const profile = defineProfile('unified/profile');

type ClassRow = ReturnType<typeof classTable>[number];

const LETTERS: Readonly<Record<SideKind, string>> = { external: 'A', internal: 'B' };
const SPECIAL: Note = {
  code: 'non-standard-size',
  text: {
    ru: 'Специальный размер (UNS): допуски даны для свинчивания в 9 шагов.',
    en: 'A special size (UNS): the tolerances assume 9 pitches of engagement.',
  },
};

function classRow(name: string | null): ClassRow | undefined {
  return classTable().find((row) => row.cells.class === name);
}

function readClasses(designation: CorrectableDesignation): Classes {
  // "Class 2A" is read as an accuracy class, like the Russian "кл. 2а".
  const { classes: stated, accuracyClass, side } = designation;
  // "Class 3" names no side, so it is the class of each side that is meant.
  const sides = side ? [LETTERS[side]] : [LETTERS.internal, LETTERS.external];
  const byGrade = /^\d$/.test(accuracyClass ?? '')
    ? sides.map((letter) => accuracyClass + letter)
    : [accuracyClass ?? []].flat();
  const typed = [...stated, ...byGrade].map((name) => name.toUpperCase());
  if (/^\d$/.test(accuracyClass ?? '')) {
    const meant = byGrade.join('/');
    designation.correct({
      ru: ru`Класс ${accuracyClass ?? ''} прочитан как ${meant}.`,
      en: en`Class ${accuracyClass ?? ''} is read as ${meant}.`,
    });
  }
  const usual = classTable().flatMap(({ cells }) => (cells.usual ? [cells.class] : []));
  const names = typed.length > 0 ? typed : usual;
  const on = (kind: SideKind): string | null =>
    names.find((name) => classRow(name) && name.endsWith(LETTERS[kind])) ?? null;
  const [internal, external] = [on('internal'), on('external')];
  if (typed.length === 0 && internal && external) return assumeClasses({ internal, external });
  if ([internal, external].filter(Boolean).length !== typed.length) {
    const reason = {
      ru: 'Классы этой резьбы: 1A, 2A, 3A у болта и 1B, 2B, 3B у гайки.',
      en: "This thread's classes are 1A, 2A and 3A for bolts, and 1B, 2B and 3B for nuts.",
    };
    const grade = typed[0]?.charAt(0);
    const nearest = [[`${grade}B`, `${grade}A`], usual, ...usual.map((name) => [name])];
    throw notInStandard(
      'classes',
      reason,
      nearest.map((classes) => ({ classes, side: null, accuracyClass: null })),
    );
  }
  const classes = { internal, external, notes: [] };
  checkNamedSide(designation, classes, internal?.replace('B', 'A') ?? external?.replace('A', 'B') ?? '');
  return classes;
}

/** The terms that both sides start from. */
interface SharedTerms extends BasicSizes {
  readonly P: number;
  readonly n: number;
  /** The basic minor diameter to six places. */
  readonly b: Figure;
  /** The pitch-diameter tolerance of class 2A, before rounding. */
  readonly T: Figure;
}

function sharedTermsOf({ d, tpi: n, engagesDiameter }: UnifiedSize): SharedTerms {
  const P = roundTo(1 / n, 8);
  const LE = engagesDiameter ? sum('LE', 'd', { d }, 'in') : formulas('LE', { P });
  const T = formulas('T', { T1: formulas('T1', { d }), T2: formulas('T2', { LE }), T3: formulas('T3', { P }) });
  const b = formulas('b', { d, P });
  return { d, P, n, b, T, d2: formulas('d2', { d, P }), d1: formulas('d1', { b }) };
}

function bolt({ cells }: ClassRow, basis: SharedTerms): Side {
  const { T, P } = basis;
  const upper = formulas('es', { k: cells.allowance_factor ?? 0, T });
  const zones = {
    major: { name: cells.class, upper, tolerance: formulas('Td', { k: cells.major_factor ?? 0, P }) },
    pitch: { name: cells.class, upper, tolerance: formulas('Td2', { k: cells.pitch_factor, T }) },
    minor: { upper },
  };
  return sideOf('external', BOLT_AND_NUT, {
    toleranceClass: cells.class,
    ...basicDiameters('external', basis, zones, 'in'),
  });
}

function nut({ cells, source }: ClassRow, basis: SharedTerms): Side {
  const { d, d1, b, P, n, T } = basis;
  const grade = Number.parseInt(cells.class, 10);
  const lower = noDeviation('internal', source);
  const pitch = { name: cells.class, lower, tolerance: formulas('Td2', { k: cells.pitch_factor, T }, 'TD₂') };
  const TD1 = formulas('TD1', { S: formulas('S', { P, d }), P, d, n, grade }, 'T₆');
  const rounded = formulas('TD1_rounded', { TD1 }, 'T₄');
  const limits = { min: formulas('D1min', { d, b }), max: formulas('D1max', { d, b, d1, TD1, rounded, grade }) };
  return sideOf('internal', BOLT_AND_NUT, {
    toleranceClass: cells.class,
    ...basicDiameters('internal', basis, { major: { lower }, pitch }, 'in'),
    minorDiameter: { ...diameterWithin('D₁', renamed(d1, 'D₁'), limits, 'in'), zone: cells.class },
  });
}

function resolve(designation: CorrectableDesignation): Draft {
  const size = readUnifiedSize(designation);
  const classes = readClasses(designation);
  const basis = sharedTermsOf(size);
  const [nutClass, boltClass] = [classRow(classes.internal), classRow(classes.external)];
  const [internal, external] = [nutClass ? nut(nutClass, basis) : null, boltClass ? bolt(boltClass, basis) : null];
  return {
    parts: [
      part('size', '', size.label),
      part('threads-per-inch', '-', String(size.tpi)),
      part('family', ' ', size.series),
      ...classParts(internal, external),
      ...handParts(designation, '-'),
    ],
    standards: ['ASME B1.1-2024'],
    unit: 'in',
    diameter: size.d,
    pitch: pitchOfCount(size.tpi),
    threadsPerInch: size.tpi,
    profile: profile(),
    ...{ internal, external },
    notes: [...(size.series === 'UNS' ? [SPECIAL] : []), ...classes.notes],
  };
}

function listedSizes(): StandardSize[] {
  const listed = (label: string, inches: number, tpi: number, series: string): StandardSize => ({
    size: label.startsWith('#') ? label : `${label}"`,
    query: `${series === 'UN' ? withInchMark(label) : label}-${tpi} ${series}`,
    diameter: lengthOf(inches, 'in'),
    pitch: pitchOfCount(tpi).value,
    choice: series === 'UNEF' || series === 'UN' ? 3 : 1,
  });
  const graded = gradedSizes().flatMap((row) =>
    seriesOf(row).map(({ series, tpi }) => listed(row.cells.size, row.cells.diameter_in, tpi, series)),
  );
  const constant = constantPitchSizes().map(({ inches, tpi }) => listed(spellInches(inches), inches, tpi, 'UN'));
  return [
    ...graded,
    ...constant.filter(
      (size) => !graded.some(({ diameter, pitch }) => diameter === size.diameter && pitch === size.pitch),
    ),
  ];
}

export const UNIFIED_WORDS: WordList = { 'unified, унифицированн~': '1/4-20 Unified' };

function seriesMark([name, size]: [string, string], isGuessed: boolean): Mark {
  return {
    name,
    sizes: 'inch',
    words: { [name.toLowerCase()]: `${size} ${name}` },
    adjectives: [INCH_WORDS, UNIFIED_WORDS],
    ...(isGuessed && { guessed: true }),
  };
}

export const unified: Family = {
  id: 'unified',
  name: { ru: 'Унифицированная дюймовая', en: 'Unified inch' },
  guide: {
    purpose: {
      ru: 'Крепёжная резьба США и Канады с углом профиля 60°.',
      en: 'The 60° fastening thread of the USA and Canada.',
    },
    glossary: {
      family: {
        ru: 'UNC — крупный шаг, UNF — мелкий, UNEF — особо мелкий, UN — ряд с постоянным шагом, UNS — специальный размер',
        en: 'UNC is the coarse series, UNF fine, UNEF extra fine, UN constant-pitch, UNS a special size',
      },
      class: {
        ru: 'цифра — точность, от свободной 1 до точной 3; A — наружная резьба, B — внутренняя',
        en: 'the digit is the accuracy, from loose 1 to close 3; A is external and B internal',
      },
    },
  },
  example: '1/4-20 UNC-2B/2A',
  cites: ['ASME 1.1'],
  marks: [
    ...Object.entries({ UNC: '1/4', UNF: '1/4', UN: '1/2-16' }).map((series) => seriesMark(series, true)),
    ...Object.entries({ UNEF: '1/4', UNS: '1/4-36', NC: '1/4', NF: '1/4', NEF: '1/4', NS: '1/4-36' }).map((series) =>
      seriesMark(series, false),
    ),
  ],
  classLetters: { external: ['a'], internal: ['b'] },
  takes: ['classes', 'accuracyClass', 'series'],
  usualClasses: ['2B/2A', '2A', '2B', '3A', '3B'],
  recognises: (designation) => {
    const isOwn =
      designation.size.form === 'number' ||
      [...designation.classes, designation.accuracyClass].some((name) => /^[1-3][ab]$/i.test(name ?? ''));
    return isOwn || isGraded(designation) ? 'UN' : null;
  },
  resolve,
  sizes: listedSizes,
};
