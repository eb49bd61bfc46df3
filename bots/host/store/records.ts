import { LRUCache } from 'lru-cache';
import { LANGUAGES, type Language } from '../../../src/words/phrase.ts';
import type { Log } from '../log.ts';
import { CLAIM_LIFETIME_SECONDS, Ledger, type RecordedWork } from './ledger.ts';
import type { Store } from './store.ts';

/** A person or a group on one platform. Everything kept about it has a key that starts with this. */
export type Owner = `${'telegram' | 'discord'}:${number | string}`;

const DAY_SECONDS = 24 * 60 * 60;

/** Telegram lets a bot delete its message for this long, so an answer cannot be replaced later. */
export const LINK_LIFETIME_SECONDS = 2 * DAY_SECONDS;
const FILE_LIFETIME_SECONDS = 30 * DAY_SECONDS;

/** What the bots remember, and under which keys. Nothing here rejects: a failed store reads as an empty one. */
export class Records {
  readonly #store: Store;
  readonly #log: Log;
  readonly #files = new LRUCache<string, string>({ max: 5000, ttl: 60 * 60 * 1000, ttlResolution: 0 });
  readonly #claims = new LRUCache<string, true>({ max: 20_000, ttl: CLAIM_LIFETIME_SECONDS * 1000 });
  #failing = false;
  #warnedAt = 0;

  constructor(store: Store, log: Log) {
    this.#store = store;
    this.#log = log;
  }

  #failed(err: unknown): void {
    // A full disk fails writes and allows reads, so the state alone would flap in the log.
    if (Date.now() - this.#warnedAt < 60_000) return;
    this.#warnedAt = Date.now();
    this.#failing = true;
    this.#log.warn({ err }, 'the store failed; answering without it');
  }

  async #attempt<Result>(call: Promise<Result>, fallback: Result): Promise<Result> {
    try {
      return await call;
    } catch (error) {
      this.#failed(error);
      return fallback;
    }
  }

  #succeeds(call: Promise<void>): Promise<boolean> {
    return this.#attempt(
      call.then(() => true),
      false,
    );
  }

  /** Whether the store takes a write just now. */
  async isUp(): Promise<boolean> {
    const up = await this.#succeeds(this.#store.write('health', '', 60));
    if (up && this.#failing) {
      this.#failing = false;
      this.#log.info('the store is back');
    }
    return up;
  }

  async languages(owners: readonly Owner[]): Promise<(Language | undefined)[]> {
    const values = await this.#attempt(this.#store.read(owners.map((owner) => `${owner}:language`)), []);
    return values.map((value) => LANGUAGES.find((language) => language === value));
  }

  /** False if the setting could not be saved. */
  setLanguage(owner: Owner, language: Language | null): Promise<boolean> {
    const key = `${owner}:language`;
    return this.#succeeds(language ? this.#store.write(key, language) : this.#store.remove(key));
  }

  /** False if something may be left. */
  erase(owner: Owner): Promise<boolean> {
    return this.#succeeds(this.#store.erase(`${owner}:`));
  }

  /** The numbers of the messages that answered a question. */
  async answersTo(asker: Owner, question: string): Promise<number[]> {
    const [value] = await this.#attempt(this.#store.read([`${asker}:answers:${question}`]), []);
    return value ? value.split(',').map(Number) : [];
  }

  async linkAnswers(asker: Owner, question: string, answers: readonly number[]): Promise<void> {
    await this.#succeeds(this.#store.write(`${asker}:answers:${question}`, answers.join(), LINK_LIFETIME_SECONDS));
  }

  /** The fingerprint of a question's text when it was last read, which tells a real edit from a repeated one. */
  async fingerprintOf(asker: Owner, question: string): Promise<string | undefined> {
    return (await this.#attempt(this.#store.read([`${asker}:asked:${question}`]), []))[0];
  }

  async noteFingerprint(asker: Owner, question: string, fingerprint: string): Promise<void> {
    await this.#succeeds(this.#store.write(`${asker}:asked:${question}`, fingerprint, LINK_LIFETIME_SECONDS));
  }

  /** The platform's ids for those of the pictures and files that were uploaded before. */
  async fileIds(pictures: readonly string[]): Promise<(string | undefined)[]> {
    const missing = pictures.filter((picture) => !this.#files.has(picture));
    if (missing.length > 0) {
      const found = await this.#attempt(this.#store.read(missing.map((picture) => `file:${picture}`)), []);
      for (const [index, picture] of missing.entries()) if (found[index]) this.#files.set(picture, found[index]);
    }
    return pictures.map((picture) => this.#files.get(picture));
  }

  async rememberFile(picture: string, fileId: string): Promise<void> {
    this.#files.set(picture, fileId);
    await this.#succeeds(this.#store.write(`file:${picture}`, fileId, FILE_LIFETIME_SECONDS));
  }

  async forgetFile(picture: string): Promise<void> {
    this.#files.delete(picture);
    await this.#succeeds(this.#store.remove(`file:${picture}`));
  }

  /** True the first time that any replica sees an event. Without the store, the first time that this one does. */
  async isFirstSight(event: string): Promise<boolean> {
    if (this.#claims.has(event)) return false;
    this.#claims.set(event, true);
    return this.#attempt(this.#store.claim(`seen:${event}`, CLAIM_LIFETIME_SECONDS), true);
  }

  /** The record of one bot's unsent work. */
  ledger<Work extends RecordedWork>(scope: string): Ledger<Work> {
    return new Ledger(this.#store, scope, (call, fallback) => this.#attempt(call, fallback));
  }
}
