import type { StoreEvent } from './public/events.js'
import type { Limits } from './public/options.js'
import type { Target } from './public/pattern.js'
import type { Change } from './change.js'
import type { Entry, EntryHead } from './entry.js'
import type { Candidates } from './patterns/terms.js'

/**
 * Where a cache persists, and how it reaches the other caches that persist there.
 * Get one from an entry point of this package. Its members are not public API.
 */
export interface Store {
  /** Called when a cache is created. It must not throw or wait: open storage on first use. */
  connect(host: StoreHost): Connection
}

/** How many changes a store's log keeps. */
export const LOG_LENGTH = 500

export interface StoreHost {
  name: string
  version: string
  limits: Limits
  /** Another connection of the same name sent this. */
  onMessage(message: Message): void
  /** Messages may have been lost, or the storage was replaced. */
  onReset(): void
  /** The page is being left or frozen, and may never run again. */
  onSuspend?(): void
  /** The page runs again, and has missed messages. The entries are still there. */
  onResume?(): void
}

/** An entry that a change touched. */
export type Touched = Required<Target> & Pick<EntryHead, 'owner' | 'version'>

export interface Stored extends Pick<StoreEvent, 'cause' | 'changed'> {
  head: EntryHead
}

/** Plain JSON. A store passes messages on without looking at them. */
export type Message =
  /** Without a revision, the sender's storage is late or has failed, and any cache may save it. */
  | { type: 'change'; change: Change; revision?: number; touched: Touched[] }
  | {
      type: 'write'
      stored: Stored[]
      trimmed: Touched[]
      /**
       * Changes that the sender has made and is about to save. They travel in an empty `write`,
       * which a cache from before there was a backup ignores: it takes an unsaved `change` for a fault of storage.
       */
      unsaved?: Change[]
      /** The ids of unsaved changes that select no stored entry. */
      empty?: string[]
    }

/** `hits` is the number to add to the stored count. */
export type Use = Pick<EntryHead, 'id' | 'hits' | 'usedAt'>

export interface Batch {
  /** One that replaces a record keeps the larger of their two counts of hits. */
  entries: Entry[]
  /** Applied after the entries. One whose entry is not stored is passed over. */
  uses: Use[]
  /** The last change that the writer knows of. */
  revision: number
}

export interface Log {
  /** The number of the last change. Each is one more than the one before; 0 is none. */
  revision: number
  /** Those after the revision asked for, oldest first, as far as the log still has them. */
  changes: Change[]
}

/** How a store applies a change to its entries. */
export interface Reviser {
  candidates: Candidates
  /** A candidate's new head: the same object if untouched, `undefined` to delete it. */
  revise(head: EntryHead): EntryHead | undefined
}

/**
 * Small JSON values beside the store, which are written without waiting and outlast the page.
 * All connections of one name share them. No method throws.
 */
export interface Backup {
  /** @returns whether there was room */
  set(key: string, value: unknown): boolean
  delete(key: string): void
  /** The values whose keys start with a prefix. */
  read(prefix: string): [key: string, value: unknown][]
  /** The last resort, if neither the store nor the backup can take a change: delete the store. */
  discardStore(): void
}

/**
 * One cache's use of a store. Any method may reject or hang; the cache guards against both, and
 * checks every record that it gets. A store keeps the fields of a head that it does not know.
 */
export interface Connection {
  /** Its entries always show every change in its log, so the first read need not wait for that. */
  readonly atomic?: boolean
  readonly backup?: Backup
  /** Begins to open storage, since a read is likely to follow. It never throws. */
  warmUp?(): void
  /** Every variant under a key. */
  read(key: string): Promise<Entry[]>
  /** The candidates, once each, without reading bodies. */
  list(candidates: Candidates): Promise<EntryHead[]>
  /**
   * The candidates' ids, much more cheaply than `list`, and at most `limit` of each range or key.
   * A store that has this also promises to pass on every `write` message while the page runs.
   */
  ids?(candidates: Candidates, limit?: number): Promise<string[]>
  /**
   * Stores a batch, and makes room by the host's limits: first entries of another version, then
   * by priority, then by least recent use. Sizes are by `weightOf`.
   * @returns the entries that made room; or `undefined`, having stored nothing, if the log has
   * moved past `batch.revision`. That check and the write must be one atomic step.
   */
  write(batch: Batch): Promise<EntryHead[] | undefined>
  /**
   * Appends a change to the log and revises the entries, in that order or as one step.
   * @returns the change's revision
   */
  apply(change: Change, reviser: Reviser): Promise<number>
  /**
   * Deletes half of what is stored, since other data on the origin needs this many bytes of quota.
   * @returns the entries that went: none, if all of them would not be enough
   */
  makeRoom?(bytes: number): Promise<EntryHead[]>
  /** Without `since`, only the revision is wanted. */
  log(since: number | undefined): Promise<Log>
  /**
   * Tells the other connections, and not this one. It must not throw. A store without a `backup`
   * may keep a change that has no revision, so that it outlasts this process.
   */
  send(message: Message): void
  close(): Promise<void>
}
