import type { Context } from '../request/context.js'
import { directivesOf } from '../http/cache-control.js'
import { readFields } from '../http/fields.js'
import { varyNames, type Variant } from '../http/vary.js'
import { judge } from '../request/response/verdict.js'
import { startReport } from '../request/read.js'
import { label, storedResponse } from '../request/response/response.js'
import { isFieldName, type Entry, type EntryHead } from '../model/entry.js'
import type { CacheInfo, Reason } from '../model/public/info.js'
import { isListOf, isObject } from '../base/validation.js'
import type { Question, StoredRequest } from './question.js'

/** The longest lifetime that HTTP knows. Stores that expire entries keep these that long. */
export const FOR_EVER = { initialAgeMs: 0, lifetimeMs: 2 ** 31 * 1000, basis: 'ttl' } as const

/** What the Cache API must give back, and an HTTP cache does not keep. */
interface Pair {
  request: StoredRequest
  /** Its place among the keys. */
  order: number
  url: string
  redirected: boolean
  hasBody: boolean
  /** Set if only a request with the same credentials may have it. */
  user?: string
}

export type PairHead = EntryHead & { pair: Pair }
export type PairEntry = Entry & PairHead

export function isPair<Head extends EntryHead>(head: Head): head is Head & PairHead {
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
export function userOf({ identity, hashes }: Question): string {
  return identity.scope ? '' : hashes.join()
}

/** Unlike RFC 9111, the Cache API compares the values as they are. */
export function variesAlike({ variant }: EntryHead, request: StoredRequest): boolean {
  return variant.every(([name, value]) => valueOf(request, name) === value)
}

/**
 * The head that a response makes. Its shelf gives it a key and its place.
 * With `expire`, also why HTTP's rules keep it out.
 */
export function describe(
  context: Context,
  question: Question,
  response: Response,
  expire: boolean,
): { head: PairHead; notStored?: Reason } {
  const { call, url, headers, hashes } = question
  const { settings } = context
  const { statusText, type, redirected } = response
  // A record needs a status, and `Response.error()` has none. Its type brings it back.
  const status = type === 'error' && !expire ? 500 : response.status
  const fields = [...response.headers]
  const query = { key: '', fields: readFields([]), headersHash: '', redirect: call.redirect }
  const read = {
    call,
    query,
    ticket: context.tiers.ticket(),
    directives: new Map(),
    report: startReport(call),
  }
  const verdict = judge(context, read, {
    status,
    statusText,
    type,
    fields,
    requestedAt: settings.now(),
  })
  const variant: Variant = varyNames(response.headers)
    .filter(isFieldName)
    .map((name) => [name, valueOf(question, name)])
  const request = { url, headers, hashes }
  const pair = { request, order: 0, url: response.url, redirected, hasBody: !!response.body }
  const head = { ...verdict.head, variant, headersHash: undefined, pair }
  if (!expire) {
    const kept = fields.filter(([name]) => name !== 'set-cookie')
    return { head: { ...head, ...FOR_EVER, headers: kept } }
  }
  const directives = directivesOf(response.headers)
  const forAll = settings.shared && (directives.has('public') || directives.has('s-maxage'))
  const stale = head.basis === 'no-cache' ? 'no-cache' : 'expired'
  return {
    head: { ...head, pair: { ...pair, user: forAll ? undefined : userOf(question) } },
    notStored: verdict.notStored ?? (head.lifetimeMs > head.initialAgeMs ? undefined : stale),
  }
}

/** The response as it was put. With `expire`, as an HTTP cache gives it, with its `Age`. */
export function toResponse(entry: PairEntry, info: CacheInfo, expire: boolean): Response {
  if (entry.type === 'error') return Response.error()
  if (expire) return storedResponse(entry, info)
  const { url, redirected, hasBody } = entry.pair
  const origin = { url, redirected, type: entry.type }
  return label(new Response(hasBody ? entry.body : null, entry), info, origin)
}
