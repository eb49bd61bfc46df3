import { nameOf } from './catalogue.ts';

const FLOAT_NOISE = 1e-9;

/** `faultsOf(rows, read)` lists what breaks the law in a table; `read(path)` gives the rows of any other. */
export function law(name, faultsOf) {
  return {
    name,
    faultsOf,
    /** Excuses faults, given as they are reported, value included. One that no longer occurs is itself a fault. */
    except: (reason, ...excused) =>
      law(`${name}, except ${reason}`, (rows, read) => {
        const faults = faultsOf(rows, read);
        return [
          ...faults.filter((fault) => !excused.includes(fault)),
          ...excused.filter((fault) => !faults.includes(fault)).map((fault) => `no longer an exception: ${fault}`),
        ];
      }),
  };
}

/** Stands in place of a table's laws where none exists. */
export const snapshotOnly = (reason) => ({ reason });

/** A margin that is a share of the expected value. */
export const percent = (share) => (expected) => (Math.abs(expected) * share) / 100;

function isNear(actual, expected, margin) {
  if (!Number.isFinite(expected) || !Number.isFinite(actual)) return actual === expected;
  return Math.abs(actual - expected) <= (typeof margin === 'function' ? margin(expected) : margin) + FLOAT_NOISE;
}

const faultAt = (row, column) => `${nameOf(row)}: ${column} = ${row[column]}`;
const columnsLike = (row, pattern) => Object.keys(row).filter((column) => pattern.test(column));

/** `expectedOf(row, read)` gives values by column. Empty cells, and expected values that are null, are passed over. */
export const follows = (name, expectedOf, margin = 0) =>
  law(name, (rows, read) =>
    rows.flatMap((row) =>
      Object.entries(expectedOf(row, read))
        .filter(([column, value]) => row[column] !== null && value !== null && !isNear(row[column], value, margin))
        .map(([column]) => faultAt(row, column)),
    ),
  );

/** For `follows`: a value for each column that matches. `expectedOf` takes the column and the pattern's groups. */
export const forColumns = (row, pattern, expectedOf) =>
  Object.fromEntries(
    columnsLike(row, pattern).map((column) => [column, expectedOf(column, ...pattern.exec(column).slice(1))]),
  );

export const everyRow = (name, isRight) =>
  law(name, (rows, read) => rows.filter((row) => !isRight(row, read, rows)).map(nameOf));

/** `triplesOf(rows, read)` gives `[label, actual, expected]` for each thing to compare. */
export const compares = (name, triplesOf, margin = 0) =>
  law(name, (rows, read) =>
    triplesOf(rows, read)
      .filter(([, actual, expected]) => !isNear(actual, expected, margin))
      .map(([label, actual, expected]) => `${label}: ${actual}, not ${expected}`),
  );

/** Reads `1/4=20, 5/16=18` as a map. */
export const listOf = (text) =>
  new Map(
    text.split(',').map((entry) => {
      const [key, value] = entry.trim().split('=');
      return [key, Number(value)];
    }),
  );

/** `entryOf(row)` gives `[key, value]`, or null for a row that the list does not cover. Neither may lack a key. */
export const matchesList = (name, list, entryOf, margin = 0) =>
  compares(
    name,
    (rows) => {
      const entries = rows.map(entryOf).filter(Boolean);
      const missing = [...list].filter(([listed]) => !entries.some(([key]) => `${key}` === listed));
      return [
        ...entries.map(([key, value]) => [key, value, list.get(`${key}`)]),
        ...missing.map(([key, value]) => [key, 'missing', value]),
      ];
    },
    margin,
  );

/** The row with the same keys as `row`. */
export const twinOf = (row, rows, keys) => rows.find((other) => keys.every((key) => other[key] === row[key]));

export const agreesWith = (path, keys, pattern) =>
  follows(`agrees with ${path} in ${pattern.source}`, (row, read) => {
    const twin = twinOf(row, read(path), keys);
    return twin ? forColumns(row, pattern, (column) => twin[column]) : {};
  });

export const rowsAreIn = (path, keys) =>
  everyRow(`each row is in ${path}`, (row, read) => twinOf(row, read(path), keys));

export const sameRowsAs = (path, keys) =>
  compares(`has the rows of ${path}`, (rows, read) => {
    const [own, other] = [rows, read(path)].map((table) => table.map((row) => keys.map((key) => row[key]).join(' ')));
    return (own.length > other.length ? own : other).map((_, index) => [`row ${index + 1}`, own[index], other[index]]);
  });

/** Holds each filled cell against the last one above it, among the rows that have the same `group` cell. */
const downColumns = (verb, isInOrder) => (pattern, group) =>
  law(`${pattern.source} ${verb} down the table${group ? ` for one ${group}` : ''}`, (rows) =>
    columnsLike(rows[0], pattern).flatMap((column) => {
      const last = new Map();
      return rows.flatMap((row) => {
        if (row[column] === null) return [];
        const above = last.get(row[group]);
        last.set(row[group], row[column]);
        return above === undefined || isInOrder(above, row[column]) ? [] : [faultAt(row, column)];
      });
    }),
  );

export const grows = downColumns('grows', (above, below) => below > above);
export const falls = downColumns('falls', (above, below) => below < above);
export const neverShrinks = downColumns('never shrinks', (above, below) => Math.abs(below) >= Math.abs(above));
export const neverGrows = downColumns('never grows', (above, below) => below <= above);
export const staysTheSame = downColumns('stays the same', (above, below) => below === above);

/** The filled cells of these columns grow from each to the next. */
export const inOrder = (...columns) =>
  everyRow(columns.join(' < '), (row) =>
    columns
      .map((column) => row[column])
      .filter((value) => value !== null)
      .every((value, index, values) => index === 0 || value > values[index - 1]),
  );

export const rangesJoin = (unit) =>
  law('the ranges leave no gaps', (rows) => {
    const [over, upto] = [`over_${unit}`, `upto_${unit}`];
    const joins = (row, above) =>
      !above || row[over] === above[upto] || (row[over] === above[over] && row[upto] === above[upto]);
    return rows.filter((row, index) => !(row[over] < row[upto] && joins(row, rows[index - 1]))).map(nameOf);
  });
