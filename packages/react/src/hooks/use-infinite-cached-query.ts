'use client'
import { useInfiniteQuery } from '@tanstack/react-query'
import type { InfiniteData, UseInfiniteQueryOptions } from '@tanstack/react-query'
import { describeInfiniteQuery } from '../query/options.js'
import type { InfiniteCachedQueryOptions, InfiniteCachedQueryResult } from '../query/types.js'
import { useCachedResult } from './use-cached-result.js'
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
  given: object = {},
): InfiniteCachedQueryResult {
  const setup = useQuerySetup(url, given, describeInfiniteQuery)
  const options = setup.options as unknown as UseInfiniteQueryOptions
  return useCachedResult(useInfiniteQuery(options, setup.client), setup)
}
