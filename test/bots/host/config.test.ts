import { expect, test } from 'vitest';
import { readConfig } from '../../../bots/host/config.ts';

const TOKENS = { TELEGRAM_TOKEN: '1:telegram', DISCORD_TOKEN: 'discord' };

test('one token is enough, and an empty value is no value', () => {
  expect(readConfig({ TELEGRAM_TOKEN: ' 1:abc ', DISCORD_TOKEN: '', PORT: ' ' })).toEqual({
    telegram: { token: '1:abc' },
    dataDir: 'data',
    clockRate: 1,
    logLevel: 'info',
  });
});

test('a public address starts the HTTP server, on loopback unless told otherwise', () => {
  expect(readConfig({ ...TOKENS, PUBLIC_URL: 'https://example.org/bot/' })).toMatchObject({
    telegram: { publicUrl: 'https://example.org/bot' },
    http: { host: '127.0.0.1', port: 8080, prefix: '/bot' },
  });
});

test.each([
  ['0', [0]],
  ['1, 3', [1, 3]],
  ['0-1,3', [0, 1, 3]],
  ['', [0, 1, 2, 3]],
])('DISCORD_SHARDS=%s of 4', (DISCORD_SHARDS, ids) => {
  expect(readConfig({ ...TOKENS, DISCORD_SHARDS, DISCORD_SHARD_COUNT: '4' }).discord?.shards).toEqual({
    ids,
    count: 4,
  });
});

test.each([
  ['TELEGRAM_TOKEN', { TELEGRAM_TOKEN: '<secret token>' }],
  ['TELEGRAM_STORAGE_CHAT', { TELEGRAM_STORAGE_CHAT: 'my channel' }],
  ['PUBLIC_URL', { PUBLIC_URL: 'example.org' }],
  ['PORT', { PORT: '70000' }],
  ['REDIS_URL', { REDIS_URL: 'http://:secret@localhost' }],
  ['DISCORD_SHARD_COUNT', { DISCORD_SHARDS: '0' }],
  ['DISCORD_SHARDS', { DISCORD_SHARDS: '2', DISCORD_SHARD_COUNT: '2' }],
  ['DISCORD_SHARDS', { DISCORD_SHARDS: '1-0', DISCORD_SHARD_COUNT: '2' }],
  ['LOG_LEVEL', { LOG_LEVEL: 'loud' }],
])('a bad %s is named, and its value is not repeated', (name, env) => {
  expect(() => readConfig({ ...TOKENS, ...env })).toThrow(new RegExp(`^Correct ${name}: (?!.*secret)`));
});
