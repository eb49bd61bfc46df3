/** One running copy of one bot, which holds its unsent work for as long as it renews its lease. */
export interface Holder {
  /** Names the bot. Work is taken over only within it. */
  readonly scope: string;
  readonly id: string;
  readonly leaseMs: number;
}

/** The work that was accepted and is not yet sent. */
export interface Journal {
  /** Claims the key and records the work in one step. False, with nothing recorded, if the key was claimed before. */
  record(holder: Holder, work: string, body: string, claim: { key: string; lifetimeSeconds: number }): Promise<boolean>;
  /** Does nothing if the holder no longer has that work. */
  rewrite(holder: Holder, work: string, body: string): Promise<void>;
  clear(holder: Holder, work: string): Promise<void>;
  /** A lease of 0 gives the work up. */
  renew(holder: Holder): Promise<void>;
  /** Moves the work of holders whose leases have run out to this one, and gives its bodies. */
  adopt(holder: Holder): Promise<string[]>;
}

/** All that the bots keep: strings under keys, and the journal. Any call may reject when it is out of reach. */
export interface Store extends Journal {
  read(keys: readonly string[]): Promise<(string | undefined)[]>;
  /** With no lifetime the entry is a setting, and stays until it is removed. */
  write(key: string, value: string, lifetimeSeconds?: number): Promise<void>;
  /** True for exactly one caller in the lifetime, among all who share the store. */
  claim(key: string, lifetimeSeconds: number): Promise<boolean>;
  remove(key: string): Promise<void>;
  /** Removes every key that starts with the prefix. */
  erase(prefix: string): Promise<void>;
  close(): Promise<void>;
}
