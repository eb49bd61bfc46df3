import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';

/** Named tickets, each of which one taker holds for a time. A budget of N calls in any period is N of them. */
export interface Tickets {
  /** False if it is held. Otherwise the caller now holds it, for at least that long. */
  take(name: string, milliseconds: number): Promise<boolean>;
  /** Holds it for exactly this long from now, whoever had it. */
  hold(name: string, milliseconds: number): Promise<void>;
  /** The milliseconds until it is free, which are 0 if it is. */
  freeIn(name: string): Promise<number>;
}

/** Tickets in this process, or shared through Redis and in this process while Redis is away. */
export function createTickets(shared?: { readonly redis: Redis; readonly prefix: string }): Tickets {
  const options = { points: 1, duration: 1, keyPrefix: `${shared?.prefix ?? ''}pace` };
  const local = new RateLimiterMemory(options);
  const limiter = shared
    ? new RateLimiterRedis({
        ...options,
        storeClient: shared.redis,
        rejectIfRedisNotReady: true,
        insuranceLimiter: local,
      })
    : local;
  return {
    async take(name, milliseconds): Promise<boolean> {
      try {
        await limiter.consume(name, 1, { customDuration: Math.ceil(milliseconds / 1000) });
        return true;
      } catch (refusal) {
        if (refusal instanceof RateLimiterRes) return false;
        throw refusal;
      }
    },
    async hold(name, milliseconds): Promise<void> {
      const whole = Math.max(1, Math.ceil(milliseconds));
      await local.block(name, whole / 1000);
      // The library's own `block` counts in whole seconds there. If Redis is away, the line above stands in.
      await shared?.redis.set(limiter.getKey(name), 2, 'PX', whole).catch(() => undefined);
    },
    freeIn: async (name) => Math.max(0, (await limiter.get(name))?.msBeforeNext ?? 0),
  };
}
