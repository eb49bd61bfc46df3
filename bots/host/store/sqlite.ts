import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import type { Journal, Store } from './store.ts';

/** `user_version` counts how many of these a file has had. Add to the end; never change one. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE entries (key TEXT PRIMARY KEY, value TEXT NOT NULL, expires INTEGER) WITHOUT ROWID;
   CREATE INDEX entries_by_expiry ON entries (expires) WHERE expires IS NOT NULL;`,
  `CREATE TABLE outbox (
     scope TEXT NOT NULL, work TEXT NOT NULL, holder TEXT NOT NULL, lease INTEGER NOT NULL, body TEXT NOT NULL,
     PRIMARY KEY (scope, work)) WITHOUT ROWID;`,
];

const SWEEP_INTERVAL_MS = 60_000;
/** Calls are synchronous, so a sweep deletes this many at a time and lets other work in between. */
const SWEEP_STEP = 500;

export interface SqliteOptions {
  /** The most entries with a lifetime that a sweep leaves; settings do not count. */
  readonly capacity?: number;
  readonly migrations?: readonly string[];
}

interface OpenedStore extends Store {
  /** True if there may be more to delete. */
  sweep(): boolean;
}

function migrate(database: Database.Database, migrations: readonly string[]): void {
  const upgrade = database.transaction(() => {
    const [version] = database.prepare('PRAGMA user_version').raw().get() as [number];
    if (version > migrations.length) {
      throw Object.assign(new Error('A later release wrote this store'), { code: 'STORE_IS_NEWER' });
    }
    for (const migration of migrations.slice(version)) database.exec(migration);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}

/** A lease is kept on each row, so that an idle bot writes nothing. */
function openJournal(database: Database.Database, claim: (key: string, lifetime: number) => boolean): Journal {
  const insert = database.prepare('INSERT OR REPLACE INTO outbox VALUES (?, ?, ?, ?, ?)');
  const rewrite = database.prepare('UPDATE outbox SET body = ? WHERE scope = ? AND work = ? AND holder = ?');
  const clear = database.prepare('DELETE FROM outbox WHERE scope = ? AND work = ? AND holder = ?');
  const renew = database.prepare('UPDATE outbox SET lease = ? WHERE scope = ? AND holder = ?');
  const adopt = database.prepare(
    'UPDATE outbox SET holder = ?1, lease = ?2 WHERE scope = ?3 AND holder <> ?1 AND lease <= ?4 RETURNING body',
  );
  return {
    record: async ({ scope, id, leaseMs }, work, body, { key, lifetimeSeconds }) =>
      database.transaction(
        () => claim(key, lifetimeSeconds) && insert.run([scope, work, id, Date.now() + leaseMs, body]).changes > 0,
      )(),
    rewrite: async ({ scope, id }, work, body) => void rewrite.run([body, scope, work, id]),
    clear: async ({ scope, id }, work) => void clear.run([scope, work, id]),
    renew: async ({ scope, id, leaseMs }) => void renew.run([Date.now() + leaseMs, scope, id]),
    adopt: async ({ scope, id, leaseMs }) =>
      (adopt.all([id, Date.now() + leaseMs, scope, Date.now()]) as { body: string }[]).map(({ body }) => body),
  };
}

function openStore(database: Database.Database, capacity: number): OpenedStore {
  const upsert = 'INSERT INTO entries VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET value = ?2, expires = ?3';
  const read = database.prepare('SELECT value FROM entries WHERE key = ? AND (expires IS NULL OR expires > ?)').raw();
  const write = database.prepare(upsert);
  const insertNew = database.prepare(`${upsert} WHERE expires <= ?4`);
  const remove = database.prepare('DELETE FROM entries WHERE key = ?');
  const erase = database.prepare('DELETE FROM entries WHERE key >= ?1 AND key < ?1 || char(1114111)');
  const firstSpare = database
    .prepare('SELECT expires FROM entries WHERE expires IS NOT NULL ORDER BY expires DESC LIMIT 1 OFFSET ?')
    .raw();
  const sweep = database.prepare(
    `DELETE FROM entries WHERE key IN (SELECT key FROM entries WHERE expires <= ? LIMIT ${SWEEP_STEP})`,
  );
  const expiry = (seconds: number | undefined): number | null => (seconds ? Date.now() + seconds * 1000 : null);
  const claim = (key: string, lifetime: number): boolean =>
    insertNew.run([key, '', expiry(lifetime), Date.now()]).changes > 0;
  // Until a checkpoint, the write-ahead log still holds what was deleted.
  const checkpoint = (): void => void database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  let sweepingTo: number | undefined;
  return {
    ...openJournal(database, claim),
    read: async (keys) => keys.map((key) => (read.get([key, Date.now()]) as [string] | undefined)?.[0]),
    write: async (key, value, lifetime) => void write.run([key, value, expiry(lifetime)]),
    claim: async (key, lifetime) => claim(key, lifetime),
    remove: async (key) => void remove.run([key]),
    async erase(prefix): Promise<void> {
      erase.run([prefix]);
      checkpoint();
    },
    sweep(): boolean {
      sweepingTo ??= Math.max(Date.now(), (firstSpare.get([capacity]) as [number] | undefined)?.[0] ?? 0);
      if (sweep.run([sweepingTo]).changes === SWEEP_STEP) return true;
      sweepingTo = undefined;
      checkpoint();
      return false;
    },
    async close(): Promise<void> {
      checkpoint();
      database.close();
    },
  };
}

/** The embedded store. It opens at first use and tries again after a failure, so a bad folder stops nothing. */
export function openSqliteStore(folder: string, options: SqliteOptions = {}): Store {
  const { capacity = 500_000, migrations = MIGRATIONS } = options;
  // libsql frees a connection only when its statements are collected, so a failed start keeps its own for the next.
  let database: Database.Database | undefined;
  let opened: OpenedStore | undefined;
  let sweepAt = 0;

  function open(): OpenedStore {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    database ??= new Database(join(folder, 'threadfit.db'));
    // Calls are synchronous, so a long wait for a lock would hold up every chat.
    database.exec('PRAGMA busy_timeout = 20; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
    database.exec('PRAGMA secure_delete = ON');
    migrate(database, migrations);
    return openStore(database, capacity);
  }

  function ready(): Store {
    opened ??= open();
    if (Date.now() >= sweepAt) {
      sweepAt = Date.now() + SWEEP_INTERVAL_MS;
      if (opened.sweep()) sweepAt = Date.now() + 10;
    }
    return opened;
  }

  return {
    read: async (keys) => ready().read(keys),
    write: async (key, value, lifetime) => ready().write(key, value, lifetime),
    claim: async (key, lifetime) => ready().claim(key, lifetime),
    remove: async (key) => ready().remove(key),
    erase: async (prefix) => ready().erase(prefix),
    record: async (...work) => ready().record(...work),
    rewrite: async (...work) => ready().rewrite(...work),
    clear: async (...work) => ready().clear(...work),
    renew: async (holder) => ready().renew(holder),
    adopt: async (holder) => ready().adopt(holder),
    close: async () => void (await (opened ?? database)?.close()),
  };
}
