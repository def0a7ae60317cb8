import { perProcess } from '../base/platform.js'
import { isObject, refuse } from '../base/validation.js'
import type { FetchCache, Input } from '../model/public/fetch-cache.js'
import type { Init } from '../model/public/options.js'
import { markAsCache } from '../request/network/network.js'
import { createFetchCache } from './fetch-cache.js'

/** Next.js bundles this package once for pages, once for route handlers, and so on. */
function defaults(): { cache?: FetchCache } {
  return perProcess('default', () => ({}))
}

/** The cache behind `cachedFetch`, the hooks and the panel. There is one in a process, made on first use. */
export function getDefaultCache(): FetchCache {
  return (defaults().cache ??= createFetchCache())
}

/** Configures `cachedFetch`, the hooks and the panel. Call it before they are used. */
export function setDefaultCache(cache: FetchCache): void {
  if (!isObject(cache) || typeof cache.subscribe !== 'function') {
    refuse('cache', 'what createFetchCache() gave', cache)
  }
  defaults().cache = cache
}

/** `fetch`, through the default cache. */
export const cachedFetch: (input: Input, init?: Init) => Promise<Response> =
  /* @__PURE__ */ markAsCache((input: Input, init?: Init) => getDefaultCache().fetch(input, init))
