import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Update } from 'grammy/types';
import { z } from 'zod';
import { type HttpReply, type Route, readBody } from '../host/http.ts';

export const WEBHOOK_PATH = '/telegram';

/** Several times the longest message, with the one it replies to, in escaped JSON. */
const BODY_LIMIT = 1024 * 1024;

const numbered = z.object({ update_id: z.int() });

/** Every replica derives the same secret, and the token cannot be worked out from it. */
export function webhookSecret(token: string): string {
  return createHmac('sha256', token).update('threadfit webhook').digest('hex');
}

function readUpdate(body: Buffer): Update | undefined {
  try {
    const update: unknown = JSON.parse(body.toString());
    return numbered.safeParse(update).success ? (update as Update) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Takes updates from Telegram. It replies as soon as one is recorded: waiting for the answer would let a few slow
 * chats hold all of Telegram's connections. When `accept` says no, the 503 makes Telegram try again later.
 */
export function webhookRoute(token: string, accept: (update: Update) => Promise<boolean>): Route {
  const secret = Buffer.from(webhookSecret(token));
  return {
    method: 'POST',
    path: WEBHOOK_PATH,
    async handle(request): Promise<HttpReply> {
      const given = Buffer.from(String(request.headers['x-telegram-bot-api-secret-token']));
      if (given.length !== secret.length || !timingSafeEqual(given, secret)) return { status: 401 };
      const body = await readBody(request, BODY_LIMIT);
      if (!body) return { status: 413 };
      const update = readUpdate(body);
      if (!update) return { status: 400 };
      return (await accept(update)) ? { status: 200 } : { status: 503, headers: { 'retry-after': '1' } };
    },
  };
}
