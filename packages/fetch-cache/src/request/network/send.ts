import type { Context } from '../context.js'
import { readFields } from '../../http/fields.js'
import { conditionsFor, hasOnlyWeakDate } from '../../http/stored-fields.js'
import type { Entry } from '../../model/entry.js'
import { within } from '../../base/waiting.js'
import { hasConditions, isUnreadable } from '../parse/bypass.js'
import type { Call } from '../parse/call.js'
import { credentialsOf, significantHeaders } from '../parse/key.js'
import { isNavigation, sendNavigation } from './navigation.js'

/** How long a request waits to learn whether it may ask for a 304. */
const EVIDENCE_MS = 250

export function isGetOrHead({ method }: Call): boolean {
  return method === 'GET' || method === 'HEAD'
}

/** Whether there are keys, and they differ in nothing but their URLs. */
function isOfOneUser(keys: string[] = []): boolean {
  return new Set(keys.map((key) => key.replace(/,"(?:[^"\\]|\\.)*"/, ''))).size === 1
}

/** Sends a GET or HEAD so that the browser's own cache cannot answer with a wrong copy. */
async function pastBrowserCache(
  context: Context,
  call: Call,
  init: RequestInit,
  copy?: Entry,
): Promise<Response> {
  const { network, browserCache, session, tiers } = context
  if (!globalThis.location) return network.send(call.input, init)
  if (isNavigation(call)) {
    const response = await sendNavigation(context, call)
    if (response) return response
    init = { referrer: (call.input as Request).referrer, ...init }
  }
  const { owner, scope: name } = session.current()
  const credentials = name ? '' : credentialsOf(context, call)
  const visit = {
    url: call.url,
    user: [
      call.method,
      call.credentials,
      owner,
      credentials,
      significantHeaders(context, call),
    ].join('\n'),
    // Where users are told apart by tokens alone, nothing clears up after the last one.
    isOnlyUser:
      copy && call.crossOrigin && !credentials
        ? async () => isOfOneUser(await within(EVIDENCE_MS, tiers.keysAtPath(call.url)))
        : undefined,
  }
  return browserCache.visit(visit, (mode) => {
    const cache =
      call.cache === 'reload' || (mode === 'default' && call.cache === 'no-cache')
        ? call.cache
        : mode
    return network.send(call.input, { ...init, cache })
  })
}

/** Sends a request that the cache takes no part in. */
export function passThrough(context: Context, call: Call): Promise<Response> {
  const asItIs =
    !isGetOrHead(call) ||
    !call.isHttp ||
    call.integrity ||
    isUnreadable(call) ||
    hasConditions(call) ||
    call.cache === 'no-store' ||
    // With `caching: false`, a mode that is named is meant for the browser.
    (call.own === false && (call.init.cache || call.cache !== 'default'))
  if (!asItIs) return pastBrowserCache(context, call, call.init)
  if (call.cache !== 'no-store' && isGetOrHead(call)) context.browserCache.forget(call.url)
  return context.network.send(call.input, call.init)
}

/** Asks the server for the cache. A 304 in return confirms the copy. */
export async function askServer(
  context: Context,
  call: Call,
  copy: Entry | undefined,
  signal: AbortSignal,
): Promise<Response> {
  const { network } = context
  const init = { ...call.init, signal }
  if (call.headers) init.headers = call.headers
  if (copy && copy.state !== 'valid' && hasOnlyWeakDate(readFields(copy.headers), copy.storedAt)) {
    // The write that outdated it may have been in the same second, and would get a 304.
    call = { ...call, cache: 'reload' }
  }
  if (!isGetOrHead(call)) {
    return network.send((call.input as Request).clone(), init)
  }
  // Cross-origin, a header of ours would need a preflight that the server may refuse.
  const mayValidate = copy && !call.crossOrigin && call.cache !== 'reload' && !isNavigation(call)
  const conditions = mayValidate ? conditionsFor(readFields(copy.headers)) : []
  if (conditions.length) {
    const headers = new Headers([...(call.headers ?? []), ...conditions])
    try {
      // In `default` mode `fetch` would add `Cache-Control: no-cache`, and Express would send a 200.
      const response = await network.send(call.input, { ...init, headers, cache: 'no-cache' })
      if (response.status !== 304) context.browserCache.forget(call.url)
      // A 304 from where the URL now redirects says nothing of our copy.
      if (response.status !== 304 || !response.redirected) return response
    } catch (error) {
      // The URL may now redirect to another origin, which refused our headers. Try without.
      if (signal.aborted || !globalThis.location) throw error
    }
  }
  return pastBrowserCache(context, call, init, copy)
}
