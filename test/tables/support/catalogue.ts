import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

const FOLDER = new URL('../../../tables/', import.meta.url);

/** The text of every table, by its path under tables/ without `.csv`. */
export const TEXTS = new Map(
  readdirSync(FOLDER, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.csv'))
    .sort()
    .map((name) => [name.slice(0, -4), readFileSync(new URL(name, FOLDER), 'utf8').replaceAll('\r\n', '\n')]),
);

export const isNumeral = (text) => /^-?\d+(\.\d+)?$/.test(text);

/** A table's header and rows, as they are written. */
export const recordsOf = (text) => parse(text, { comment: '# ', comment_no_infix: true });

const cellOf = (text) => (text === '' ? null : isNumeral(text) ? Number(text) : text);

function rowsOf(text) {
  const [header, ...records] = recordsOf(text);
  return records.map((record) => Object.fromEntries(header.map((column, index) => [column, cellOf(record[index])])));
}

const parsed = new Map();

/** A committed table's rows. A numeral is a number, and an empty cell is null. */
export function readCommitted(path) {
  if (!TEXTS.has(path)) throw new Error(`tables/${path}.csv does not exist`);
  if (!parsed.has(path)) parsed.set(path, rowsOf(TEXTS.get(path)));
  return parsed.get(path);
}

/** Reads the tables as they would be if one of them had this text. */
export function readerWith(changedPath, text) {
  const rows = rowsOf(text);
  return (path) => (path === changedPath ? rows : readCommitted(path));
}

const FURTHER_KEYS = ['upto_mm', 'upto_um', 'pitch_mm', 'size', 'diameter', 'engagement', 'class', 'grade'];

/** A row's first cell and the keys that follow it: `5.6 11.2 1.25`, `BSW 5/16`. */
export function nameOf(row) {
  const columns = Object.keys(row);
  const end = columns.findIndex((column, index) => index > 0 && !FURTHER_KEYS.includes(column));
  return Object.values(row)
    .slice(0, end < 0 ? undefined : end)
    .join(' ');
}
