import {
  agreesWith,
  follows,
  grows,
  inOrder,
  listOf,
  matchesList,
  neverShrinks,
  percent,
  rowsAreIn,
  staysTheSame,
  twinOf,
} from '../support/laws.ts';
import { formulasGive, inchesOf, SIZE, WHITWORTH_DEPTH } from '../support/threads.ts';

// The inch diameters from which ISO 228 and ISO 7 were converted (BS 2779), from a model's memory.
const G_DIAMETERS_IN = listOf(`1/16=0.304, 1/8=0.383, 1/4=0.518, 3/8=0.656, 1/2=0.825, 5/8=0.902, 3/4=1.041, 7/8=1.189,
  1=1.309, 1 1/8=1.492, 1 1/4=1.650, 1 3/8=1.745, 1 1/2=1.882, 1 3/4=2.116, 2=2.347, 2 1/4=2.587, 2 1/2=2.960,
  2 3/4=3.210, 3=3.460, 3 1/4=3.700, 3 1/2=3.950, 3 3/4=4.200, 4=4.450, 4 1/2=4.950, 5=5.450, 5 1/2=5.950, 6=6.450`);

// By threads per inch, from design/BSPP_thread.csv of adrianschlatter/threadlib.
const G_MINOR_TOLERANCES = listOf('28=282, 19=445, 14=541, 11=640');

// The gauge length and the fitting allowance of ISO 7-1 in turns, from a model's memory.
const R_GAUGE_TURNS = listOf(`1/16=4.375, 1/8=4.375, 1/4=4.5, 3/8=4.75, 1/2=4.5, 3/4=5.25, 1=4.5, 1 1/4=5.5, 1 1/2=5.5,
  2=6.875, 2 1/2=7.5625, 3=8.9375, 3 1/2=9.625, 4=11, 5=12.375, 6=12.375`);
const fittingTurnsOf = (inches) => (inches < 2 ? 2.75 : inches === 2 ? 3.25 : inches < 4 ? 4 : inches === 4 ? 4.5 : 5);

// The pipe's outside diameter in millimetres, from src/Mod/PartDesign/App/FeatureHole.cpp of FreeCAD.
const NPT_PIPES_MM = listOf(`1/16=7.938, 1/8=10.287, 1/4=13.716, 3/8=17.145, 1/2=21.336, 3/4=26.670, 1=33.401,
  1 1/4=42.164, 1 1/2=48.260, 2=60.325, 2 1/2=73.025, 3=88.900, 3 1/2=101.600, 4=114.300`);

const pitchIsOfTpi = follows('P is 25.4/n', (row) => ({ pitch_mm: 25.4 / row.tpi }), 0.0005);
const pitchDiameterIsMidway = follows('d₂ is midway between d and d₁', (row) => ({
  d2_mm: (row.d_mm + row.d1_mm) / 2,
}));
const gaugePlaneIsAtFace = (column) => follows("the nut's gauge plane is at its face", () => ({ [column]: 0 }));
const nptOf = (row, read) => twinOf(row, read('taper/npt'), ['size']);

const WHITWORTH_PIPE = [
  pitchIsOfTpi,
  pitchDiameterIsMidway,
  follows('d₂ is d − 0.640327P', (row) => ({ d2_mm: row.d_mm - (WHITWORTH_DEPTH * 25.4) / row.tpi }), 0.0011),
  follows(
    'd is the inch diameter of a second list',
    (row) => ({ d_mm: 25.4 * G_DIAMETERS_IN.get(`${row.size}`) }),
    0.0015,
  ),
];

export default {
  'pipe/parallel': [
    ...WHITWORTH_PIPE,
    neverShrinks(/_um$/),
    follows('class B and Td are twice class A, and TD₁ is that of a second list', (row) => ({
      td_um: 2 * row.td2_a_um,
      td2_b_um: 2 * row.td2_a_um,
      int_td2_a_um: row.td2_a_um,
      int_td1_um: G_MINOR_TOLERANCES.get(`${row.tpi}`),
    })),
  ],
  'pipe/parallel-gost-sizes.unverified': [
    ...WHITWORTH_PIPE,
    rowsAreIn('pipe/parallel-gost-classes.unverified', ['size']),
  ],
  'pipe/parallel-gost-classes.unverified': [
    neverShrinks(/_um$|^n_/),
    agreesWith('pipe/parallel', ['size'], /^int_td2_a_um$/),
    follows('class B is twice class A, and the first series is the sizes that have a taper thread', (row, read) => ({
      int_td2_b_um: 2 * row.int_td2_a_um,
      series: twinOf(row, read('pipe/taper'), ['size']) ? 1 : 2,
    })),
    follows('N ends at three times its start', (row) => ({ n_upto_mm: 3 * row.n_over_mm }), percent(7)),
  ],
  'pipe/taper': [
    ...WHITWORTH_PIPE,
    gaugePlaneIsAtFace('int_distance_mm'),
    agreesWith('pipe/parallel', ['size'], /^(tpi|d\d?_mm)$/),
    follows(
      'each length is its number of turns',
      ({ size, pitch_mm }) => {
        const [gaugeTurns, isLarge] = [R_GAUGE_TURNS.get(`${size}`), inchesOf(size) > 2];
        return {
          ext_distance_mm: gaugeTurns * pitch_mm,
          useful_length_mm: (gaugeTurns + fittingTurnsOf(inchesOf(size))) * pitch_mm,
          ext_shift_mm: (isLarge ? 1.5 : 1) * pitch_mm,
          int_shift_mm: (isLarge ? 1.5 : 1.25) * pitch_mm,
        };
      },
      0.1,
    ),
    follows(
      "Rp's deviation is the nut's shift along a 1:16 taper",
      (row) => ({ rp_deviation_mm: ((inchesOf(row.size) > 2 ? 1.5 : 1.25) * row.pitch_mm) / 16 }),
      0.0005,
    ),
  ],
  'taper/npt': [
    gaugePlaneIsAtFace('int_distance_in'),
    matchesList('has the pipes of a second list', NPT_PIPES_MM, (row) => [row.size, 25.4 * row.pipe_od_in], 0.0005),
    // The formulas of ASME B1.20.1, from a model's memory.
    follows(
      'E₀ is D − (0.05D + 1.1)/n',
      (row) => ({ e0_in: row.pipe_od_in - (0.05 * row.pipe_od_in + 1.1) / row.tpi }),
      5e-6,
    ),
    follows('L₂ is (0.8D + 6.8)/n', (row) => ({ useful_length_in: (0.8 * row.pipe_od_in + 6.8) / row.tpi }), 5e-5),
    follows('E₁ is E₀ + L₁/16', (row) => ({ d2_in: row.e0_in + row.ext_distance_in / 16 }), 1e-5),
  ],
  'taper/npt-formulas': [
    // GOST 6111's K1/2, which is the same thread.
    formulasGive(
      'gives the sizes of K1/2',
      { d2: 19.772 / 25.4, n: 14 },
      { d: 21.223 / 25.4, d1: 18.321 / 25.4, shift: 1.814 / 25.4 },
      2e-5,
    ),
  ],
  'taper/inch-gost-6111': [
    pitchIsOfTpi,
    pitchDiameterIsMidway,
    gaugePlaneIsAtFace('int_distance_mm'),
    follows('the plane shifts by one pitch', (row) => ({ ext_shift_mm: row.pitch_mm, int_shift_mm: row.pitch_mm })),
    follows(
      'the depth is 0.8P and the taper 1:16',
      (row) => ({ d2_mm: row.d_mm - 0.8 * row.pitch_mm, d1_at_end_mm: row.d1_mm - row.ext_distance_mm / 16 }),
      0.001,
    ),
    follows(
      'is NPT in millimetres',
      (row, read) => ({
        tpi: nptOf(row, read).tpi,
        d1_at_end_mm: 25.4 * (nptOf(row, read).e0_in - 0.8 / row.tpi),
        ext_distance_mm: 25.4 * nptOf(row, read).ext_distance_in,
      }),
      0.001,
    ).except('two older gauge planes', '1/8: ext_distance_mm = 4.572', '1/4: ext_distance_mm = 5.08'),
    follows(
      "the useful length is near NPT's",
      (row, read) => ({ useful_length_mm: 25.4 * nptOf(row, read).useful_length_in }),
      0.71,
    ),
    grows(/^useful_length_mm$/),
  ],
  'taper/gas-cylinder-gost-9909.unverified': [
    pitchDiameterIsMidway,
    gaugePlaneIsAtFace('int_distance_mm'),
    inOrder('ext_distance_mm', 'useful_length_mm'),
    follows('d is the size, at 14 threads per inch', (row) => ({ d_mm: row.diameter_mm, pitch_mm: 25.4 / 14 }), 0.0005),
    follows("the depth is Whitworth's", (row) => ({ d2_mm: row.d_mm - WHITWORTH_DEPTH * row.pitch_mm }), 0.003),
  ],
  'pipe/nominal-bores.unverified': [
    grows(/^dn$/),
    rowsAreIn('pipe/taper', ['size']),
    follows('a DN is about 25 times the size', (row) => ({ dn: 25 * inchesOf(row.size) }), 5),
  ],
  'taper/metric-gost-25229.unverified': [
    grows(/^diameter_mm$/),
    rowsAreIn('metric/sizes-iso-261', SIZE),
    staysTheSame(/length|distance|shift|grade/, 'pitch_mm'),
    inOrder('ext_shift_mm', 'int_shift_mm', 'ext_distance_mm', 'int_distance_mm', 'useful_length_mm'),
  ],
};
