import type { CacheEvent, EvictEvent, FetchCache } from '@fetch-cache/core'
import type { Query, QueryClient } from '@tanstack/react-query'
import { onServer } from '../request/environment.js'
import { KEY_PREFIX } from '../request/key.js'
import type { Source } from '../request/source.js'
import { isFetching } from './binding.js'
import type { Followed } from './binding.js'
import { ALL, enlist, followersOf } from './registry.js'
import { guessTarget, noteCause, outdatesQuery } from './matching.js'
import { guardMutations } from './plain-mutations.js'
import { beginEra, finishPaging, forget, outdate } from './outdating.js'
import { showStored } from './updates.js'

const records = new WeakMap<Query, Followed>()
const heard = new WeakSet<FetchCache>()
const cachesByClient = new WeakMap<QueryClient, WeakSet<FetchCache>>()

/** Makes a query follow its cache's events. It is cheap to repeat. */
export function follow(query: Query, source: Source): Followed {
  const { cache } = source
  const known = records.get(query)
  const followed = known ?? { query, source, caches: new WeakSet(), turn: 0 }
  if (followed.caches.has(cache)) {
    if (followed.source.cache === cache) followed.source = source
    return followed
  }
  records.set(query, followed)
  followed.source = source
  followed.caches.add(cache)
  listen(cache)
  enlist(followed, ALL, guessTarget(followed)?.url)
  if (!known && query.state.data !== undefined) catchUp(followed)
  // A new cache under the old name has the same keys, and may be another user's.
  if (known && !onServer()) forget([followed])
  return followed
}

/** Makes a client's queries follow a cache even before they are used, as after `hydrate`. */
export function followClient(client: QueryClient, cache: FetchCache): void {
  const caches = cachesByClient.get(client) ?? new WeakSet()
  if (caches.has(cache)) return
  cachesByClient.set(client, caches.add(cache))
  listen(cache)

  const adopt = (query: Query): void => {
    const [prefix, name, url] = query.queryKey
    if (prefix === KEY_PREFIX && name === cache.name && !records.has(query)) {
      follow(query, { cache, url: url as string | null, keyOnly: true })
    }
  }
  const queries = client.getQueryCache()
  const own = (query: Query): Followed | undefined => {
    const followed = records.get(query)
    return followed?.source.cache === cache ? followed : undefined
  }
  const setByHand = guardMutations(client, cache, () =>
    queries.getAll().flatMap((query) => own(query) ?? []),
  )
  queries.getAll().forEach(adopt)
  queries.subscribe((event) => {
    const { type, query } = event
    if (type === 'added') adopt(query)
    if (type === 'observerRemoved') abandonSoon(query)
    const followed = type === 'updated' && own(query)
    if (!followed || event.action.type !== 'success') return
    if (event.action.manual) return setByHand(followed)
    followed.fetched = query.state.data
    finishPaging(followed)
  })
}

/** Marks the fetch that `begin` starts, if it starts one, as one that the app asked for. */
export function asking<T>(query: Query | undefined, begin: () => T): T {
  const followed: Partial<Followed> = records.get(query!) ?? {}
  followed.asked = true
  const result = begin()
  followed.asked = false
  return result
}

function listen(cache: FetchCache): void {
  if (heard.has(cache)) return
  heard.add(cache)
  cache.subscribe((event) => react(cache, event))
}

function react(cache: FetchCache, event: CacheEvent): void {
  // A page that a server is rendering keeps what it has read, unless a write outdates that.
  const browser = !onServer()
  if (event.type === 'scope' || (browser && event.type === 'evict' && endsIdentity(event))) {
    beginEra(cache)
    return forget(followersOf(cache))
  }
  const isStore = event.type === 'store' && (browser || event.cause === 'put')
  if (!isStore && event.type !== 'invalidate' && event.type !== 'evict') return
  // A put outdates, so it also concerns a query whose prepared URL is not known yet.
  const narrow = event.type === 'store' && event.cause !== 'put'
  const followers = followersOf(cache, narrow ? [event.url, event.entry.id] : [ALL])
  if (event.type === 'invalidate') noteCause(event, followers)
  for (const followed of followers) {
    const fetching = isFetching(followed)
    if (fetching) followed.run?.events.push(event)
    if (event.type === 'store' && !fetching && browser) showStored(followed, event)
    else if (outdatesQuery(event, followed)) outdate(followed)
  }
}

function endsIdentity({ cause }: EvictEvent): boolean {
  return cause === 'clear' || cause === 'scope'
}

/** Hydrated data may be older than a write that this tab made before anything followed it. */
function catchUp(followed: Followed): void {
  const { cache } = followed.source
  const updatedAt = followed.query.state.dataUpdatedAt - Date.now() + cache.state().now
  const check = (event: CacheEvent): void => {
    if (event.time > updatedAt && outdatesQuery(event, followed)) followed.outdated = true
  }
  cache.subscribe(check, { replay: true })()
}

/**
 * Cancels a first load that no component waits for any more. TanStack would do so at once if we read its
 * `signal`, and StrictMode's second mount would then need a second request.
 */
function abandonSoon(query: Query): void {
  const run = records.get(query)?.run
  if (!run || run.awaited || query.state.data !== undefined) return
  setTimeout(() => {
    if (!query.observers.length && query.promise === run.promise) {
      void query.cancel({ revert: true })
    }
  })
}
