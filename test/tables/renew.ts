import { writeFileSync } from 'node:fs';
import { TEXTS } from './support/catalogue.ts';
import { readSnapshot, renewed, SNAPSHOT_FILE } from './support/snapshot.ts';

const paths = process.argv.slice(2).map((name) => name.replaceAll('\\', '/').replace(/^(\.\/)?tables\/|\.csv$/g, ''));

try {
  if (paths.length === 0) throw new Error('Name the tables to record: npx tsx test/tables/renew.ts metric/deviations');
  writeFileSync(SNAPSHOT_FILE, renewed(readSnapshot(), TEXTS, paths));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
