import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { PATIENCE } from '../patience.ts';
import { pause } from '../tasks.ts';
import type { Holder, Store } from './store.ts';

/** Telegram gives up on an update after a day. */
export const CLAIM_LIFETIME_SECONDS = 24 * 60 * 60;

const RENEWALS_IN_A_LEASE = 5;

/** What every piece of recorded work has. The rest is its platform's own, and must be plain data. */
export interface RecordedWork {
  /** The number of the update or interaction that asked for it. */
  readonly id: string;
  /** When it was accepted, in milliseconds since 1970. */
  readonly at: number;
}

type Attempt = <Result>(call: Promise<Result>, fallback: Result) => Promise<Result>;

/** One running bot's record of its unsent work. Nothing here rejects: without the store, work is only in memory. */
export class Ledger<Work extends RecordedWork> {
  readonly #store: Store;
  readonly #holder: Holder;
  readonly #attempt: Attempt;
  readonly #seen = new LRUCache<string, true>({ max: 10_000 });
  /** Work that is done but could not be cleared. Left in the store, it would be done again after a restart. */
  readonly #uncleared = new Set<string>();

  constructor(store: Store, scope: string, attempt: Attempt) {
    this.#store = store;
    this.#holder = { scope, id: randomUUID(), leaseMs: PATIENCE.lease };
    this.#attempt = attempt;
  }

  #claimOf(id: string): string {
    return `seen:${this.#holder.scope}:${id}`;
  }

  /** Whether any replica has recorded this work, now or before. */
  async hasSeen(id: string): Promise<boolean> {
    return this.#seen.has(id) || (await this.#attempt(this.#store.read([this.#claimOf(id)]), []))[0] !== undefined;
  }

  /** False if it was recorded before, here or by another replica. */
  async record(work: Work): Promise<boolean> {
    if (this.#seen.has(work.id)) return false;
    this.#seen.set(work.id, true);
    const claim = { key: this.#claimOf(work.id), lifetimeSeconds: CLAIM_LIFETIME_SECONDS };
    return this.#attempt(this.#store.record(this.#holder, work.id, JSON.stringify(work), claim), true);
  }

  /** Keeps the progress of work that takes several messages. */
  rewrite(work: Work): Promise<void> {
    return this.#attempt(this.#store.rewrite(this.#holder, work.id, JSON.stringify(work)), undefined);
  }

  async clear(id: string): Promise<void> {
    this.#uncleared.add(id);
    const cleared = this.#store.clear(this.#holder, id).then(() => void this.#uncleared.delete(id));
    await this.#attempt(cleared, undefined);
  }

  #renew(leaseMs: number): Promise<boolean> {
    const renewal = Promise.all([...this.#uncleared].map((id) => this.clear(id)))
      .then(() => this.#store.renew({ ...this.#holder, leaseMs }))
      .then(() => true);
    return this.#attempt(renewal, false);
  }

  /**
   * Renews this copy's lease until `ended`, and then gives up what is left. Until `stopping` it also hands over,
   * oldest first, the work of copies that have stopped or died.
   */
  async keep(takeOver: (work: Work[]) => void, stopping: AbortSignal, ended: AbortSignal): Promise<void> {
    const { leaseMs } = this.#holder;
    let adoptFrom = 0;
    while (!ended.aborted) {
      // While the store was away nobody could renew, so the living get a lease's time to do so.
      if (!(await this.#renew(leaseMs))) adoptFrom = Date.now() + leaseMs;
      if (!stopping.aborted && Date.now() >= adoptFrom) {
        const bodies = await this.#attempt(this.#store.adopt(this.#holder), []);
        if (bodies.length > 0) takeOver(bodies.map((body): Work => JSON.parse(body)).sort((a, b) => a.at - b.at));
      }
      await pause(leaseMs / RENEWALS_IN_A_LEASE, ended);
    }
    await this.#renew(0);
  }
}
