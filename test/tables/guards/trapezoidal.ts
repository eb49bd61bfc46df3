import {
  agreesWith,
  compares,
  everyRow,
  follows,
  forColumns,
  grows,
  inOrder,
  neverShrinks,
  percent,
  sameRowsAs,
  twinOf,
} from '../support/laws.ts';
import {
  arePreferred,
  BY_PITCH,
  byRangeAndPitch,
  calculate,
  ENGAGEMENT,
  formulasGive,
  gradesFollow,
  majorTolerance,
  minorTolerance,
  PITCH,
  pitchTolerance,
  preferred,
  R40_SMOOTHING,
  RANGE_AND_PITCH,
  SIZE,
  STEPS_PER_GRADE,
  STEPS_TO_NUT,
  sin,
} from '../support/threads.ts';

const deviationOf = (row, letter, read) => twinOf(row, read('trapezoidal/deviations'), PITCH)[`ext_${letter}_es_um`];
const tolerancesOf = (row, family, read) => twinOf(row, read(`${family}/pitch-diameter`), RANGE_AND_PITCH);

// ISO 2903, from a model's memory.
const deviationC = (pitch) => (pitch <= 2 ? -125 - 11 * pitch : -5 - 94.12 * Math.sqrt(pitch));
const deviationE = (pitch) => (pitch <= 3 ? -50 - 11 * pitch : -47.49 * Math.sqrt(pitch));

const CREST = [
  ...BY_PITCH,
  arePreferred(/_um$/),
  follows(
    'grade 4 is 0.63 of the formulas for grade 6',
    ({ pitch_mm }) => ({
      ext_major_grade4_um: 0.63 * majorTolerance(pitch_mm),
      int_minor_grade4_um: 0.63 * minorTolerance(pitch_mm),
    }),
    percent(6),
  ),
];

const PITCH_DIAMETER = [
  ...byRangeAndPitch(),
  gradesFollow('ext_', 7),
  gradesFollow('int_', 7),
  follows('grade 7 is 1.25·90·P^0.4·d^0.1', (row) => ({ ext_grade7_um: 1.25 * pitchTolerance(row) }), R40_SMOOTHING),
  follows("the nut's is 1.32 times the screw's", (row) => ({
    int_grade7_um: preferred(row.ext_grade7_um, STEPS_TO_NUT),
  })).except('a row that both standards print wider', '355 640 24: int_grade7_um = 1060'),
];

const SIZES = [
  neverShrinks(/^diameter_mm$/),
  everyRow('each size has a row of tolerances', ({ diameter_mm, pitch_mm }, read) =>
    read('trapezoidal/pitch-diameter').some(
      (row) => row.pitch_mm === pitch_mm && row.over_mm < diameter_mm && diameter_mm <= row.upto_mm,
    ),
  ),
];

// GOST 10177's root clearance, from a model's memory. The root's arc meets the 3° flank at the nut's crest.
const BUTTRESS_CLEARANCE = 0.117767;

export default {
  'trapezoidal/basic-sizes': [
    // ISO 2904, from a model's memory.
    formulasGive('gives the published Tr40×7', { d: 40, P: 7, ac: 0.5 }, { d2: 36.5, D1: 33, d3: 32, D4: 41 }),
  ],
  'trapezoidal/crest': [
    ...CREST,
    gradesFollow('ext_major_', 4),
    follows('agrees with the metric crests', (row, read) => ({
      ext_major_grade4_um: twinOf(row, read('metric/external-major'), PITCH)?.grade4_um ?? null,
      int_minor_grade4_um: twinOf(row, read('metric/internal-minor'), PITCH)?.grade4_um ?? null,
    })),
  ],
  'trapezoidal/crest-clearance': [
    sameRowsAs('trapezoidal/crest', PITCH),
    follows("is the root radius of GOST 10071's gauges", (row, read) => ({
      ac_mm: twinOf(row, read('gauges/trapezoidal-profile'), PITCH).r2_max_um / 1000,
    })),
  ],
  'trapezoidal/deviations': [
    ...BY_PITCH,
    sameRowsAs('trapezoidal/crest', PITCH),
    inOrder('ext_c_es_um', 'ext_e_es_um', 'ext_g_es_um', 'ext_h_es_um'),
    arePreferred(/^ext_[ce]_/),
    follows(
      'c and e follow the formulas of ISO 2903, and h and H are zero',
      ({ pitch_mm }) => ({
        ext_c_es_um: deviationC(pitch_mm),
        ext_e_es_um: deviationE(pitch_mm),
        ext_h_es_um: 0,
        int_h_ei_um: 0,
      }),
      percent(4),
    ),
    agreesWith('metric/deviations', PITCH, /^ext_[eg]_/).except(
      'at P = 8, where its appendix confirms it',
      '8: ext_e_es_um = -132',
      '8: ext_g_es_um = -85',
    ),
  ],
  'trapezoidal/engagement': [...ENGAGEMENT, sameRowsAs('trapezoidal/pitch-diameter', RANGE_AND_PITCH)],
  'trapezoidal/external-minor': [
    ...byRangeAndPitch(),
    sameRowsAs('trapezoidal/pitch-diameter', RANGE_AND_PITCH),
    follows(
      'is 1.25·Td₂ + |es|',
      (row, read) =>
        forColumns(
          row,
          /^class_(\d)(\w)_/,
          (_, grade, letter) =>
            1.25 * tolerancesOf(row, 'trapezoidal', read)[`ext_grade${grade}_um`] - deviationOf(row, letter, read),
        ),
      1,
    ),
  ],
  'trapezoidal/formulas': [
    compares(
      'gives the tabulated Td₃ of 7e',
      (rows, read) =>
        read('trapezoidal/external-minor').map((row) => [
          `Td3 at P = ${row.pitch_mm}`,
          calculate(rows, 'Td3', {
            Td2: tolerancesOf(row, 'trapezoidal', read).ext_grade7_um,
            es: deviationOf(row, 'e', read),
          }),
          row.class_7e_um,
        ]),
      1,
    ),
  ],
  'trapezoidal/iso-deviations': [
    arePreferred(/_um$/),
    follows('follows the formula of ISO 2903', (row) => ({ ext_e_es_um: deviationE(row.pitch_mm) }), percent(4)),
    everyRow('differs from the GOST', (row, read) => row.ext_e_es_um !== deviationOf(row, 'e', read)),
  ],
  'trapezoidal/multi-start-10c': [
    ...byRangeAndPitch(),
    follows('Td₂ is one grade above grade 9', (row, read) => ({
      td2_um: preferred(tolerancesOf(row, 'trapezoidal', read).ext_grade9_um, STEPS_PER_GRADE),
    })),
    follows('Td₃ is 1.25·Td₂ + |es|', (row, read) => ({ td3_um: 1.25 * row.td2_um - deviationOf(row, 'c', read) }), 1),
  ],
  'trapezoidal/multi-start-factors': [
    follows('each start adds half a grade', (row) => ({
      factor: preferred(100, (STEPS_PER_GRADE / 2) * (row.starts - 1)) / 100,
    })),
  ],
  'trapezoidal/pitch-diameter': PITCH_DIAMETER,
  'trapezoidal/sizes-gost-24737': [...SIZES, grows(/^pitch_mm$/, 'diameter_mm')],
  'trapezoidal/sizes-iso-2902.unverified': [
    ...SIZES,
    everyRow('the GOST has the size, if it has the diameter', (row, read) => {
      const sizes = read('trapezoidal/sizes-gost-24737');
      return twinOf(row, sizes, SIZE) || !twinOf(row, sizes, ['diameter_mm']);
    }),
    everyRow('each diameter has one preferred pitch, the middle one of three', (row, _, rows) => {
      const same = rows.filter((other) => other.diameter_mm === row.diameter_mm);
      const [best, ...more] = same.filter((other) => other.preferred === 'yes');
      return (
        more.length === 0 && (same.length < 3 ? best : same.toSorted((a, b) => a.pitch_mm - b.pitch_mm)[1] === best)
      );
    }),
  ],

  'buttress/basic-sizes': [
    formulasGive(
      'follows from a working height of 0.75P and the root clearance',
      { d: 80, P: 1 },
      { d2: 79.25, D1: 78.5, d3: 78.5 - 2 * BUTTRESS_CLEARANCE, R: BUTTRESS_CLEARANCE / (1 - sin(3)) },
      1e-6,
    ),
  ],
  'buttress/crest': [...CREST, agreesWith('trapezoidal/crest', PITCH, /_um$/)],
  'buttress/deviations': [
    ...BY_PITCH,
    sameRowsAs('buttress/crest', PITCH),
    // Appendix 1 of GOST 25096-82: rounded to R40, or to R80 from P = 16.
    follows(
      'AZ is 500 + 33P, and h and H are zero',
      (row) => ({ int_az_ei_um: 500 + 33 * row.pitch_mm, ext_h_es_um: 0, int_h_ei_um: 0 }),
      (expected) => (expected ? 25 : 0),
    ).except(
      'three pitches that its appendix confirms',
      '28: int_az_ei_um = 1450',
      '36: int_az_ei_um = 1650',
      '40: int_az_ei_um = 1850',
    ),
  ],
  'buttress/engagement': [
    ...ENGAGEMENT,
    sameRowsAs('buttress/pitch-diameter', RANGE_AND_PITCH),
    agreesWith('trapezoidal/engagement', RANGE_AND_PITCH, /^n_/).except(
      'a 95.9 that the two round differently',
      '45 90 20: n_over_mm = 96',
    ),
  ],
  'buttress/external-minor': [
    sameRowsAs('buttress/pitch-diameter', RANGE_AND_PITCH),
    follows('is 1.25·Td₂, in R40', (row, read) =>
      forColumns(row, /_um$/, (column) => preferred(tolerancesOf(row, 'buttress', read)[column], STEPS_PER_GRADE)),
    ),
  ],
  'buttress/pitch-diameter': [...PITCH_DIAMETER, agreesWith('trapezoidal/pitch-diameter', RANGE_AND_PITCH, /_um$/)],
};
