import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { PATIENCE } from '../../../bots/host/patience.ts';
import {
  discordBot,
  envFor,
  override,
  runBot,
  spawnBot,
  startDiscord,
  temporaryFolder,
  withPatience,
} from '../../loopback/bot.ts';
import { EPHEMERAL } from '../../loopback/discord.ts';
import { DiscordUser, textOf } from '../../loopback/discord-user.ts';
import { engineWatch, holdEngine } from '../../loopback/engine.ts';
import { testOnBothStores } from '../../loopback/redis.ts';
import { gate } from '../../loopback/server.ts';
import { everythingIn } from '../../loopback/stored.ts';

const GUILD = '900000000000000000';

test('while one person’s typing keeps the engine busy, bystanders are acknowledged, and then answered', async () => {
  const { discord, bot } = await discordBot();
  const [ada, bob] = [new DiscordUser(discord, { guild: GUILD }), new DiscordUser(discord, { guild: GUILD })];
  const pressed = await bob.ask('fit', 'M20');
  override(PATIENCE, { beforeDeferring: 0 });
  const engine = holdEngine((name) => name === 'complete');
  ada.key('svg', 'M2');
  await engine.reached;
  const exchanges = [bob.command('fit', 'M8-6g'), bob.command('fit', 'M8-6q'), bob.tap(pressed, /^Details/)];
  await discord.until(() => exchanges.every(({ callbacks }) => callbacks.length > 0));
  engine.open();
  await bot.stop();
  const [result, refusal, press] = exchanges;
  expect(result).toMatchObject({ callbacks: [5], messages: [{ flags: 0, files: [{}] }] });
  // The deferral was public, so the error takes it away and comes privately.
  expect(refusal).toMatchObject({ callbacks: [5], isOriginalDeleted: true, messages: [{ flags: EPHEMERAL }] });
  expect([press.callbacks, textOf(pressed)]).toEqual([[6], expect.stringContaining('Thread angle')]);
  expect(bot.complaints).toEqual([]);
});

test('presses are acknowledged at once, and only the newest on a message is shown', async () => {
  const { discord, bot } = await discordBot();
  const ada = new DiscordUser(discord);
  const answer = await ada.ask('fit', 'M20');
  const { opened, open } = gate();
  discord.fault = ({ method }) => (method === 'PATCH' ? opened : undefined);
  const presses = [ada.tap(answer, { id: 'en:/f M8-6g' })];
  await discord.until(() => discord.calls.filter(({ method }) => method === 'PATCH').length === 2);
  presses.push(...['/f M10-6g', '/f M12-6g', '/d M16-6g'].map((id) => ada.tap(answer, { id })));
  await discord.until(() => presses.every(({ callbacks }) => callbacks.length > 0));
  open();
  await bot.stop();
  expect(presses.map(({ messages }) => messages.length)).toEqual([1, 0, 0, 1]);
  expect(textOf(answer)).toMatch(/^M16-6g/);
});

test.each([1, 3])('failed logins leave no client behind, with %i shards', async (shards) => {
  const discord = await startDiscord();
  discord.gatewayRefusals = 4 * shards;
  const bot = await runBot({ ...envFor(discord), DISCORD_SHARD_COUNT: String(shards) }).ready();
  // A shard that was left behind would connect after its pause of half a second.
  await sleep(1000);
  await new DiscordUser(discord).ask('help');
  await bot.stop();
  expect(bot.complaints).toContain('cannot reach Discord; trying again');
  expect(discord.identities).toHaveLength(shards);
  expect(discord.calls.filter(({ path }) => path.endsWith('/callback'))).toHaveLength(1);
});

test('“Look up thread” reads a forwarded message and a poll, and its errors quote nobody', async () => {
  const { discord, bot } = await discordBot();
  const ada = new DiscordUser(discord, { guild: GUILD });
  const forwarded = (message: object) => ({
    message_reference: { type: 1, message_id: '5', channel_id: '6' },
    message_snapshots: [{ message: { type: 0, content: '', embeds: [], attachments: [], ...message } }],
  });
  const poll = {
    question: { text: 'Shall we use M20x2-6g' },
    answers: [{ answer_id: 1, poll_media: { text: 'yes' } }],
  };
  for (const message of [forwarded({ content: 'M20x2-6g' }), { poll }, forwarded({ poll })]) {
    expect(textOf(await ada.lookUp(message))).toContain('19.682');
  }
  expect(textOf(await ada.lookUp({ content: 'submarine' }))).not.toContain('submarine');
  expect(bot.complaints).toEqual([]);
});

test.each([
  ['fit', 'M8-6g', 5],
  ['help', undefined, 4],
])('when the reply to the acknowledgement of /%s is lost, it is answered once', async (name, query, callback) => {
  const { discord, bot } = await discordBot();
  const callbacks = () => discord.calls.filter(({ path }) => path.endsWith('/callback'));
  discord.fault = ({ path }) => (path.endsWith('/callback') && callbacks().length === 1 ? 'lose-reply' : undefined);
  const exchange = new DiscordUser(discord).command(name, query);
  await discord.until(() => exchange.messages[0]);
  await bot.stop();
  expect(exchange).toMatchObject({ callbacks: [callback], messages: [exchange.original] });
  expect([callbacks().length, bot.complaints]).toEqual([2, []]);
});

test('after a time-out nothing is sent again, in its place or as an apology', async () => {
  override(PATIENCE, { discordCall: 1500 });
  const { discord, bot } = await discordBot();
  discord.fault = ({ path }) => (path.startsWith('/webhooks') ? new Promise(() => {}) : undefined);
  new DiscordUser(discord).command('fit', 'M8');
  await bot.logged('Discord did not reply in time; the answer is not sent again');
  await bot.stop();
  expect(discord.calls.filter(({ path }) => path.startsWith('/webhooks'))).toHaveLength(1);
});

test('sixty people who ask at once for one PDF all get it, and it is made once', async () => {
  const { discord } = await discordBot();
  const answers = await Promise.all(Array.from({ length: 60 }, () => new DiscordUser(discord).ask('report', 'M8-6g')));
  expect(answers.map(({ files }) => files[0]?.bytes.subarray(0, 4).toString())).toEqual(Array(60).fill('%PDF'));
  expect(engineWatch.count('file')).toBe(1);
});

testOnBothStores(
  '“thinking…” that SIGKILL left is kept as understood, and finished by the next start',
  async (store) => {
    override(PATIENCE, { lease: 500 });
    const discord = await startDiscord();
    const env = { ...envFor(discord), DATA_DIR: temporaryFolder(), ...store };
    const doomed = await spawnBot({ ...env, ...withPatience({ lease: 500 }) }).ready();
    discord.fault = ({ method }) => (method === 'PATCH' ? new Promise(() => {}) : undefined);
    const exchange = new DiscordUser(discord).command('fit', 'м8-6g для подлодки, M10-7g submarine');
    await discord.until(() => discord.calls.some(({ method }) => method === 'PATCH'));
    await doomed.kill();
    const stored = await everythingIn(env);
    expect(stored).toContain('/fit M8-6g');
    expect(stored).not.toMatch(/подлодк|submarine|м8/);
    discord.fault = () => undefined;
    runBot(env);
    await discord.until(() => exchange.messages.length === 2);
    expect(exchange.messages[0]).toBe(exchange.original);
    expect(exchange.messages.map(({ flags, files }) => [flags, files.length])).toEqual([
      [0, 1],
      [EPHEMERAL, 0],
    ]);
  },
);
