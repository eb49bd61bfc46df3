import { nameSizeRow, SIZE_COLUMNS } from '../../tables/keyed.ts';
import { defineProfile } from '../../tables/profile.ts';
import { defineTable } from '../../tables/table.ts';
import { ROUND_WORDS } from '../../words/vocabulary/kinds.ts';
import { OUTER_AND_INNER } from '../common/limits.ts';
import { findListedSize } from '../common/listed.ts';
import { millimetreSize } from '../common/sizes.ts';
import { handParts, part, standardPart } from '../common/spelling.ts';
import type { CorrectableDesignation, Draft, Family } from '../family.ts';
import { COUNTED_FROM_LIMITS, radiusFact, sidesWithin } from './arcs.ts';

const gasMaskSizes = defineTable('round/gas-mask-gost-8762', SIZE_COLUMNS, nameSizeRow);
const gasMaskProfile = defineProfile('round/gas-mask-profile');

function resolveGasMask(typed: CorrectableDesignation): Draft {
  const { row, designation } = findListedSize('', gasMaskSizes(), typed);
  const arcRadius = row.required('R', 'radius_mm');
  return {
    parts: [
      part('family', '', { ru: 'Резьба круглая', en: 'Round' }),
      part('diameter', ' ', row.cells.diameter_mm),
      part('pitch', '×', row.cells.pitch_mm),
      ...handParts(designation, ''),
      standardPart(row.source.standard),
    ],
    standards: [row.source.standard],
    diameter: row.required('d', 'diameter_mm'),
    pitch: row.required('P', 'pitch_mm'),
    profile: { ...gasMaskProfile(), arcRadius },
    ...sidesWithin([row], OUTER_AND_INNER),
    facts: [radiusFact(arcRadius), COUNTED_FROM_LIMITS],
  };
}

export const gasMask: Family = {
  id: 'round',
  name: { ru: 'Круглая для противогазов', en: 'Round, for gas masks' },
  guide: {
    purpose: {
      ru: 'Соединяет фильтр с маской противогаза.',
      en: 'Joins a filter to a gas mask.',
    },
  },
  example: 'Round 40×4 GOST 8762-75',
  cites: ['GOST 8762'],
  marks: [{ name: 'Round', sizes: 'millimetre', adjectives: [ROUND_WORDS] }],
  takes: [],
  usualClasses: [],
  claims: ({ mark, size }) => mark === 'Kp' && gasMaskSizes().some(({ cells }) => cells.diameter_mm === size.value),
  resolve: resolveGasMask,
  sizes: () => gasMaskSizes().map(({ cells }) => millimetreSize('Round ', cells.diameter_mm, cells.pitch_mm, 3)),
};
