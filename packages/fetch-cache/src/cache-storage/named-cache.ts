import type { EntryAccess, Internals, Ticket } from '../api/internals.js'
import { afterEffects, randomId } from '../model/change.js'
import { splitUrl } from '../model/patterns/selector.js'
import { isCached, type CachedEntry, type CachedHead } from './cached-response.js'
import { nextOrder } from './order.js'

/** The entries of one `Cache`, among all that the `FetchCache` holds. Lists are in the keys' order. */
export interface NamedCache {
  /** `null` for `caches.default`. */
  readonly name: string | null
  inMemory(url: string): CachedEntry[]
  /** A URL's variants in memory and the store. */
  load(url: string): Promise<CachedEntry[]>
  /** All entries, or those at a URL with any query. No body is read. */
  list(atUrl?: string): Promise<CachedHead[]>
  /** An entry with the key, id and tag that make it this cache's last one. It is not saved. */
  place(entry: CachedEntry): CachedEntry
  /**
   * Parts it from its name. The standard has a deleted cache's `Cache` objects go on working, so
   * its entries stay in memory: unlisted, the first to make room, and still reached by `evict`.
   * @param entries what it held when the ticket was taken
   */
  detach(entries: CachedEntry[], ticket: Ticket): void
  isDetached(): boolean
}

/** Every entry has its cache's tag, by which a store finds them without a scan. */
export function tagOf(name: string | null): string {
  return name === null ? 'caches.default' : `caches:${JSON.stringify(name).slice(1, -1)}`
}

function inOrder<Head extends CachedHead>(heads: Head[]): Head[] {
  return heads.sort((one, other) => one.pair.order - other.pair.order)
}

/** The entries behind some heads, as far as they are still there. */
export async function withBodies(
  entries: EntryAccess,
  heads: (CachedHead | CachedEntry)[],
): Promise<CachedEntry[]> {
  const loading = heads.map(async (head) => {
    if ('body' in head) return head
    return (await entries.load(head.key, false)).filter(isCached).find(({ id }) => id === head.id)
  })
  return (await Promise.all(loading)).filter((entry) => entry !== undefined)
}

export function createNamedCache(
  { settings, session }: Internals,
  entries: EntryAccess,
  name: string | null,
): NamedCache {
  const tag = tagOf(name)
  /** The id keeps its keys apart from those of a later cache with the same name. */
  let detached: { id: string; urls: Set<string> } | undefined

  function keyOf(url: string): string {
    const { owner } = session.current()
    return JSON.stringify(['caches', name, url, settings.version, owner, detached?.id])
  }

  function inMemory(url: string): CachedEntry[] {
    return inOrder(entries.inMemory(keyOf(url)).filter(isCached))
  }

  function place(entry: CachedEntry): CachedEntry {
    const key = keyOf(entry.url)
    const id = `${key}\n${JSON.stringify([entry.variant, entry.pair.user])}`
    const common = { ...entry, key, id, pair: { ...entry.pair, order: nextOrder() } }
    const tags = entry.tags.filter((other) => other !== tag)
    if (!detached) return { ...common, tags: [...tags, tag] }
    detached.urls.add(entry.url)
    // Listings show only the current owner's entries.
    return { ...common, tags, owner: `${entry.owner} deleted`, persist: false, priority: 'low' }
  }

  return {
    name,
    inMemory,
    async load(url) {
      if (detached) return inMemory(url)
      return inOrder((await entries.load(keyOf(url), true)).filter(isCached))
    },
    async list(atUrl) {
      const [origin, path] = splitUrl(atUrl ?? '')
      if (detached) {
        const isWanted = (url: string): boolean => !atUrl || url.split('?', 1)[0] === origin + path
        return inOrder([...detached.urls].filter(isWanted).flatMap(inMemory))
      }
      const heads = await entries.list([atUrl ? { origin: [origin], path: [path] } : { tag }])
      return inOrder(heads.filter(isCached).filter(({ key, url }) => key === keyOf(url)))
    },
    place,
    detach(held, ticket) {
      detached ??= { id: randomId(), urls: new Set() }
      const changes = ticket.changes()
      for (const entry of held) {
        const left = entry.owner === session.current().owner && afterEffects(entry, changes)
        if (left) entries.save(place(left))
      }
    },
    isDetached: () => !!detached,
  }
}
