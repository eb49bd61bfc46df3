import { isNumeral, readCommitted, readerWith, recordsOf, TEXTS } from './catalogue.ts';
import { faultsUnder, LAWS } from './guards.ts';

/** Gives whole numbers below a limit, the same for the same seed (Park and Miller's generator). */
export function randomFrom(seed) {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** Every cell of a table, column by column. */
export function cellsOf(path) {
  const [header, ...records] = recordsOf(TEXTS.get(path));
  return header.flatMap((column, place) => {
    const texts = records.map((record) => record[place]);
    return texts.map((text, row) => ({ path, row, column, text, columnTexts: texts }));
  });
}

const quoted = (text) => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** The text of a table with one cell replaced. */
export function planted({ path, row, column }, wrong) {
  const lines = TEXTS.get(path).split('\n');
  const [headerLine, ...rowLines] = [...lines.keys()].filter((index) => !lines[index].startsWith('# '));
  const [header, record] = recordsOf(`${lines[headerLine]}\n${lines[rowLines[row]]}`);
  return lines.with(rowLines[row], record.with(header.indexOf(column), wrong).map(quoted).join(',')).join('\n');
}

/** Ways to get a numeral wrong. One gives undefined where it does not apply. */
export const SLIPS = {
  'last digit off by one': ({ text }, random) => {
    const places = text.split('.')[1]?.length ?? 0;
    return (Number(text) + (random(2) ? 1 : -1) / 10 ** places).toFixed(places);
  },
  'any one digit wrong': ({ text }, random) => {
    const digits = [...text.matchAll(/\d/g)];
    const { 0: digit, index } = digits[random(digits.length)];
    return [...text].with(index, (Number(digit) + 1 + random(9)) % 10).join('');
  },
  'value of a neighbouring row': ({ text, row, columnTexts }, random) => {
    const differs = (other) => isNumeral(other) && Number(other) !== Number(text);
    const nearest = [columnTexts.slice(0, row).findLast(differs), columnTexts.slice(row).find(differs)].filter(Boolean);
    return nearest[random(nearest.length)];
  },
};

const pathsReadBy = new Map(
  LAWS.map((law) => {
    const paths = new Set();
    faultsUnder(law, (path) => {
      paths.add(path);
      return readCommitted(path);
    });
    return [law, paths];
  }),
);

/** Whether the planting breaks a law, of its own table or of one that is compared with it. */
export function breaksLaw(cell, wrong) {
  const read = readerWith(cell.path, planted(cell, wrong));
  return LAWS.some((law) => pathsReadBy.get(law).has(cell.path) && faultsUnder(law, read).length > 0);
}
