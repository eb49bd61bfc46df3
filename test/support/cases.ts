import { readFileSync } from 'node:fs';
import { respond } from '../../src/respond.ts';

export const answerTo = (message: string, language: 'ru' | 'en' = 'en') => respond(message, { language })[0];
export const jsonOf = (message: string) => JSON.parse(JSON.stringify(answerTo(message).json()));

export function casesIn(name: string) {
  const text = readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** A step `number=21` picks an item of an array by one of its fields. */
function dig(answer, path: string) {
  let value = answer;
  for (const [field, wanted] of path.split('.').map((step) => step.split('='))) {
    value = wanted === undefined ? value?.[field] : value?.find((item) => `${item[field]}` === wanted);
  }
  return value;
}

function identityOf(message: string) {
  const clean = jsonOf(message);
  if (!clean.ok) return { ok: 'the clean spelling is answered' };
  const statesClasses = !clean.notes.some((note) => note.code === 'assumed-class');
  const paths = [
    'family',
    'diameter',
    'pitch',
    'starts',
    'hand',
    ...(statesClasses ? ['external.class', 'internal.class'] : []),
  ];
  return Object.fromEntries(paths.map((path) => [path, dig(clean, path)]));
}

function faultsOf({ message, expect, within = 0, note, sameAs, refused, suggests, count, or }) {
  const answers = respond(message, { language: 'en' });
  const answer = { ...JSON.parse(JSON.stringify(answers[0].json())), count: answers.length };
  const wanted = refused
    ? { ok: false, ...(refused !== true && { 'error.code': refused }) }
    : { ok: true, ...expect, ...(sameAs && identityOf(sameAs)), ...(note && { [`notes.code=${note}.code`]: note }) };
  const faults = Object.entries({ ...wanted, ...(count && { count }) }).flatMap(([path, value]) => {
    const found = dig(answer, path);
    const isClose = typeof value === 'number' && typeof found === 'number' && Math.abs(found - value) <= within + 1e-9;
    return isClose || found === value ? [] : [`${message.slice(0, 60)}: ${path} is ${found}, not ${value}`];
  });
  if (suggests && !answer.error?.suggestions.some((suggestion) => suggestion.includes(suggests)))
    faults.push(`${message.slice(0, 60)}: ${suggests} is not suggested`);
  return faults.length > 0 && or && faultsOf({ message, ...or }).length === 0 ? [] : faults;
}

/** How the answers differ from what a fixture's cases expect; empty if they all hold. */
export const faultsIn = (name: string) => casesIn(name).flatMap(faultsOf);
