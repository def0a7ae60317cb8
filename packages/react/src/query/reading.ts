import { cacheInfo } from '@fetch-cache/core'
import type { CacheInfo, FetchCache, Reason } from '@fetch-cache/core'
import type { InfiniteData, Query, QueryState } from '@tanstack/react-query'
import { nextLink } from '../request/link.js'

/** What is known of the response behind a query's data, or behind one of its pages. */
export interface Reading {
  /** Absent if the app's own `fetch` did not return the cache's response. */
  info: CacheInfo | undefined
  /** By the cache's clock. */
  expiresAt: number
  next: string | undefined
}

/** By the URL as it was written. */
export type Readings = ReadonlyMap<string, Reading>

/**
 * The part of the readings that is kept in the query's state, so that `dehydrate` hands it over and
 * a cancelled fetch reverts it. It holds no prepared URL, which may have a token in it.
 */
interface Summary {
  /** By the wall clock. */
  freshUntil: number
  tags: string[]
  next: Record<string, string>
}

type State = QueryState & { fetchCache?: Summary | undefined }

/** A timer overflows at 2^31 ms, and TanStack adds one to this. */
const LONGEST_STALE_TIME = 2 ** 31 - 2

/** These forbid reuse. After others, such as `private` on a server, the lifetime still holds. */
const NEVER_FRESH: (Reason | undefined)[] = [
  'no-store',
  'request-no-store',
  'network-only',
  'vary-star',
]

const local = new WeakMap<Summary, Readings>()

export function readingOf(response: Response, cache: FetchCache): Reading {
  const info = cacheInfo(response)
  const freshForMs = info && !NEVER_FRESH.includes(info.notStored) ? info.freshForMs : 0
  return {
    info,
    expiresAt: cache.state().now + freshForMs,
    next: nextLink(response, response.url || info?.url),
  }
}

export function summaryOf(query: Query | undefined): Summary | undefined {
  return (query?.state as State | undefined)?.fetchCache
}

/** `undefined` if the query has read nothing here: its data, if any, was hydrated or set. */
export function readingsOf(query: Query | undefined): Readings | undefined {
  const summary = summaryOf(query)
  return summary && local.get(summary)
}

export function pagesOf(query: Query): InfiniteData<unknown, string> | undefined {
  return query.state.data as InfiniteData<unknown, string> | undefined
}

export function setReading(query: Query, cache: FetchCache, url: string, reading: Reading): void {
  setReadings(query, cache, new Map(readingsOf(query)).set(url, reading))
}

/** Forgets the pages that an infinite query no longer holds. */
export function pruneReadings(query: Query, cache: FetchCache): void {
  const held = pagesOf(query)?.pageParams
  const all = [...(readingsOf(query) ?? [])]
  const kept = all.filter(([url]) => held?.includes(url) ?? true)
  if (kept.length && kept.length < all.length) setReadings(query, cache, new Map(kept))
}

function setReadings(query: Query, cache: FetchCache, readings: Readings): void {
  const summary: Summary = {
    freshUntil: Date.now() + freshFor(readings, cache),
    tags: [...readings.values()].flatMap(({ info }) => info?.tags ?? []),
    next: Object.fromEntries(
      [...readings].flatMap(([url, { next }]) => (next ? [[url, next]] : [])),
    ),
  }
  local.set(summary, readings)
  query.setState({ fetchCache: summary } as State)
}

/** The response's lifetime as TanStack counts it: from `dataUpdatedAt`, by the wall clock. */
export function staleTimeOf(query: Query, cache: FetchCache): number {
  const readings = readingsOf(query)
  const now = Date.now()
  const left = readings ? freshFor(readings, cache) : (summaryOf(query)?.freshUntil ?? 0) - now
  if (!(left > 0)) return 0
  return Math.min(Math.max(now + left - query.state.dataUpdatedAt, 0), LONGEST_STALE_TIME)
}

function freshFor(readings: Readings, cache: FetchCache): number {
  const expiresAt = Math.min(...[...readings.values()].map((reading) => reading.expiresAt))
  return Math.min(expiresAt - cache.state().now, LONGEST_STALE_TIME)
}
