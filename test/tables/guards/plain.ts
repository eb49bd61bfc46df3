import {
  everyRow,
  follows,
  forColumns,
  grows,
  inOrder,
  neverGrows,
  neverShrinks,
  percent,
  rangesJoin,
  sameRowsAs,
  snapshotOnly,
} from '../support/laws.ts';

// The formulas are those of ISO 286-1:1988, annex A, from a model's memory. The standard rounds what they give.
const meanOf = ({ over_mm, upto_mm }) => Math.sqrt(Math.max(over_mm, 1) * upto_mm);
const rowAt = (rows, { upto_mm }) => rows.find((row) => row.upto_mm >= upto_mm);
const IT = (grade, row, read) => rowAt(read('plain/standard-tolerances'), row)[`it${grade}_um`];
/** The letters that need no finer ranges are worked out for the range of the tolerances. */
const mainMeanOf = (row, read) => meanOf(rowAt(read('plain/standard-tolerances'), row));
const within = (share, least) => (expected) => Math.max(percent(share)(expected), least);
const columns = (names) => names.split(' ').map((name) => `${name}_um`);
const RANGE = ['over_mm', 'upto_mm'];

const UNITS_IN_GRADE = { 5: 7, 6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100 };
const UNITS_OVER_500 = { 1: 2, 2: 2.7, 3: 3.7, 4: 5 };

function byToleranceUnit(row) {
  const D = meanOf(row);
  const unit = row.upto_mm > 500 ? 0.004 * D + 2.1 : 0.45 * Math.cbrt(D) + 0.001 * D;
  const units = { ...UNITS_IN_GRADE, ...(row.upto_mm > 500 && UNITS_OVER_500) };
  return row.over_mm === 0
    ? {}
    : forColumns(row, /^it([1-9]\d?)_um$/, (_, grade) => (units[grade] ? units[grade] * unit : null));
}

function upperDeviations(row, read) {
  if (row.over_mm === 0) return {};
  const [D, main] = [meanOf(row), mainMeanOf(row, read)];
  return {
    a_um: D <= 120 ? -(265 + 1.3 * D) : -3.5 * D,
    b_um: D <= 160 ? -(140 + 0.85 * D) : -1.8 * D,
    c_um: D <= 40 ? -52 * D ** 0.2 : -(95 + 0.8 * D),
    d_um: -16 * main ** 0.44,
    e_um: -11 * main ** 0.41,
    f_um: -5.5 * main ** 0.41,
    g_um: -2.5 * main ** 0.34,
    h_um: 0,
  };
}

const between = (one, other) => (one === null || other === null ? null : Math.sign(one) * Math.sqrt(one * other));

function lowerDeviations(row, read) {
  if (row.over_mm < 6) return {};
  const [D, main] = [meanOf(row), mainMeanOf(row, read)];
  const it = (grade) => IT(grade, row, read);
  const isLarge = row.upto_mm > 500;
  const overIt7 = Object.entries({ t: 0.63, u: 1, v: 1.25, x: 1.6, y: 2, z: 2.5 });
  return {
    k_um: 0,
    k_fine_um: isLarge ? 0 : 0.6 * Math.cbrt(main),
    m_um: isLarge ? 0.024 * main + 12.6 : it(7) - it(6),
    n_um: isLarge ? 0.04 * main + 21 : 5 * main ** 0.34,
    p_um: isLarge ? 0.072 * main + 37.8 : null,
    r_um: between(row.p_um, row.s_um),
    s_um: D > 50 ? it(7) + 0.4 * D : null,
    ...Object.fromEntries(overIt7.map(([letter, factor]) => [`${letter}_um`, it(7) + factor * D])),
    za_um: it(8) + 3.15 * D,
    zb_um: it(9) + 4 * D,
    zc_um: it(10) + 5 * D,
  };
}

/** The grade of a gauge's own tolerance, for parts up to each grade; the same pattern as in ISO 1938. */
const GAUGE_GRADES = {
  H_um: { 6: 2, 10: 3, 12: 5, 17: 7 },
  H1_um: { 7: 3, 10: 4, 12: 5, 17: 7 },
  Hs_um: { 10: 2, 12: 4, 17: 6 },
  Hp_um: { 7: 1, 12: 2, 17: 3 },
};

const GAUGE_LAWS = [
  neverShrinks(/^(Z|Y|alpha)1?_um$/, 'grade'),
  follows("a gauge's tolerance is a standard one", (row, read) =>
    forColumns(row, /^H\w?_um$/, (column) => {
      const [, grade] = Object.entries(GAUGE_GRADES[column]).find(([upTo]) => row.grade <= Number(upTo));
      return IT(grade, row, read);
    }),
  ),
  follows('from grade 7 a snap has the offsets of a plug', (row) =>
    row.grade < 7 ? { alpha1_um: row.alpha_um } : { Z1_um: row.Z_um, Y1_um: row.Y_um, alpha1_um: row.alpha_um },
  ),
  everyRow(
    'α begins over 180 mm, and Y ends at grade 8',
    (row) => row.alpha_um > 0 === row.upto_mm > 180 && row.Y_um > 0 === row.grade <= 8,
  ),
];

const STANDINGS = ['preferred', 'recommended', null];
const isListed = (row) => STANDINGS.includes(row.iso) && STANDINGS.includes(row.gost) && (row.iso ?? row.gost) !== null;
const namesOnce = (column) =>
  everyRow(
    `each ${column} stands once`,
    (row, _, rows) => rows.filter((other) => other[column] === row[column]).length === 1,
  );
const ordered = (row, names) =>
  names
    .map((name) => row[name])
    .filter((value) => value !== null)
    .every((value, index, values) => index === 0 || value >= values[index - 1]);
const generalLaws = (unit) => [
  everyRow('a coarser class is no closer', (row) =>
    ordered(
      row,
      [...'fmcv'].map((name) => `${name}_${unit}`),
    ),
  ),
  grows(/^over_mm$/),
];

export default {
  'plain/standard-tolerances': [
    rangesJoin('mm'),
    neverShrinks(/^it/),
    inOrder(...columns(['01', ...Array(19).keys()].map((grade) => `it${grade}`).join(' '))),
    follows('a tolerance is a number of tolerance units', byToleranceUnit, within(6, 0.7)).except(
      'one that is set lower',
      '500 630: it2_um = 11',
    ),
    follows('five grades on, a tolerance is ten times as great', (row) =>
      forColumns(row, /^it(1[2-8])_um$/, (_, grade) => 10 * row[`it${grade - 5}_um`]),
    ),
  ],
  'plain/delta': [
    rangesJoin('mm'),
    follows('Δ is the step from the grade before', (row, read) =>
      forColumns(row, /^it(\d)_um$/, (_, grade) =>
        row.over_mm === 0 ? 0 : IT(grade, row, read) - IT(grade - 1, row, read),
      ),
    ),
  ],
  'plain/shaft-upper-deviations': [
    rangesJoin('mm'),
    neverShrinks(/_um$/),
    inOrder(...columns('a b c cd d e ef f fg g h')),
    follows("the deviations follow the standard's formulas", upperDeviations, within(6, 0.6)).except(
      'those that the table sets further off',
      '10 18: c_um = -95',
      '18 30: c_um = -110',
      '30 40: c_um = -120',
    ),
    follows(
      'a double letter lies between its neighbours',
      (row) => ({
        cd_um: between(row.c_um, row.d_um),
        ef_um: between(row.e_um, row.f_um),
        fg_um: between(row.f_um, row.g_um),
      }),
      within(4, 0.6),
    ).except('one that is rounded up', '0 3: ef_um = -10'),
  ],
  'plain/shaft-lower-deviations': [
    rangesJoin('mm'),
    neverShrinks(/^[n-z]+_um$/),
    inOrder(...columns('k_fine m n p r s t u v x y z za zb zc')),
    follows("the deviations follow the standard's formulas", lowerDeviations, within(3, 1.5)).except(
      'those that the table sets further off',
      ...['6 10: u_um = 28', '6 10: x_um = 34', '6 10: z_um = 42', '6 10: za_um = 52'],
      ...['10 14: u_um = 33', '10 14: x_um = 40', '10 14: z_um = 50'],
      ...['14 18: x_um = 45', '14 18: z_um = 60', '24 30: t_um = 41', '1400 1600: r_um = 330'],
      ...['1600 1800: m_um = 58', '1800 2000: m_um = 58', '2500 2800: m_um = 76', '2800 3150: m_um = 76'],
    ),
    everyRow('up to 500 mm p lies 0 to 5 µm over IT7', (row, read) => {
      const over = row.p_um - IT(7, row, read);
      return row.over_mm === 0 || row.upto_mm > 500 || (over >= 0 && over <= 5);
    }),
  ],
  'plain/j-deviations': [
    sameRowsAs('plain/delta', RANGE),
    neverShrinks(/_um$/),
    inOrder(...columns('j7 j6 J6 J7 J8')),
    follows('j5 begins where j6 does', (row) => ({ j5_um: row.j6_um })),
    follows('J7 mirrors j6, but for Δ', (row, read) => ({
      J7_um: row.over_mm === 0 ? null : -row.j6_um + rowAt(read('plain/delta'), row).it7_um,
    })),
  ],
  'plain/hole-rules': snapshotOnly('The rules are held against published limits in test/families/plain/.'),
  'plain/special-cases': snapshotOnly('Each case is tried in test/families/plain/.'),
  'plain/1982-deviations': [
    rangesJoin('mm'),
    follows(
      "the deviations follow the standard's formulas",
      (row, read) => ({
        c_um: -(95 + 0.8 * meanOf(row)),
        cd_um: between(row.c_um, rowAt(read('plain/shaft-upper-deviations'), row).d_um),
        v_um: IT(7, row, read) + 1.25 * meanOf(row),
      }),
      percent(3),
    ),
  ],
  'plain/1982-tolerances': [
    rangesJoin('mm'),
    grows(/_um$/),
    follows(
      'IT4 and IT5 are near the present ones',
      (row, read) => ({ it4_um: IT(4, row, read), it5_um: IT(5, row, read) }),
      percent(7),
    ),
    follows(
      'IT01 and IT0 are 1 and √2 tolerance units',
      (row) => {
        const unit = 0.004 * meanOf(row) + 2.1;
        return { it01_um: unit, it0_um: Math.SQRT2 * unit };
      },
      percent(6),
    ),
  ],
  'plain/1982-lists': snapshotOnly('Two bounds obey no law.'),
  'plain/classes': [namesOnce('name'), everyRow('a class is listed by one standard at least', isListed)],
  'plain/fits': [
    namesOnce('fit'),
    everyRow('a fit is listed by one standard at least', isListed),
    everyRow('a fit has a basic hole or a basic shaft', ({ fit }) => /^H\d+\/[a-z]+\d+$|^[A-Z]+\d+\/h\d+$/.test(fit)),
    everyRow('the classes of a fit are listed', ({ fit }, read) =>
      fit.split('/').every((name) => read('plain/classes').some((row) => row.name === name)),
    ),
    everyRow(
      'just the preferred fits have a use',
      (row, read) =>
        [row.iso, row.gost].includes('preferred') === read('plain/uses').some(({ use }) => use === row.use),
    ),
  ],
  'plain/uses': [everyRow('each use has a fit', (row, read) => read('plain/fits').some(({ use }) => use === row.use))],
  'plain/bearing-rings': [
    everyRow('a finer class is no wider', (row) => ordered(row, columns('classN class6 class5')) && row.classN_um < 0),
    follows('class 0 is the normal class', (row) => ({ class0_um: row.classN_um })),
    everyRow("a ring's ranges join, and its tolerances never shrink", (row, _, rows) => {
      const above = rows[rows.indexOf(row) - 1];
      if (above?.ring !== row.ring) return row.over_mm === 0;
      return (
        above.upto_mm === row.over_mm &&
        columns('classN class6 class5').every(
          (name) => row[name] === null || above[name] === null || row[name] <= above[name],
        )
      );
    }),
  ],
  'plain/general-linear': [...generalLaws('mm'), rangesJoin('mm'), neverShrinks(/^[fmcv]_mm$/)],
  'plain/general-chamfers': [
    ...generalLaws('mm'),
    follows('the classes go in pairs, the coarser twice the finer', (row) => ({
      m_mm: row.f_mm,
      c_mm: 2 * row.f_mm,
      v_mm: 2 * row.f_mm,
    })),
  ],
  'plain/general-angles': [
    ...generalLaws('minutes'),
    neverGrows(/_minutes$/),
    follows('fine and medium are the same', (row) => ({ f_minutes: row.m_minutes })),
  ],
  'plain/ost-replacements': [
    everyRow("a replacement is on its class's side", (row) =>
      row.replacements.split(' ').every((name) => /^[A-Z]/.test(name) === (row.side === 'hole')),
    ),
    everyRow("a hole's letter mirrors the shaft's", (row, _, rows) => {
      const twin = rows.find((other) => other.name === row.name && other.side !== row.side);
      const letters = ({ replacements }) => replacements.toLowerCase().match(/[a-z]+/g);
      return !twin || letters(row).some((letter) => letters(twin).includes(letter));
    }),
  ],
  'plain/gauge-tolerances': [
    ...GAUGE_LAWS,
    follows('grades 6 and 7 have two sources', (row) => ({ sources: row.grade <= 7 ? 2 : 1 })),
  ],
  'plain/gauge-tolerances-17.unverified': [
    ...GAUGE_LAWS,
    follows('it repeats grade 16', (row, read) => {
      const twin = rowAt(
        read('plain/gauge-tolerances').filter(({ grade }) => grade === 16),
        row,
      );
      return forColumns(row, /_[um]m$/, (column) => twin[column]);
    }),
  ],
  'plain/gauge-formulas': snapshotOnly('The formulas are held against published gauge sizes in test/commands/gauge/.'),
  'plain/gauge-rounding.unverified': snapshotOnly('The steps have no second source.'),
};
