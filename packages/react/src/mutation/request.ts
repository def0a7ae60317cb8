import type { Init, Pattern } from '@fetch-cache/core'
import type { MutationRequest } from './types.js'

/** `fetch`'s arguments for what the app's `request` returned. */
export function toFetchArguments(request: MutationRequest): [url: string, init: Init] {
  if (!request?.url)
    throw new TypeError("A mutation's `request` must return an object with a `url`.")
  const { url, method = 'POST', json, ...rest } = request
  // `fetch` leaves `patch` in lower case, which most servers refuse.
  const init: Init = { ...rest, method: method.toUpperCase() }
  if (json !== undefined) {
    if (rest.body != null)
      throw new TypeError("A mutation's request takes `json` or `body`, not both.")
    const headers = new Headers(rest.headers)
    if (!headers.has('content-type')) headers.set('content-type', 'application/json')
    Object.assign(init, { headers, body: JSON.stringify(json) })
  }
  return [String(url), init]
}

/**
 * Makes the write itself invalidate these patterns, in one change with its own path. That also holds
 * if the page is left before the answer.
 */
export function invalidating(init: Init, patterns: readonly Pattern[]): Init {
  const { caching = {} } = init
  if (!patterns.length || !caching || caching.invalidates === false) return init
  return {
    ...init,
    caching: { ...caching, invalidates: [patterns, caching.invalidates ?? []].flat() },
  }
}
