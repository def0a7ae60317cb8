import type { Context } from '../context.js'
import { readFields, type Fields } from '../../http/fields.js'
import { freshnessOf, overrideLifetime } from '../../http/freshness.js'
import { whyNotShareable, whyNotStorable } from '../../http/storability.js'
import { storedFields } from '../../http/stored-fields.js'
import { tagsOf } from '../../http/tags.js'
import { variantOf, varyNames } from '../../http/vary.js'
import { FORMAT, isFieldName, isStatusText, type EntryHead } from '../../model/entry.js'
import type { Reason } from '../../model/public/info.js'
import type { Read } from '../read.js'

/** A response's head, from the network or from `put`. */
export interface Arrival {
  status: number
  statusText: string
  type: string
  fields: Fields
  requestedAt: number
}

export interface Verdict {
  /** The entry that it would make, without the size of its body. */
  head: EntryHead
  notStored?: Reason
  /** An identical request may have it too. */
  shareable: boolean
}

/** The tags that the app gave an entry. They outlive the response that they came with. */
export function appTags(head: EntryHead | undefined): string[] {
  const fromServer = head ? tagsOf(readFields(head.headers)) : []
  return head?.tags.filter((tag) => !fromServer.includes(tag)) ?? []
}

/** Responses that `new Response` cannot rebuild, or that never end. */
function whyUntouchable({ status, fields }: Arrival): Reason | undefined {
  if (status < 200 || status > 599) return status ? 'status' : 'opaque'
  return /^text\/event-stream/i.test(readFields(fields).get('content-type') ?? '')
    ? 'event-stream'
    : undefined
}

/** Works out the entry that a response makes, and whether it may be stored and shared. */
export function judge(
  { settings }: Context,
  read: Read,
  arrival: Arrival,
  copy?: EntryHead,
): Verdict {
  const { call, query, ticket } = read
  const { caching } = call
  const { shared, version } = settings
  const { status, type, fields, requestedAt } = arrival
  const headers = readFields(fields)
  const receivedAt = settings.now()
  const freshness = overrideLifetime(
    freshnessOf({ status, headers, requestedAt, receivedAt }, shared),
    status,
    caching,
  )
  const variant = variantOf(varyNames(headers).filter(isFieldName), query.fields)
  const headersHash =
    type === 'cors' && headers.get('vary') === null ? query.headersHash : undefined
  const head: EntryHead = {
    ...freshness,
    format: FORMAT,
    id: `${query.key}\n${JSON.stringify([variant, headersHash])}`,
    key: query.key,
    url: call.url,
    method: call.method,
    owner: ticket.identity.owner,
    version,
    variant,
    headersHash,
    status,
    statusText: isStatusText(arrival.statusText) ? arrival.statusText : '',
    type,
    headers: storedFields(fields),
    bytes: 0,
    tags: [...new Set([...(caching.tags ?? []), ...appTags(copy), ...tagsOf(headers)])],
    priority: caching.priority ?? copy?.priority ?? 'normal',
    persist: caching.persist ?? copy?.persist ?? true,
    state: 'valid',
    hits: copy?.hits ?? 0,
    usedAt: receivedAt,
  }
  const candidate = { status, headers, shared, ignoreNoStore: caching.ignoreNoStore }
  const exclusive = whyUntouchable(arrival) ?? whyNotShareable(candidate)
  const authorized = call.headers?.has('authorization') ?? false
  const notStored =
    exclusive ??
    whyNotStorable(candidate, { authorized, lifetimeMs: freshness.lifetimeMs }) ??
    (read.directives.has('no-store') ? 'request-no-store' : undefined) ??
    (caching.strategy === 'network-only' ? 'network-only' : undefined)
  return { head, notStored, shareable: !exclusive }
}
