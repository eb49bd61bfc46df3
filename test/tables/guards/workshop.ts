import {
  everyRow,
  follows,
  forColumns,
  grows,
  inOrder,
  law,
  listOf,
  matchesList,
  neverShrinks,
  percent,
  rangesJoin,
  rowsAreIn,
  snapshotOnly,
  twinOf,
} from '../support/laws.ts';
import { cos, heightOf, PITCH, tan } from '../support/threads.ts';

// In inches. These figures are common to the drill lists of several programs in public repositories.
const DRILLS = listOf(`#1=0.228, #2=0.221, #3=0.213, #4=0.209, #5=0.2055, #6=0.204, #7=0.201, #8=0.199, #9=0.196,
  #10=0.1935, #11=0.191, #12=0.189, #13=0.185, #14=0.182, #15=0.18, #16=0.177, #17=0.173, #18=0.1695, #19=0.166,
  #20=0.161, #21=0.159, #22=0.157, #23=0.154, #24=0.152, #25=0.1495, #26=0.147, #27=0.144, #28=0.1405, #29=0.136,
  #30=0.1285, #31=0.12, #32=0.116, #33=0.113, #34=0.111, #35=0.11, #36=0.1065, #37=0.104, #38=0.1015, #39=0.0995,
  #40=0.098, #41=0.096, #42=0.0935, #43=0.089, #44=0.086, #45=0.082, #46=0.081, #47=0.0785, #48=0.076, #49=0.073,
  #50=0.07, #51=0.067, #52=0.0635, #53=0.0595, #54=0.055, #55=0.052, #56=0.0465, #57=0.043, #58=0.042, #59=0.041,
  #60=0.04, A=0.234, B=0.238, C=0.242, D=0.246, E=0.25, F=0.257, G=0.261, H=0.266, I=0.272, J=0.277, K=0.281, L=0.29,
  M=0.295, N=0.302, O=0.316, P=0.323, Q=0.332, R=0.339, S=0.348, T=0.358, U=0.368, V=0.377, W=0.386, X=0.397, Y=0.404,
  Z=0.413`);

// From a scan of page 2 of GOST 19257-73 (ajdocs.ru), by pitch: d, the holes for H and G, and the three deviations.
const PRINTED_HOLES = new Map([
  [0.35, [2.5, 2.15, 2.17, 0.05, 0.07, null]],
  [0.5, [4.5, 4, 4.02, 0.08, 0.1, 0.14]],
  // Page 1 was not seen. This is the row of M6×0.75, whose offsets and deviations P = 0.8 shares.
  [0.8, [6, 5.2, 5.23, 0.11, 0.17, 0.22]],
  [1.5, [10, 8.43, 8.5, 0.19, 0.22, 0.3]],
  [1.75, [12, 10.2, 10.25, 0.21, 0.27, 0.36]],
  [2, [16, 13.9, 13.95, 0.24, 0.3, 0.4]],
  [2.5, [20, 17.35, 17.4, 0.3, 0.4, 0.53]],
  [3, [24, 20.85, 20.9, 0.3, 0.4, 0.53]],
  [3.5, [30, 26.3, 26.35, 0.36, 0.48, 0.62]],
  [4, [36, 31.8, 31.85, 0.36, 0.48, 0.62]],
  [4.5, [42, 37.25, 37.3, 0.41, 0.55, 0.73]],
  [5, [48, 42.7, 42.8, 0.45, 0.6, 0.8]],
  [5.5, [56, 50.2, 50.3, 0.45, 0.6, 0.8]],
  [6, [64, 57.7, 57.8, 0.45, 0.6, 0.8]],
]);

const metricMm = (table, row, column, read) => Math.abs(twinOf(row, read(`metric/${table}`), PITCH)[column]) / 1000;

/** How far the least minor diameter of a nut lies below d. */
const minorOffsetOf = (row) => (5 / 4) * heightOf(30) * row.pitch_mm;

/** The wire that touches a flank on the pitch line, in pitches. */
const bestWire = (flank, otherFlank = flank) =>
  (heightOf(flank, otherFlank) / cos(flank)) * tan((flank + otherFlank) / 2);

function bestWires(read) {
  const pitchesOf = (path) => read(path).map((row) => row.pitch_mm);
  const inchPitchesOf = (path, ...columns) =>
    read(path).flatMap((row) => columns.filter((column) => row[column]).map((column) => 25.4 / row[column]));
  return [
    [
      bestWire(30),
      [
        ...pitchesOf('metric/sizes-gost-8724.unverified'),
        ...inchPitchesOf('unified/sizes', 'unc_tpi', 'unf_tpi'),
        ...inchPitchesOf('taper/npt', 'tpi'),
      ],
    ],
    [bestWire(27.5), [...inchPitchesOf('whitworth/bs-84', 'tpi'), ...inchPitchesOf('pipe/parallel', 'tpi')]],
    [bestWire(15), pitchesOf('trapezoidal/crest')],
    [bestWire(30, 3), pitchesOf('buttress/crest')],
  ].flatMap(([factor, pitches]) => [...new Set(pitches)].map((pitch) => factor * pitch));
}

// The height over which the flanks are straight and in contact, in pitches, by the first flank's angle.
// That of 55° is Whitworth's depth less its two arcs.
const WORKING_HEIGHT = { 30: (5 / 8) * heightOf(30), 27.5: 0.4925, 15: 0.5, 3: 0.75 };
const MILLIRADIANS_PER_MINUTE = (1000 * Math.PI) / (180 * 60);

export default {
  'workshop/drills-number-letter': [
    grows(/^diameter_in$/),
    matchesList('has the sizes of a second list', DRILLS, (row) => [row.name, row.diameter_in]),
  ],
  'workshop/drill-steps': [rangesJoin('mm'), grows(/^step_mm$/)],
  'workshop/drills-fractional': snapshotOnly("The step and the end of a shop's stock are a convention."),
  'workshop/drill-rules': snapshotOnly('Rules of thumb that the project chooses.'),
  'workshop/holes': [
    grows(/^(pitch|offset)_mm$/).except('two pitches that share a hole', '0.8: offset_mm = 0.8'),
    neverShrinks(/^grade/),
    rowsAreIn('metric/internal-minor', PITCH),
    follows('gives the printed holes', (row) => {
      if (!PRINTED_HOLES.has(row.pitch_mm)) return {};
      const [diameter, holeH, holeG, grade5_mm, grade6_mm, grade7_mm] = PRINTED_HOLES.get(row.pitch_mm);
      return { offset_mm: diameter - holeH, shift_G_mm: holeG - holeH, grade5_mm, grade6_mm, grade7_mm };
    }),
    inOrder('grade5_mm', 'grade6_mm', 'grade7_mm'),
    everyRow(
      'the least hole lies between D₁ min and d − P',
      (row) => row.offset_mm >= row.pitch_mm && row.offset_mm <= minorOffsetOf(row),
    ),
    follows('below P = 1 the least hole is the usual drill, d − P', (row) => ({
      offset_mm: row.pitch_mm < 1 ? row.pitch_mm : null,
    })).except('a row marked doubtful', '0.75: offset_mm = 0.8'),
    // Both margins are read off the table; at P = 0.8 the hole passes D₁ max by 0.036 mm.
    everyRow('the greatest hole lies between 0.8 of TD₁ and D₁ max + 0.04', (row, read) =>
      [5, 6, 7]
        .filter((grade) => row[`grade${grade}_mm`] !== null)
        .every((grade) => {
          const aboveLeastMinor = minorOffsetOf(row) - row.offset_mm + row[`grade${grade}_mm`];
          const tolerance = metricMm('internal-minor', row, `grade${grade}_um`, read);
          return aboveLeastMinor >= 0.8 * tolerance && aboveLeastMinor <= tolerance + 0.04;
        }),
    ).except('a row marked doubtful', '0.75'),
    follows(
      'G moves the hole by about its EI',
      (row, read) => ({ shift_G_mm: metricMm('deviations', row, 'int_g_ei_um', read) }),
      percent(50),
    ).except(
      'three pitches where it moves the hole further',
      '1: shift_G_mm = 0.05',
      '1.25: shift_G_mm = 0.05',
      '1.5: shift_G_mm = 0.07',
    ),
  ],
  'workshop/blanks': [
    grows(/^pitch_mm$/),
    neverShrinks(/^(offset|grade)/),
    inOrder('grade8_mm', 'grade6_mm', 'grade4_mm'),
    follows(
      'a letter moves the blank by its es',
      (row, read) =>
        forColumns(row, /^shift_(\w)_/, (_, letter) => metricMm('deviations', row, `ext_${letter}_es_um`, read)),
      0.011,
    ).except('a cell marked suspect', '0.75: shift_g_mm = 0.06'),
    follows(
      "the least blank of grades 6 and 8 is the bolt's least major diameter",
      (row, read) =>
        forColumns(
          row,
          /^grade([68])_/,
          (_, grade) => row.offset_mm - metricMm('external-major', row, `grade${grade}_um`, read),
        ),
      0.015,
    ),
  ],
  'workshop/wires': [
    grows(/^wire_mm$/),
    law('each is the best wire of a standard pitch', (rows, read) => {
      const wires = bestWires(read);
      return rows
        .filter((row) => !wires.some((wire) => Math.abs(wire - row.wire_mm) <= Math.max(0.001, wire / 10_000)))
        .map((row) => `${row.wire_mm}`);
    }).except(
      'eight that no profile explains',
      '0.045',
      '0.048',
      '0.088',
      '10.95',
      '13.133',
      '17.362',
      '20.152',
      '21.863',
    ),
  ],
  'workshop/virtual-diameter': [
    follows(
      'a pitch error counts 2/(tan α₁ + tan α₂) times',
      (row) => ({ pitch_factor: 2 * heightOf(row.flank_deg, row.other_flank_deg) }),
      0.0005,
    ),
    follows(
      'an angle error turns a flank about the middle of its working height',
      (row) => {
        const weightOf = (flank) =>
          (WORKING_HEIGHT[row.flank_deg] * MILLIRADIANS_PER_MINUTE * heightOf(row.flank_deg, row.other_flank_deg)) /
          cos(flank) ** 2 /
          row.angle_factor;
        return { weight: weightOf(row.flank_deg), other_weight: weightOf(row.other_flank_deg) };
      },
      percent(1.2),
    ),
  ],
};
