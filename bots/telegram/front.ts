import { Bot, GrammyError, type Transformer } from 'grammy';
import type { Update } from 'grammy/types';
import type { TelegramConfig } from '../host/config.ts';
import { engineEdition } from '../host/edition.ts';
import type { Front, Services } from '../host/front.ts';
import { OPERATOR_WORDS, SetupError } from '../host/operator-words.ts';
import { pause, Tasks } from '../host/tasks.ts';
import { isBadToken, isConflict, isRefused } from './errors.ts';
import { ALLOWED_UPDATES, createHandlers } from './handlers.ts';
import { publishMenu } from './menu.ts';
import { Photos } from './photos.ts';
import { pictureRoute } from './picture-route.ts';
import { MOST_AT_ONCE, poll } from './polling.ts';
import { retries } from './retry.ts';
import type { ApiSignal } from './services.ts';
import { WEBHOOK_PATH, webhookRoute, webhookSecret } from './webhook.ts';

const CALL_TIME_LIMIT_SECONDS = 30;
const HEARTBEAT_MS = 30_000;

function explained(error: unknown): unknown {
  if (isBadToken(error)) return new SetupError(OPERATOR_WORDS.telegramRejected);
  return isConflict(error) ? new SetupError(OPERATOR_WORDS.telegramConflict) : error;
}

/** The Telegram bot: by webhook if it has a public address, and otherwise by long polling. */
export function telegramFront(config: TelegramConfig, services: Services): Front {
  const { token, publicUrl } = config;
  const { log, records, say } = services;
  const bot = new Bot(token, { client: { apiRoot: config.apiRoot, timeoutSeconds: CALL_TIME_LIMIT_SECONDS } });
  const edition = engineEdition();
  const pictures = publicUrl === undefined ? undefined : pictureRoute(token, publicUrl, edition, services);
  const telegram = { ...services, api: bot.api, photos: new Photos(config, services, edition, pictures?.addresses) };
  const tasks = new Tasks((err) => log.error({ err }, 'a Telegram update failed'));
  let accepting = false;
  let reachable = false;

  const watchReach: Transformer = async (previous, method, payload, signal) => {
    try {
      const response = await previous(method, payload, signal);
      reachable = response.ok || response.error_code < 500;
      return response;
    } catch (error) {
      reachable = false;
      throw error;
    }
  };
  bot.api.config.use(retries, watchReach);

  /** Makes a call that the bot cannot start without, for as long as Telegram is out of reach. */
  async function insist<Result>(call: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
    for (let delay = 1000; ; delay = Math.min(2 * delay, 30_000)) {
      try {
        return await call();
      } catch (err) {
        if (signal.aborted || isBadToken(err) || isRefused(err)) throw err;
        log.warn({ err }, 'cannot reach Telegram; trying again');
        const asked = err instanceof GrammyError ? err.parameters.retry_after : undefined;
        await pause(asked === undefined ? delay : asked * 1000, signal);
      }
    }
  }

  /** The updates' numbers belong to one bot, and several may share a store. */
  const isNew = (update: Update): Promise<boolean> =>
    records.isFirstSight(`telegram:${bot.botInfo.id}:${update.update_id}`);

  async function acceptFromWebhook(update: Update): Promise<boolean> {
    if (!accepting || tasks.size >= MOST_AT_ONCE) return false;
    const claim = isNew(update);
    void tasks.add(claim.then((first) => (first ? bot.handleUpdate(update) : undefined)));
    await claim;
    return true;
  }

  async function start(signal: AbortSignal): Promise<void> {
    const apiSignal = signal as ApiSignal;
    bot.botInfo = await insist(() => bot.api.getMe(apiSignal), signal);
    bot.use(createHandlers(telegram, bot.botInfo));
    accepting = true;
    if (publicUrl === undefined) await insist(() => bot.api.deleteWebhook({}, apiSignal), signal);
    else {
      const options = { secret_token: webhookSecret(token), allowed_updates: ALLOWED_UPDATES, max_connections: 100 };
      await insist(() => bot.api.setWebhook(publicUrl + WEBHOOK_PATH, options, apiSignal), signal).catch((error) => {
        throw isRefused(error) ? new SetupError(OPERATOR_WORDS.webhookRejected) : error;
      });
    }
    // The bot works without its menu, so neither the start nor the stop waits for it.
    void publishMenu(bot.api, apiSignal).catch(
      (err) => signal.aborted || log.warn({ err }, 'the Telegram menu was not set'),
    );
    log.info({ platform: 'telegram', mode: publicUrl === undefined ? 'polling' : 'webhook' }, 'ready');
    say(OPERATOR_WORDS.telegramReady(`https://t.me/${bot.botInfo.username}`));
    if (!bot.botInfo.supports_inline_queries) say(OPERATOR_WORDS.inlineIsOff);
  }

  /** A webhook makes no calls while nobody writes, so without this its health would be old news. */
  async function keepInTouch(signal: AbortSignal): Promise<void> {
    await pause(HEARTBEAT_MS, signal);
    while (!signal.aborted) {
      await bot.api.getMe(signal as ApiSignal).catch((error) => {
        if (isBadToken(error)) throw error;
      });
      await pause(HEARTBEAT_MS, signal);
    }
  }

  return {
    name: 'telegram',
    routes: pictures ? [webhookRoute(token, acceptFromWebhook), pictures.route] : [],
    isUp: () => accepting && reachable,
    async run(signal): Promise<void> {
      try {
        await start(signal);
        if (publicUrl === undefined) await poll(bot.api, (update) => tasks.add(bot.handleUpdate(update)), log, signal);
        else await keepInTouch(signal);
      } catch (error) {
        if (!signal.aborted) throw explained(error);
      } finally {
        accepting = false;
        await tasks.finished();
      }
    },
  };
}
