import { describe, expect, test } from 'vitest';
import { plainText } from '../../../src/answer/plain-text.ts';
import { answerTo, jsonOf } from '../../support/cases.ts';

const check = (text: string) => jsonOf(`/check ${text}`);

describe("OST NKTP 1261's example: a 1″ bolt with 62 µm of pitch error", () => {
  const BOLT = '1" ОСТ 1260 кл.2 dP=0,062';

  test('leaves ±54′ for the half-angle', () => {
    expect(check(BOLT).leeway).toMatchObject({ of: 'flankAngle', atBest: 53.9 });
    expect(plainText(answerTo(`/check ${BOLT}`, 'ru'))).toContain('±54′');
  });

  test('with 20′ more, must lie 141 to 179 µm under 23.367', () => {
    expect(plainText(answerTo(`/check ${BOLT} da=20`))).toContain('23.188…23.226');
    expect(['23,187', '23,188', '23,226', '23,227'].map((size) => check(`${BOLT} da=20 d2=${size}`).verdict)).toEqual([
      'fail',
      'pass',
      'pass',
      'fail',
    ]);
  });

  test('read the other way, 54′ leaves 62 µm for the pitch', () => {
    expect(check('1" ОСТ 1260 кл.2 da=54').leeway).toMatchObject({ of: 'pitchError', atBest: 0.062 });
  });
});

test.each([
  // 18.6 + 1.732·0.01 + 0.36·2·30/1000
  ['M20×2-5g6g d2=18,6 dP=0,01 da=20/40', 18.639],
  ['M20×2-5g6g d2=18,6 dP=-0,01 da1=-20 da2=40', 18.639],
  // 36.7 − 3.732·0.02 − 0.582·7·10/1000
  ['Tr40×7-7H D2=36,7 dP=0,02 da=10', 36.585],
  // 72.2 + 3.176·0.02 + 0.46·10·(30 + 0.75·10)/1000
  ['S80×10-7h d2=72,2 dP=0,02 da3=10 da30=30', 72.436],
  // 0.214 + 1.732·0.0005
  ['1/4-20 UNC-2A d2=0.214 dP=0.0127mm', 0.2149],
  ['M20×2-5g6g d2=18,6', null],
])('the virtual pitch diameter of %s', (text, expected) => {
  expect(check(text).virtualPitchDiameter).toBe(expected);
});

// M20×2-5H/5g6g, from the manual: d 19.682…19.962, d2 18.538…18.663, d3 17.306…17.725, D2 18.701…18.871, D1 17.835…18.135.
test.each([
  ['d=19,962 d2=18,538 d1=17,797', null],
  ['D=20 D2=18,871 D1=17,835', null],
  ['d3=17,306', null],
  ['d=19,963', 'possible'],
  ['d3=17,726', 'possible'],
  ['D2=18,7', 'possible'],
  ['D2=18,72 dP=0,02', 'possible'],
  ['d2=18,537', 'impossible'],
  ['D1=18,136', 'impossible'],
  ['d=19,97 d2=18,5', 'impossible'],
  ['d2=18,6 dP=0,08', 'recut'],
  ['dP=0,08', 'recut'],
])('%s needs rework: %s', (sizes, rework) => {
  expect(check(`M20×2-5H/5g6g ${sizes}`)).toMatchObject({ verdict: rework ? 'fail' : 'pass', rework });
});

test('the answer says by how much a part fails, and what was not measured', () => {
  const text = plainText(answerTo('/check M20×2-5g6g d2=18,5'));
  expect(text).toContain('d₂ is 38 µm under the minimum.');
  expect(text).toContain('Not measured: d, d₁, pitch error, flank angle.');
});

// GOST 4608: d2 of M12×1.5-3p is 11.089…11.160; its own limits at this pitch are 16 µm and 45′.
describe('an interference thread', () => {
  test.each([
    ['d2=11,089', 'pass', 'I'],
    ['d2=11,16 dP=0,016 da=45', 'pass', 'II'],
    ['d2=11,1 dP=0,017', 'fail', 'I'],
    ['d2=11,1 da=10/46', 'fail', 'I'],
    ['d2=11,161', 'fail', null],
  ])('%s: %s, group %s', (sizes, verdict, group) => {
    expect(check(`M12×1,5-3p(2) ${sizes}`)).toMatchObject({ verdict, group });
  });

  test('names both groups for a size on their boundary', () => {
    expect(plainText(answerTo('/check M12×1,5-3p(2) d2=11,1245'))).toContain('Group I or II');
  });
});

test('an inch limit passes when it is typed back in the millimetres that were shown', () => {
  // 0.2164″ is 5.49656 mm.
  expect(['5.497', '5.498'].map((size) => check(`1/4-20 UNC-2A d2=${size} unit=mm`).verdict)).toEqual(['pass', 'fail']);
});

test('d1 has no lower limit, but a root below the least d3 is pointed out', () => {
  expect(check('M20×2-5g6g d1=17,306').notes).toEqual([]);
  expect(check('M20×2-5g6g d1=17,2')).toMatchObject({ verdict: 'pass', notes: [{ code: 'root-limits' }] });
});
