import { expect, test } from 'vitest';
import { jsonOf } from '../../support/cases.ts';

/** What comes of the first thread's bolt in the second's nut. */
const into = (bolt: string, nut: string) => jsonOf(`/compare bolt ${bolt}; nut ${nut}`).firstInSecond;

test.each([
  // The major diameter is under the nut's minor: 5 − 0.024 − 0.075 against 4.917…5.153 (ISO 965-2).
  ['M5', 'M6', 'no', 'too-small'],
  ['G1/2', 'G3/4', 'no', 'too-small'],
  ['M6', 'M5', 'no', 'too-large'],
  ['1/2-13 UNC', 'M12', 'no', 'too-large'],
  ['G1/2', 'M20×1.5', 'no', 'too-large'],
  ['Tr22×5', 'Tr20×4', 'no', 'too-large'],
  ['M10', 'M10-LH', 'no', 'hand'],
  ['Tr8×8(P2)', 'Tr8×2', 'no', 'starts'],
  ['Tr40×6', 'S40×6', 'no', 'angle'],
  // The second crest lands half a pitch out.
  ['M20×1', 'M20×1.5', 'no', 'pitch'],
  ['E27', 'M27', 'no', 'no-data'],
  ['M5', '#10-32 UNF', 'binds', 'too-large'],
  ['#10-32 UNF', 'M5', 'loose', 'too-small'],
  ['M12×1.25', '1/2-20 UNF', 'loose', 'too-small'],
  ['3/4-10 UNC', 'M20', 'loose', 'too-small'],
  ['M10', 'M10×1.25', 'binds', 'pitch'],
  // Its d₂ is the greater, but nobody would call it too large.
  ['M10×1.25', 'M10', 'binds', 'pitch'],
  ['G1/2', 'Rc1/2', 'binds', 'taper'],
  ['G1/2', '1/2 NPT', 'binds', 'taper'],
  ['R1/2', '1/2 NPT', 'binds', 'angle'],
  ['G1/4', '1/4 NPT', 'binds', 'pitch'],
  // ISO 5855 gives an MJ bolt a root radius of up to 0.18P, which is why its nut has the larger bore.
  ['MJ10×1.25', 'M10×1.25', 'binds', 'root'],
  ['M10×1.25', 'MJ10×1.25', 'mates', 'same-flanks'],
  ['M12-2r', 'M12-6H', 'binds', 'tight-fit'],
  ['M12-3p(2)', 'M12-2H5C(2)', 'mates', 'listed-fit'],
  ['K1/2', '1/2 NPT', 'mates', 'same-flanks'],
  ['R1/2', 'Rc1/2', 'mates', 'same-flanks'],
  ['R1/2', 'G1/2-B', 'mates', 'other-class'],
])('%s into %s: %s (%s)', (bolt, nut, verdict, reason) => {
  expect(into(bolt, nut)).toMatchObject({ verdict, reason });
});

test.each([
  ['R1/2', 'G1/2', 'GOST 6211-81'],
  ['R1/2', 'Rp1/2', 'GOST 6211-81'],
  ['MK20×1.5', 'M20×1.5', 'GOST 25229-82'],
  ['R1/2', 'G1/2-B', null],
])('%s into %s is allowed by %s', (bolt, nut, allowedBy) => {
  expect(into(bolt, nut)).toMatchObject({ verdict: 'mates', allowedBy });
});

test.each(['1/4', '5/16', '3/8', '7/16', '5/8', '3/4', '7/8'])('%s BSW and UNC share a pitch, and go in', (size) => {
  const { firstInSecond, secondInFirst } = jsonOf(`/compare ${size} BSW; ${size} UNC`);
  for (const way of [firstInSecond, secondInFirst]) expect(way).toMatchObject({ verdict: 'loose', reason: 'angle' });
});

test('1/2 BSW has 12 threads to the 13 of UNC, and binds', () => {
  expect(jsonOf('/compare 1/2 BSW; 1/2 UNC').verdict).toBe('binds');
});

test.each([
  // Mid-limits of ISO 965-2 and ASME B1.1, in mm. One turn goes in on the chamfers.
  { bolt: 'M12', nut: '1/2-13 UNC', d2: 10.754, D2: 11.513, drift: 25.4 / 13 - 1.75 },
  { bolt: '#10-32 UNF', nut: 'M5', d2: 4.249, D2: 4.543, drift: 0.8 - 25.4 / 32 },
  { bolt: '3/4-10 UNC', nut: 'M20', d2: 17.278, D2: 18.488, drift: 0.04 },
])('$bolt turns in $nut until the pitch error has used up the play', ({ bolt, nut, d2, D2, drift }) => {
  const turns = 1 + ((D2 - d2) * Math.tan(Math.PI / 6)) / drift;
  expect(Math.abs(into(bolt, nut).turns - turns)).toBeLessThan(0.7);
});

test('an undersize bolt engages a share of the depth', () => {
  // M27×2-6g is 26.822 over its crests in mid-tolerance, M28×2-6g 27.822, and the bore of M28×2-6H is 26.0225.
  const { overlap, turns } = into('M27×2', 'M28×2');
  expect(overlap).toBeCloseTo(0.7995 / 1.7995, 2);
  expect(turns).toBeNull();
});

test('the same flanks are judged at their limits', () => {
  // ASME B1.1: d₂ of 1/2-13 UNC-3A is 0.4463…0.4500, and D₂ of 2B is 0.4500…0.4565.
  expect(into('1/2-13 UNC-3A', '1/2-13 UNC-2B').fit).toEqual({ kind: 'clearance', min: 0, max: 0.0102 });
});
