/**
 * Applies TanStack's freshness options to stored copies. TanStack sees a copy as the answer to a
 * fetch, where with a persister it would see restored data and judge its age.
 */
import { cacheInfo } from '@fetch-cache/core'
import { onlineManager } from '@tanstack/react-query'
import type { Query } from '@tanstack/react-query'
import type { Source } from '../../request/source.js'
import { optionsOf } from '../../tanstack/internals.js'
import type { QueryBinding } from './binding.js'
import { isCopy, isFallback, readingOf } from './reading.js'
import type { Reading } from './reading.js'

/** TanStack's persister restores nothing older than this either. */
export const DAY_MS = 86_400_000

/** The value of an option that may be a function of the query. */
export function resolve(option: unknown, query: Query): unknown {
  return typeof option === 'function' ? option(query) : option
}

/** The query's own `staleTime`, or `NaN`, with which every comparison is false. */
function ownStaleTime({ source, query }: QueryBinding): number {
  const staleTime = resolve(source.own?.staleTime, query)
  return staleTime === 'static' ? Infinity : Number(staleTime ?? NaN)
}

/** Whether a fetch of a query with data has a reason that the cache does not know of. */
export function mustAskServer(binding: QueryBinding): boolean {
  const { query } = binding
  if (binding.base === undefined) return false
  // A server handed the data over, and a stored copy may be older.
  if (binding.summary && !binding.readings.size) return true
  if (binding.outdated) return false
  const { refetchInterval, refetchOnMount, refetchOnWindowFocus, refetchOnReconnect } =
    optionsOf(query)
  return (
    // `invalidateQueries`, or a fetch that failed.
    query.state.isInvalidated ||
    // These must not end at a stale copy that the strategy would accept.
    !!refetchInterval ||
    (onlineManager.isOnline() &&
      [refetchOnMount, refetchOnWindowFocus, refetchOnReconnect].includes('always')) ||
    // The data is fresh, so the app wants more than the headers do, as with a shorter `staleTime`.
    !query.isStaleByTime(binding.staleTime)
  )
}

/** For a first load, a stored copy that the query's options accept, whatever its headers say. */
export function copyWithinStaleTime(
  binding: QueryBinding,
  { cache, init, fetch, own }: Source,
  url: string,
): Promise<Response | undefined> | undefined {
  const accepted = own?.refetchOnMount === false ? DAY_MS : Math.min(ownStaleTime(binding), DAY_MS)
  const bypassed =
    fetch || init?.cache || init?.caching === false || cache.state().mode === 'disabled'
  if (bypassed || !(accepted > 0)) return undefined
  return cache.match(url, init).then(async (response) => {
    const info = response && cacheInfo(response)
    // A fresh copy is left to `fetch`, which knows when not to use it.
    if (!response?.ok || info?.reason !== 'expired') return undefined
    const { confirmedAt } = readingOf(response, url, cache)
    // A soft invalidation looks like any other expiry, and no `staleTime` outranks it.
    const outdatedAt = (await cache.outdatedAt(info)) ?? 0
    if (Date.now() - confirmedAt >= accepted || outdatedAt >= confirmedAt) return undefined
    cache.reportHit(info)
    return response
  })
}

/** Whether the copy that a first load got must not be its result. */
export function mustReplaceCopy(
  binding: QueryBinding,
  reading: Reading,
  awaited: boolean,
): boolean {
  if (!canConfirm(reading)) return false
  return (
    reading.confirmedAt <= binding.discardedAt || (awaited && isPastStaleTime(binding, reading))
  )
}

/** Whether a component that mounted on this copy would have had it refetched. */
export function mustConfirmCopy(binding: QueryBinding, reading: Reading): boolean {
  // The cache is asking the server already.
  if (!canConfirm(reading) || reading.info?.reason === 'stale-while-revalidate') return false
  const refetchOnMount = resolve(optionsOf(binding.query).refetchOnMount, binding.query)
  return (
    refetchOnMount === 'always' || (refetchOnMount !== false && isPastStaleTime(binding, reading))
  )
}

function canConfirm({ info }: Reading): boolean {
  return isCopy(info) && !isFallback(info) && onlineManager.isOnline()
}

function isPastStaleTime(binding: QueryBinding, { confirmedAt }: Reading): boolean {
  return Date.now() - confirmedAt >= ownStaleTime(binding)
}
