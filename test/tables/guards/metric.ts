import {
  agreesWith,
  compares,
  everyRow,
  falls,
  follows,
  forColumns,
  law,
  listOf,
  matchesList,
  neverShrinks,
  percent,
  rowsAreIn,
  sameRowsAs,
  staysTheSame,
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
  heightOf,
  majorTolerance,
  minorTolerance,
  PITCH,
  pitchTolerance,
  preferred,
  R40_SMOOTHING,
  RANGE_AND_PITCH,
  SIZE,
  STEPS_TO_NUT,
} from '../support/threads.ts';

const H = heightOf(30);

// ISO 965-1, from a model's memory: a fundamental deviation is this many micrometres plus 11P.
const DEVIATION_AT_NO_PITCH = { d: 80, e: 50, f: 30, g: 15 };
const smallMinorTolerance = (pitch) => 433 * pitch - 190 * pitch ** 1.22;

// The coarse series of ISO 261, from a model's memory.
const COARSE_PITCHES = listOf(`1=0.25, 1.1=0.25, 1.2=0.25, 1.4=0.3, 1.6=0.35, 1.8=0.35, 2=0.4, 2.2=0.45, 2.5=0.45,
  3=0.5, 3.5=0.6, 4=0.7, 4.5=0.75, 5=0.8, 6=1, 7=1, 8=1.25, 9=1.25, 10=1.5, 11=1.5, 12=1.75, 14=2, 16=2, 18=2.5,
  20=2.5, 22=2.5, 24=3, 27=3, 30=3.5, 33=3.5, 36=4, 39=4, 42=4.5, 45=4.5, 48=5, 52=5, 56=5.5, 60=5.5, 64=6, 68=6`);

const SIZES = [
  neverShrinks(/^diameter_mm$/),
  falls(/^pitch_mm$/, 'diameter_mm'),
  staysTheSame(/^choice$/, 'diameter_mm'),
  matchesList('has the coarse pitches of a second list', COARSE_PITCHES, (row) =>
    row.series === 'coarse' && row.diameter_mm >= 1 ? [row.diameter_mm, row.pitch_mm] : null,
  ),
  everyRow(
    'from 1 mm, each pitch has a crest tolerance',
    (row, read) => row.diameter_mm < 1 || twinOf(row, read('metric/external-major'), PITCH),
  ),
];

const TABLE_OF_TOLERANCE = {
  Td: 'metric/external-major',
  TD1: 'metric/internal-minor',
  Td2: 'metric/external-pitch-diameter',
  TD2: 'metric/internal-pitch-diameter',
};

/** Each cell of a column, beside what a formula gives for it. */
const formulaBeside = (formulas, name, rows, column) =>
  rows
    .filter((row) => row[column] !== null)
    .map((row) => [
      `${name} at P = ${row.pitch_mm}`,
      calculate(formulas, name, { k: 1, P: row.pitch_mm, from: row.over_mm, to: row.upto_mm }),
      row[column],
    ]);

export default {
  'metric/basic-sizes': [
    formulasGive(
      'follows from a 60° triangle',
      { d: 20, P: 1 },
      { H, d2: 20 - (3 / 4) * H, d1: 20 - (5 / 4) * H, d3: 20 - (17 / 12) * H },
      5e-7,
    ),
  ],
  'metric/deviations': [
    ...BY_PITCH,
    sameRowsAs('metric/external-major', PITCH),
    follows(
      'es is a constant plus 11P',
      (row) => forColumns(row, /^ext_([d-g])_/, (_, letter) => -DEVIATION_AT_NO_PITCH[letter] - 11 * row.pitch_mm),
      R40_SMOOTHING,
    ).except('the finest pitch that has e, where E confirms it', '0.5: ext_e_es_um = -50'),
    follows('EI mirrors es, and h is zero', (row) => ({
      ...forColumns(row, /^int_(\w)_/, (_, letter) => -row[`ext_${letter}_es_um`]),
      ext_h_es_um: 0,
    })),
    arePreferred(/^ext_[deg]_/),
  ],
  'metric/engagement': [
    ...ENGAGEMENT,
    sameRowsAs('metric/external-pitch-diameter', RANGE_AND_PITCH),
    agreesWith('trapezoidal/engagement', RANGE_AND_PITCH, /^n_/).except(
      'a length that the other rounds to whole millimetres',
      '22.4 45 2: n_over_mm = 8.5',
    ),
  ],
  'metric/external-major': [
    ...BY_PITCH,
    gradesFollow('', 6).except('as printed for P = 8', '8: grade8_um = 1180'),
    follows('grade 6 is 180·P^(2/3) − 3.15/√P', (row) => ({ grade6_um: majorTolerance(row.pitch_mm) }), R40_SMOOTHING),
  ],
  'metric/internal-minor': [
    ...BY_PITCH,
    sameRowsAs('metric/external-major', PITCH),
    gradesFollow('', 6),
    follows(
      'grade 6 is 230·P^0.7, or 433P − 190·P^1.22 below P = 1',
      ({ pitch_mm }) => ({ grade6_um: (pitch_mm < 1 ? smallMinorTolerance : minorTolerance)(pitch_mm) }),
      R40_SMOOTHING,
    ),
  ],
  'metric/external-pitch-diameter': [
    ...byRangeAndPitch(),
    gradesFollow('', 6),
    follows('grade 6 is 90·P^0.4·d^0.1', (row) => ({ grade6_um: pitchTolerance(row) }), R40_SMOOTHING),
  ],
  'metric/internal-pitch-diameter': [
    ...byRangeAndPitch(),
    sameRowsAs('metric/external-pitch-diameter', RANGE_AND_PITCH),
    gradesFollow('', 6),
    follows("is 1.32 times the bolt's", (row, read) => ({
      grade6_um: preferred(
        twinOf(row, read('metric/external-pitch-diameter'), RANGE_AND_PITCH).grade6_um,
        STEPS_TO_NUT,
      ),
    })),
  ],
  'metric/formulas': [
    compares(
      'gives the tabulated tolerances and deviations',
      (rows, read) => [
        ...['Td', 'TD1', 'Td2'].flatMap((name) =>
          formulaBeside(rows, name, read(TABLE_OF_TOLERANCE[name]), 'grade6_um'),
        ),
        ...formulaBeside(rows, 'TD2', read(TABLE_OF_TOLERANCE.Td2), 'grade6_um'),
        ...[...'efgh'].flatMap((letter) => [
          ...formulaBeside(rows, `es_${letter}`, read('metric/deviations'), `ext_${letter}_es_um`),
          ...formulaBeside(rows, `EI_${letter}`, read('metric/deviations'), `int_${letter}_ei_um`),
        ]),
      ],
      percent(12),
    ),
    // The manual's worked example, with d₃ found by constructing the root's arcs.
    formulasGive(
      'gives the root of M20×2-5g6g',
      { P: 2, R: 0.25, Td2: 0.125, d1: 17.835, es: -0.038, y: 0.0358, d2min: 18.538 },
      { Rmin: 0.25, y: 0.0358, d3max: 17.725, d3min: 17.306 },
      0.0005,
    ),
    compares('spans the tabulated pitches', (rows, read) => [
      ['Pmin', calculate(rows, 'Pmin', {}), read(TABLE_OF_TOLERANCE.Td).at(0).pitch_mm],
      ['Pmax', calculate(rows, 'Pmax', { d: 600 }), read(TABLE_OF_TOLERANCE.Td).at(-1).pitch_mm],
    ]),
  ],
  'metric/grade-factors': [
    follows(
      'is the mean ratio of the tabulated grades',
      ({ tolerance, grade }, read) => {
        const base = read(TABLE_OF_TOLERANCE[tolerance === 'TD2' ? 'Td2' : tolerance]);
        const ratios = read(TABLE_OF_TOLERANCE[tolerance])
          .map((row, index) => row[`grade${grade}_um`] / base[index].grade6_um)
          .filter((ratio) => ratio !== 0);
        return { factor: ratios.reduce((sum, ratio) => sum + ratio) / ratios.length };
      },
      percent(1.5),
    ),
  ],
  'metric/preferred-numbers': [
    law('is R40 with no number left out', (rows) =>
      rows.filter((row, index) => row.value_um !== preferred(rows[0].value_um, index)).map((row) => `${row.value_um}`),
    ),
  ],
  'metric/root-radius': [
    sameRowsAs('metric/external-major', PITCH),
    follows('is P/8', (row) => ({ r_min_um: Math.round(125 * row.pitch_mm) })),
  ],
  'metric/sizes-iso-261': [
    ...SIZES,
    rowsAreIn('metric/sizes-gost-8724.unverified', SIZE),
    agreesWith('metric/sizes-gost-8724.unverified', SIZE, /series|choice/).except(
      'M7, a third choice in the GOST',
      '7 1: choice = 2',
      '7 0.75: choice = 2',
    ),
  ],
  'metric/sizes-gost-8724.unverified': SIZES,
};
