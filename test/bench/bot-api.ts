import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { FloodControl } from '../loopback/telegram-flood.ts';

/** Fast enough that questions asked one after another are within the flood limits. */
export const CLOCK_RATE = 100;

/**
 * A Bot API server on loopback that checks only the flood limits. The tests' server does much work for each call,
 * which would be added to both sides of a ratio and hide the difference between them.
 */
export class BotApi extends EventEmitter {
  #serial = 0;
  #bots = new Map();
  #server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
    buffer(request).then(
      (body) => this.#serve(request, body, response),
      () => response.destroy(),
    );
  });

  async listen() {
    await once(this.#server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
    return `http://127.0.0.1:${this.#server.address().port}`;
  }

  close() {
    this.#server.close().closeAllConnections();
  }

  #bot(token) {
    if (!this.#bots.has(token)) this.#bots.set(token, { updates: [], poll: null, flood: new FloodControl(CLOCK_RATE) });
    return this.#bots.get(token);
  }

  /** Resolves when the bot is waiting for updates. */
  async idle(token) {
    if (!this.#bot(token).poll) await once(this, `poll ${token}`);
  }

  /** `make` is given a person who has not written before, so that no rate limit applies. */
  push(token, makers) {
    const bot = this.#bot(token);
    for (const make of makers) {
      const id = ++this.#serial;
      bot.updates.push({ update_id: id, ...make({ id, is_bot: false, first_name: 'A', language_code: 'ru' }) });
    }
    bot.poll?.();
  }

  #serve(request, body, response) {
    const [, token, method] = /^\/bot([^/]+)\/(\w+)/.exec(request.url);
    const reply = (status, content) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(content));
    const ok = (result) => reply(200, { ok: true, result });
    if (method === 'getMe')
      return ok({ id: Number.parseInt(token, 10), is_bot: true, first_name: 'B', username: 'b_bot' });
    if (method === 'getUpdates') return this.#poll(token, JSON.parse(body), ok);
    if (!/^(send|answerInline)/.test(method)) return ok(true);
    // Every question comes from a new chat, so only the limit for all chats can be met.
    const retry_after = this.#bot(token).flood.admit(method, {});
    if (retry_after) return reply(429, { ok: false, error_code: 429, description: '', parameters: { retry_after } });
    this.emit(`reply ${token}`, method, body);
    const photo = method === 'sendPhoto' ? [{ file_id: `file-${++this.#serial}`.padEnd(80, 'x') }] : undefined;
    return ok(
      method.startsWith('send')
        ? { message_id: ++this.#serial, date: 1, chat: { id: 1, type: 'private' }, photo }
        : true,
    );
  }

  #poll(token, { offset = 0, limit = 100, timeout }, ok) {
    const bot = this.#bot(token);
    bot.updates = bot.updates.filter((update) => update.update_id >= offset);
    bot.poll = () => {
      bot.poll = null;
      ok(bot.updates.slice(0, limit));
    };
    if (bot.updates.length > 0 || !timeout) bot.poll();
    else this.emit(`poll ${token}`);
  }
}
