import { notInStandard } from '../../notation/refusal.ts';
import { pattern } from '../../notation/scanner.ts';
import { inchesOf } from '../../notation/size.ts';
import { defineFormulas } from '../../tables/formulas.ts';
import { defineProfile } from '../../tables/profile.ts';
import { cell, defineTable } from '../../tables/table.ts';
import { type Figure, givenFigure } from '../../thread/figure.ts';
import type { Side, SideKind } from '../../thread/joint.ts';
import { lengthOf } from '../../thread/length.ts';
import { en, ru } from '../../words/phrase.ts';
import { INCH_WORDS } from '../../words/vocabulary/kinds.ts';
import type { WordList } from '../../words/word-list.ts';
import { assumeClasses, type Classes, spellFit } from '../common/classes.ts';
import { type BasicSizes, BOLT_AND_NUT, basicDiameters, noDeviation, sideOf } from '../common/limits.ts';
import { noToleranceData, unverified } from '../common/notes.ts';
import { findInchRow, INCH_SIZE_COLUMNS, nameInchRow, pitchOfCount } from '../common/sizes.ts';
import { classParts, handParts, part } from '../common/spelling.ts';
import type { CorrectableDesignation, Draft, Family } from '../family.ts';

const STANDARD = 'BS 84';

export const WHITWORTH_WORDS: WordList = { 'whitworth, whit, витворт*': '1/2 Whitworth' };

const sizes = defineTable('whitworth/bs-84', { ...INCH_SIZE_COLUMNS, series: cell.oneOf(['BSW', 'BSF']) }, nameInchRow);
const classTable = defineTable('whitworth/bs-84-classes', {
  side: cell.oneOf(['external', 'internal']),
  class: cell.text,
  thirds: cell.number,
  usual: cell.flag,
});
const formulas = defineFormulas('whitworth/bs-84-formulas');
const profile = defineProfile('whitworth/bs-84-profile');

const NO_ALLOWANCE = unverified({
  ru: 'По BS 84 болты до ¾″ занижают; величина занижения не найдена и здесь не вычтена.',
  en: 'BS 84 gives bolts up to ¾″ an allowance; its value was not found and is not subtracted here.',
});

function classRow(kind: SideKind, name: string | null | undefined): ReturnType<typeof classTable>[number] | undefined {
  return classTable().find(({ cells }) => cells.side === kind && cells.class === name);
}

function readClasses({ classes, correct }: CorrectableDesignation): Classes {
  const [first, second] = classes;
  const usual = (kind: SideKind): string =>
    classTable().find(({ cells }) => cells.side === kind && cells.usual)?.cells.class ?? '';
  const usualFit = { internal: usual('internal'), external: usual('external') };
  if (first === undefined) return assumeClasses(usualFit);
  const on = (kind: SideKind, name: string): string | null => classRow(kind, name)?.cells.class ?? null;
  const asTyped = { internal: on('internal', first), external: on('external', second ?? first) };
  if (second === undefined ? (asTyped.internal ?? asTyped.external) : asTyped.internal && asTyped.external)
    return { ...asTyped, notes: [] };
  const swapped = { internal: on('internal', second ?? ''), external: on('external', first) };
  if (swapped.internal && swapped.external) {
    const meant = spellFit(swapped);
    correct({ ru: ru`Прочитано как ${meant} (гайка/болт).`, en: en`Read as ${meant} (nut/bolt).` });
    return { ...swapped, notes: [] };
  }
  const names = (kind: SideKind): string =>
    classTable()
      .flatMap(({ cells }) => (cells.side === kind ? [cells.class] : []))
      .join(', ');
  const reason = {
    ru: ru`Классы по BS 84: у болта ${names('external')}; у гайки ${names('internal')}.`,
    en: en`BS 84 has the classes ${names('external')} for bolts and ${names('internal')} for nuts.`,
  };
  throw notInStandard('classes', reason, [{ classes: [usualFit.internal, usualFit.external] }]);
}

function sideIn(kind: SideKind, name: string | null, basic: BasicSizes, T: Figure, n: number): Side | null {
  const row = classRow(kind, name);
  if (!row) return null;
  const k = row.cells.thirds;
  const zero = noDeviation(kind, row.source);
  const zones =
    kind === 'external'
      ? {
          major: { upper: zero, tolerance: formulas('Td', { k, T, n }) },
          pitch: { upper: zero, tolerance: formulas('Td2', { k, T }) },
          minor: { upper: zero },
        }
      : {
          major: { lower: zero },
          pitch: { lower: zero, tolerance: formulas('Td2', { k, T }, 'TD₂') },
          minor: { lower: zero, tolerance: formulas('TD1', { n }) },
        };
  return sideOf(kind, BOLT_AND_NUT, { toleranceClass: name, ...basicDiameters(kind, basic, zones, 'in') });
}

function resolve(designation: CorrectableDesignation): Draft {
  const row = findInchRow(
    sizes().filter(({ cells }) => cells.series === designation.mark),
    designation,
  );
  const { size, series, tpi: n } = row.cells;
  const d = givenFigure('d', lengthOf(inchesOf(size), 'in'));
  const basic = { d, d2: formulas('d2', { d, n }), d1: formulas('d1', { d, n }) };
  const T = formulas('T', { d, n });
  const classes = readClasses(designation);
  const [internal, external] = [
    sideIn('internal', classes.internal, basic, T, n),
    sideIn('external', classes.external, basic, T, n),
  ];
  return {
    parts: [
      part('size', '', size),
      part('threads-per-inch', '-', String(n)),
      part('family', ' ', series),
      ...classParts(internal, external, ' '),
      ...handParts(designation, ' '),
    ],
    standards: [STANDARD],
    unit: 'in',
    diameter: d,
    pitch: pitchOfCount(n),
    threadsPerInch: n,
    profile: profile(),
    ...{ internal, external },
    notes: [
      ...classes.notes,
      ...(external && d.value <= formulas('dmax_allowance').value ? [NO_ALLOWANCE] : []),
      ...(external ? [noToleranceData(STANDARD, { ru: 'Нижнего предела d₁', en: 'lower limit for d₁' })] : []),
    ],
  };
}

export const BRITISH_WORDS: WordList = { british: '1/4-20 British' };

export const whitworthBs: Family = {
  id: 'whitworth',
  name: { ru: 'Витворта (BS 84)', en: 'Whitworth (BS 84)' },
  guide: {
    purpose: {
      ru: 'Британская крепёжная резьба 55°; нужна в основном для ремонта старой техники.',
      en: 'The British 55° fastening thread, now mostly met in repairing old machinery.',
    },
    glossary: {
      family: {
        ru: 'BSW — крупный шаг, BSF — мелкий',
        en: 'BSW is the coarse series and BSF the fine one',
      },
      class: {
        ru: 'close — точный, medium — средний, free (болт) и normal (гайка) — свободные',
        en: 'close is the tightest, then medium; free (bolt) and normal (nut) are the loosest',
      },
    },
  },
  example: '1/2 BSW',
  cites: ['BS 84'],
  marks: [
    {
      name: 'BSW',
      sizes: 'inch',
      prefix: pattern`w(?= ?(?:\d[ .-])?\d{1,2}/| ?\d")`,
      words: { bsw: '1/2 BSW', ...WHITWORTH_WORDS },
      adjectives: [INCH_WORDS, BRITISH_WORDS],
      guessed: true,
    },
    {
      name: 'BSF',
      sizes: 'inch',
      words: { bsf: '1/2 BSF' },
      adjectives: [INCH_WORDS, BRITISH_WORDS, WHITWORTH_WORDS],
      guessed: true,
    },
  ],
  classNames: ['close', 'medium', 'free', 'normal'],
  takes: ['classes'],
  usualClasses: [],
  resolve,
  sizes: () =>
    sizes().map(({ cells: { size, series, tpi } }) => ({
      size: `${size}"`,
      query: `${size}-${tpi} ${series}`,
      diameter: lengthOf(inchesOf(size), 'in'),
      pitch: pitchOfCount(tpi).value,
      choice: series === 'BSW' ? 2 : 3,
    })),
};
