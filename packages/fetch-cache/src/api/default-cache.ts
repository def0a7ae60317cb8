import { createFetchCache } from './fetch-cache.js'
import { own } from '../request/network/network.js'
import type { FetchCache, Input } from '../model/public/fetch-cache.js'
import type { Init } from '../model/public/options.js'
import { isObject, refuse } from '../base/validation.js'

let current: FetchCache | undefined

/** The cache behind `cachedFetch`, the hooks and the panel. It is made on first use. */
export function getDefaultCache(): FetchCache {
  return (current ??= createFetchCache())
}

/** Configures `cachedFetch`, the hooks and the panel. Call it before they are used. */
export function setDefaultCache(cache: FetchCache): void {
  if (!isObject(cache) || typeof cache.subscribe !== 'function') {
    refuse('cache', 'what createFetchCache() gave', cache)
  }
  current = cache
}

/** `fetch`, through the default cache. */
export const cachedFetch: (input: Input, init?: Init) => Promise<Response> = /* @__PURE__ */ own(
  (input: Input, init?: Init) => getDefaultCache().fetch(input, init),
)
