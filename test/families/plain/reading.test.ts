import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../../src/families/catalogue.ts';
import { jointOf, readJoints } from '../../../src/families/joints.ts';
import { designationOfClasses, plainJointOf } from '../../../src/families/plain/resolve.ts';
import { readThreads } from '../../../src/families/read.ts';
import { standardSizes } from '../../../src/families/sizes.ts';
import { lengthOf } from '../../../src/thread/length.ts';
import { jsonOf } from '../../support/cases.ts';
import { EVERY_CLASS, PLAIN_SAMPLES, readJoint } from '../../support/plain.ts';
import { SAMPLES } from '../../support/threads.ts';

const SEED = 286;
const codesOf = (text: string) => readJoint(text).notes.map(({ code }) => code);
const namesOf = (text: string) => readJoints(text).map((reading) => reading.joint?.designation ?? reading.code);

describe('as people type it', () => {
  test.each([
    ['ф20 Н7/к6', 'Ø20 H7/k6'],
    ['%%c35H7/f7', 'Ø35 H7/f7'],
    ['20 H7 g6', '20 H7/g6'],
    ['⌀20H7(+0,021)', 'Ø20 H7'],
    ['d=50 Н8/е8', 'Ø50 H8/e8'],
    ['диаметр 20,5мм Js 6', 'Ø20.5 JS6'],
    ['Ø20 H7(+0,021)/g6(-0,007/-0,020)', 'Ø20 H7/g6'],
    ['Ø20 g6 (−7/−20)', 'Ø20 g6'],
    ['Ø20 +0,021', 'Ø20 H7'],
    ['Ø20 -0,007 -0,020', 'Ø20 g6'],
    ['вал 20-0,021', '20 h7'],
    ['20н7/к6', '20 H7/k6'],
    ['H7/g6 для ф20', 'Ø20 H7/g6'],
    ['36 M7/m6', '36 M7/m6'],
    ['паз 10N9', '10 N9'],
    ['посадка H7/g6 для диаметра 20', 'Ø20 H7/g6'],
    ['отверстие Ø20 H7, вал g6', 'Ø20 H7/g6'],
    ['Ø20 H7 ГОСТ 25347-82', 'Ø20 H7'],
    ['вал 20 m6', '20 m6'],
    ['Ø120 x7', 'Ø120 x7'],
  ])('%s is %s, with nothing to warn of', (text, designation) => {
    expect([readJoint(text).designation, codesOf(text)]).toEqual([designation, []]);
  });

  test.each([
    ['30g6/H7', '30 H7/g6', 'corrected-input'],
    ['20 h7/g6', '20 H7/g6', 'corrected-input'],
    ['20 H7/G6', '20 H7/g6', 'corrected-input'],
    ['Ø40x8', 'Ø40 x8', 'corrected-input'],
    ['Ø5 M6', 'Ø5 M6', 'corrected-input'],
    ['Ø20H7(+0,025)', 'Ø20 H7', 'deviation-mismatch'],
    ['Ø20 H7/g6(-0,007/-0,028)', 'Ø20 H7/g6', 'deviation-mismatch'],
    ['Ø20 -0,021', 'Ø20 h7', 'assumed-side'],
    ['Ø20 +21', 'Ø20 H7', 'assumed-unit'],
    ['Ø20 +0,03', 'Ø20 +0.03/0', 'no-class'],
    ['Ø20А', 'Ø20 H7', 'replaced-class'],
    ['Ø20 А/Х', 'Ø20 H7/f7', 'replaced-class'],
    ['20 А4 ОСТ', '20 H11', 'replaced-class'],
    ['4xØ10H7', 'Ø10 H7', 'skipped-words'],
    ['1 200 H7', '200 H7', 'skipped-words'],
  ])('%s is %s, with the note %s', (text, designation, code) => {
    expect([readJoint(text).designation, codesOf(text)]).toEqual([designation, [code]]);
  });

  test('a mismatch names the class that the typed deviations are', () => {
    expect(readJoint('Ø20H7(+0,033)').notes[0].text.en).toMatch(/which is H8.*H7 has \+0.021\/0/);
  });

  test.each([
    ['20 M6', ['Ø20 M6', 'M6']],
    ['4M8', ['Ø4 M8', 'M8']],
    ['отверстие Ø5 M6', ['Ø5 M6', 'M6']],
    ['g6', ['Ø20 g6', 'G6']],
    ['ф20 н7', ['Ø20 H7', 'Ø20 h7']],
    ['вал 20H7', ['20 h7', '20 H7']],
    ['10 H7 g6 k6', ['10 H7/g6', '10 H7/k6']],
    ['Ø20А3', ['Ø20 H8', 'Ø20 H9', 'Ø20 A3']],
    ['Ø20Н1', ['Ø20 K6', 'Ø20 k5', 'Ø20 H1']],
    ['Ø20Х', ['Ø20 F8', 'Ø20 f7']],
    ['Штифт 8 m6 DIN 7', ['Ø8 m6', 'M6']],
    ['Вал прецизионный 20 h6 L=1000', ['20 h6']],
    ['допуск отверстия 12 по 7 квалитету', ['12 H7', '12 h7', '12 js7']],
    ['Ø20 IT7', ['Ø20 H7', 'Ø20 h7', 'Ø20 js7']],
    ['Ø100 +35', ['Ø100 H7', 'Ø100 +35/0 mm']],
    ['Развертка ф10 H7', ['Ø10 H7']],
  ])('%s is asked about', (text, suggestions) => {
    expect(jsonOf(`/fit ${text}`).error).toMatchObject({ code: 'ambiguous', suggestions });
  });

  test.each(['H7/g6', 'G7', 'k6', 'ГОСТ 30893.1-m'])('%s is asked for its size', (text) => {
    expect(jsonOf(`/fit ${text}`).error.message).toMatch(/depend on the size/);
  });

  test.each([
    'Лампа 12 H7',
    'Развертка машинная 12H7 Р6М5',
    'Круг калиброванный ф20 h11',
    'Сталь 20Х13',
    'Круг ф20 40Х',
    'Труба ф20х3',
    'Ø20x2',
    'Ø10 L50',
    '1" H7',
    '2 см H7',
    '20+5',
    '20-80 мкм',
    'Ø20 H7/g',
    'Ø20 А/g6',
  ])('%s gets no answer', (text) => {
    expect(jsonOf(text).ok).toBe(false);
  });

  test.each([
    ['Ø20 H7/g6 и H7/f7', ['Ø20 H7/g6', 'Ø20 H7/f7']],
    ['M12-6g, Ø20H7', ['M12-6g', 'Ø20 H7']],
    ['Ø20H7; Ø20H7', ['Ø20 H7']],
    ['Ø1H7 Ø2H7 Ø3H7 Ø4H7 Ø5H7 Ø6H7', ['Ø1 H7', 'Ø2 H7', 'Ø3 H7', 'Ø4 H7', 'Ø5 H7', 'too-long']],
  ])('%s holds several', (text, names) => {
    expect(namesOf(text)).toEqual(names);
  });

  test('the hole that is drilled for a thread is named as passed over', () => {
    const { designation, notes } = readJoint('Сверлить отверстие Ø10,2H12 под резьбу М12-7H');
    expect([designation, notes[0].text.en]).toEqual(['M12-7H', expect.stringContaining('Ø10,2H12')]);
  });

  test.each(PLAIN_SAMPLES)('%s reads back from its query and, with Ø, from its titles', (text) => {
    const joint = readJoint(text);
    const spellings = [joint.query, ...(joint.isDiameter ? [joint.title.ru, joint.title.en, joint.designation] : [])];
    expect(spellings.map((spelling) => jointOf(spelling)?.designation)).toEqual(spellings.map(() => joint.designation));
  });
});

describe('no thread is taken for a fit, or the reverse', () => {
  const asBefore = (text: string) => readThreads(text).map((reading) => reading.thread?.designation ?? reading.code);

  test.each([
    'M6',
    'm6',
    'G6',
    'M12 g6',
    'M 12 g6',
    'M12 x 1.5 g6',
    'M12 H7/g6',
    '10-7H',
    'E27',
    'K3/4',
    '2 E27',
    '4-M8',
    '2 G1',
    '2 M12',
    '20 P2',
    '40x7',
    '3-0,5',
    '1/4-20 H3',
    'M6/M8',
    'Ø5 M6x1-6H THRU',
    'Ручка Ø40 M8',
    'Ø10,2 M12',
    'Ø40 E27',
    'd20 P2',
    'резьба 10 H7',
    'Винт M8 A2',
    ...SAMPLES,
  ])('%s is left to the reader of threads', (text) => {
    expect(namesOf(text)).toEqual(asBefore(text));
  });

  test('every listed thread is, in either case and with each usual class', { tags: 'sweep' }, () => {
    const texts = [
      ...standardSizes().flatMap(({ query }) => [query, query.toLowerCase().replaceAll('×', ' x ')]),
      ...FAMILIES.flatMap(({ example, usualClasses, sizes }) =>
        usualClasses.flatMap((name) => ['-', ' '].map((joiner) => `${sizes()[3]?.query ?? example}${joiner}${name}`)),
      ),
    ];
    expect(texts.length).toBeGreaterThan(2000);
    expect(texts.filter((text) => readJoints(text).some(({ joint }) => joint?.type === 'plain'))).toEqual([]);
  });

  test('every class with Ø is itself, and with none reads back from its query', { tags: 'sweep' }, () => {
    const faults = EVERY_CLASS.flatMap((name) =>
      [true, false].flatMap((isDiameter) => {
        const joint = plainJointOf(designationOfClasses(name, lengthOf(30, 'mm'), isDiameter));
        return joint && jointOf(joint.query)?.designation !== joint.designation ? [joint.query] : [];
      }),
    );
    expect(faults).toEqual([]);
  });

  test('no size with a class that drawings use is answered as a thread', () => {
    const names = EVERY_CLASS.filter((name) => /^[^xX]+(?<!\d)([5-9]|10)$/.test(name));
    const spellings = fc.tuple(
      fc.constantFrom('', 'Ø', 'ф', 'd='),
      fc.integer({ min: 1, max: 500 }),
      fc.constantFrom('', ' '),
      fc.constantFrom(...names),
    );
    fc.assert(
      fc.property(spellings, (pieces) => readJoints(pieces.join('')).every(({ joint }) => joint?.type !== 'thread')),
      { seed: SEED, numRuns: 600 },
    );
  });
});

test('a thread after a class is a thread, and a class that may be something else says so', () => {
  expect(namesOf('Ø20 H7 M12')).toEqual(['Ø20 H7', 'M12-6H/6g']);
  expect(namesOf('16 E14')).toEqual(['ambiguous']);
  for (const text of ['Ø10 R5', 'Ø20 C1', 'Ø8 A2']) expect(codesOf(text), text).toContain('corrected-input');
});

test.each(['Ø0.500 +0.0005 in', '1 000 H7', '/check Ø20 H7/g6 втулка 19,99'])('“%s” gets no figure', (text) => {
  expect(jsonOf(text).ok).toBe(false);
});

test('a hole and a shaft that are measured together are offered one at a time', () => {
  expect(jsonOf('/check Ø20 H7/g6 hole 20.01 shaft 19.99').error.suggestions).toEqual([
    '/check Ø20 H7/g6 D=20.01',
    '/check Ø20 H7/g6 d=19.99',
  ]);
});

test('a bored hole is checked, and gets no tap drill', () => {
  expect(jsonOf('расточил отверстие 25H7 получилось 25,03').verdict).toBe('fail');
});
