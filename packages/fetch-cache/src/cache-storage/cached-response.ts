import { label, storedResponse } from '../api/internals.js'
import { isListOf, isObject } from '../base/validation.js'
import { directivesOf } from '../http/cache-control.js'
import { readFields } from '../http/fields.js'
import { isNullBodyStatus } from '../http/status.js'
import { varyNames, type Variant } from '../http/vary.js'
import { isFieldName, type Entry, type EntryHead } from '../model/entry.js'
import type { CacheInfo, Reason } from '../model/public/info.js'
import type { PreparedRequest, StoredRequest } from './request.js'

/** The longest lifetime that HTTP knows. Stores that expire entries keep these that long. */
export const FOR_EVER = { initialAgeMs: 0, lifetimeMs: 2 ** 31 * 1000, basis: 'ttl' } as const

/** What the Cache API must give back, and an HTTP cache does not keep. */
interface CacheApiFields {
  request: StoredRequest
  /** Its place among the keys. */
  order: number
  url: string
  redirected: boolean
  hasBody: boolean
  /** Set if only a request with the same credentials may have it. */
  user?: string
}

/** The head of an entry that was put through the Cache API. `pair` is the field's stored name. */
export type CachedHead = EntryHead & { pair: CacheApiFields }
export type CachedEntry = Entry & CachedHead

export function isCached<Head extends EntryHead>(head: Head): head is Head & CachedHead {
  const { pair } = head as { pair?: unknown }
  if (!isObject(pair) || !isObject(pair.request) || !Number.isFinite(pair.order)) return false
  const { url, headers, hashes } = pair.request
  const isField = (field: unknown): boolean => Array.isArray(field) && isFieldName(field[0])
  return typeof url === 'string' && isListOf(headers, isField) && isListOf(hashes, isField)
}

function valueOf({ headers, hashes }: StoredRequest, name: string): string | null {
  return readFields(hashes).get(name) ?? readFields(headers).get(name)
}

/** Under a scope the scope is the user, so a refreshed token keeps the cache. */
export function userOf({ identity, stored }: PreparedRequest): string {
  return identity.scope ? '' : stored.hashes.join()
}

/** Unlike RFC 9111, the Cache API compares the values as they are. */
export function variesAlike({ variant }: EntryHead, { stored }: PreparedRequest): boolean {
  return variant.every(([name, value]) => valueOf(stored, name) === value)
}

/**
 * The head that a response makes. `NamedCache.place` gives it its key, id and order.
 * With `expire`, also why HTTP's rules keep it out.
 */
export function headFor(
  request: PreparedRequest,
  response: Response,
  { expire, shared }: { expire: boolean; shared: boolean },
): { head: CachedHead; notStored?: Reason } {
  const { stored, parsed, identity } = request
  const { statusText, type, url, redirected } = response
  // A record needs a status, and `Response.error()` has none. Its type brings it back.
  const status = type === 'error' && !expire ? 500 : response.status
  const fields = [...response.headers]
  const verdict = parsed.judge({ status, statusText, type, fields }, identity.owner)
  const variant: Variant = varyNames(response.headers)
    .filter(isFieldName)
    .map((name) => [name, valueOf(stored, name)])
  // A polyfill's response has no `body` property, whether it has a body or not.
  const hasBody = response.body !== null && !isNullBodyStatus(status)
  const pair = { request: stored, order: 0, url, redirected, hasBody }
  const head = { ...verdict.head, key: '', id: '', variant, pair }
  if (!expire) {
    const kept = fields.filter(([name]) => name !== 'set-cookie')
    return { head: { ...head, ...FOR_EVER, headers: kept } }
  }
  const directives = directivesOf(response.headers)
  const forAll = shared && (directives.has('public') || directives.has('s-maxage'))
  const stale = head.basis === 'no-cache' ? 'no-cache' : 'expired'
  return {
    head: { ...head, pair: { ...pair, user: forAll ? undefined : userOf(request) } },
    notStored: verdict.notStored ?? (head.lifetimeMs > head.initialAgeMs ? undefined : stale),
  }
}

/** The response as it was put. With `expire`, as an HTTP cache gives it, with its `Age`. */
export function toResponse(entry: CachedEntry, info: CacheInfo, expire: boolean): Response {
  if (entry.type === 'error') return Response.error()
  if (expire) return storedResponse(entry, info)
  const { url, redirected, hasBody } = entry.pair
  const origin = { url, redirected, type: entry.type }
  return label(new Response(hasBody ? entry.body : null, entry), info, origin)
}
