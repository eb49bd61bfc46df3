import { describe, expect, test } from 'vitest';
import { plainText } from '../../../src/answer/plain-text.ts';
import { classNamed } from '../../../src/families/plain/classes.ts';
import { definedZone } from '../../../src/families/plain/editions.ts';
import { laplace } from '../../../src/families/plain/scatter.ts';
import { lengthOf } from '../../../src/thread/length.ts';
import { answerTo, jsonOf } from '../../support/cases.ts';
import { EVERY_CLASS } from '../../support/plain.ts';

function deviationsOf(text: string) {
  const { hole, shaft } = jsonOf(`/fit ${text}`);
  return ['upperDeviation', 'lowerDeviation'].map((name) => Math.round((hole ?? shaft)[name] * 1e6) / 1e3);
}
const codesOf = (text: string) => jsonOf(`/fit ${text}`).notes.map(({ code }) => code);

describe('the deviations of a class', () => {
  // ISO 286-2's tables of limit deviations, from a model's memory.
  test.each([
    ['Ø20 H7', 21, 0],
    ['Ø20 g6', -7, -20],
    ['Ø50 F8', 64, 25],
    ['Ø50 k6', 18, 2],
    ['Ø50 k8', 39, 0],
    ['Ø50 j6', 11, -5],
    ['Ø50 J7', 14, -11],
    ['Ø50 K7', 7, -18],
    ['Ø50 M7', 0, -25],
    ['Ø50 N7', -8, -33],
    ['Ø50 P7', -17, -42],
    ['Ø50 P8', -26, -65],
    ['Ø3 K7', 0, -10],
    ['Ø3 N9', -4, -29],
    ['10N9', 0, -36],
    ['10P9', -15, -51],
    ['Ø300 M6', -9, -41],
    ['Ø600 K7', 0, -70],
    ['Ø600 N7', -44, -114],
    ['Ø20 js7', 10.5, -10.5],
    ['Ø20 J9', 26, -26],
    ['Ø5 js3', 1.25, -1.25],
  ])('%s has %d and %d µm', (text, upper, lower) => {
    expect(deviationsOf(text)).toEqual([upper, lower]);
  });

  // The corrections that the page of misprints lists.
  test.each([
    ['Ø15 s7', 0, 46],
    ['Ø25 ef7', 0, -28],
    ['Ø240 za11', 0, 1110],
    ['Ø340 A13', 0, 2090],
    ['Ø100 E8', 0, 126],
    ['Ø25 R10', 0, -28],
    ['Ø300 f9', 1, -186],
  ])('%s is not as misprinted', (text, place, right) => {
    expect(deviationsOf(text)[place]).toBe(right);
  });

  test('a range ends with its upper bound', () => {
    expect([deviationsOf('Ø18 H7'), deviationsOf('Ø18.001 H7')]).toEqual([
      [18, 0],
      [21, 0],
    ]);
  });

  test('a quarter of a micrometre is printed, not rounded away', () => {
    expect(plainText(answerTo('Ø5 js3'))).toContain('4.99875…5.00125 mm');
  });

  // ISO 286-1: a hole of one grade on the shaft basis fits as the shaft of the next finer does on the hole basis.
  test.each([4, 12, 28, 45, 110, 170, 300, 480])('at %d mm a fit keeps its clearances on the other basis', (size) => {
    const zone = (name: string) => definedZone(classNamed(name), lengthOf(size, 'mm'));
    const least = (hole: string, shaft: string) => zone(hole).lower.value - zone(shaft).upper.value;
    const letters = 'd e f g k m n p r s u x z'.split(' ');
    expect(letters.map((letter) => least(`${letter.toUpperCase()}7`, 'h6'))).toEqual(
      letters.map((letter) => least('H7', `${letter}6`)),
    );
  });

  test('every zone is as wide as its grade', () => {
    const faults = [0.5, 1, 3, 14, 50, 500, 501, 3150].flatMap((size) =>
      EVERY_CLASS.filter((name) => {
        const [zone, basic] = [name, name.replace(/^\D+/, 'H')].map((each) =>
          definedZone(classNamed(each), lengthOf(size, 'mm')),
        );
        return zone && zone.upper.value - zone.lower.value !== basic.upper.value;
      }),
    );
    expect(faults).toEqual([]);
  });
});

describe('what the standard does not define', () => {
  test.each([
    'Ø0.9 a11',
    'Ø0.9 H14',
    'Ø1 N9',
    'Ø25 K9',
    'Ø20 j8',
    'Ø24 t6',
    'Ø60 cd7',
    'Ø600 x8',
    'Ø25 P2',
    'Ø20 H19',
    'Ø0.05 c11',
  ])('%s is refused, and the nearest have answers', (text) => {
    const { code, suggestions } = jsonOf(text).error;
    expect(code).toBe('not-in-standard');
    expect(suggestions.filter((suggestion) => !jsonOf(suggestion).ok)).toEqual([]);
  });

  test.each(['Ø3151 H7', 'Ø20 W7', 'Ø40 L4/k5', 'Ø40 L0/l0', '2 ISO 2768-v', '5000 ISO 2768-m', '0,4 ISO 2768-m'])(
    '%s is refused',
    (text) => {
      expect(jsonOf(text).error.code).toBe('not-in-standard');
    },
  );
});

describe('the edition of 1982', () => {
  test.each([
    ['Ø20 js7', /rounds js7 to ±10 µm/],
    ['Ø1 a11', /only GOST 25347-82 has a11/],
    ['Ø600 c11', /only GOST 25347-82 has c11/],
    ['Ø600 h5', /tolerance of 30 µm; here it is 32/],
  ])('is named for %s', (text, words) => {
    expect(jsonOf(text).notes).toEqual([{ code: 'earlier-edition', text: expect.stringMatching(words) }]);
  });

  test.each(['Ø20 js6', 'Ø15 js7', 'Ø2 a11', 'Ø600 h4'])('is not named for %s, where it agrees', (text) => {
    expect(codesOf(text)).toEqual([]);
  });
});

describe('a fit', () => {
  test.each([
    ['Ø20 H7/g6', 'clearance', 0.007, 0.041, 'Clearance fit, hole basis'],
    ['Ø20 H7/h6', 'clearance', 0, 0.034, 'hole and shaft basis'],
    ['Ø20 H7/p6', 'interference', -0.035, -0.001, 'Interference fit'],
    ['Ø2 H7/p6', 'transition', -0.012, 0.004, 'Transition fit'],
    ['Ø50 K7/h6', 'transition', -0.018, 0.023, 'shaft basis'],
    ['Ø20 F8/k6', 'clearance', 0.005, 0.051, 'neither hole nor shaft basis'],
    ['Ø40 L0/k6', 'interference', -0.03, -0.002, 'hole basis'],
    ['Ø80 H7/l0', 'clearance', 0, 0.043, 'shaft basis'],
  ])('%s is judged by its figures', (text, kind, min, max, words) => {
    expect(jsonOf(text).fit).toMatchObject({ kind, min, max });
    expect(plainText(answerTo(text))).toContain(words);
  });

  test.each([
    ['Ø20 H7/g6', /preferred in ISO 286 and GOST 25347-82.*\n.*accurate sliding/],
    ['Ø20 H7/f7', /Fit: preferred in GOST 25347-82\n/],
    ['Ø600 H7/f7', /Fit: not among those recommended in ISO 286\n/],
  ])('%s says who prefers it', (text, words) => {
    expect(plainText(answerTo(text))).toMatch(words);
  });

  test("the probability of Ø55 H8/m7 is the textbook's", () => {
    const { clearance, interference } = jsonOf('Ø55 H8/m7').fit.probability;
    expect(interference).toBeCloseTo(0.629, 2);
    expect(clearance + interference).toBeCloseTo(1, 9);
    expect(jsonOf('Ø55 H7/g6').fit.probability).toBeUndefined();
  });

  test.each([
    [0, 0],
    [0.33, 0.1293],
    [1, 0.3413],
    [-2, -0.4772],
    [3, 0.49865],
    [4.2, 0.5],
  ])("Laplace's function of %d is %d, as in its tables", (z, value) => {
    expect(laplace(z)).toBeCloseTo(value, 4);
  });
});

describe('zones that are no class of ISO 286', () => {
  test('a radial bearing is assumed, and said to be', () => {
    expect([deviationsOf('Ø25 L0'), codesOf('Ø25 L0')]).toEqual([[0, -10], ['assumed-bearing']]);
    expect([deviationsOf('Ø25 L0 конический'), codesOf('Ø25 L0 конический')]).toEqual([[0, -12], []]);
  });

  test.each([
    ['45 ISO 2768-m', 300],
    ['0,5 ISO 2768-f', 50],
    ['ГОСТ 30893.1-c 500', 2000],
    ['120 DIN ISO 2768-mK', 300],
    ['R5 ISO 2768-m', 500],
    ['фаска 2 ISO 2768-m', 200],
  ])('%s is ±%d µm', (text, half) => {
    expect(deviationsOf(text)).toEqual([half, -half]);
  });

  test('an angle is not taken for a length', () => {
    expect(jsonOf('45° ISO 2768-m').error.message).toMatch(/shorter side.*up to 10 mm ±1°; over 10 to 50 mm ±30′/);
  });
});
