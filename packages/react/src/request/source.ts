import type { FetchCache, Init } from '@fetch-cache/core'
import type { RequestOptions } from '../query/types.js'

/** Where a query's data comes from. It may hold tokens, so TanStack never sees it. */
export interface Source extends Pick<RequestOptions, 'init' | 'parse' | 'fetch'> {
  cache: FetchCache
  /** As it was written. `null` disables the query. */
  url: string | null
  /** An infinite query: each page's parameter is its URL. */
  paged?: boolean
  /** Only the key is known, as after `hydrate`, so the request cannot be repeated. */
  keyOnly?: boolean
}

export function urlOf(input: unknown): string | null {
  if (input == null) return null
  if (typeof input === 'string' || input instanceof URL) return String(input)
  throw new TypeError('A cached query takes a string, a URL or null. Options go in its `init`.')
}

/** With `force`, the server is asked whatever the cache holds. */
export function send(
  { cache, fetch = cache.fetch, init }: Source,
  url: string,
  signal: AbortSignal,
  force: boolean,
): Promise<Response> {
  const request: Init = { ...init, signal }
  if (force && request.cache !== 'no-store' && request.cache !== 'reload') {
    request.cache = 'no-cache'
  }
  return fetch(url, request)
}
