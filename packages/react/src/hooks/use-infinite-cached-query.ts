'use client'
import { useInfiniteQuery } from '@tanstack/react-query'
import type { InfiniteData, RefetchOptions, UseInfiniteQueryOptions } from '@tanstack/react-query'
import { useCallback } from 'react'
import { asking } from '../query/connect.js'
import { summaryOf } from '../query/reading.js'
import { retryTransient } from '../request/retry.js'
import type {
  CachedQueryOptions,
  InfiniteCachedQueryOptions,
  InfiniteCachedQueryResult,
} from '../query/types.js'
import { withCacheInfo } from './result.js'
import { useQuerySetup } from './use-query-setup.js'

/**
 * TanStack's `useInfiniteQuery` from the first page's URL. Each page's parameter is its URL, and by
 * default the next one is the response's `Link` with `rel="next"`.
 */
export function useInfiniteCachedQuery<T = unknown, Selected = InfiniteData<T, string>>(
  url: string | URL | null,
  options?: InfiniteCachedQueryOptions<T, Selected>,
): InfiniteCachedQueryResult<Selected>
export function useInfiniteCachedQuery(
  url: unknown,
  given: InfiniteCachedQueryOptions<unknown, unknown> = {},
): InfiniteCachedQueryResult {
  const setup = useQuerySetup(url, given as CachedQueryOptions, true)
  const { client, options, source, query, queryHash } = setup
  const linked = (_page: unknown, _pages: unknown, page: string): string | undefined =>
    summaryOf(query())?.next[page]
  // TanStack replaces an infinite query's `behavior`, so its two jobs are done here.
  const paged = {
    ...options,
    initialPageParam: source.url,
    getNextPageParam: given.getNextPageParam ?? linked,
    retry: given.retry ?? retryTransient(client.defaultQueryOptions(options).retry),
  }
  const result = useInfiniteQuery(paged as unknown as UseInfiniteQueryOptions, client)

  // Reading the field itself would count as the component's reading it.
  const plain: typeof result.refetch = Object.getOwnPropertyDescriptor(result, 'refetch')?.value
  const refetch = useCallback(
    (refetchOptions?: RefetchOptions) =>
      asking(client.getQueryCache().get(queryHash), () => plain(refetchOptions)),
    [client, queryHash, plain],
  )
  return withCacheInfo(result, setup, { refetch })
}
