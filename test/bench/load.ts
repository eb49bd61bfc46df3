// The built program under the platforms' limits at their real speed, against the servers that the tests use.
import { setTimeout as pause } from 'node:timers/promises';
import { COMMANDS } from '../../src/catalogue.ts';
import { standardSizes } from '../../src/families/sizes.ts';
import { DISCORD_TOKEN, DiscordLoopback } from '../loopback/discord.ts';
import { DiscordUser } from '../loopback/discord-user.ts';
import { TELEGRAM_TOKEN, TelegramLoopback } from '../loopback/telegram.ts';
import { askersOf, crowdWrites, groupChat, TelegramUser } from '../loopback/telegram-user.ts';
import { milliseconds, PROGRAM, preloaded, REPORT_USAGE, ratioLine, usageOf } from './measure.ts';
import { withProcesses } from './processes.ts';

const LONGEST_WAIT_MS = 150_000;

const question = (index: number) => `/fit ${standardSizes()[20 + index].query}`;

const countLine = (work: string, value: number, measured: string, must: number) => ({
  work,
  value,
  measured,
  unit: '',
  must,
});

/** From SIGUSR2 on, it notes the longest gap between two turns of the main thread's event loop. */
const WATCH_LOOP = preloaded(`import { monitorEventLoopDelay } from 'node:perf_hooks';
  import { isMainThread } from 'node:worker_threads';
  const delay = monitorEventLoopDelay({ resolution: 1 });
  if (isMainThread) process.on('SIGUSR2', () => delay.enable()).on('exit', () => console.error('held', delay.max / 1e6));`);

const heldLine = (work: string, measured: string, stderr: string) => ({
  work,
  measured,
  value: Number(/held ([\d.]+)/.exec(stderr)?.[1]),
  unit: ' ms',
  must: 50,
  goal: 20,
});

/** `serve` starts a bot, waits until it polls, and gives the function that ends it. */
async function withTelegram(work) {
  const telegram = await new TelegramLoopback(1).listen();
  const polls = () => telegram.calls.filter(({ method }) => method === 'getUpdates').length;
  const serveWith =
    (start) =>
    async (options = REPORT_USAGE, env = {}) => {
      const before = polls();
      const end = start([...options, PROGRAM, 'serve'], { TELEGRAM_TOKEN, TELEGRAM_API_ROOT: telegram.url, ...env });
      await telegram.until(() => polls() > before);
      return end;
    };
  return withProcesses((start) => work(telegram, serveWith(start))).finally(() => telegram.close());
}

export const crowd = () =>
  withTelegram(async (telegram, serve) => {
    const end = await serve([...REPORT_USAGE, ...WATCH_LOOP]);
    void end('SIGUSR2');
    const users = crowdWrites(telegram, 500, question);
    const time = await milliseconds(() => telegram.until(() => telegram.shown.length >= 500, LONGEST_WAIT_MS));
    const stderr = await end();
    const { megabytes } = usageOf(stderr);
    const wanting = users.filter(({ sees }) => sees.length !== 1 || !sees[0].photo).length;
    return [
      ratioLine('500 chats against the limit, s', time / 1000, 500 / 30, 1.25, 1.05),
      countLine('500 chats, without one picture', wanting, 'each asks for another thread', 0),
      countLine('500 chats, sends refused', telegram.flooded.length, `of ${telegram.sends.length} made`, 49),
      { work: '500 chats, peak memory', measured: 'all threads', value: megabytes, unit: ' MB', must: 200, goal: 150 },
      heldLine('500 chats, event loop held', 'the longest time', stderr),
    ];
  });

export const group = () =>
  withTelegram(async (telegram, serve) => {
    await serve();
    const chat = groupChat(telegram);
    const answered = () => new Set(telegram.shown.flatMap((shown) => askersOf(telegram, shown))).size;
    const time = await milliseconds(async () => {
      for (let index = 0; index < 100; index++) {
        new TelegramUser(telegram, 'ru', chat).write(question(index));
        await pause(100);
      }
      await telegram.until(() => answered() === 100, LONGEST_WAIT_MS);
    });
    const measured = `in ${telegram.shown.length} messages`;
    return [
      { work: '100 students, all answered', measured, value: time / 1000, unit: ' s', must: 120, goal: 70 },
      countLine('100 students, sends refused', telegram.flooded.length, measured, 9),
    ];
  });

export const crash = () =>
  withTelegram(async (telegram, serve) => {
    const end = await serve();
    const users = crowdWrites(telegram, 200, question);
    await telegram.until(() => telegram.shown.length >= 45);
    await end('SIGKILL');
    const measured = `killed after ${telegram.shown.length} answers`;
    const endNext = await serve();
    await telegram.until(() => users.every(({ sees }) => sees.length > 0), 40_000).catch(() => {});
    await endNext();
    const count = (holds) => users.filter(({ sees }) => holds(sees.length)).length;
    return [
      countLine(
        'SIGKILL in 200, lost',
        count((answers) => answers === 0),
        measured,
        0,
      ),
      countLine(
        'SIGKILL in 200, doubled',
        count((answers) => answers > 1),
        'at most a second’s sends are in flight',
        30,
      ),
    ];
  });

async function typeAndAsk(telegram: TelegramLoopback, discord: DiscordLoopback): Promise<number> {
  const typist = new DiscordUser(discord);
  const waits = [];
  for (const name of ['svg', 'build', 'steps']) {
    for (const typed of ['', 'M', 'M2', 'M20', 'M20x']) {
      typist.key(name, typed);
      telegram.push({
        inline_query: { id: typed, from: new TelegramUser(telegram).user, query: `/${name} ${typed}`, offset: '' },
      });
      const exchange = new DiscordUser(discord).command('fit', question(waits.length));
      waits.push(await milliseconds(() => discord.until(() => exchange.callbacks.length)));
    }
  }
  for (const { name, example } of COMMANDS) {
    await Promise.all([
      new TelegramUser(telegram).ask(`/${name} ${example.ru}`),
      new DiscordUser(discord).ask(name, example.en),
    ]);
  }
  await new TelegramUser(telegram).ask('M20 '.repeat(1000));
  return Math.max(...waits);
}

export async function stall() {
  const discord = await new DiscordLoopback(1).listen();
  return withTelegram(async (telegram, serve) => {
    const end = await serve(WATCH_LOOP, { DISCORD_TOKEN, DISCORD_API_ROOT: discord.url });
    await discord.until(() => discord.registrations[0]);
    void end('SIGUSR2');
    const wait = await typeAndAsk(telegram, discord);
    return [
      heldLine('Keys and commands, event loop held', 'the longest time', await end()),
      { work: 'A bystander’s acknowledgement', measured: 'the slowest of 15', value: wait, unit: ' ms', must: 3000 },
    ];
  }).finally(() => discord.close());
}
