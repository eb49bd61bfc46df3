import { expect, test } from 'vitest';
import { spellOptions, takeOptions } from '../../src/request/options.ts';
import { answerTo, jsonOf } from '../support/cases.ts';

const SPECS = { side: { names: ['сторона'] }, size: {}, d2: { isQuantity: true }, D2: { isQuantity: true } };

test.each([
  ['M8 Сторона = гайка, спасибо', ['side=гайка'], 'M8 спасибо'],
  ['size=1 1/2,side=nut G', ['size=1 1/2', 'side=nut'], 'G'],
  ['д₂: 18,62 мм M20 D2 18.7', ['d2=18.62mm', 'D2=18.7'], 'M20'],
  ['M20 d2=abc other=1', ['d2=abc'], 'M20 other=1'],
  ['M20 inside=1 side nut', [], 'M20 inside=1 side nut'],
])('%s holds %j', (text, taken, left) => {
  const { rest, options } = takeOptions(text, SPECS);
  expect(spellOptions(options)).toEqual(taken);
  expect(rest).toHaveLength(text.length);
  expect(rest.trim().replace(/ +/g, ' ')).toBe(left);
});

test.each([
  '/fit M8 side=bolt side=nut',
  '/gauge M8 set=plain set=check',
  '/build M d=8 d=10',
  '/check M20 d2=18.6 d2=18.5',
])('an option that is given twice, differently, is refused: %s', (message) =>
  expect(answerTo(message).kind).toBe('refusal'),
);

test.each([
  ['винт', 'external'],
  ['шпильку', 'external'],
  ['male', 'external'],
  ['гнездо', 'internal'],
  ['гайки', 'internal'],
  ['female', 'internal'],
])('every command takes %s as the %s side', (word, side) => {
  const sidesIn = (message) => ['external', 'internal'].filter((kind) => jsonOf(message)[kind]);
  for (const message of [
    `/fit M8 side=${word}`,
    `/profile ${word} M8`,
    `/build M d=8 P=1 ${word}`,
    `/build M d=8 P=1 side=${word}`,
  ])
    expect(sidesIn(message), message).toEqual([side]);
  for (const message of [`/id ${word} 7`, `/id 7 side=${word}`])
    expect(jsonOf(message).candidates[0].side, message).toBe(side);
});

test('a tap is measured over its crests and a die inside, though each cuts the other side', () => {
  expect(jsonOf('/id метчик 10 1,5').candidates[0]).toMatchObject({ designation: 'M10', side: 'external' });
  expect(jsonOf('/id плашка 8,5 1,5').candidates[0]).toMatchObject({ designation: 'M10', side: 'internal' });
  expect(jsonOf('/fit M10 side=метчик').external).toBeNull();
});

test.each(['двухзаходная', 'два захода', '2-start', 'double start'])('/build knows %s, as /fit does', (words) => {
  expect(jsonOf(`/build Tr d=40 P=6 ${words}`)).toMatchObject({ starts: 2, lead: 12 });
});
