#!/usr/bin/env node
import { loadCommandLine } from './terminal/bundle.ts';

const args = process.argv.slice(2);
// The bots load the engine's modules, so the bundle would be a second copy in their memory.
const { runCommandLine, runProgram } = args[0] === 'serve' ? await import('./terminal/run.ts') : loadCommandLine();
await runProgram(() => runCommandLine(args, () => import('./serve.ts')));
