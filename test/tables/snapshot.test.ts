import { describe, expect, test } from 'vitest';
import { TEXTS } from './support/catalogue.ts';
import { changeIn, parseSnapshot, readSnapshot, renewed } from './support/snapshot.ts';

test('every table is as the snapshot records it', () => {
  const snapshot = readSnapshot();
  const paths = [...new Set([...TEXTS.keys(), ...snapshot.keys()])];
  const changes = paths.flatMap((path) => changeIn(path, TEXTS.get(path), snapshot) ?? []);
  expect(changes, changes.join('\n')).toHaveLength(0);
});

describe('the snapshot', () => {
  const TEXT = '# standard: GOST 1\nsize,tpi\n1/4,20\n5/16,18\n';
  const textsOf = (text) => new Map(['a/one', 'a/two'].map((path) => [path, text]));
  const snapshot = parseSnapshot(renewed(new Map(), textsOf(TEXT), ['a/one', 'a/two']));

  test.each([
    ['a cell', TEXT.replace('18', '16'), 'has changed: line 4 (5/16,16).'],
    ['the source', TEXT.replace('GOST 1', 'GOST 2'), 'has changed: line 1 (# standard: GOST 2).'],
    ['the header', TEXT.replace('tpi', 'n'), 'has changed: line 2 (size,n).'],
    ['a lost row', TEXT.replace('1/4,20\n', ''), 'has changed: 3 lines for 4, differing from line 3 (5/16,18).'],
    ['a lost last row', TEXT.replace('5/16,18\n', ''), 'has changed: 3 lines for 4, differing from the end.'],
    ['a lost table', undefined, 'is gone.'],
  ])('points to %s, and says how to renew it', (_, text, message) => {
    const change = changeIn('a/one', text, snapshot);
    expect(change).toContain(`tables/a/one.csv ${message}`);
    expect(change).toContain('npx tsx test/tables/renew.ts a/one');
  });

  test('reports a table that it does not have', () => {
    expect(changeIn('a/three', TEXT, snapshot)).toContain('is not in the snapshot');
  });

  test('is renewed only for the tables that are named', () => {
    const changed = TEXT.replace('18', '16');
    const after = parseSnapshot(renewed(snapshot, textsOf(changed), ['a/one']));
    expect(changeIn('a/one', changed, after)).toBeNull();
    expect(changeIn('a/two', changed, after)).toContain('has changed');
  });

  test('drops a table that is gone, and refuses a name that never was', () => {
    expect([...parseSnapshot(renewed(snapshot, new Map(), ['a/one'])).keys()]).toEqual(['a/two']);
    expect(() => renewed(snapshot, new Map(), ['a/typo'])).toThrow('No such table: a/typo');
  });
});
