'use client'
import { QueryClientContext, useQuery, useSuspenseQuery } from '@tanstack/react-query'
import { useContext } from 'react'
import { onServer } from '../request/environment.js'
import { describeQuery } from '../query/options.js'
import type {
  CachedQueryOptions,
  CachedQueryResult,
  SuspenseCachedQueryOptions,
  SuspenseCachedQueryResult,
} from '../query/types.js'
import { useCachedResult } from './use-cached-result.js'
import { useQuerySetup } from './use-query-setup.js'

/**
 * TanStack's `useQuery` for a URL, through the cache. The response says how long the data is fresh,
 * and whatever outdates it in the cache refetches it. A `null` URL disables the query. A clear or a
 * change of scope takes `initialData` away too, so `data` may always be `undefined`.
 */
export function useCachedQuery<T = unknown, Selected = T>(
  url: string | URL | null,
  options?: CachedQueryOptions<T, Selected>,
): CachedQueryResult<Selected>
export function useCachedQuery(url: unknown, options: CachedQueryOptions = {}): CachedQueryResult {
  const setup = useQuerySetup(url, options, describeQuery)
  return useCachedResult(useQuery(setup.options, setup.client), setup)
}

/** `useCachedQuery` for Suspense: it suspends until there is data, and throws if there is none. */
export function useSuspenseCachedQuery<T = unknown, Selected = T>(
  url: string | URL,
  options?: SuspenseCachedQueryOptions<T, Selected>,
): SuspenseCachedQueryResult<Selected>
export function useSuspenseCachedQuery(
  url: unknown,
  options: SuspenseCachedQueryOptions = {},
): SuspenseCachedQueryResult {
  if (url == null) throw new TypeError('useSuspenseCachedQuery needs a URL: it cannot be disabled.')
  // Each attempt to render would get a new client, and suspend again.
  if (!useContext(QueryClientContext) && onServer()) {
    throw new Error('On a server, useSuspenseCachedQuery needs a FetchCacheProvider above it.')
  }
  const setup = useQuerySetup(url, options, describeQuery)
  return useCachedResult(useSuspenseQuery(setup.options, setup.client), setup)
}
