// The manual's table 10. Where it prints no answer, the designation follows its section 1.3.
import { expect, test } from 'vitest';
import { jsonOf } from '../../support/cases.ts';

const built = (parameters: string) => jsonOf(`/build ${parameters}`);

test.each([
  [4, 'M d=20 P=1,5 left length=N deviation=G/G grade=6/6 starts=2', 'M20×Ph3P1.5-6G-LH'],
  [5, 'M d=24 P=3 right length=S;12 deviation=H/H grade=5/5 starts=1', 'M24-5H-S(12)'],
  [6, 'M d=30 P=0,75 left length=L;10 deviation=g/g grade=7/6 starts=3', 'M30×Ph2.25P0.75-7g6g-L(10)-LH'],
  [7, 'Mi d=16 P=1,5 length=16 deviation=r/c grade=2/6 starts=1', 'M16×1.5-2r-16'],
  [8, 'Mi d=12 P=1,25 left length=18 deviation=p/e grade=3/6 starts=1', 'M12×1.25-3p(2)-18-LH'],
  [12, 'Mt d=10 P=1,5 left length=12 deviation=H/H grade=4/6 starts=1', 'M10-4H6H-12-LH'],
  [13, 'Mt d=12 P=1,25 length=18 deviation=jk/g grade=4/6 starts=1', 'M12×1.25-4jk-18'],
  [16, 'MJ d=22 P=1,5 length=N deviation=h/h grade=4/6 starts=1', 'MJ22×1.5-4h6h'],
  [17, 'MJ d=30 P=2 left length=N deviation=g/g grade=4/6 starts=2', 'MJ30×Ph4P2-4g6g-LH'],
  [18, 'MJ d=36 P=2 length=N deviation=H/H grade=4/5 starts=3', 'MJ36×Ph6P2-4H5H'],
  // The scan shows ¾ for ⅜ in rows 19 and 25; the pitch tells which is meant.
  [19, 'G d=3/8 P=1,337 length=N class=A starts=1', 'G3/8-A'],
  [20, 'G d=½" P=1,814 left length=N class=A', 'G1/2LH-A'],
  [21, 'G d=¾" P=1,814 length=L(40) class=A', 'G3/4-A-40'],
  [22, 'G d=1" P=2,309 length=N class=B', 'G1-B'],
  [23, 'G d=2" P=2,309 left length=N class=B', 'G2LH-B'],
  [24, 'G d=2½" P=2,309 length=L(50) class=B', 'G2 1/2-B-50'],
  [25, 'R d=3/8 P=1,337', 'R3/8'],
  [26, 'Rc d=1/2 P=1,814', 'Rc1/2'],
  [27, 'Rp d=1 P=2,309', 'Rp1'],
  [28, 'R d=1 1/2 P=2,309 left', 'R1 1/2LH'],
  [29, 'Rc d=2 P=2,309 left', 'Rc2LH'],
  [30, 'Rp d=3 P=2,309 left', 'Rp3LH'],
  [31, 'MK d=24 P=1,5', 'MK24×1.5'],
  [32, 'MK d=24 P=1,5 left', 'MK24×1.5LH'],
  [35, 'K d=3/4 P=1,814', 'K3/4"'],
  [36, 'W d=19,2 P=1,814', 'W19.2'],
  [37, 'Tr d=40 P=6 length=N deviation=e grade=7 starts=1', 'Tr40×6-7e'],
  [39, 'Tr d=40 P=6 left length=N deviation=e grade=7 starts=1', 'Tr40×6LH-7e'],
  [40, 'Tr d=40 P=6 length=L(85) deviation=e grade=8 starts=1', 'Tr40×6-8e-85'],
  [41, 'Tr d=32 P=6 length=N deviation=e grade=8 starts=2', 'Tr32×12(P6)-8e'],
  [42, 'Tr d=32 P=6 length=N deviation=H grade=8 starts=2', 'Tr32×12(P6)-8H'],
  [43, 'Tr d=32 P=6 left length=N deviation=e grade=8 starts=2', 'Tr32×12(P6)LH-8e'],
  [44, 'Tr d=32 P=6 length=L(80) deviation=e grade=8 starts=2', 'Tr32×12(P6)-8e-80'],
  [45, 'S d=36 P=6 length=N deviation=h grade=7 starts=1', 'S36×6-7h'],
  [46, 'S d=36 P=6 left length=N deviation=h grade=8 starts=1', 'S36×6LH-8h'],
  [47, 'S d=36 P=6 length=N deviation=AZ grade=7 starts=1', 'S36×6-7AZ'],
  [49, 'Спец. S d=80 P=10 length=N', 'Spec. S80×10×45°'],
  [50, 'Спец. S d=80 P=10 length=L(100)', 'Spec. S80×10×45°-100'],
  [51, 'Спец. S d=80 P=10 left length=N', 'Spec. S80×10×45°LH'],
])('row %i: %s is %s', (_, parameters, designation) => {
  expect(built(parameters).designation).toBe(designation);
});

test.each([
  [9, 'Mi d=24 P=3 length=40 deviation=n/c grade=3/6 starts=2', /no multi-start/],
  [10, 'Mi d=36 P=3 left length=40 deviation=H/c grade=2/5 starts=3', /no multi-start/],
  [11, 'Mi d=42 P=3 length=63 deviation=H/c grade=2/4 starts=3', /no multi-start/],
  [14, 'Mt d=36 P=4 left length=56 deviation=jh/g grade=4/6 starts=2', /no multi-start/],
  [15, 'Mt d=42 P=3 length=63 deviation=H/H grade=5/6 starts=3', /no multi-start/],
  [33, 'Mp d=30 P=3', /25229-82 has no size/],
  [34, 'Mp d=30 P=3 left', /25229-82 has no size/],
])('row %i: %s is refused, with a reason and a way on', (_, parameters, reason) => {
  const { error } = built(parameters);
  expect(error).toMatchObject({ code: 'not-in-standard', message: expect.stringMatching(reason) });
  expect(jsonOf(error.suggestions[0]).designation).toEqual(expect.any(String));
});

test.each([
  [1, 'M d=10 P=1,5 length=N grade=4/4 starts=1', '4h', 'M10-4h'],
  [2, 'M d=12 P=1,75 left length=N grade=5/5 starts=1', '5H', 'M12-5H-LH'],
  [3, 'M d=16 P=1 length=N grade=6/6 starts=2', '6g', 'M16×Ph2P1-6g'],
  [38, 'Tr d=40 P=6 length=N grade=7 starts=1', '7H', 'Tr40×6-7H'],
])('row %i has lost its deviation, so %s asks for it', (_, parameters, chosen, designation) => {
  const { choices } = built(parameters).question;
  expect(jsonOf(choices.find(({ label }) => label === chosen).message).designation).toBe(designation);
});
