import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainText } from '../src/answer/plain-text.ts';
import { FAMILIES } from '../src/families/catalogue.ts';
import { respond } from '../src/respond.ts';
import { NOTE_CODES } from '../src/thread/note.ts';
import { answerTo } from './support/cases.ts';

const ROOT = new URL('../', import.meta.url);
const PAGES = [
  'README.md',
  'README.ru.md',
  'CONTRIBUTING.md',
  'tables/README.md',
  ...readdirSync(new URL('docs', ROOT)).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const textOf = (page) => readFileSync(new URL(page, ROOT), 'utf8').replaceAll('\r\n', '\n');

test.each([
  ['README.md', 'en'],
  ['README.ru.md', 'ru'],
])('the questions of %s get the answers that it shows', (page, language) => {
  const rows = [...textOf(page).matchAll(/^\| `([^`]+\?)` \| (.+) \|$/gm)];
  expect(rows.length).toBe(3);
  for (const [, question, line] of rows) expect(plainText(answerTo(question, language)).split('\n')[1]).toBe(line);
  expect(textOf(page)).toContain(plainText(answerTo('M20×2-5H/5g6g', language)));
});

test('each question and reply in the page on questions is taken as it says', () => {
  const rows = [...textOf('docs/questions.md').matchAll(/^\| (?:`([^`]+)` \| )?`([^`]+)` \| `([^`]+)` \|$/gm)];
  expect(rows.length).toBeGreaterThan(15);
  const taken = rows.map(([, repliedTo, text]) => respond(text, { language: 'en', repliedTo })[0].message);
  expect(taken).toEqual(rows.map(([, , , message]) => message));
});

test.each(['docs/guide.en.md', 'docs/guide.ru.md'])('every command that %s shows is answered', (page) => {
  const messages = [...textOf(page).matchAll(/`(\/\w+ [^`]+)`/g)].map(([, message]) => message);
  expect(messages.length).toBeGreaterThan(15);
  expect(messages.filter((message) => answerTo(message).kind === 'refusal')).toEqual([]);
});

test.each(['docs/workshop.md', 'docs/coursework.md', 'docs/plain-fits.md'])(
  'every example in %s is answered',
  (page) => {
    // An example stands in backticks, or on an indented line, where two spaces part it from a remark.
    const examples = [...textOf(page).matchAll(/`(\/\w+ [^`]+)`|^ {4}(\/.+?)(?= {2}|$)/gm)];
    const messages = examples.map(([, inline, indented]) => inline ?? indented);
    expect(messages.length).toBeGreaterThan(5);
    expect(messages.filter((message) => answerTo(message).kind === 'refusal')).toEqual([]);
  },
);

test('the table of notes explains every code, and no other', () => {
  const [section] = /^## Notes$.*?^## /ms.exec(textOf('docs/json.md'));
  const explained = [...section.matchAll(/^\| `([\w-]+)` \| \S/gm)].map(([, code]) => code);
  expect(explained.toSorted()).toEqual(NOTE_CODES.toSorted());
});

test('every family is in the table of families', () => {
  expect(FAMILIES.filter(({ id }) => !textOf('docs/families.md').includes(`| \`${id}\` |`))).toEqual([]);
});

test.each(PAGES)('the links and pictures of %s lead somewhere', (page) => {
  const targets = [...textOf(page).matchAll(/(?:\]\(|src=")(?!https?:|#)([^)"#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(new URL(target, new URL(page, ROOT))))).toEqual([]);
});
