import { inBrowser, inHappyDom, onClient } from '../../base/platform.js'
import { within } from '../../base/waiting.js'
import { readFields, type Fields } from '../../http/fields.js'
import { conditionsFor, confirms, hasOnlyWeakDate } from '../../http/stored-fields.js'
import type { Entry } from '../../model/entry.js'
import type { Context } from '../context.js'
import { hasConditions, isUnreadable } from '../parse/bypass.js'
import { isGetOrHead, type Call } from '../parse/call.js'
import { credentialsOf, significantHeaders } from '../parse/key.js'
import { isNavigation, sendNavigation } from './navigation.js'

export type SendParts = Pick<Context, 'settings' | 'network' | 'browserCache' | 'session' | 'tiers'>

/** How long a request waits to learn whether it may ask for a 304. */
const EVIDENCE_MS = 250

/** Whether there are keys, and they differ in nothing but their URLs. */
function isOfOneUser(keys: string[] = []): boolean {
  return new Set(keys.map((key) => key.replace(/,"(?:[^"\\]|\\.)*"/, ''))).size === 1
}

function withHeaders(call: Call, init: RequestInit, added: Fields): RequestInit {
  const headers = new Headers(call.headers)
  for (const [name, value] of added) if (!headers.has(name)) headers.set(name, value)
  return { ...init, headers }
}

/** Sends a GET or HEAD so that the browser's own cache cannot answer with a wrong copy. */
async function pastBrowserCache(
  { settings, network, browserCache, session, tiers }: SendParts,
  call: Call,
  init: RequestInit,
  copy?: Entry,
): Promise<Response> {
  // happy-dom has an HTTP cache that ignores `cache` modes, and hangs on a 304 that it did not ask for.
  if (inHappyDom()) init = withHeaders(call, init, [['cache-control', 'no-cache']])
  if (!inBrowser()) return network.send(call.input, init)
  if (isNavigation(call)) {
    const response = await sendNavigation(network, browserCache, call)
    if (response) return response
    init = { referrer: (call.input as Request).referrer, ...init }
  }
  const { credentialHeaders } = settings
  const { owner, scope } = session.current()
  const credentials = scope ? '' : credentialsOf(call, credentialHeaders)
  const others = significantHeaders(call, credentialHeaders)
  const request = {
    url: call.url,
    crossOrigin: call.crossOrigin,
    user: [call.method, call.credentials, owner, credentials, others].join('\n'),
    // Where users are told apart by tokens alone, nothing clears up after the last one.
    isOnlyUser:
      copy && call.crossOrigin && !credentials
        ? async () => isOfOneUser(await within(EVIDENCE_MS, tiers.keysAtPath(call.url)))
        : undefined,
  }
  return browserCache.send(request, (safeMode) => {
    const isStricter =
      call.cache === 'reload' || (safeMode === 'default' && call.cache === 'no-cache')
    return network.send(call.input, { ...init, cache: isStricter ? call.cache : safeMode })
  })
}

/** Sends a request that the cache takes no part in. */
export function passThrough(parts: SendParts, call: Call): Promise<Response> {
  const asItIs =
    !isGetOrHead(call) ||
    !call.isHttp ||
    call.integrity ||
    isUnreadable(call) ||
    hasConditions(call) ||
    call.cache === 'no-store' ||
    // With `caching: false`, a mode that is named is meant for the browser.
    (call.ownCaching === false && (call.init.cache || call.cache !== 'default'))
  if (!asItIs) return pastBrowserCache(parts, call, call.init)
  if (call.cache !== 'no-store' && isGetOrHead(call)) parts.browserCache.forget(call.url)
  return parts.network.send(call.input, call.init)
}

/**
 * The options of a request with validators. Left to itself, `fetch` would add
 * `Cache-Control: no-cache` to it, and Express would then never answer 304.
 */
function conditionalInit(call: Call, init: RequestInit, conditions: Fields): RequestInit {
  if (inBrowser()) return { ...withHeaders(call, init, conditions), cache: 'no-cache' }
  const directive = inHappyDom() ? 'no-cache' : 'max-age=0'
  const conditional = withHeaders(call, init, [...conditions, ['cache-control', directive]])
  // Next.js would answer this mode from a cache of its own.
  if (conditional.cache === 'force-cache') delete conditional.cache
  return conditional
}

/** Asks the server for the cache. A 304 in return confirms the copy. */
export async function askServer(
  parts: SendParts,
  call: Call,
  copy: Entry | undefined,
  signal: AbortSignal,
): Promise<Response> {
  const { network, browserCache } = parts
  const init = { ...call.init, signal }
  if (call.headers) init.headers = call.headers
  if (!isGetOrHead(call)) return network.send((call.input as Request).clone(), init)
  if (!copy) return pastBrowserCache(parts, call, init)

  const stored = readFields(copy.headers)
  const reload: Call = { ...call, cache: 'reload' }
  // The write that outdated it may have been in the same second, and would get a 304.
  if (copy.state !== 'valid' && hasOnlyWeakDate(stored, copy.storedAt)) call = reload
  // Cross-origin, a header of ours would need a preflight that the server may refuse.
  const mayValidate = !call.crossOrigin && call.cache !== 'reload' && !isNavigation(call)
  const conditions = mayValidate ? conditionsFor(stored) : []
  if (conditions.length) {
    try {
      const response = await network.send(call.input, conditionalInit(call, init, conditions))
      if (response.status !== 304) {
        browserCache.forget(call.url)
        return response
      }
      // A 304 with another ETag, or from where the URL now redirects, says nothing of our copy.
      if (!response.redirected && confirms(response.headers, stored)) return response
      call = reload
    } catch (error) {
      // The URL may now redirect to another origin, which refused our headers. Try without.
      if (signal.aborted || !onClient()) throw error
    }
  }
  return pastBrowserCache(parts, call, init, copy)
}
