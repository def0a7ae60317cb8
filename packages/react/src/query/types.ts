import type { CacheInfo, FetchCache, Init } from '@fetch-cache/core'
import type {
  DataTag,
  DefaultError,
  InfiniteData,
  QueryFunction,
  QueryKey,
  UseInfiniteQueryOptions,
  UseInfiniteQueryResult,
  UseQueryOptions,
  UseQueryResult,
  UseSuspenseQueryOptions,
  UseSuspenseQueryResult,
} from '@tanstack/react-query'

/** How a query asks for its data. These options stand beside TanStack's own. */
export interface RequestOptions<T = unknown> {
  /** `fetch`'s options, and `caching`. To abort, use TanStack's `cancelQueries`. */
  init?: Omit<Init, 'signal'>
  /**
   * Turns a 2xx response into the query's data.
   * @default JSON is parsed, other text is a string, and an empty body is `null`
   */
  parse?: (response: Response) => T | Promise<T>
  /** @default the provider's cache in a hook, or else the default cache */
  cache?: FetchCache
  /** The app's own client, built on the same cache. It must pass `init` on and return its response. */
  fetch?: (url: string, init: Init) => Promise<Response>
  /** Appended to the query's key, such as for two ways of parsing one URL. */
  queryKey?: QueryKey
}

/** TanStack's options that the hooks set themselves. */
type Taken = 'queryKey' | 'queryFn' | 'queryHash' | 'queryKeyHashFn' | 'behavior'

export interface CachedQueryOptions<T = unknown, Selected = T>
  extends RequestOptions<T>, Omit<UseQueryOptions<T, DefaultError, Selected>, Taken> {}

export interface SuspenseCachedQueryOptions<T = unknown, Selected = T>
  extends RequestOptions<T>, Omit<UseSuspenseQueryOptions<T, DefaultError, Selected>, Taken> {}

type PagedOptions<T, Selected> = UseInfiniteQueryOptions<
  T,
  DefaultError,
  Selected,
  QueryKey,
  string
>

export interface InfiniteCachedQueryOptions<T = unknown, Selected = InfiniteData<T, string>>
  extends
    RequestOptions<T>,
    Omit<PagedOptions<T, Selected>, Taken | 'initialPageParam' | 'getNextPageParam'> {
  /**
   * The next page's URL, or nothing after the last page.
   * @default the response's `Link` with `rel="next"`
   */
  getNextPageParam?: PagedOptions<T, Selected>['getNextPageParam']
}

/** Options that every TanStack hook and method takes. The key carries the data's type. */
export type TanStackOptions<T, Selected> = Omit<
  UseQueryOptions<T, DefaultError, Selected>,
  'queryKey' | 'queryFn'
> & { queryKey: DataTag<QueryKey, T, DefaultError>; queryFn: QueryFunction<T> }

export interface WithCacheInfo {
  /** How the cache answered. `undefined` before that, on a server, and for data from a server. */
  readonly cacheInfo: CacheInfo | undefined
}

export type CachedQueryResult<T = unknown> = UseQueryResult<T> & WithCacheInfo
export type SuspenseCachedQueryResult<T = unknown> = UseSuspenseQueryResult<T> & WithCacheInfo
export type InfiniteCachedQueryResult<T = unknown> = UseInfiniteQueryResult<T> & WithCacheInfo
