import { LRUCache } from 'lru-cache';

/** Tells the newest of a series, such as a person's keys or the presses on a message, from those that it outdates. */
export class Newest {
  readonly #latest = new LRUCache<string, number>({ max: 10_000, ttl: 60_000, ttlAutopurge: true });

  /** Notes an arrival. The function says whether it is still the newest. */
  note(series: string, arrivedAt = performance.now()): () => boolean {
    const isNewest = (): boolean => (this.#latest.get(series) ?? 0) <= arrivedAt;
    if (isNewest()) this.#latest.set(series, arrivedAt);
    return isNewest;
  }
}
