import { describe, expect, test } from 'vitest';
import { readCommitted, TEXTS } from './support/catalogue.ts';
import { faultsUnder, GUARDS, gapsIn, LAWS } from './support/guards.ts';
import { follows, snapshotOnly } from './support/laws.ts';

test('every table has laws, or says why it has only the snapshot', () => {
  expect(gapsIn(GUARDS, [...TEXTS.keys()])).toEqual([]);
});

test.each([...new Set(LAWS.map((law) => law.path))])('%s obeys its laws', (path) => {
  const faults = LAWS.filter((law) => law.path === path).flatMap((law) =>
    faultsUnder(law, readCommitted).map((fault) => `${fault} (law: ${law.name})`),
  );
  expect(faults).toEqual([]);
});

describe('a declaration', () => {
  const excuse = ['new/sizes', snapshotOnly('Names only.')];

  test.each([
    ['is missing', [], 'tables/new/sizes.csv has no guard'],
    ['lists no law', [['new/sizes', []]], 'has no guard'],
    ['gives no reason', [['new/sizes', snapshotOnly(' ')]], 'has no guard'],
    ['is repeated', [excuse, excuse], 'is declared twice'],
    ['outlives its table', [excuse, ['old/sizes', excuse[1]]], 'old/sizes has a guard but no table'],
  ])('that %s is reported', (_, guards, message) => {
    expect(gapsIn(guards, ['new/sizes'])).toEqual([expect.stringContaining(message)]);
  });
});

describe('a law', () => {
  const doubles = follows('b is 2a', (row) => ({ b: 2 * row.a }));

  test('is broken by a column that does not exist, on either side', () => {
    expect(doubles.faultsOf([{ a: 1 }])).toEqual(['1: b = undefined']);
    expect(doubles.faultsOf([{ b: 2 }])).toEqual(['2: b = 2']);
  });

  test('excuses only the value that its exception names', () => {
    const { faultsOf } = doubles.except('a misprint', '1: b = 3');
    expect(faultsOf([{ a: 1, b: 3 }])).toEqual([]);
    expect(faultsOf([{ a: 1, b: 4 }])).toContain('1: b = 4');
    expect(faultsOf([{ a: 1, b: 2 }])).toEqual(['no longer an exception: 1: b = 3']);
  });
});
