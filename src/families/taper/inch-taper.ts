import type { Designation } from '../../notation/designation.ts';
import { pattern } from '../../notation/scanner.ts';
import { defineFormulas } from '../../tables/formulas.ts';
import { defineProfile } from '../../tables/profile.ts';
import { defineTable } from '../../tables/table.ts';
import type { Figure } from '../../thread/figure.ts';
import { formatSize, withScale } from '../../thread/format.ts';
import type { Fact } from '../../thread/joint.ts';
import type { Unit } from '../../thread/length.ts';
import { en, ru } from '../../words/phrase.ts';
import { INCH_WORDS, PIPE_WORDS, TAPER_WORDS } from '../../words/vocabulary/kinds.ts';
import {
  findInchRow,
  INCH_SIZE_COLUMNS,
  inchSizes,
  nameInchRow,
  pitchOfCount,
  tabulatedSizes,
} from '../common/sizes.ts';
import { handParts, part } from '../common/spelling.ts';
import type { Draft, Family } from '../family.ts';
import { taperedPair } from './tapered-side.ts';

const gostSizes = defineTable('taper/inch-gost-6111', INCH_SIZE_COLUMNS, nameInchRow);
const gostProfile = defineProfile('taper/inch-profile');
const nptSizes = defineTable('taper/npt', INCH_SIZE_COLUMNS, nameInchRow);
const nptFormulas = defineFormulas('taper/npt-formulas');
const nptProfile = defineProfile('taper/npt-profile');

function endFact({ symbol, value, source }: Figure, unit: Unit): Fact {
  const label = { ru: ru`${symbol} у торца трубы`, en: en`${symbol} at the pipe's end` };
  return { label, value: withScale(formatSize(value, unit), unit), source, prominent: false };
}

function resolveGost(designation: Designation): Draft {
  const row = findInchRow(gostSizes(), designation);
  return {
    parts: [part('family', '', 'K'), part('size', '', `${row.cells.size}"`), ...handParts(designation, '')],
    standards: [row.source.standard],
    diameter: row.required('d', 'd_mm'),
    pitch: row.required('P', 'pitch_mm'),
    threadsPerInch: row.cells.tpi,
    profile: gostProfile(),
    ...taperedPair(tabulatedSizes(row), row),
    facts: [endFact(row.required('d₁', 'd1_at_end_mm'), 'mm')],
  };
}

export const inchTaper: Family = {
  id: 'inch-taper',
  name: { ru: 'Коническая дюймовая 60°', en: 'Inch taper 60°' },
  guide: {
    purpose: {
      ru: 'Для топливных, масляных, водяных и воздушных трубопроводов машин и станков.',
      en: 'For the fuel, oil, water and air lines of machines.',
    },
    joint: 'pipe',
    citesStandard: true,
  },
  example: 'K3/4"',
  cites: ['GOST 6111'],
  marks: [{ name: 'K', sizes: 'inch', letter: pattern`k`, adjectives: [INCH_WORDS, TAPER_WORDS], guessed: true }],
  takes: [],
  usualClasses: [],
  resolve: resolveGost,
  sizes: () => inchSizes(gostSizes(), (size) => `K${size}"`, 2),
};

function resolveNpt(designation: Designation): Draft {
  const row = findInchRow(nptSizes(), designation);
  const [n, d2] = [row.cells.tpi, row.required('d₂', 'd2_in')];
  const basic = { d: nptFormulas('d', { d2, n }), d2, d1: nptFormulas('d1', { d2, n }) };
  return {
    parts: [
      part('size', '', row.cells.size),
      part('threads-per-inch', '-', String(n)),
      part('family', ' ', 'NPT'),
      ...handParts(designation, '-'),
    ],
    standards: [row.source.standard],
    unit: 'in',
    diameter: row.required('OD', 'pipe_od_in'),
    pitch: pitchOfCount(n),
    threadsPerInch: n,
    profile: nptProfile(),
    ...taperedPair(basic, row, 'in', nptFormulas('shift', { n }, 'Δ')),
    facts: [endFact(row.required('d₂', 'e0_in'), 'in')],
  };
}

export const npt: Family = {
  id: 'npt',
  name: { ru: 'Трубная коническая NPT', en: 'NPT taper pipe' },
  guide: {
    purpose: {
      ru: 'Американская резьба для герметичных соединений труб; собирается с уплотнителем.',
      en: 'The American thread for pressure-tight pipe joints; it is assembled with a sealant.',
    },
    joint: 'pipe',
  },
  example: '3/4 NPT',
  cites: ['ASME 1.20.1'],
  marks: [
    {
      name: 'NPT',
      sizes: 'inch',
      words: { npt: '1/2 NPT' },
      sideWords: {
        external: { 'mnpt, nptm, mpt, mip, npt (m)': '1/2 MNPT' },
        internal: { 'fnpt, fpt, fip, npt (f)': '1/2 NPT(F)' },
      },
      adjectives: [INCH_WORDS, TAPER_WORDS, PIPE_WORDS],
      guessed: true,
    },
  ],
  takes: [],
  usualClasses: [],
  resolve: resolveNpt,
  sizes: () =>
    nptSizes().map((row) => ({
      size: `${row.cells.size}"`,
      query: `${row.cells.size}-${row.cells.tpi} NPT`,
      diameter: row.required('OD', 'pipe_od_in').value,
      pitch: pitchOfCount(row.cells.tpi).value,
      choice: 2,
    })),
};
