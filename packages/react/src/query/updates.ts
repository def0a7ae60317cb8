import { cacheInfo } from '@fetch-cache/core'
import type { CacheInfo, StoreEvent } from '@fetch-cache/core'
import type { InfiniteQueryPageParamsOptions, Query } from '@tanstack/react-query'
import { readBody } from '../request/body.js'
import { isFetching } from './binding.js'
import type { Followed } from './binding.js'
import { enlist } from './registry.js'
import { guessTarget } from './matching.js'
import { outdate } from './outdating.js'
import { pagesOf, pruneReadings, readingOf, readingsOf, setReading } from './reading.js'

/**
 * Shows what the cache has stored in a query that is not fetching. A response never causes a
 * request here, so two tabs or two variants cannot set each other off.
 */
export function showStored(followed: Followed, event: StoreEvent): void {
  const { query, source } = followed
  const { cache } = source
  const { entry } = event
  if (entry.invalidated || query.state.status === 'pending') return
  const readings = readingsOf(query)
  for (const [url, reading] of readings ?? [[source.url!, undefined] as const]) {
    const same = reading?.info?.id === entry.id
    if (!same && (reading?.info ?? guessTarget(followed))?.url !== entry.url) continue
    const isPut = event.cause === 'put'

    if (same && !event.changed && !isPut && query.state.status === 'success') {
      const info = arrived(reading.info, event)
      setReading(query, cache, url, { ...reading, info, expiresAt: entry.expiresAt })
      // This re-renders the components that read `cacheInfo`.
      if (info !== reading.info) query.setState({ dataUpdatedAt: Date.now() })
    } else if (same) {
      void show(followed, url, event, cache.inspect(entry.id))
    } else if (!source.fetch && !source.keyOnly) {
      // It may be another user's or another variant. Only a look-up of our own request can tell.
      void show(followed, url, event, cache.match(url, source.init))
    } else if (isPut) {
      outdate(followed)
    }
  }
}

/** What the server has just sent or confirmed is no stale answer, even if its lifetime is zero. */
function arrived(info: CacheInfo | undefined, event: StoreEvent): CacheInfo | undefined {
  const { cause, changed, entry, time } = event
  if (info?.outcome !== 'stale' || cause === 'put' || cause === 'restore') return info
  return {
    ...info,
    ...(changed ? { outcome: 'miss', source: 'network' } : { outcome: 'revalidated' }),
    reason: 'expired',
    ageMs: changed ? info.ageMs : time - entry.storedAt,
    freshForMs: entry.expiresAt - time,
  }
}

async function show(
  followed: Followed,
  url: string,
  event: StoreEvent,
  lookUp: Promise<Response | undefined>,
): Promise<void> {
  const { query, source, turn } = followed
  const { entry, cause } = event
  const response = await lookUp.catch(() => undefined)
  if (!response || cacheInfo(response)?.id !== entry.id) {
    // A put outdates every other copy of its URL.
    if (cause === 'put' && followed.turn === turn) outdate(followed)
    return
  }
  const reading = readingOf(response, source.cache)
  reading.info = arrived(reading.info, event)
  enlist(followed, entry.id)
  const ticket = {}
  ;(followed.showing ??= new Map()).set(url, ticket)
  const [result] = await Promise.allSettled([readBody(response, url, source.parse)])
  if (followed.showing.get(url) !== ticket) return
  followed.showing.delete(url)
  if (followed.turn !== turn || isFetching(followed)) return

  if (!source.paged) followed.outdated = false
  setReading(query, source.cache, url, reading)
  if (result.status === 'rejected') {
    query.setState({
      status: 'error',
      error: result.reason,
      errorUpdatedAt: Date.now(),
      errorUpdateCount: query.state.errorUpdateCount + 1,
    })
  } else if (source.paged) {
    replacePage(query, url, result.value)
    pruneReadings(query, source.cache)
  } else {
    query.setData(result.value)
  }
}

/** If the new page leads somewhere else, the pages after it go: they would leave a gap. */
function replacePage(query: Query, url: string, page: unknown): void {
  const { pages = [], pageParams = [url] } = pagesOf(query) ?? {}
  const count = pageParams.indexOf(url) + 1
  if (!count) return
  const head = {
    pages: [...pages.slice(0, count - 1), page],
    pageParams: pageParams.slice(0, count),
  }
  const { getNextPageParam } = query.options as InfiniteQueryPageParamsOptions
  const leadsOn = getNextPageParam(page, head.pages, url, head.pageParams) === pageParams[count]
  const data = leadsOn ? { pages: [...head.pages, ...pages.slice(count)], pageParams } : head
  query.setData(data)
}
