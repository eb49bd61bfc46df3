import { readdirSync } from 'node:fs';

const FOLDER = new URL('../guards/', import.meta.url);
const files = await Promise.all(
  readdirSync(FOLDER)
    .sort()
    .map((name) => import(new URL(name, FOLDER).href)),
);

/** `[path, guard]` for each entry of each file in guards/. A guard is a list of laws, or `snapshotOnly(reason)`. */
export const GUARDS = files.flatMap((file) => Object.entries(file.default));

export const LAWS = GUARDS.flatMap(([path, guard]) =>
  Array.isArray(guard) ? guard.map((law) => ({ path, ...law })) : [],
);

/** A law that cannot be worked out, for want of a row or a table, is broken. */
export function faultsUnder(law, read) {
  try {
    return law.faultsOf(read(law.path), read);
  } catch (error) {
    return [`cannot be worked out: ${error.message}`];
  }
}

/** What is wrong with the guards that are declared for these tables. */
export function gapsIn(guards, paths) {
  const isGuard = (guard) => (Array.isArray(guard) ? guard.length > 0 : Boolean(guard.reason?.trim()));
  const guarded = guards.filter(([, guard]) => isGuard(guard)).map(([path]) => path);
  return [
    ...paths
      .filter((path) => !guarded.includes(path))
      .map(
        (path) =>
          `tables/${path}.csv has no guard: in a file of test/tables/guards/, give '${path}' its laws, or snapshotOnly('why none exists')`,
      ),
    ...guarded.filter((path) => !paths.includes(path)).map((path) => `${path} has a guard but no table`),
    ...guarded.filter((path, index) => guarded.indexOf(path) < index).map((path) => `${path} is declared twice`),
  ];
}
