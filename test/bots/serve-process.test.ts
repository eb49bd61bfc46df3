import { type StdioOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { envFor, PROGRAM, startTelegram, temporaryFolder } from '../loopback/bot.ts';
import { TelegramUser } from '../loopback/telegram-user.ts';

const onLinux = test.runIf(process.platform === 'linux');

async function started(command: string, args: string[], stdio: StdioOptions) {
  const telegram = await startTelegram();
  const { PATH, HOME } = process.env;
  // An empty token hides the one in a developer's own .env, which `npm start` would read.
  const unset = { DISCORD_TOKEN: '', PUBLIC_URL: '', PORT: '', REDIS_URL: '' };
  const env = {
    PATH,
    HOME,
    ...unset,
    ...envFor(telegram),
    DATA_DIR: temporaryFolder(),
    npm_config_update_notifier: 'false',
  };
  const child = spawn(command, args, { cwd: new URL('../../', import.meta.url), env, stdio, detached: true });
  onTestFinished(() => {
    try {
      process.kill(-Number(child.pid), 'SIGKILL');
    } catch {
      // Its whole group has ended already.
    }
  });
  return { child, ada: new TelegramUser(telegram) };
}

onLinux.each([
  ['a closed pipe', () => 'pipe' as const],
  ['a full disk', () => openSync('/dev/full', 'w')],
])('a log on %s loses its lines and nothing else', async (_name, sink) => {
  const { child, ada } = await started(process.execPath, [PROGRAM, 'serve'], ['ignore', sink(), sink()]);
  child.stdout?.destroy();
  child.stderr?.destroy();
  await ada.ask('/help');
  await ada.ask('/help');
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

onLinux('SIGTERM to npm start stops the bot in good order', async () => {
  const { child, ada } = await started('npm', ['start', '--silent'], ['ignore', 'pipe', 'ignore']);
  // The pipe ends only when the bot itself has.
  const log = text(child.stdout);
  await ada.ask('/help');
  child.kill('SIGTERM');
  expect(await log).toContain('stopping; finishing what was accepted');
});
