import { expect, test } from 'vitest';
import * as library from '../src/index.ts';

test('the library exports three functions', () => {
  expect(Object.keys(library).sort()).toEqual(['ask', 'fit', 'picture']);
});

test('fit gives an answer or a refusal for each designation', () => {
  expect(library.fit('M20×2-5H/5g6g; M10-7g', { language: 'ru' })).toMatchObject([
    { ok: true, fit: { kind: 'clearance', min: 0.038, max: 0.333 } },
    {
      ok: false,
      error: { code: 'not-in-standard', message: expect.stringContaining('степени'), position: { start: 19, end: 21 } },
    },
  ]);
  expect(library.fit('')).toMatchObject([{ ok: false }]);
});

test('picture gives a PNG, or null for a refusal', async () => {
  expect(Buffer.from(await library.picture('/profile M20×2')).toString('latin1', 1, 4)).toBe('PNG');
  expect(await library.picture('M10-7g')).toBeNull();
});

test('ask takes any message, and tags each answer with its command', () => {
  expect(library.ask('/drill M8')).toMatchObject([{ ok: true, command: 'drill', designation: 'M8-6H/6g', drill: 6.8 }]);
  expect(library.ask('/id 11.85 1.75')[0].candidates[0].designation).toBe('M12');
  expect(library.ask('M8 M10', { language: 'ru' })).toEqual(library.fit('M8 M10', { language: 'ru' }));
  expect(library.ask('/nothing')).toMatchObject([{ ok: false, error: { code: 'unreadable' } }]);
});
