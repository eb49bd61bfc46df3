import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { expect, test } from 'vitest';
import { PROGRAM } from '../../loopback/bot.ts';

const built = (name: string) => new URL(`../../../dist/bots/${name}`, import.meta.url);
const node = (...args: string[]) => execFileSync(process.execPath, args, { encoding: 'utf8' });

test('V8 takes the code cache that the build made', () => {
  const script = `import { runBundle } from '${built('terminal/bundle.js')}';
    console.log(runBundle().script.cachedDataRejected);`;
  expect(node('--input-type=module', '--eval', script)).toBe('false\n');
});

test.each(['--no-opt', '--enable-source-maps'])('with %s the cache is not used, and the answer is the same', (flag) => {
  expect(node(flag, PROGRAM, '--lang', 'en', 'M8-6g')).toBe(node(PROGRAM, '--lang', 'en', 'M8-6g'));
});

test('the source map leads from the bundle to the module', () => {
  const lines = readFileSync(built('command-line.cjs'), 'utf8').split('\n');
  const line = lines.findIndex((text) => text.includes('--optimize-for-size'));
  const map = new SourceMap(JSON.parse(readFileSync(built('command-line.cjs.map'), 'utf8')));
  expect(map.findEntry(line, lines[line].indexOf('--optimize-for-size'))).toMatchObject({
    originalSource: 'terminal/run.js',
  });
});
