import { expect, test } from 'vitest';
import { PATIENCE } from '../../../../bots/host/patience.ts';
import { MOST_UNDER_WAY } from '../../../../bots/telegram/outbox/outbox.ts';
import {
  envFor,
  override,
  type RunningBot,
  runBot,
  spawnBot,
  startTelegram,
  telegramBot,
  temporaryFolder,
  webhookEnv,
  withPatience,
} from '../../../loopback/bot.ts';
import { holdEngine } from '../../../loopback/engine.ts';
import { skipsRedis, startRedis, testOnBothStores } from '../../../loopback/redis.ts';
import { gate } from '../../../loopback/server.ts';
import { everythingIn } from '../../../loopback/stored.ts';
import { type TelegramLoopback, telegramError } from '../../../loopback/telegram.ts';
import { crowdWrites, TelegramUser } from '../../../loopback/telegram-user.ts';

/** Kills the bot when 30 of 200 are answered and as many sends as it allows itself are in flight. */
async function killInBurst(telegram: TelegramLoopback, doomed: RunningBot, next: () => RunningBot): Promise<void> {
  const { opened, open } = gate();
  telegram.fault = ({ method }) => (method.startsWith('send') && telegram.sends.length > 30 ? opened : undefined);
  const users = crowdWrites(telegram, 200, () => 'M8');
  await telegram.until(() => telegram.sends.length === 30 + MOST_UNDER_WAY && telegram.pending.length === 0);
  const inFlight = telegram.sends.slice(30).map(({ payload }) => payload.chat_id);
  await doomed.kill();
  open();
  const heir = next();
  await heir.logged('taking over unsent answers');
  // A stop waits only so long, which on a busy machine is less than these take.
  await telegram.until(() => users.every(({ sees }) => sees.some(({ photo }) => photo)));
  await heir.stop();
  expect(users.at(-1).sees[0].text).toContain('Restored after a restart');
  const expected = users.map(({ chat }) => (inFlight.includes(chat.id) ? 2 : 1));
  expect(users.map(({ sees }) => sees.filter(({ photo }) => photo).length)).toEqual(expected);
}

test('SIGKILL in a burst of 200 and a restart lose nothing, and double only the sends in flight', async () => {
  override(PATIENCE, { lease: 500 });
  const telegram = await startTelegram();
  const env = { ...envFor(telegram), DATA_DIR: temporaryFolder() };
  await killInBurst(telegram, await spawnBot({ ...env, ...withPatience({ lease: 500 }) }).ready(), () => runBot(env));
});

test.skipIf(skipsRedis)('with Redis, a running replica takes over from one that is killed', async () => {
  override(PATIENCE, { lease: 1000 });
  const telegram = await startTelegram();
  const env = { ...envFor(telegram), ...(await webhookEnv()), REDIS_URL: (await startRedis()).url };
  const [doomed, heir] = await Promise.all([spawnBot(env).ready(), runBot({ ...env, PORT: '0' }).ready()]);
  telegram.deliver = (update) => {
    telegram.pending.push(update);
    void telegram.post(update).then(() => {
      telegram.pending.pop();
      telegram.changed();
    });
  };
  await killInBurst(telegram, doomed, () => heir);
});

testOnBothStores(
  'an update is not confirmed before it is recorded, nor answered again if it comes back',
  async (store) => {
    const { telegram, bot, env } = await telegramBot(store);
    const engine = holdEngine((_, input) => input.includes('M10'));
    const [ada, bob] = crowdWrites(telegram, 2, (index) => ['/help', 'M10'][index]);
    const updates = [...telegram.pending];
    await Promise.all([engine.reached, telegram.until(() => ada.sees[0])]);
    expect(telegram.pending).toContain(updates[1]);
    bot.terminate();
    engine.open();
    await bot.status;
    expect(telegram.pending).toEqual([]);

    telegram.pending = updates;
    const next = runBot(env);
    await telegram.confirmed();
    await next.stop();
    expect([ada.sees.length, bob.sees.length]).toEqual([1, 1]);
  },
);

testOnBothStores(
  'what waits is kept as it was understood, without the person’s words, until it is sent',
  async (store) => {
    override(PATIENCE, { drain: 0 });
    const { telegram, bot, env } = await telegramBot(store);
    const ada = new TelegramUser(telegram);
    telegram.fault = ({ method }) =>
      method.startsWith('send') && telegram.shown.length > 0 ? telegramError(502, 'Bad Gateway') : undefined;
    ada.write('M8-6g, M12-6g');
    await telegram.until(() => telegram.sends.length > 1);
    for (const text of ['/drill м27 для подлодки', 'M20x2-6q submarine', '/submarine', '/details', '/lang ru'])
      ada.write(text);
    await telegram.confirmed();
    await bot.stop();
    const stored = await everythingIn(env);
    expect(stored).toContain('/drill M27');
    expect(stored).not.toMatch(/подлодк|submarine|м27|Ada/);

    telegram.fault = () => undefined;
    const next = runBot(env);
    await telegram.until(() => ada.sees.length >= 7);
    await next.stop();
    expect(
      ada.sees.map(({ text, photo, markup }) => [text.split(/[-\n]/)[0], Boolean(photo || markup?.force_reply)]),
    ).toEqual([
      ['M8', true],
      ['M12', true],
      ['M27', false],
      ['Not in the standard', false],
      ['Could not read that', false],
      ['/details', true],
      ['Язык: русский', false],
    ]);
    expect(await everythingIn(env)).not.toContain('M27');
  },
);

test('an outage costs no answer, however many tries it outlasts', async () => {
  const { telegram, bot } = await telegramBot();
  await telegram.until(() => telegram.served('setMyShortDescription').length === 2);
  const ada = new TelegramUser(telegram);
  await ada.ask('/help');
  await telegram.confirmed();
  telegram.fault = () => (telegram.sends.length < 10 ? telegramError(502, 'Bad Gateway') : undefined);
  expect((await ada.ask('M8')).photo).toBeDefined();
  await bot.stop();
  expect(ada.sees).toHaveLength(2);
});

test.each([
  ['no reply in time', () => new Promise(() => {})],
  ['a 504', () => telegramError(504, 'Gateway Timeout')],
])('after %s nothing is sent again, in its place or as an apology', async (_name, fault) => {
  override(PATIENCE, { telegramCall: 1500 });
  const { telegram, bot, env } = await telegramBot();
  telegram.fault = ({ method }) => (method === 'sendPhoto' ? fault() : undefined);
  new TelegramUser(telegram).write('M8');
  await bot.logged('Telegram did not reply in time; the answer is not sent again');
  await bot.stop();
  await (await runBot(env).ready()).stop();
  expect(telegram.sends.map(({ method }) => method)).toEqual(['sendPhoto']);
});

test('stopping just after a poll has nothing to confirm, and does not complain', async () => {
  const { telegram, bot } = await telegramBot();
  await new TelegramUser(telegram).ask('/help');
  await telegram.confirmed();
  await bot.stop();
  expect(telegram.calls.filter(({ method }) => method === 'getUpdates')).toHaveLength(2);
  expect(bot.complaints).toEqual([]);
});
