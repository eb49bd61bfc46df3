import { expect, test } from 'vitest';
import { plainText } from '../../src/answer/plain-text.ts';
import { COMMANDS } from '../../src/catalogue.ts';
import { renderSvg } from '../../src/diagram/output/svg.ts';
import { diameterOf, OUTER_AND_INNER, sideOf } from '../../src/families/common/limits.ts';
import { findCommand } from '../../src/respond.ts';
import { givenFigure } from '../../src/thread/figure.ts';

const mm = (symbol, amount) => givenFigure(symbol, Math.round(amount * 1e6));
const side = (kind, symbol, toleranceClass, upper, lower) =>
  sideOf(kind, OUTER_AND_INNER, {
    toleranceClass,
    majorDiameter: diameterOf(symbol, mm(symbol, 20), { upper: mm('es', upper), lower: mm('ei', lower) }),
  });
const title = { ru: 'Ø20 H7/g6', en: 'Ø20 H7/g6' };

/** Two sides and no pitch, with the deviations of ISO 286-2. */
const PLAIN = {
  ...{
    type: 'plain',
    family: 'plain',
    name: title,
    guide: { purpose: title },
    designation: title.en,
    title,
    query: title.en,
  },
  ...{
    parts: [],
    standards: ['ISO 286'],
    counterpart: null,
    unit: 'mm',
    diameter: mm('d', 20),
    fit: null,
    facts: [],
    notes: [],
  },
  external: side('external', 'd', 'g6', -0.007, -0.02),
  internal: side('internal', 'D', 'H7', 0.021, 0),
};
const answerOf = (name, options = new Map()) =>
  findCommand(name).answer(PLAIN, { side: null, unit: null, buttonPage: 1 }, options, {
    text: '',
    language: 'en',
    commands: COMMANDS,
  });

test('a command that takes a joint gives text, a picture and JSON without a pitch', () => {
  const answer = answerOf('fit');
  expect(plainText(answer)).toMatch(/d +19\.980 +19\.993/);
  expect(renderSvg(answer.picture.scene())).toContain('20.021');
  expect(answer.json()).toMatchObject({ diameter: 20, internal: { majorDiameter: { max: 20.021 } } });
  expect(answer.json()).not.toHaveProperty('pitch');
  expect(plainText(answerOf('details'))).toMatch(/ei +−20/);
});

test('a command that takes a thread refuses any other joint, and gets no button under it', () => {
  expect(answerOf('wires')).toMatchObject({ type: 'refusal', suggestions: ['/fit Ø20 H7/g6'] });
  expect(answerOf('fit', new Map([['coat', { value: '12' }]]))).toMatchObject({ type: 'refusal' });
  const offered = answerOf('fit')
    .buttons.flat()
    .map(({ message }) => message.split(' ')[0]);
  expect(new Set(offered)).toEqual(new Set(['/details', '/svg', '/fit']));
});
