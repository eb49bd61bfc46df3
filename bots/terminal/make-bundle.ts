// The last step of the build. Loading and compiling the engine's modules would take longer than answering.
import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BUNDLE, CODE_CACHE, type CommandLine, runBundle } from './bundle.ts';

/** V8 compiles a function at its first call, so the cache holds what these messages need. */
const REHEARSAL = ['/fit M20×2-5H/5g6g', 'болт м8', '/drill 1/4-20 UNC', 'G1/2', 'Tr40×6'];

await build({
  entryPoints: [fileURLToPath(new URL('run.js', import.meta.url))],
  outfile: BUNDLE,
  bundle: true,
  minify: true,
  sourcemap: true,
  sourcesContent: false,
  format: 'cjs',
  platform: 'node',
  supported: { 'dynamic-import': false },
  banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  define: { 'import.meta.url': 'bundleUrl' },
});

// V8 would take the cache of an earlier bundle for this one's, if the two were of one length.
rmSync(CODE_CACHE, { force: true });
const { script, exports } = runBundle();
for (const message of REHEARSAL) (exports as CommandLine).rehearse(message);
writeFileSync(CODE_CACHE, script.createCachedData());
