import type { QueryKey } from '@tanstack/react-query'
import type { Source } from './source.js'

export const KEY_PREFIX = 'fetch-cache'

/** They differ from one request to the next, and the cache ignores them too. */
const TRACING =
  /^(traceparent|tracestate|baggage|sentry-trace|newrelic|b3|(x-)?(request|correlation)-id|x-(b3|datadog)-.*|x-amzn-trace-id|x-cloud-trace-context|uber-trace-id)$/

/** Plain values only, and none that is secret: keys are written into server-rendered HTML. */
export function keyOf(source: Source, suffix: QueryKey | undefined): QueryKey {
  const init = digestOf(source, !!suffix)
  const form = { ...(init && { init }), ...(source.paged && { paged: true }) }
  const key = [KEY_PREFIX, source.cache.name, source.url]
  return [...key, ...(init || source.paged ? [form] : []), ...(suffix ?? [])]
}

/** Sets apart requests to one URL that may have different answers. A plain GET has no digest. */
function digestOf({ init = {} }: Source, named: boolean): string | undefined {
  const { body, credentials, headers, method = 'GET' } = init
  const parts: unknown[] = []
  const fields = headers && new Headers(headers)
  fields?.forEach((value, name) => {
    // A server forwards the cookies that the browser adds by itself, and both must find one key.
    if (name !== 'cookie' && !TRACING.test(name)) parts.push([name, value])
  })
  if (method.toUpperCase() !== 'GET') parts.push(method.toUpperCase())
  if (credentials === 'omit') parts.push(credentials)
  if (typeof body === 'string' || isSearchParams(body)) parts.push(body.toString())
  else if (body && !named) {
    throw new TypeError('A cached query whose body is not text needs a `queryKey` to stand for it.')
  }
  return parts.length ? digest(JSON.stringify(parts)) : undefined
}

/** It may come from another realm. No other kind of body has both of these methods. */
function isSearchParams(body: unknown): body is URLSearchParams {
  return !!body && 'append' in (body as object) && 'sort' in (body as object)
}

/** 64-bit FNV-1a. A key is needed during render, and `crypto.subtle` only answers later. */
function digest(text: string): string {
  let high = 0xcbf29ce4
  let low = 0x84222325
  for (let index = 0; index < text.length; index++) {
    low = (low ^ text.charCodeAt(index)) >>> 0
    // The prime is 2^40 + 0x1b3.
    const product = low * 0x1b3
    high = (high * 0x1b3 + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0
    low = product >>> 0
  }
  return `${high.toString(36)}-${low.toString(36)}`
}
