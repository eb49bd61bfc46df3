import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { recordsOf } from '../../src/tables/records.ts';
import { cell, parseTable } from '../../src/tables/table.ts';
import { TEXTS } from './support/catalogue.ts';

test('every table names its standard and its basis, and its file name agrees', () => {
  expect(TEXTS.size).toBeGreaterThan(60);
  for (const [path, text] of TEXTS) {
    expect(text, path).toMatch(/^# standard: .+\n# basis: (standard|secondary|unverified)\n# ru: .+\n# en: .+\n/);
    expect(text.includes('# basis: unverified'), path).toBe(path.endsWith('.unverified'));
  }
});

test('every table is read as a CSV parser reads it', () => {
  const parsed = (text) => parse(text, { columns: true, comment: '# ', comment_no_infix: true });
  for (const [path, text] of TEXTS) expect(recordsOf(text.replaceAll('\n', '\r\n')), path).toEqual(parsed(text));
});

describe('loading', () => {
  const HEADING = '# standard: GOST 1\n# basis: standard\n# ru: табл. 1\n# en: table 1\n';
  const load = (text) => parseTable(text, { pitch_mm: cell.number }, () => null);

  test('gives exact lengths, and nothing for an empty cell', () => {
    const [row] = load(`${HEADING}pitch_mm,grade4_um,grade8_um\n0.35,53,\n`);
    expect([
      row.figure('P', 'pitch_mm').value,
      row.figure('T', 'grade4_um').value,
      row.figure('T', 'grade8_um'),
    ]).toEqual([350_000, 53_000, null]);
  });

  test.each([
    ['a cell that is no number', `${HEADING}pitch_mm,grade4_um\n0.35,5З\n`],
    ['an empty key', `${HEADING}pitch_mm,grade4_um\n,53\n`],
    ['a short row', `${HEADING}pitch_mm,grade4_um\n0.35\n`],
    ['no source', 'pitch_mm,grade4_um\n0.35,53\n'],
  ])('rejects %s', (_, text) => expect(() => load(text)).toThrow());
});
