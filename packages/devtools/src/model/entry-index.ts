import type { CacheEvent, FetchCache } from '@fetch-cache/core'
import { endsSession } from './activity.js'
import { toEntry, type Entry } from './entry.js'
import type { Signal } from './signal.js'

export interface Listing {
  entries: Entry[]
  bytes: number
  loading: boolean
  /** Changes when an entry is stored or deleted, but not when one is used. */
  revision: number
}

/** The cache's entries. Listing reads all of storage, so it lists once and then follows events. */
export interface EntryIndex {
  signal: Signal
  read(): Listing
  has(id: string): boolean
  /** @returns a function that stops it */
  start(): () => void
}

/** It shares the recorder's `signal`, so that one render shows the changes of both. */
export function createEntryIndex(cache: FetchCache, signal: Signal): EntryIndex {
  let byId = new Map<string, Entry>()
  /** The events since a listing began, which its answer may not include. */
  let backlog: CacheEvent[] | undefined = []
  let revision = 0
  let last: { version: number; listing: Listing } | undefined

  function update(id: string, change: (entry: Entry) => Partial<Entry>): void {
    const entry = byId.get(id)
    if (entry) byId.set(id, { ...entry, ...change(entry) })
  }

  function apply(event: CacheEvent): void {
    if (event.type === 'store') {
      byId.set(event.entry.id, toEntry(event.entry))
      revision++
    } else if (event.type === 'evict') {
      for (const { id } of event.entries) byId.delete(id)
      revision++
    } else if (event.type === 'invalidate') {
      for (const { id } of event.entries) {
        update(id, ({ storedAt, expiresAt }) =>
          event.soft
            ? { expiresAt: Math.min(expiresAt, storedAt), expiresBy: 'soft-invalidation' }
            : { invalidated: true },
        )
      }
    } else if (event.type === 'request' && event.id && !event.background) {
      if (event.outcome === 'hit' || event.outcome === 'stale') {
        update(event.id, ({ hits }) => ({ hits: hits + 1 }))
      }
    }
  }

  async function list(): Promise<void> {
    const missed: CacheEvent[] = (backlog = [])
    // The cache reports a storage fault as an event, which the panel shows.
    const summaries = await cache.entries().catch(() => [])
    if (backlog !== missed) return
    backlog = undefined
    byId = new Map(summaries.map((summary) => [summary.id, toEntry(summary)]))
    revision++
    // The answer has the hits up to its own time.
    for (const event of missed) if (event.type !== 'request') apply(event)
    signal.flush()
  }

  function follow(event: CacheEvent): void {
    if (endsSession(event)) {
      byId.clear()
      revision++
      void list()
      signal.flush()
    } else if (event.type === 'invalidate' && event.cause === 'catch-up') {
      void list()
    } else {
      backlog?.push(event)
      apply(event)
      signal.touch()
    }
  }

  return {
    signal,
    read() {
      const version = signal.version()
      if (last?.version !== version) {
        const entries = [...byId.values()]
        const bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0)
        last = { version, listing: { entries, bytes, loading: !!backlog, revision } }
      }
      return last.listing
    },
    has: (id) => byId.has(id),
    start() {
      const unsubscribe = cache.subscribe(follow)
      void list()
      return () => {
        unsubscribe()
        backlog = undefined
      }
    },
  }
}
