import type { EntryAccess, Internals } from '../api/internals.js'
import { inServiceWorker } from '../base/platform.js'
import { createQueue } from '../base/waiting.js'
import { weightOf } from '../model/entry.js'
import type { CachedEntry } from './cached-response.js'
import { createNameTable, type NameTable } from './name-table.js'
import { createNamedCache, tagOf, withBodies, type NamedCache } from './named-cache.js'

/** One `FetchCache`'s caches by name. Calls that concern names take effect in the order made. */
export interface CacheRegistry {
  readonly default: NamedCache
  names(): Promise<string[]>
  /** For one look-up, without opening it. */
  peek(name: string): NamedCache
  open(name: string): Promise<NamedCache>
  delete(name: string): Promise<boolean>
  /** Lists a cache again if its name went missing without being deleted, as when storage is wiped. */
  keepListed(cache: NamedCache): Promise<void>
  /** Makes later calls wait for a deletion of entries, which they must not overtake. */
  trackDeletion<T>(deletion: Promise<T>): Promise<T>
  /** Resolves when the deletions that have begun so far are over. */
  afterDeletions(): Promise<unknown>
}

/** What the methods of one `CacheStorage` and its `Cache`s work with. */
export interface Parts {
  internals: Internals
  entries: EntryAccess
  registry: CacheRegistry
  expire: boolean
}

/** A map that lets go of a value when nobody else holds it, in runtimes that can tell. */
function createWeakValues<Value extends object>(): Pick<Map<string, Value>, 'get' | 'delete'> & {
  set(key: string, value: Value): void
} {
  if (!globalThis.FinalizationRegistry) return new Map()
  const references = new Map<string, WeakRef<Value>>()
  const get = (key: string): Value | undefined => references.get(key)?.deref()
  const collected = new FinalizationRegistry<string>((key) => get(key) ?? references.delete(key))
  return {
    get,
    set(key, value) {
      references.set(key, new WeakRef(value))
      collected.register(value, key)
    },
    delete: (key) => references.delete(key),
  }
}

export function createRegistry(internals: Internals, entries: EntryAccess): CacheRegistry {
  /** The caches that `Cache` objects may still hold. */
  const opened = createWeakValues<NamedCache>()
  const queue = createQueue()
  let deletions: Promise<unknown> = Promise.resolve()
  let table: NameTable | undefined

  const peek = (name: string): NamedCache => createNamedCache(internals, entries, name)

  function inTurn<T>(work: (names: NameTable) => Promise<T>): Promise<T> {
    // An app that only uses `caches.default` never opens the second connection.
    const names = (table ??= createNameTable(internals, detach))
    return queue(() => work(names))
  }

  function detach(name: string, held: CachedEntry[] = [], ticket = entries.ticket()): void {
    opened.get(name)?.detach(held, ticket)
    opened.delete(name)
  }

  async function loadWhatFitsInMemory(cache: NamedCache): Promise<CachedEntry[]> {
    let bytesLeft = internals.settings.limits.memoryBytes
    const fitting = (await cache.list()).filter((head) => (bytesLeft -= weightOf(head)) >= 0)
    return withBodies(entries, fitting)
  }

  async function remove(names: NameTable, name: string): Promise<boolean> {
    const cache = opened.get(name)
    const existed = await names.has(name)
    if (!cache && !existed) return false
    const ticket = entries.ticket()
    detach(name, cache && (await loadWhatFitsInMemory(cache)), ticket)
    // Entries first: a crash in between then leaves an empty cache, not entries without a name.
    const tag = tagOf(name)
    await entries.delete([{ tag }], 'evict', `tag:${tag}`)
    await names.delete(name)
    return existed
  }

  function trackDeletion<T>(deletion: Promise<T>): Promise<T> {
    deletions = Promise.allSettled([deletions, deletion]).then(() => {})
    return deletion
  }

  return {
    default: createNamedCache(internals, entries, null),
    names: () => inTurn((names) => names.list()),
    peek,
    open: (name) =>
      inTurn(async (names) => {
        if (!(await names.has(name))) await names.add(name)
        const known = opened.get(name)
        if (known) return known
        const cache = peek(name)
        opened.set(name, cache)
        return cache
      }),
    delete: (name) => trackDeletion(inTurn((names) => remove(names, name))),
    async keepListed(cache) {
      const { name } = cache
      if (name === null) return
      await inTurn(async (names) => {
        if (!(await names.has(name)) && !cache.isDetached()) await names.add(name)
      })
    },
    trackDeletion,
    // In a service worker, a page's next request often overtakes the message about its purge.
    afterDeletions: () => (inServiceWorker() ? deletions.then(internals.catchUp) : deletions),
  }
}
