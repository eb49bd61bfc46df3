import { z } from 'zod';
import type { Phrase } from '../../src/words/phrase.ts';
import type { Environment } from './environment.ts';
import { OPERATOR_WORDS, SetupError } from './operator-words.ts';

export interface TelegramConfig {
  readonly token: string;
  readonly apiRoot: string | undefined;
  /** Where a picture is uploaded when an inline message needs its `file_id`. */
  readonly storageChat: number | string | undefined;
  /** Set for a webhook; with none the bot polls. */
  readonly publicUrl: string | undefined;
}

export interface DiscordConfig {
  readonly token: string;
  readonly apiRoot: string | undefined;
  /** This replica's part of Discord; with none it takes the whole. */
  readonly shards: { readonly ids: readonly number[]; readonly count: number } | undefined;
}

export interface HttpConfig {
  readonly host: string;
  readonly port: number;
  /** The path of `PUBLIC_URL`, which a proxy may or may not strip. */
  readonly prefix: string;
}

export interface Config {
  readonly telegram: TelegramConfig | undefined;
  readonly discord: DiscordConfig | undefined;
  readonly http: HttpConfig | undefined;
  readonly dataDir: string;
  readonly redisUrl: string | undefined;
  readonly logLevel: string;
  /** How many times faster than the real ones a stand-in's flood limits and pauses run. */
  readonly clockRate: number;
}

const webAddress = z
  .url({ protocol: /^https?$/ })
  .regex(/^[^?#]*$/)
  .transform((url) => url.replace(/\/+$/, ''));

const wholeNumber = (least: number, greatest: number): z.ZodType<number> =>
  z.string().regex(/^\d+$/).transform(Number).pipe(z.number().min(least).max(greatest));

function expandRanges(list: string): number[] {
  return list.split(',').flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return last < first ? [Number.NaN] : Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

const variables = z
  .object({
    TELEGRAM_TOKEN: z.string().regex(/^[\w:-]+$/),
    TELEGRAM_API_ROOT: webAddress,
    TELEGRAM_STORAGE_CHAT: z.union([
      z.string().regex(/^@\w+$/),
      z
        .string()
        .regex(/^-?\d{1,16}$/)
        .transform(Number),
    ]),
    DISCORD_TOKEN: z.string().regex(/^(Bot )?[!-~]+$/),
    DISCORD_API_ROOT: webAddress,
    DISCORD_SHARDS: z
      .string()
      .regex(/^\d{1,4}(-\d{1,4})?(, ?\d{1,4}(-\d{1,4})?)*$/)
      .transform(expandRanges),
    DISCORD_SHARD_COUNT: wholeNumber(1, 10_000),
    DATA_DIR: z.string(),
    REDIS_URL: z.url({ protocol: /^rediss?$/ }),
    HOST: z.string(),
    PORT: wholeNumber(0, 65_535),
    PUBLIC_URL: webAddress,
    CLOCK_RATE: wholeNumber(1, 10_000),
    LOG_LEVEL: z
      .string()
      .toLowerCase()
      .pipe(z.enum(['debug', 'info', 'warn', 'error', 'silent'])),
  })
  .partial();

type Variables = z.infer<typeof variables>;

const ADDRESS: Phrase = { ru: 'адрес вида https://example.org', en: 'an address such as https://example.org' };

const EXPECTED: Readonly<Record<keyof Variables, Phrase>> = {
  TELEGRAM_TOKEN: { ru: 'токен от @BotFather вида 123456:ABC-def', en: 'a token from @BotFather, like 123456:ABC-def' },
  TELEGRAM_API_ROOT: ADDRESS,
  TELEGRAM_STORAGE_CHAT: { ru: 'номер чата (-100…) или @имя канала', en: 'a chat’s id (-100…) or a channel’s @name' },
  DISCORD_TOKEN: { ru: 'токен бота из Developer Portal', en: 'the bot’s token from the Developer Portal' },
  DISCORD_API_ROOT: ADDRESS,
  DISCORD_SHARDS: {
    ru: 'список вида 0,1 или 0-3 из номеров меньше DISCORD_SHARD_COUNT',
    en: 'a list such as 0,1 or 0-3, of numbers below DISCORD_SHARD_COUNT',
  },
  DISCORD_SHARD_COUNT: { ru: 'общее число шардов', en: 'the number of shards in all' },
  DATA_DIR: { ru: 'путь к папке', en: 'a folder' },
  REDIS_URL: { ru: 'адрес вида redis://localhost:6379', en: 'an address such as redis://localhost:6379' },
  HOST: { ru: 'имя или IP-адрес', en: 'a name or an IP address' },
  PORT: { ru: 'число от 0 до 65535', en: 'a number from 0 to 65535' },
  PUBLIC_URL: ADDRESS,
  CLOCK_RATE: { ru: 'число от 1 до 10000', en: 'a number from 1 to 10000' },
  LOG_LEVEL: { ru: 'debug, info, warn, error или silent', en: 'debug, info, warn, error or silent' },
};

function badValue(name: keyof Variables): SetupError {
  return new SetupError(OPERATOR_WORDS.badValue(name, EXPECTED[name]));
}

function readShards({ DISCORD_SHARDS: listed, DISCORD_SHARD_COUNT: count }: Variables): DiscordConfig['shards'] {
  if (count === undefined) {
    if (listed) throw badValue('DISCORD_SHARD_COUNT');
    return undefined;
  }
  const ids = listed ?? expandRanges(`0-${count - 1}`);
  if (!ids.every((id) => id < count)) throw badValue('DISCORD_SHARDS');
  return { ids, count };
}

function readHttp({ HOST, PORT, PUBLIC_URL }: Variables): HttpConfig | undefined {
  if (PORT === undefined && PUBLIC_URL === undefined) return undefined;
  const prefix = PUBLIC_URL ? new URL(PUBLIC_URL).pathname.replace(/\/$/, '') : '';
  return { host: HOST ?? '127.0.0.1', port: PORT ?? 8080, prefix };
}

/** Reads the environment once. An empty value is no value; a bad one throws a `SetupError`. */
export function readConfig(env: Environment): Config {
  const given = Object.keys(EXPECTED).map((name) => [name, env[name]?.trim() || undefined]);
  const parsed = variables.safeParse(Object.fromEntries(given));
  if (!parsed.success) throw badValue(parsed.error.issues[0]?.path[0] as keyof Variables);
  const values = parsed.data;
  if (!values.TELEGRAM_TOKEN && !values.DISCORD_TOKEN) throw new SetupError(OPERATOR_WORDS.noToken);
  return {
    telegram: values.TELEGRAM_TOKEN
      ? {
          token: values.TELEGRAM_TOKEN,
          apiRoot: values.TELEGRAM_API_ROOT,
          storageChat: values.TELEGRAM_STORAGE_CHAT,
          publicUrl: values.PUBLIC_URL,
        }
      : undefined,
    discord: values.DISCORD_TOKEN
      ? { token: values.DISCORD_TOKEN, apiRoot: values.DISCORD_API_ROOT, shards: readShards(values) }
      : undefined,
    http: readHttp(values),
    dataDir: values.DATA_DIR ?? 'data',
    redisUrl: values.REDIS_URL,
    logLevel: values.LOG_LEVEL ?? 'info',
    clockRate: values.CLOCK_RATE ?? 1,
  };
}
