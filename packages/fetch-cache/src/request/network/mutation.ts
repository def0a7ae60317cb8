import type { Context } from '../context.js'
import { parseGroups } from '../../http/tags.js'
import type { ChangeRequest } from '../../model/change.js'
import { failSafe } from '../../model/patterns/parse.js'
import { splitUrl, type Selector } from '../../model/patterns/selector.js'
import type { ParsedPattern } from '../parse/caching.js'
import type { Call } from '../parse/call.js'

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY']

export function isMutation({ method }: Call): boolean {
  return !SAFE_METHODS.includes(method)
}

/** A path with any query. A `*` in it is no wildcard. */
function atPath(origin: string, path: string): ParsedPattern {
  return { selectors: [{ origin: [origin], path: [path] }], text: path }
}

/** What a request that took effect outdates on its own origin (RFC 9111 §4.4, RFC 9875). */
function outdatedBy({ url, method }: Call, response: Response | undefined): ParsedPattern[] {
  const [origin, path] = splitUrl(url)
  const paths = [path]
  if (method === 'PUT' || method === 'PATCH' || method === 'DELETE') {
    // The list that the item is in, whether or not the API ends its paths with a slash.
    const list = path.slice(0, path.lastIndexOf('/', path.length - 2))
    paths.push(list || '/', `${list}/`)
  }
  const named = [response?.headers.get('location'), response?.headers.get('content-location')]
  // `fetch` hides the `Location` of a redirect that it followed, but not where it led.
  for (const location of [...named, response?.redirected && response.url]) {
    try {
      const target = location ? new URL(location, url) : undefined
      if (target?.origin === origin) paths.push(target.pathname)
    } catch {
      // Not a URL, so nothing is stored under it.
    }
  }
  const groups = parseGroups(response?.headers.get('cache-group-invalidation') ?? null)
  return [
    ...[...new Set(paths)].map((one) => atPath(origin, one)),
    ...groups.map((tag) => ({ selectors: [{ origin: [origin], tag }], text: `tag:${tag}` })),
  ]
}

/** The change that a mutation calls for, if any. Without a response, it got no answer. */
function changeAfter(
  { events }: Context,
  call: Call,
  response: Response | undefined,
): ChangeRequest | undefined {
  const { url, method, caching } = call
  const status = response?.status
  // An opaque response has status 0, and may well be a success.
  const tookEffect = !!response && (response.status < 400 || response.redirected)
  const mayHave = !tookEffect && (!response || status === 502 || status === 504)
  const conflicted = status === 409 || status === 412
  if (caching.invalidates === false || !(tookEffect || mayHave || conflicted)) return undefined
  const own = call.isHttp ? outdatedBy(call, response) : []
  const patterns =
    tookEffect || mayHave ? [...own, ...(caching.invalidates ?? [])] : own.slice(0, 1)
  const selectors: Selector[] = patterns.flatMap((pattern) => pattern.selectors)
  if (!selectors.length) return undefined
  return {
    action: mayHave ? 'expire' : 'invalidate',
    selectors: failSafe(selectors, (error) => events.report('callback', error)),
    cause: 'mutation',
    pattern: patterns.map(({ text }) => text).join(', '),
    mutation: { method, url, status },
  }
}

/** Invalidates what a mutation may have changed. */
export async function invalidateAfter(
  context: Context,
  call: Call,
  response: Response | undefined,
): Promise<void> {
  const change = changeAfter(context, call, response)
  if (change) await context.tiers.change(change)
}

/** Sends a mutation. Its caller has the answer only when the cache has taken it into account. */
export async function mutate(context: Context, call: Call): Promise<Response> {
  const isSent = context.mode !== 'offline'
  // If it redirects to what it has changed, the browser must not answer that from its own cache.
  // Cross-origin, the same mode would cost a preflight for each mutation.
  const fresh =
    globalThis.location && !call.crossOrigin && call.cache === 'default' && call.mode !== 'navigate'
  // If the page ends before the answer, the server may have made the change all the same.
  const unanswered = isSent ? changeAfter(context, call, undefined) : undefined
  const withdraw = unanswered && context.tiers.intend({ ...unanswered, action: 'invalidate' })
  let response: Response | undefined
  try {
    return (response = await context.network.send(
      call.input,
      fresh ? { ...call.init, cache: 'reload' } : call.init,
    ))
  } finally {
    const invalidating = isSent ? invalidateAfter(context, call, response) : undefined
    withdraw?.()
    await invalidating
  }
}
