import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, casesIn, faultsIn, jsonOf } from '../support/cases.ts';
import { brokenPromises } from '../support/promises.ts';
import { SAMPLES } from '../support/threads.ts';

const BOLT = 'M20×2-5g6g';
const JOINT = 'M20×2-5H/5g6g';
const COMMANDS = ['/gauge', '/wires', '/drill', '/check'];

test("every case from the standards' tables holds", () => {
  expect(casesIn('workshop').length).toBeGreaterThan(30);
  expect(faultsIn('workshop')).toEqual([]);
});

describe('measurements', () => {
  const found = (text: string) => {
    const { measured, errors } = jsonOf(`/check ${text}`);
    return [
      ...measured.map(({ symbol, value }) => `${symbol}=${value}`),
      errors?.pitchError ?? [],
      errors?.flankAngles ?? [],
    ]
      .flat()
      .join(' ');
  };

  test.each([
    'd2=18.62 dP=0.02 da=30',
    'д2=18,62, дП=20 мкм, да=0,5°',
    "d₂ = 18,62мм;Δp=±0,02 δα/2=0°30'",
    'd2: 18,62 DP 0,02 угол=30 мин',
    'da=30/30 dP=20um 18,62',
  ])('%s is read the same in any spelling', (text) => {
    expect(found(`${BOLT} ${text}`)).toBe('d2=18.62 0.02 30 30');
  });

  test.each([
    [`${BOLT} 18,62`, 'd2=18.62'],
    [`18,62 ${BOLT}`, 'd2=18.62'],
    [`${BOLT} 19,9 18,7`, 'd=19.9 d2=18.7'],
    [`${BOLT} 17,5`, 'd1=17.5'],
    [`${JOINT} 18,8`, 'D2=18.8'],
    [`${JOINT} 20,02`, 'd=20.02'],
    [`болт ${JOINT} 18,8`, 'd2=18.8'],
    ['M20 1,5 18,9', 'd2=18.9'],
    ['Tr 40 7 36,2', 'd2=36.2'],
    ['1" ОСТ 1260 кл.2 23,2', 'd2=23.2'],
    ['1/4-20 UNC-2A .215', 'd2=0.215'],
  ])('the lone number in %s is %s, and the answer says so', (text, taken) => {
    expect(found(text)).toBe(taken);
    expect(jsonOf(`/check ${text}`).notes.map(({ code }) => code)).toContain('matched-diameter');
  });

  test('a pitch after the diameter is not a measurement', () => {
    expect(jsonOf('/check M20 1,5')).toMatchObject({ pitch: 1.5, verdict: null });
  });

  test("a size that fails here and lies in the other part's zone is pointed out", () => {
    const { verdict, notes } = jsonOf(`/check ${JOINT} d2=18,8`);
    expect([verdict, notes[0].code]).toEqual(['fail', 'other-side']);
    expect(answerTo(`/check ${JOINT} d2=18,8`).buttons[0][0].message).toBe(`/check ${JOINT} D2=18.8`);
  });
});

test.each([
  ['/check', BOLT, 'D2=18,62', 'ambiguous', ['d2=18.62']],
  ['/check', 'M20×2-5H', 'd2=18,8 d1=17,9', 'ambiguous', ['D2=18.8 D1=17.9']],
  ['/check', JOINT, 'd2=18,6 D2=18,8', 'ambiguous', ['d2=18.6', 'D2=18.8']],
  ['/check', JOINT, '18,68', 'ambiguous', ['d2=18.68', 'D2=18.68']],
  ['/check', BOLT, 'd=0,78 d2=0,733', 'ambiguous', ['d=0.78in d2=0.733in']],
  ['/check', '1/4-20 UNC-2A', 'd2=5.46', 'ambiguous', ['d2=5.46mm']],
  ['/check', BOLT, 'd2=19,9', 'ambiguous', ['d=19.9', 'd2=19.9mm']],
  ['/check', BOLT, 'd2=18,6 d2=18,7', 'ambiguous', ['d2=18.6', 'd2=18.7']],
  ['/check', BOLT, 'dP=20', 'ambiguous', ['dP=20um']],
  ['/check', '1/2-13 UNC-2A', 'dP=0.005', 'ambiguous', ['dP=0.005in', 'dP=0.005mm']],
  ['/check', BOLT, 'da=0,5', 'ambiguous', ['da=0.5deg', 'da=0.5min']],
  ['/check', BOLT, 'da=10,20', 'ambiguous', ['da=10/20', 'da=10.20min']],
  ['/check', BOLT, 'da=10 20', 'ambiguous', ['da=10/20', 'da=10 size=20mm']],
  ['/check', BOLT, 'da1=10', 'unreadable', ['da=10']],
  ['/check', BOLT, 'M=20,35', 'unreadable', ['M=20.35 wire=1.155']],
  ['/check', BOLT, 'M=20,35 wire=1,155 d2=18,6', 'ambiguous', ['M=20.35 wire=1.155', 'd2=18.6']],
  ['/check', BOLT, 'd2=', 'unreadable', ['']],
  ['/check', BOLT, 'd2=18,70-18,72', 'unreadable', ['']],
  ['/check', BOLT, 'd2=18,70 угол 59°', 'ambiguous', ['d2=18.70']],
  ['/check', BOLT, 'd2=18,6 angle=60,5', 'ambiguous', ['d2=18.6 da=60.5']],
  ['/check', 'E27', 'd=26,3 dP=0,01', 'not-in-standard', ['d=26.3']],
  ['/wires', '1/4-20 UNC-2A', 'wire=0.733', 'ambiguous', ['wire=0.733mm']],
  ['/wires', BOLT, 'проволочка=3', 'not-in-standard', ['wire=1.155']],
  ['/fit', BOLT, 'coat=0,012', 'ambiguous', ['coat=0.012mm', 'coat=0.012um']],
  ['/fit', BOLT, 'coat=-5', 'unreadable', ['coat=12']],
])('%s %s %s is asked about', (command, thread, options, code, readings) => {
  const suggestions = readings.map((reading) => `${command} ${thread} ${reading}`.trim());
  expect(jsonOf(`${command} ${thread} ${options}`).error).toMatchObject({ code, suggestions });
});

describe('buttons', () => {
  test.each([...COMMANDS, '/fit coat=5'])(
    '%s keeps every promise for every family',
    (command) => {
      const faults = SAMPLES.flatMap((text, index) =>
        brokenPromises(command, text, index % 2 === 0 ? 'ru' : 'en').map((fault) => `${text}: ${fault}`),
      );
      expect(faults).toEqual([]);
    },
    60_000,
  );

  test('a command is offered exactly where it has an answer', () => {
    const wrong = SAMPLES.flatMap((text) => {
      const offered = answerTo(`/fit ${text} buttons=all`)
        .buttons.flat()
        .map(({ message }) => message.split(' ')[0]);
      const isAnswered = (command: string) =>
        jsonOf(`${command} ${text}`).ok && jsonOf(`${command} ${text}`).gauges?.length !== 0;
      return COMMANDS.filter((command) => offered.includes(command) !== isAnswered(command)).map(
        (command) => `${command} ${text}`,
      );
    });
    expect(wrong).toEqual([]);
  });

  test("every example in /check's own answer is checked, and one without errors passes", () => {
    const examples = SAMPLES.flatMap((text) =>
      answerTo(`/check ${text}`, 'ru').blocks.filter(({ kind }) => kind === 'example'),
    );
    expect(examples.length).toBeGreaterThan(100);
    const wrong = examples.filter(
      ({ message }) => !(message.includes('dP') ? ['pass', 'fail'] : ['pass']).includes(jsonOf(message).verdict),
    );
    expect(wrong).toEqual([]);
  });

  test('any mix of options is answered or refused, and an answer can be asked for again', () => {
    const names = [
      'd',
      'd2',
      'd3',
      'D2',
      'D1',
      'M',
      'wire',
      'dP',
      'da',
      'da1',
      'coat',
      'set',
      'kind',
      'unit',
      'side',
      '',
    ];
    const values = [
      '18,62',
      '19.9',
      '20,35',
      '1,155',
      '0,02',
      '30',
      '0',
      '-1',
      '0.215',
      '11,15',
      '5.46mm',
      '20/40',
      '999999',
      'in',
      'nut',
      'plain',
      '',
      '1e3',
    ];
    const option = fc
      .tuple(fc.constantFrom(...names), fc.constantFrom(...values))
      .map(([name, value]) => (name ? `${name}=${value}` : value));
    const threads = fc.constantFrom(
      JOINT,
      BOLT,
      '1/4-20 UNC',
      'M12×1.5-2H5C(2)/3p(2)-15',
      'Rp/R1½',
      'M36×Ph6P3-5H/5g6g-S(12)-LH',
    );
    fc.assert(
      fc.property(
        fc.constantFrom('/check', '/check', '/wires', '/gauge', '/fit'),
        threads,
        fc.array(option, { maxLength: 3 }),
        (command, thread, options) => {
          const text = [thread, ...options].join(' ');
          expect(brokenPromises(command, text, 'ru')).toEqual([]);
          const answer = answerTo(`${command} ${text}`);
          if (answer.kind === 'result') expect(answerTo(answer.message).summary).toBe(answer.summary);
        },
      ),
      { seed: 5, numRuns: 400 },
    );
  }, 60_000);
});

test.each(['/drill M6 раскатник', '/drill M6 form tap'])('%s gets no cutting-tap drill', (message) => {
  expect(jsonOf(message).error).toMatchObject({ code: 'not-in-standard', suggestions: ['/fit M6'] });
});

test('a command called by its Russian name is suggested', () => {
  expect(jsonOf('/сверло М8').error.suggestions[0]).toBe('/drill M8');
});
