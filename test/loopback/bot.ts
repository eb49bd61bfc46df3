import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import type { Environment } from '../../bots/host/environment.ts';
import { serve } from '../../bots/serve.ts';
import { DISCORD_TOKEN, DiscordLoopback } from './discord.ts';
import { freePort, type LoopbackServer, Watched } from './server.ts';
import { TELEGRAM_TOKEN, TelegramLoopback } from './telegram.ts';

const PROGRAM = fileURLToPath(new URL('../../dist/bots/main.js', import.meta.url));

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

export const startTelegram = () => forThisTest(new TelegramLoopback());
export const startDiscord = () => forThisTest(new DiscordLoopback());

export const envFor = (server: TelegramLoopback | DiscordLoopback): Environment =>
  server instanceof TelegramLoopback
    ? { TELEGRAM_TOKEN, TELEGRAM_API_ROOT: server.url }
    : { DISCORD_TOKEN, DISCORD_API_ROOT: server.url };

/** A running `serve`, and what it has printed. */
export class RunningBot extends Watched {
  stdout = '';
  stderr = '';
  status: Promise<number | null> = Promise.resolve(null);
  terminate = () => {};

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
  bot.status = serve({ DATA_DIR: temporaryFolder(), ...env }, hooks);
  bot.terminate = () => hooks.emit('SIGTERM');
  onTestFinished(async () => void (await bot.stop()));
  return bot;
}

/** Runs the built program in a folder of its own, with nothing of this process's environment. */
export function spawnBot(env: Environment, cwd = temporaryFolder()): RunningBot {
  const bot = new RunningBot();
  const child = spawn(process.execPath, [PROGRAM, 'serve'], { cwd, env });
  child.stdout.setEncoding('utf8').on('data', (text) => bot.print('stdout', text));
  child.stderr.setEncoding('utf8').on('data', (text) => bot.print('stderr', text));
  bot.status = once(child, 'close').then(([status]) => status);
  bot.terminate = () => child.kill('SIGTERM');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await bot.status;
  });
  return bot;
}

export async function telegramBot(more: Environment = {}) {
  const telegram = await startTelegram();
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
