import type { CacheInfo } from '@fetch-cache/core'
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
import type { RequestOptions } from '../request/source.js'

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

/** The same for TanStack's infinite queries. */
export type TanStackInfiniteOptions<T, Selected> = Omit<
  PagedOptions<T, Selected>,
  'queryKey' | 'queryFn'
> & {
  queryKey: DataTag<QueryKey, InfiniteData<T, string>, DefaultError>
  queryFn: QueryFunction<T, QueryKey, string>
}

/** What the hooks add to TanStack's results. */
export interface WithCacheInfo {
  /** How the cache answered. `undefined` before that, on a server, and for data from a server. */
  readonly cacheInfo: CacheInfo | undefined
  /** The data shows an optimistic update that no read from the server has confirmed yet. */
  readonly isOptimistic: boolean
}

export type CachedQueryResult<T = unknown> = UseQueryResult<T> & WithCacheInfo
export type SuspenseCachedQueryResult<T = unknown> = UseSuspenseQueryResult<T> & WithCacheInfo
export type InfiniteCachedQueryResult<T = unknown> = UseInfiniteQueryResult<T> & WithCacheInfo
