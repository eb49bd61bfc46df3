import { setMaxListeners } from 'node:events';
import { Api, type Transformer } from 'grammy';
import type { Update, UserFromGetMe } from 'grammy/types';
import type { TelegramConfig } from '../host/config.ts';
import { engineEdition } from '../host/edition.ts';
import type { Front, Services } from '../host/front.ts';
import { OPERATOR_WORDS, SetupError } from '../host/operator-words.ts';
import { PATIENCE } from '../host/patience.ts';
import { pause, Tasks } from '../host/tasks.ts';
import { isBadToken, isExpiredQuery, isRefused } from './errors.ts';
import { ALLOWED_UPDATES, createIntake, type Intake } from './handlers.ts';
import { publishMenu } from './menu.ts';
import { pacedCalls } from './outbox/calls.ts';
import type { JobRecord } from './outbox/job.ts';
import { Outbox } from './outbox/outbox.ts';
import { Pacer } from './outbox/pacer.ts';
import { pictureRoute } from './picture-route.ts';
import { backoffMs, poll } from './polling.ts';
import type { ApiSignal } from './services.ts';
import { Uploads } from './uploads.ts';
import { WEBHOOK_PATH, webhookRoute, webhookSecret } from './webhook.ts';

const HEARTBEAT_MS = 30_000;

/** The Telegram bot: by webhook if it has a public address, and otherwise by long polling. */
export function telegramFront(config: TelegramConfig, services: Services): Front {
  const { token, publicUrl } = config;
  const { log, records, say, tickets, clockRate } = services;
  const api = new Api(token, { apiRoot: config.apiRoot, timeoutSeconds: PATIENCE.telegramCall / 1000 });
  // Updates' numbers, budgets and unsent answers belong to one bot, and several may share a store.
  const scope = `telegram:${token.split(':')[0]}`;
  const edition = engineEdition();
  const pictures = publicUrl === undefined ? undefined : pictureRoute(token, publicUrl, edition, services);
  const halt = new AbortController();
  setMaxListeners(0, halt.signal);
  const pacer = new Pacer(tickets, scope, clockRate, halt.signal);
  const tasks = new Tasks((err) => {
    if (isExpiredQuery(err)) log.debug({ err }, 'an answer had nowhere to go');
    else log.error({ err }, 'a Telegram update failed');
  });
  let serving: { readonly outbox: Outbox; readonly accept: Intake } | undefined;
  let reachable = false;
  let displaced = false;

  const watchReach: Transformer = async (previous, method, payload, signal) => {
    try {
      const response = await previous(method, payload, signal);
      reachable = response.ok || response.error_code < 500;
      if (method === 'getUpdates') displaced = !response.ok && response.error_code === 409;
      return response;
    } catch (error) {
      reachable = false;
      throw error;
    }
  };
  api.config.use(watchReach, pacedCalls(pacer, services));

  /** Makes a call that the bot cannot start without, for as long as Telegram is out of reach. */
  async function insist<Result>(call: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
    for (let failures = 1; ; failures++) {
      try {
        return await call();
      } catch (err) {
        if (signal.aborted || isBadToken(err) || isRefused(err)) throw err;
        log.warn({ err }, 'cannot reach Telegram; trying again');
        await pause(backoffMs(failures, err) / clockRate, signal);
      }
    }
  }

  async function acceptFromWebhook(update: Update): Promise<boolean> {
    if (!serving || serving.outbox.isFull) return false;
    await serving.accept(update, true);
    return true;
  }

  async function announce(me: UserFromGetMe, signal: AbortSignal): Promise<void> {
    const apiSignal = signal as ApiSignal;
    if (publicUrl === undefined) await insist(() => api.deleteWebhook({}, apiSignal), signal);
    else {
      const options = { secret_token: webhookSecret(token), allowed_updates: ALLOWED_UPDATES, max_connections: 100 };
      await insist(() => api.setWebhook(publicUrl + WEBHOOK_PATH, options, apiSignal), signal).catch((error) => {
        throw isRefused(error) ? new SetupError(OPERATOR_WORDS.webhookRejected) : error;
      });
    }
    // The bot works without its menu, so neither the start nor the stop waits for it.
    void publishMenu(api, apiSignal).catch(
      (err) => signal.aborted || log.warn({ err }, 'the Telegram menu was not set'),
    );
    log.info({ platform: 'telegram', mode: publicUrl === undefined ? 'polling' : 'webhook' }, 'ready');
    say(OPERATOR_WORDS.telegramReady(`https://t.me/${me.username}`));
    if (!me.supports_inline_queries) say(OPERATOR_WORDS.inlineIsOff);
  }

  /** A webhook makes no calls while nobody writes, so without this its health would be old news. */
  async function keepInTouch(signal: AbortSignal): Promise<void> {
    await pause(HEARTBEAT_MS, signal);
    while (!signal.aborted) {
      await api.getMe(signal as ApiSignal).catch((error) => {
        if (isBadToken(error)) throw error;
      });
      await pause(HEARTBEAT_MS, signal);
    }
  }

  async function takeUpdates(me: UserFromGetMe, outbox: Outbox, intake: Intake, signal: AbortSignal): Promise<void> {
    const accept: Intake = (...arrival) => tasks.add(intake(...arrival));
    try {
      serving = { outbox, accept };
      await announce(me, signal);
      if (publicUrl === undefined) await poll({ ...services, api }, accept, () => outbox.hasRoom(signal), signal);
      else await keepInTouch(signal);
    } finally {
      serving = undefined;
      await tasks.finished();
    }
  }

  async function serve(signal: AbortSignal): Promise<void> {
    const me = await insist(() => api.getMe(signal as ApiSignal), signal);
    const uploads = new Uploads(config, services, edition, pictures?.addresses);
    const telegram = { ...services, api, uploads, username: me.username, hasWebhook: publicUrl !== undefined };
    const outbox = new Outbox(telegram, records.ledger<JobRecord>(scope), pacer);
    const taking = takeUpdates(me, outbox, createIntake(telegram, me, outbox, tasks), signal);
    await outbox.run(signal, Promise.allSettled([taking]), () => halt.abort());
    await taking;
  }

  return {
    name: 'telegram',
    routes: pictures ? [webhookRoute(token, acceptFromWebhook), pictures.route] : [],
    isUp: () => serving !== undefined && reachable && !displaced,
    run: (signal) =>
      serve(signal).catch((error: unknown) => {
        if (!signal.aborted) throw isBadToken(error) ? new SetupError(OPERATOR_WORDS.telegramRejected) : error;
      }),
  };
}
