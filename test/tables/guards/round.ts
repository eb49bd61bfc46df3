import { agreesWith, everyRow, follows, grows, inOrder, twinOf } from '../support/laws.ts';

/** The radius of equal arcs that touch, each spanning half a pitch and half the depth. */
const arcRadius = (pitch, major, minor) => pitch ** 2 / (8 * (major - minor)) + (major - minor) / 8;

const LIMITS_IN_ORDER = inOrder(
  'd1_min_mm',
  'd1_max_mm',
  'int_d1_min_mm',
  'int_d1_max_mm',
  'd_min_mm',
  'd_max_mm',
  'int_d_min_mm',
  'int_d_max_mm',
);

// IEC 60061's threads per inch, from a model's memory.
const EDISON_TPI = { 10: 14, 14: 9, 27: 7, 33: 6, 40: 4 };

export default {
  'round/edison': [
    grows(/^(diameter|d_max)_mm$/),
    LIMITS_IN_ORDER,
    follows(
      'the inch pitches are those of a second list',
      (row) => ({ pitch_mm: 25.4 / EDISON_TPI[row.diameter_mm] || null }),
      0.0005,
    ),
    follows(
      'the profile is two arcs that touch',
      (row) => ({
        radius_mm: row.d_max_mm
          ? arcRadius(row.pitch_mm, row.d_max_mm, row.d1_max_mm)
          : arcRadius(row.pitch_mm, row.d_min_mm, row.d1_min_mm),
      }),
      0.001,
    ).except('a doubtful radius, too small for such arcs to meet', '21 2: radius_mm = 0.48'),
  ],
  'round/edison-limits.unverified': [
    LIMITS_IN_ORDER,
    agreesWith('round/edison', ['diameter_mm'], /_m(in|ax)_mm$/),
    follows('all four limit profiles have one depth', (row) => {
      const twoDepths = row.d_max_mm - row.d1_max_mm;
      return {
        d1_min_mm: row.d_min_mm - twoDepths,
        int_d1_max_mm: row.int_d_max_mm - twoDepths,
        int_d1_min_mm: row.int_d_min_mm - twoDepths,
      };
    }),
  ],
  'round/edison-non-metal.unverified': [
    everyRow("the nut's crest lies in the lower half of the cap's thread", (row, read) => {
      const cap = twinOf(row, read('round/edison'), ['diameter_mm']);
      return row.int_d1_max_mm > cap.d1_max_mm && row.int_d1_max_mm < (cap.d1_max_mm + cap.d_max_mm) / 2;
    }),
  ],
  'round/gas-mask-gost-8762': [
    inOrder('d1_max_mm', 'int_d1_min_mm', 'int_d1_max_mm', 'd_min_mm', 'd_max_mm', 'diameter_mm', 'int_d_min_mm'),
    follows('both sides are two arcs that touch', (row) => ({
      radius_mm: arcRadius(row.pitch_mm, row.d_max_mm, row.d1_max_mm),
      int_d1_min_mm: row.int_d_min_mm - (row.d_max_mm - row.d1_max_mm),
    })),
  ],
  'round/sanitary-gost-13536.unverified': [
    // The root radius of DIN 405 is from a model's memory.
    follows(
      'has the proportions of DIN 405',
      ({ diameter_mm: d, pitch_mm: P }) => ({
        r_mm: 0.23851 * P,
        d2_mm: d - P / 2,
        d1_mm: d - P,
        int_d_mm: d + 0.1 * P,
        int_d1_mm: d - 0.9 * P,
      }),
      0.0005,
    ),
  ],
};
