import { isNumeral, readCommitted, TEXTS } from './support/catalogue.ts';
import { faultsUnder, LAWS } from './support/guards.ts';
import { breaksLaw, cellsOf, randomFrom, SLIPS } from './support/planting.ts';

// Plants each slip in every numeric cell of the tables whose paths start with the argument, one at a time.
const [prefix = ''] = process.argv.slice(2);

if (LAWS.some((law) => faultsUnder(law, readCommitted).length > 0)) {
  throw new Error('A law is broken already, so it would seem to catch everything');
}

function plantingsIn(path) {
  const random = randomFrom(1);
  return cellsOf(path)
    .filter((cell) => isNumeral(cell.text))
    .flatMap((cell) => Object.entries(SLIPS).map(([slip, wrongOf]) => ({ cell, slip, wrong: wrongOf(cell, random) })))
    .filter(({ wrong }) => wrong !== undefined)
    .map(({ cell, slip, wrong }) => ({ slip, isCaught: breaksLaw(cell, wrong) }));
}

function report(label, plantings) {
  if (plantings.length === 0) return;
  const caught = plantings.filter(({ isCaught }) => isCaught).length;
  console.log(
    `${((100 * caught) / plantings.length).toFixed(1).padStart(5)}%  ${caught} of ${plantings.length}  ${label}`,
  );
}

const all = [...TEXTS.keys()]
  .filter((path) => path.startsWith(prefix))
  .flatMap((path) => {
    const plantings = plantingsIn(path);
    report(path, plantings);
    return plantings;
  });
console.log();
for (const name of Object.keys(SLIPS))
  report(
    name,
    all.filter(({ slip }) => slip === name),
  );
report('all plantings', all);
