import { expect, test } from 'vitest';
import { plainText } from '../../../src/answer/plain-text.ts';
import { answerTo, jsonOf } from '../../support/cases.ts';

const linesOf = (pair: string, language: 'ru' | 'en' = 'en'): string[] =>
  plainText(answerTo(`/compare ${pair}`, language)).split('\n');
const noteCodes = (pair: string): string[] => jsonOf(`/compare ${pair}`).notes.map(({ code }) => code);

test.each([
  ['M6; M6×1', 'They mate: it is the same thread.'],
  ['G1/2; R1/2', 'They mate: a standard allows this pair.'],
  ['M8-6G; M8-6H', 'One thread: the same bolt mates with both.'],
  ['M5; #10-32', 'No match: #10-32 UNF goes into M5, but is loose and must not carry load.'],
  ['bolt M5; nut #10-32', 'No match: it starts, and binds within about a turn.'],
  ['M10; M10×1.25', 'No match either way round: it starts, and binds after about 1–2 turns.'],
  ['M10; M10-LH', 'No match either way round: it does not even start.'],
  ['bolt M8; nut M10', 'No match: it drops through without catching.'],
  ['MK20×1.5; M20×1.5', 'They mate one way round only: MK20×1.5 goes into M20×1.5.'],
  ['M12-2r; M12-6H', 'The size is the same, but it may bind.'],
])('the first line for %s is the verdict', (pair, verdict) => {
  const lines = linesOf(pair);
  expect(lines[1]).toBe(verdict);
  expect(lines.some((line) => line.startsWith('A geometric estimate'))).toBe(true);
});

test.each([
  ['M10; M10×1,25', 'Отличаются только шагом (1,5 и 1,25 мм).'],
  ['1/4 BSF; 1/4 UNF', 'Отличаются шагом (26 и 28 ниток на дюйм) и профилем (55° и 60°).'],
  ['M10-LH; M10', 'Отличаются только направлением (левая и правая).'],
])('the second line for %s names the differences', (pair, differences) => {
  expect(linesOf(pair, 'ru')[2]).toBe(differences);
});

test.each([
  ['M4; M4×0.7', []],
  ['M16-6g; M16-6h', []],
  ['K1/2; 1/2 NPT', []],
  ['1/2 BSW; 1/2" ОСТ 1260', []],
  ['G1/2; R1/2', ['taper']],
  ['MJ10×1.25; M10×1.25', ['depth']],
  ['Tr40×6; S40×6', ['angle']],
  ['Tr8×8(P2); Tr8×1.5', ['pitch', 'starts']],
])('%s differ in %j', (pair, differences) => {
  expect(jsonOf(`/compare ${pair}`)).toMatchObject({ differences, interchangeable: differences.length === 0 });
});

test.each(['1/8', '1/4', '3/8', '1/2', '3/4', '1', '1 1/4', '1 1/2', '2', '2 1/2', '3', '4'])(
  'G and R of size %s never pass for NPT, and are warned against',
  (size) => {
    for (const pair of [`G${size}; ${size} NPT`, `R${size}; ${size} NPT`, `Rc${size}; ${size} NPT`]) {
      expect(jsonOf(`/compare ${pair}`).verdict).not.toBe('mates');
      expect(noteCodes(pair)).toContain('unsafe-pair');
    }
  },
);

test.each(['M10; M10', 'M8; M12', 'G1/2; R1/2'])('%s needs no warning', (pair) => {
  expect(noteCodes(pair)).not.toContain('unsafe-pair');
});

test('assumed classes are named only where they count', () => {
  expect(noteCodes('M10; M10×1.25')).toContain('assumed-class');
  expect(noteCodes('M10; M10-LH')).toEqual([]);
});

test('both threads are given in one unit', () => {
  // 0.190″ is 4.826 mm, and 5 mm is 0.19685″.
  const majors = (pair: string): number[] => jsonOf(`/compare ${pair}`).threads.map((own) => own.majorDiameter);
  expect(majors('M5; #10-32')).toEqual([5, 4.826]);
  expect(majors('M5; #10-32 unit=in')).toEqual([expect.closeTo(0.19685, 4), 0.19]);
  expect(majors('#8-32; #10-32')).toEqual([0.164, 0.19]);
});

test("the table says where a taper's diameters are taken", () => {
  expect(linesOf('G1/2; 1/2 NPT')).toContain("A taper's diameters are those in its gauge plane.");
});

test('a named side leaves one way round, and a button gives both', () => {
  const answer = answerTo('/compare nut M5; bolt #10-32');
  expect(answer.json()).toMatchObject({ verdict: 'loose', firstInSecond: null });
  const both = answer.buttons.flat().find(({ label }) => label === 'Both ways');
  expect(jsonOf(both.message).firstInSecond.verdict).toBe('binds');
});

test.each([
  ['M10', 'unreadable', '/fit M10'],
  ['M10; M12; M14', 'ambiguous', '/compare M12; M14'],
  ['M12-6g; M12-2H5D', 'not-in-standard', '/compare M12-6g; M12-2H5C'],
])('%s is refused, with messages that work', (text, code, suggestion) => {
  const { error } = jsonOf(`/compare ${text}`);
  expect(error.code).toBe(code);
  expect(error.suggestions).toContain(suggestion);
  expect(error.suggestions.filter((message: string) => !jsonOf(message).ok)).toEqual([]);
});
