import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

export const SNAPSHOT_FILE = new URL('../snapshot.txt', import.meta.url);

const DIGEST_LENGTH = 16;
const MARK_LENGTH = 2;
const MOST_LINES_NAMED = 5;
const digestOf = (text, length) => createHash('sha256').update(text).digest('base64url').slice(0, length);
const linesOf = (text) => text.trimEnd().split('\n');

/** The digest decides whether a table has changed. The short marks, one for each line, only help to say where. */
export const entryOf = (text) => ({
  digest: digestOf(text, DIGEST_LENGTH),
  marks: linesOf(text)
    .map((line) => digestOf(line, MARK_LENGTH))
    .join(''),
});

export const parseSnapshot = (text) =>
  new Map(
    text
      .split(/\r?\n/)
      .filter(Boolean)
      .map((line) => line.split(' '))
      .map(([path, digest, marks]) => [path, { digest, marks }]),
  );

export const readSnapshot = () => parseSnapshot(readFileSync(SNAPSHOT_FILE, 'utf8'));

/** The snapshot's text, with only the named tables recorded afresh or, if they are gone, dropped. */
export function renewed(snapshot, texts, paths) {
  const unknown = paths.filter((path) => !texts.has(path) && !snapshot.has(path));
  if (unknown.length > 0) throw new Error(`No such table: ${unknown.join(', ')}`);
  const entries = new Map(snapshot);
  for (const path of paths) {
    if (texts.has(path)) entries.set(path, entryOf(texts.get(path)));
    else entries.delete(path);
  }
  return [...entries]
    .map(([path, { digest, marks }]) => `${path} ${digest} ${marks}\n`)
    .sort()
    .join('');
}

function changedLines(text, recorded) {
  const [now, before] = [entryOf(text).marks, recorded].map((marks) =>
    marks.match(new RegExp(`.{${MARK_LENGTH}}`, 'g')),
  );
  const lines = linesOf(text).map((line, index) => `line ${index + 1} (${line})`);
  if (now.length === before.length) return lines.filter((_, index) => now[index] !== before[index]);
  const first = now.findIndex((mark, index) => mark !== before[index]);
  return [`${now.length} lines for ${before.length}, differing from ${lines[first] ?? 'the end'}`];
}

/** How a table departs from the snapshot, and what to do about it; null if it does not. */
export function changeIn(path, text, snapshot) {
  const report = (what, advice) => `tables/${path}.csv ${what}. ${advice}, run: npx tsx test/tables/renew.ts ${path}`;
  const entry = snapshot.get(path);
  if (text === undefined) return report('is gone', 'If that is meant');
  if (!entry) return report('is not in the snapshot', 'Once you have compared it with its source');
  if (entry.digest === digestOf(text, DIGEST_LENGTH)) return null;
  const where = changedLines(text, entry.marks).slice(0, MOST_LINES_NAMED).join('; ');
  return report(where ? `has changed: ${where}` : 'has changed', 'Undo that or, if the source bears it out');
}
