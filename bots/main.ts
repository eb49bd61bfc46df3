#!/usr/bin/env node
import { loadCommandLine } from './terminal/bundle.ts';

const { runCommandLine, runProgram } = loadCommandLine();
await runProgram(() => runCommandLine(process.argv.slice(2), () => import('./serve.ts')));
