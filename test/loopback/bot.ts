import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import type { Environment } from '../../bots/host/environment.ts';
import { PATIENCE } from '../../bots/host/patience.ts';
import { serve } from '../../bots/serve.ts';
import { DISCORD_TOKEN, DiscordLoopback } from './discord.ts';
import { engineWatch, onThisThread } from './engine.ts';
import { freePort, type LoopbackServer, Watched } from './server.ts';
import { TELEGRAM_TOKEN, TelegramLoopback } from './telegram.ts';

export const PROGRAM = fileURLToPath(new URL('../../dist/bots/main.js', import.meta.url));

// On a loaded machine these would run out, and change what the tests count. A test of one sets its own.
Object.assign(PATIENCE, { beforeDeferring: 60_000, sharedUpload: 60_000, drain: 60_000, lease: 60_000, slowSend: 200 });

/** Changes some of the bots' constants for one test. */
export function override<Values extends object>(values: Values, changes: Partial<Record<keyof Values, unknown>>): void {
  const usual = { ...values };
  Object.assign(values, changes);
  onTestFinished(() => void Object.assign(values, usual));
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'threadfit-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Whatever else a test checks, it fails if the bot sent anything that the real service would refuse. */
async function forThisTest<Server extends LoopbackServer>(server: Server): Promise<Server> {
  onTestFinished(async () => {
    await server.close();
    expect(server.violations).toEqual([]);
  });
  return server.listen();
}

export const startTelegram = (clockRate?: number) => forThisTest(new TelegramLoopback(clockRate));
export const startDiscord = () => forThisTest(new DiscordLoopback());

export const envFor = (server: TelegramLoopback | DiscordLoopback): Environment => ({
  CLOCK_RATE: String(server.clockRate),
  ...(server instanceof TelegramLoopback
    ? { TELEGRAM_TOKEN, TELEGRAM_API_ROOT: server.url }
    : { DISCORD_TOKEN, DISCORD_API_ROOT: server.url }),
});

/** A running `serve`, and what it has printed. */
export class RunningBot extends Watched {
  stdout = '';
  stderr = '';
  status: Promise<number | null> = Promise.resolve(null);
  terminate = () => {};
  /** SIGKILL, for a bot in a process of its own. */
  kill = async () => {};

  print(stream: 'stdout' | 'stderr', text: string): void {
    this[stream] += text;
    this.changed();
  }

  get log(): { level: string; msg: string; [field: string]: unknown }[] {
    return this.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  /** The messages of its warnings and errors. */
  get complaints(): string[] {
    return this.log.filter(({ level }) => level === 'warn' || level === 'error').map(({ msg }) => msg);
  }

  logged(message: string, count = 1) {
    return this.until(() => this.log.filter(({ msg }) => msg === message)[count - 1]);
  }

  async ready(platforms = 1): Promise<this> {
    await this.logged('ready', platforms);
    return this;
  }

  async url(): Promise<string> {
    return String((await this.logged('listening')).url);
  }

  async health(): Promise<Record<string, unknown>> {
    const response = await fetch(`${await this.url()}/healthz`);
    return { code: response.status, ...((await response.json()) as object) };
  }

  /** Sends SIGTERM. All that the bot had accepted is done when this resolves. */
  stop(): Promise<number | null> {
    this.terminate();
    return this.status;
  }
}

/** Runs `serve` in this process. */
export function runBot(env: Environment): RunningBot {
  const bot = new RunningBot();
  const hooks = Object.assign(new EventEmitter(), {
    stdout: { write: (text: string) => bot.print('stdout', text) },
    stderr: { write: (text: string) => bot.print('stderr', text) },
    exit: () => {},
  });
  bot.status = serve({ DATA_DIR: temporaryFolder(), ...env }, hooks, onThisThread);
  bot.terminate = () => hooks.emit('SIGTERM');
  onTestFinished(async () => {
    await bot.stop();
    engineWatch.asked = [];
  });
  return bot;
}

/** The setting that gives the built program other values of `PATIENCE`. */
export function withPatience(changes: Partial<typeof PATIENCE>): Environment {
  const module = new URL('../../dist/bots/host/patience.js', import.meta.url);
  const script = `import { PATIENCE } from '${module}'; Object.assign(PATIENCE, ${JSON.stringify(changes)});`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(script)}` };
}

/** Runs the built program in a folder of its own, with nothing of this process's environment. */
export function spawnBot(env: Environment, cwd = temporaryFolder()): RunningBot {
  const bot = new RunningBot();
  const child = spawn(process.execPath, [PROGRAM, 'serve'], { cwd, env });
  child.stdout.setEncoding('utf8').on('data', (text) => bot.print('stdout', text));
  child.stderr.setEncoding('utf8').on('data', (text) => bot.print('stderr', text));
  bot.status = once(child, 'close').then(([status]) => status);
  bot.terminate = () => child.kill('SIGTERM');
  bot.kill = async () => {
    child.kill('SIGKILL');
    await bot.status;
  };
  onTestFinished(bot.kill);
  return bot;
}

export async function telegramBot(more: Environment = {}, clockRate?: number) {
  const telegram = await startTelegram(clockRate);
  const env = { ...envFor(telegram), DATA_DIR: temporaryFolder(), ...more };
  return { telegram, env, bot: await runBot(env).ready() };
}

export async function discordBot(more: Environment = {}) {
  const discord = await startDiscord();
  const env = { ...envFor(discord), DATA_DIR: temporaryFolder(), ...more };
  return { discord, env, bot: await runBot(env).ready() };
}

/** The settings of a bot that takes a webhook on loopback. */
export async function webhookEnv(path = '') {
  const port = await freePort();
  return { PORT: String(port), PUBLIC_URL: `http://127.0.0.1:${port}${path}` };
}
