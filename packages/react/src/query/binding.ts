import type { CacheEvent, FetchCache, Target } from '@fetch-cache/core'
import type { Query, QueryState } from '@tanstack/react-query'
import type { Source } from '../request/source.js'

/** One fetch of a query, with all its pages and retries. */
export interface Run {
  /** TanStack's promise for it. It rejects when the fetch is cancelled. */
  promise: Promise<unknown> | undefined
  signal: AbortSignal
  /** It must reach the server. */
  force: boolean
  /** No mounted component began it, so a loader or Suspense waits for it. */
  awaited: boolean
  /** What the cache has reported since it began. */
  events: CacheEvent[]
}

/** A query that follows a cache's events. */
export interface Followed {
  query: Query
  source: Source
  /** Every cache that it has followed. */
  caches: WeakSet<FetchCache>
  /** The cache has outdated its data. Unlike TanStack's flag, this outlasts `setQueryData`. */
  outdated?: boolean
  /** The last data that came from the cache, as opposed to data set by hand. */
  fetched?: unknown
  /** A fetch of one more page that a write interrupted. It follows the refetch. */
  more?: QueryState['fetchMeta'] | undefined
  /** Stands for it in the cache's index of followers. */
  reference?: WeakRef<Followed>
  /** `refetch()` or the like began the current fetch. */
  asked?: boolean
  /** No request is sent until this has resolved. */
  notBefore?: Promise<unknown>
  run?: Run | undefined
  /** Counts what has happened to the query, so that a slow update can tell that it is too late. */
  turn: number
  /** For each URL, a token of the newest stored body that is being parsed. */
  showing?: Map<string, object>
  /** The refetch that the last event began. */
  refetch?: Promise<unknown>
  /** The request as patterns see it before there is a response, and the source it was made from. */
  guess?: [Source, Target | undefined]
}

export function isFetching({ query }: Followed): boolean {
  return query.state.fetchStatus !== 'idle'
}
