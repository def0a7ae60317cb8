import type { FetchCache } from '@fetch-cache/core'
import type { Query, QueryState } from '@tanstack/react-query'
import { isFetching } from './binding.js'
import type { Followed } from './binding.js'

/** Time for React to unmount what a sign-out hides, before the rest is fetched again. */
const RENDER_MS = 30

const BLANK = {
  data: undefined,
  dataUpdateCount: 0,
  dataUpdatedAt: 0,
  error: null,
  errorUpdateCount: 0,
  errorUpdatedAt: 0,
  fetchFailureCount: 0,
  fetchFailureReason: null,
  fetchMeta: null,
  fetchStatus: 'idle',
  isInvalidated: false,
  status: 'pending',
  fetchCache: undefined,
} as QueryState

const eras = new WeakMap<FetchCache, number>()

/** Counts a cache's clears and changes of scope. What began in an earlier era is another user's. */
export function eraOf(cache: FetchCache): number {
  return eras.get(cache) ?? 0
}

export function beginEra(cache: FetchCache): void {
  eras.set(cache, eraOf(cache) + 1)
}

/** Keeps a query's data and marks it stale. If it is mounted or awaited, it is fetched again. */
export function outdate(followed: Followed): void {
  const { query } = followed
  const wanted = isFetching(followed) || query.isActive()
  followed.turn++
  followed.outdated = true
  if (isFetching(followed) && query.state.fetchMeta?.fetchMore)
    followed.more = query.state.fetchMeta
  // A hydrated query that nothing uses yet has no way to fetch.
  if (!query.options.queryFn) return query.invalidate()
  // Whoever awaits a silently cancelled fetch gets the result of the next one.
  void query.cancel({ silent: true })
  query.invalidate()
  if (wanted) refetch(followed)
}

/** A write's refetch and `fetchNextPage` cancel each other. When one ends, the other has its turn. */
export function finishPaging(followed: Followed): void {
  const { query, more } = followed
  followed.more = null
  if (query.state.fetchMeta?.fetchMore) {
    if (followed.outdated) outdate(followed)
  } else if (more) {
    query.fetch(undefined, { meta: more }).catch(() => {})
  }
}

/** Takes the queries' data away at once, because it belongs to another user. */
export function forget(all: readonly Followed[]): void {
  // TanStack tells React in a timer of its own, which runs before this one.
  const rendered = new Promise((resolve) => setTimeout(() => setTimeout(resolve, RENDER_MS)))
  const loading = all.filter(isLoadingForCaller)
  for (const followed of all) {
    followed.turn++
    followed.fetched = followed.more = undefined
    dropInitialData(followed.query)
    void followed.query.cancel({ silent: true })
    followed.query.setState(BLANK)
  }
  for (const { query } of all) {
    // An observer keeps a placeholder, such as the previous page, for as long as it stays pending.
    if (query.observers.some((observer) => observer.getCurrentResult().isPlaceholderData)) {
      query.setState({ status: 'error' })
      query.setState(BLANK)
    }
  }
  for (const followed of loading) {
    // The caller gets this fetch's result. It waits too, since the app may yet change its token.
    followed.notBefore = rendered
    refetch(followed)
  }
  void rendered.then(() => all.filter(isWaiting).forEach(refetch))
}

/** TanStack brings back the data that a query began with on `reset`, and whenever it has none. */
function dropInitialData(query: Query): void {
  const { setOptions } = Object.getPrototypeOf(query) as Query
  query.setOptions = (options) => setOptions.call(query, { ...options, initialData: undefined })
  query.reset = () => {
    query.destroy()
    query.setState(BLANK)
  }
}

/** A loader awaits it, and its request can be repeated: it holds no credentials of its own. */
function isLoadingForCaller(followed: Followed): boolean {
  const { run, source } = followed
  return !!run?.awaited && isFetching(followed) && !source.init?.headers && !source.fetch
}

function isWaiting(followed: Followed): boolean {
  const { query } = followed
  const answers = query.state.dataUpdateCount + query.state.errorUpdateCount
  return query.isActive() && !answers && !isFetching(followed)
}

function refetch(followed: Followed): void {
  // A failure is the query's `error`.
  followed.refetch = followed.query.fetch().catch(() => {})
}
