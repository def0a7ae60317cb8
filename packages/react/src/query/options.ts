import { getDefaultCache } from '@fetch-cache/core'
import type { Query, QueryFunctionContext } from '@tanstack/react-query'
import { keyOf } from '../request/key.js'
import { retryTransient } from '../request/retry.js'
import { urlOf } from '../request/source.js'
import type { Source } from '../request/source.js'
import type { CachedQueryOptions, TanStackOptions } from './types.js'
import { fetchData } from './fetching.js'
import { follow, followClient } from './connect.js'
import { staleTimeOf } from './reading.js'

export type Options = TanStackOptions<unknown, unknown>

/**
 * A cached query as TanStack's options: for `useQueries`, loaders, server components and, by its
 * `queryKey`, `setQueryData`. It sees no provider, so pass `cache` unless that is the default one.
 */
export function cachedQueryOptions<T = unknown, Selected = T>(
  url: string | URL | null,
  options?: CachedQueryOptions<T, Selected>,
): TanStackOptions<T, Selected>
export function cachedQueryOptions(url: unknown, options: CachedQueryOptions = {}): Options {
  return describeQuery(url, options, false)[0]
}

export function describeQuery(
  input: unknown,
  given: CachedQueryOptions,
  paged: boolean,
): [Options, Source] {
  const { cache = getDefaultCache(), init, parse, fetch, queryKey, staleTime, ...rest } = given
  const url = urlOf(input)
  const source: Source = { cache, url, init, parse, fetch, paged }

  const options: Options = {
    ...rest,
    ...(url === null && { enabled: false }),
    // The cache may have an answer offline. This mode turns `refetchOnReconnect` off by default.
    networkMode: rest.networkMode ?? 'always',
    refetchOnReconnect: rest.refetchOnReconnect ?? true,
    queryKey: keyOf(source, queryKey) as Options['queryKey'],

    queryFn(context) {
      if (url === null) throw new TypeError('A cached query whose URL is null cannot be fetched.')
      followClient(context.client, cache)
      const page = paged ? String(context.pageParam) : url
      return fetchData(follow(queryOf(context), source), source, page)
    },

    // TanStack calls this for every query that is used, also for one that it need not fetch.
    staleTime(query) {
      if (follow(query, source).outdated) return 0
      const chosen = typeof staleTime === 'function' ? staleTime(query) : staleTime
      return chosen ?? staleTimeOf(query, cache)
    },

    // The only place that sees who began a fetch, and `retry` with the client's defaults applied.
    behavior: {
      onFetch(context, query) {
        follow(query, source).asked = context.fetchOptions?.cancelRefetch === true
        if (rest.retry !== undefined) return
        context.options = { ...context.options, retry: retryTransient(context.options.retry) }
      },
    },
  }
  return [options, source]
}

function queryOf({ client, queryKey }: QueryFunctionContext): Query {
  const queries = client.getQueryCache()
  const { queryHash } = client.defaultQueryOptions({ queryKey })
  // `find` is slow among many queries, but knows a hash function that one query has for itself.
  return queries.get(queryHash) ?? queries.find({ queryKey })!
}
