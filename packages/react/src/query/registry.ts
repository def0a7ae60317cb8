import type { FetchCache } from '@fetch-cache/core'
import type { Followed } from './binding.js'

/** By URL and by entry id. Held weakly: on a server the cache outlives every `QueryClient`. */
type Index = Map<string, Set<WeakRef<Followed>>>

/** The key under which every follower is listed. */
export const ALL = ''

const indexes = new WeakMap<FetchCache, Index>()
let collected: FinalizationRegistry<[Index, string, WeakRef<Followed>]> | undefined

/** Lists a query under these keys, so that a stored response need not visit every query. */
export function enlist(followed: Followed, ...keys: (string | undefined)[]): void {
  const { cache } = followed.source
  const index: Index = indexes.get(cache) ?? new Map()
  indexes.set(cache, index)
  const reference = (followed.reference ??= new WeakRef(followed))
  collected ??= new FinalizationRegistry(strike)
  for (const key of keys) {
    if (key === undefined || index.get(key)?.has(reference)) continue
    index.set(key, (index.get(key) ?? new Set<WeakRef<Followed>>()).add(reference))
    collected.register(followed, [index, key, reference])
  }
}

function strike([index, key, reference]: [Index, string, WeakRef<Followed>]): void {
  const listed = index.get(key)
  listed?.delete(reference)
  if (!listed?.size) index.delete(key)
}

export function followersOf(cache: FetchCache, keys = [ALL]): Followed[] {
  const found = new Set<Followed>()
  for (const key of keys) {
    for (const reference of indexes.get(cache)?.get(key) ?? []) {
      const followed = reference.deref()
      if (followed?.source.cache === cache) found.add(followed)
    }
  }
  return [...found]
}
