import type { Script } from 'node:vm';

// Importing a built-in module as ESM would load all of its lazy parts, and a cold answer needs none of them.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const vm = process.getBuiltinModule('node:vm');

/** The command line and the engine in one file, which the build makes. */
export const BUNDLE = fileURLToPath(new URL('../command-line.cjs', import.meta.url));
/** The bundle as V8 has compiled it. Another version of Node.js passes over it, and compiles for itself. */
export const CODE_CACHE = `${BUNDLE}.cache`;

export type CommandLine = typeof import('./run.ts');

function readCodeCache(): Buffer | undefined {
  try {
    return readFileSync(CODE_CACHE);
  } catch {
    return undefined;
  }
}

/** Runs the bundle as `require` would, which cannot be given a code cache. */
export function runBundle(): { readonly script: Script; readonly exports: unknown } {
  const source = `(function (module, require, __filename) {${readFileSync(BUNDLE, 'utf8')}\n})`;
  const script = new vm.Script(source, { filename: BUNDLE, cachedData: readCodeCache() });
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(BUNDLE), BUNDLE);
  return { script, exports: module.exports };
}

export function loadCommandLine(): CommandLine {
  // Node.js applies a source map only to what it has loaded itself.
  return process.sourceMapsEnabled ? createRequire(BUNDLE)(BUNDLE) : (runBundle().exports as CommandLine);
}
