import { expect, test } from 'vitest';
import { isNumeral, nameOf, readCommitted, TEXTS } from './support/catalogue.ts';
import { faultsUnder, LAWS } from './support/guards.ts';
import { breaksLaw, cellsOf, planted, randomFrom, SLIPS } from './support/planting.ts';
import { changeIn, entryOf } from './support/snapshot.ts';

const SEED = 16093;

function cellAt(path, rowName, column) {
  const row = readCommitted(path).findIndex((cells) => nameOf(cells) === rowName);
  return cellsOf(path).find((cell) => cell.row === row && cell.column === column);
}

test.each([
  ['unified/sizes', '7/8', 'unf_tpi', '12'],
  ['whitworth/bs-84', 'BSW 5/16', 'tpi', '16'],
  ['workshop/drills-number-letter', 'K', 'diameter_in', '0.218'],
  ['workshop/drills-number-letter', 'K', 'diameter_in', '0.282'],
  ['taper/npt', '1/2', 'useful_length_in', '0.5373'],
  ['taper/npt', '3', 'useful_length_in', '1.2001'],
  ['taper/npt', '3', 'ext_distance_in', '0.767'],
  ['workshop/holes', '0.8', 'offset_mm', '0.85'],
  ['workshop/holes', '0.8', 'offset_mm', '0.08'],
  ['workshop/holes', '0.8', 'shift_G_mm', '0.05'],
  ['workshop/holes', '0.8', 'grade5_mm', '0.14'],
  ['workshop/holes', '0.8', 'grade6_mm', '0.18'],
  ['workshop/holes', '0.8', 'grade6_mm', '0.15'],
  ['workshop/holes', '0.8', 'grade7_mm', '0.25'],
])('a law catches %s, %s, with %s as %s', (path, rowName, column, wrong) => {
  const cell = cellAt(path, rowName, column);
  expect(breaksLaw(cell, cell.text)).toBe(false);
  expect(breaksLaw(cell, wrong)).toBe(true);
});

test('the snapshot catches a wrong cell in every table, and a changed source', () => {
  const random = randomFrom(SEED);
  const missed = [...TEXTS].flatMap(([path, text]) => {
    const snapshot = new Map([[path, entryOf(text)]]);
    const cells = cellsOf(path);
    const cell = cells[random(cells.length)];
    const wrong = isNumeral(cell.text) ? SLIPS['last digit off by one'](cell, random) : `${cell.text}x`;
    const isNoticed = (changed) => changeIn(path, changed, snapshot) !== null;
    const isRight =
      !isNoticed(planted(cell, cell.text)) &&
      isNoticed(planted(cell, wrong)) &&
      isNoticed(text.replace('# en: ', '# en: x'));
    return isRight ? [] : [`${path}, row ${cell.row + 1}, ${cell.column}`];
  });
  expect(missed).toEqual([]);
});

/** The table with one gross error after another: a figure far off, or the text of another row. */
function* blundersIn(path, random) {
  const rows = readCommitted(path);
  for (let attempt = 0; attempt < 40; attempt++) {
    for (const column of Object.keys(rows[0])) {
      const index = random(rows.length);
      const value = rows[index][column];
      const wrongs = typeof value === 'number' ? [3 * value + 1, value / 3] : [rows[random(rows.length)][column], '1'];
      yield rows.with(index, { ...rows[index], [column]: wrongs[random(2)] });
    }
  }
}

test('every law can be broken by one wrong cell of its table', () => {
  const canBreak = (law) => {
    for (const rows of blundersIn(law.path, randomFrom(SEED))) {
      if (faultsUnder(law, (path) => (path === law.path ? rows : readCommitted(path))).length > 0) return true;
    }
    return false;
  };
  expect(LAWS.filter((law) => !canBreak(law)).map((law) => `${law.path}: ${law.name}`)).toEqual([]);
});
