import { END, pattern } from '../../notation/scanner.ts';
import { SIZE_COLUMNS } from '../../tables/keyed.ts';
import { defineProfile } from '../../tables/profile.ts';
import { cell, defineTable } from '../../tables/table.ts';
import { diametersOf } from '../../thread/joint.ts';
import { both, type Phrase } from '../../words/phrase.ts';
import { ROUND_WORDS } from '../../words/vocabulary/kinds.ts';
import type { WordList } from '../../words/word-list.ts';
import type { SideNames } from '../common/limits.ts';
import { findListedSize } from '../common/listed.ts';
import { noToleranceData } from '../common/notes.ts';
import { noSuchSize } from '../common/sizes.ts';
import { handParts, part } from '../common/spelling.ts';
import type { CorrectableDesignation, Draft, Family } from '../family.ts';
import { COUNTED_FROM_LIMITS, radiusFact, sidesWithin } from './arcs.ts';

const nameEdisonRow = (cells: { readonly diameter_mm: number }): Phrase => both`E${cells.diameter_mm}`;
const edisonSizes = defineTable('round/edison', SIZE_COLUMNS, nameEdisonRow);
const edisonLimits = defineTable('round/edison-limits.unverified', { diameter_mm: cell.number }, nameEdisonRow);
const nonMetalLimits = defineTable('round/edison-non-metal.unverified', { diameter_mm: cell.number }, nameEdisonRow);
const edisonProfile = defineProfile('round/edison-profile');

const CAP_AND_HOLDER: SideNames = { external: { ru: 'Цоколь', en: 'Cap' }, internal: { ru: 'Патрон', en: 'Holder' } };

function resolveEdison(typed: CorrectableDesignation): Draft {
  const { row, designation } = findListedSize('E', edisonSizes(), typed);
  const size = row.cells.diameter_mm;
  const { standard } = row.source;
  const isNonMetal = typed.mark === 'E/N';
  const nonMetal = isNonMetal ? nonMetalLimits().find(({ cells }) => cells.diameter_mm === size) : undefined;
  if (isNonMetal && !nonMetal) throw noSuchSize(`E${size}/N`, standard, [{ mark: 'E' }]);
  const sides = sidesWithin(
    [nonMetal, row, edisonLimits().find(({ cells }) => cells.diameter_mm === size)],
    CAP_AND_HOLDER,
  );
  const isWhole = Object.values(sides)
    .flatMap(diametersOf)
    .every(({ min, max }) => min && max);
  const arcRadius = row.required('R', 'radius_mm');
  return {
    parts: [
      part('family', '', 'E'),
      part('size', '', size),
      ...(isNonMetal ? [part('variant', '/', 'N')] : []),
      ...handParts(designation, ' '),
    ],
    standards: [standard],
    // E27 is a name; the thread measures 26.45 mm.
    diameter: sides.external.majorDiameter.nominal,
    pitch: row.required('P', 'pitch_mm'),
    profile: { ...edisonProfile(), arcRadius },
    ...sides,
    ...(isNonMetal && { name: { ru: 'Эдисона, для неметаллических деталей', en: 'Edison, for non-metal parts' } }),
    facts: [radiusFact(arcRadius), COUNTED_FROM_LIMITS],
    notes: [
      ...(isWhole ? [] : [noToleranceData(standard, { ru: 'Остальных пределов', en: 'other limits for this size' })]),
    ],
  };
}

export const EDISON_WORDS: WordList = { 'эдисон*, edison': 'Edison 27' };

export const LAMP_WORDS: WordList = {
  'ламп*, цокол*, патрон*, светильник*': 'лампа E27',
  'lamp*, bulb*, socket, base, led': 'E27 bulb',
};

export const edison: Family = {
  id: 'edison',
  name: { ru: 'Эдисона', en: 'Edison' },
  guide: {
    purpose: {
      ru: 'Для цоколей и патронов ламп и других электротехнических изделий.',
      en: 'For lamp caps and holders and other electrical fittings.',
    },
    glossary: {
      size: {
        ru: 'условный размер: округлённый диаметр цоколя в мм',
        en: "a name for the size: the cap's diameter in mm, rounded",
      },
      variant: {
        ru: 'для неметаллических деталей',
        en: 'for parts that are not metal',
      },
    },
    citesStandard: true,
  },
  example: 'E27',
  cites: ['GOST 6042'],
  marks: [
    {
      name: 'E/N',
      sizes: 'millimetre',
      letter: pattern`e`,
      suffix: pattern` ?/ ?n${END}`,
      adjectives: [EDISON_WORDS, ROUND_WORDS],
    },
    {
      name: 'E',
      sizes: 'millimetre',
      letter: pattern`e`,
      words: EDISON_WORDS,
      topic: LAMP_WORDS,
      adjectives: [ROUND_WORDS],
    },
  ],
  takes: [],
  usualClasses: [],
  resolve: resolveEdison,
  sizes: () =>
    edisonSizes().map((row) => {
      const size = nameEdisonRow(row.cells).en;
      const { majorDiameter } = sidesWithin(
        [row, edisonLimits().find(({ cells }) => cells.diameter_mm === row.cells.diameter_mm)],
        CAP_AND_HOLDER,
      ).external;
      return {
        size,
        query: size,
        diameter: majorDiameter.nominal.value,
        pitch: row.required('P', 'pitch_mm').value,
        choice: 3,
      };
    }),
};
