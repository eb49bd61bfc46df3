import { expect, test } from 'vitest';
import { answerTo, jsonOf } from '../../support/cases.ts';

/** The ways round that an answer tries, each as its bolt and its nut. */
function waysOf(text: string): string[] {
  const { designations, firstInSecond, secondInFirst } = jsonOf(`/compare ${text}`);
  const [first, second] = designations.map((designation: string) => designation.replace(/-\d[A-H].*|-A$/, ''));
  return [...(firstInSecond ? [`${first} in ${second}`] : []), ...(secondInFirst ? [`${second} in ${first}`] : [])];
}

test.each([
  ['will an m5 screw go into a 10-32 hole', ['M5 in #10-32 UNF']],
  ['M6 into a 1/4-20 hole', ['M6 in 1/4-20 UNC']],
  ['влезет ли М6 в 1/4-20', ['M6 in 1/4-20 UNC']],
  ['штуцер G1/4 в отверстие М14х1,5', ['G1/4 in M14×1.5']],
  ['M10 подойдет к гайке 3/8-16?', ['M10 in 3/8-16 UNC']],
  ['гайка у меня М12, болт 1/2-13', ['1/2-13 UNC in M12']],
  ['can I screw M12 onto 1/2-13', ['1/2-13 UNC in M12']],
  ['can I screw an M12 nut on a 1/2-13 bolt', ['1/2-13 UNC in M12']],
  ['R1/2 в G1/2', ['R1/2 in G1/2']],
  ['чем отличается М10 от М12 в диаметре', ['M10 in M12', 'M12 in M10']],
  ['М10 вместо гайки 3/8-16', ['M10 in 3/8-16 UNC', '3/8-16 UNC in M10']],
  ['out of 3/8-16 nuts, would an m10 do on that stud', ['3/8-16 UNC in M10', 'M10 in 3/8-16 UNC']],
])('%s tries %j', (text, ways) => {
  expect(waysOf(text)).toEqual(ways);
});

test.each([
  ['M5 #10-32', 'M5; #10-32 UNF'],
  ['G1/2 и 1/2 NPT совместимы?', 'G1/2; 1/2-14 NPT'],
  ['M8 6G vs 6H', 'M8-6G; M8-6H'],
  ['M8 6G 6H', 'M8-6G; M8-6H'],
  ['M20 6H 7H', 'M20-6H; M20-7H'],
  ['гайками м30х2-6H и м30х2-7H, на один болт обе сядут?', 'M30×2-6H; M30×2-7H'],
  ['М12х1,5 или 1,25', 'M12×1.5; M12×1.25'],
  ['M12x1.5 vs x1.25', 'M12×1.5; M12×1.25'],
  ['М10 левая и правая', 'M10-LH; M10'],
  ['1/4 unc vs unf', '1/4-20 UNC; 1/4-28 UNF'],
])('%s is the pair %s', (text, pair) => {
  expect(answerTo(`/compare ${text}`).message).toBe(`/compare ${pair}`);
});

test.each(['G1 1/2', '1 1/4-7 UNC', 'M10 1.25', 'M10 и 12'])('no second thread is made out of %s', (text) => {
  expect(jsonOf(`/compare ${text}`).ok).toBe(false);
});

test('BSP is asked about only where G and R would fare differently', () => {
  const { designations, notes } = jsonOf('/compare 1/2 BSP vs NPT');
  expect(designations[0]).toMatch(/^G1\/2/);
  expect(notes).toContainEqual({ code: 'corrected-input', text: expect.stringContaining('R1/2 is no match either') });
  expect(jsonOf('/compare 1/2 BSP vs Rc1/2').error.code).toBe('ambiguous');
});
