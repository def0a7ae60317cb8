import type { Context } from '../context.js'
import { updateFields } from '../../http/stored-fields.js'
import type { Bytes, Entry, EntryHead } from '../../model/entry.js'
import type { Ticket } from '../../consistency/ticket.js'
import type { Reason } from '../../model/public/info.js'
import { PATIENCE_MS, within } from '../../base/waiting.js'
import { appTags, judge, type Verdict } from '../response/verdict.js'
import { collect, type Cursor } from '../response/chunks.js'
import { selectCopy } from '../parse/key.js'
import { noteHead, startReport, type Read } from '../read.js'
import { allowsBody, storedResponse } from '../response/response.js'
import { askServer } from './send.js'

/** One trip to the server, and what it does to the stored copy. */
export interface Exchange {
  read: Read
  copy: Entry | undefined
  /** The store had not answered when it was sent, and may have a copy. */
  storeUnknown?: boolean
  /** Taken when it was sent. */
  ticket: Ticket
  /** The tags of the callers that joined it. */
  tags: Set<string>
  background: boolean
}

export interface Answer extends Verdict {
  response: Response
  /** The copy, if a 304 confirmed it. */
  renewed?: Entry
  /** It was invalidated while on its way. At best it is kept for a later 304. */
  outdated?: boolean
}

/** Answers that say nothing of the resource, so the copy stays as it is. */
function isPassingFailure(status: number): boolean {
  return status >= 500 || status === 401 || status === 408 || status === 429
}

function sameBytes(one: Bytes, other: Bytes): boolean {
  if (one === other) return true
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  return at === one.length && at === other.length
}

export function differs(entry: Entry, earlier: Entry | undefined): boolean {
  return !earlier || earlier.status !== entry.status || !sameBytes(earlier.body, entry.body)
}

/** Deletes a copy that the server has moved on from, or it could be served stale for ever. */
function dropCopy({ tiers }: Context, exchange: Exchange, cause: 'superseded' | 'replace'): void {
  const { read, copy, storeUnknown, ticket } = exchange
  const { url, method } = read.call
  const { key } = read.query
  if (copy && !ticket.isOutdated(copy)) {
    void tiers.change({ action: 'delete', selectors: [{ id: copy.id }], cause, pattern: url })
  } else if (storeUnknown && !ticket.isOutdated({ url, method, key, tags: [] })) {
    void tiers.change({ action: 'delete', selectors: [{ key }], cause: 'replace', pattern: url })
  }
}

function keep(context: Context, exchange: Exchange, head: EntryHead, body: Bytes): void {
  const { read, copy, ticket, background } = exchange
  const latest = selectCopy(context.tiers.inMemory(head.key), read.query) ?? copy
  const tags = [...new Set([...head.tags, ...exchange.tags, ...appTags(latest)])]
  const entry: Entry = { ...head, tags, body, bytes: body.length, hits: latest?.hits ?? 0 }
  const cause = background ? 'refresh' : 'response'
  const replaces = latest ? latest.persist : exchange.storeUnknown
  context.tiers.save({ entry, cause, changed: differs(entry, latest), replaces }, ticket)
  if (copy && copy.id !== entry.id) dropCopy(context, exchange, 'replace')
}

/** Sends the request, and deals with all that the response's headers decide. */
export async function ask(
  context: Context,
  exchange: Exchange,
  signal: AbortSignal,
): Promise<Answer> {
  const { read, copy, ticket } = exchange
  const requestedAt = context.settings.now()
  const response = await askServer(context, read.call, copy, signal)
  const { status, statusText, type, headers } = response
  const confirmed = status === 304 ? copy : undefined
  const arrival = confirmed
    ? { ...confirmed, fields: updateFields(confirmed.headers, [...headers]), requestedAt }
    : { status, statusText, type, fields: [...headers], requestedAt }
  const answer: Answer = { ...judge(context, read, arrival, copy), response }
  const length = allowsBody(status, read.call.method) ? Number(headers.get('content-length')) : 0
  // Script sees only the last response of a redirect, and cannot tell if the others were cacheable.
  const exclusive = response.redirected
    ? 'redirected'
    : length > context.settings.limits.bodyBytes && 'too-large'
  if (exclusive)
    Object.assign(answer, { notStored: answer.notStored ?? exclusive, shareable: false })
  if (copy && isPassingFailure(status) && !isPassingFailure(copy.status))
    answer.notStored ??= 'status'
  if (confirmed) answer.renewed = { ...answer.head, body: confirmed.body, bytes: confirmed.bytes }

  if (answer.notStored) {
    // While the copy is served and refreshed in the background, no caller would ever see a 401.
    if (!isPassingFailure(status) || (status === 401 && exchange.background))
      dropCopy(context, exchange, 'superseded')
  } else if (confirmed) keep(context, exchange, answer.head, confirmed.body)
  if (ticket.isOutdated(answer.head) && !answer.notStored) answer.outdated = true
  return answer
}

/** Whether a body ended before its `Content-Length`, which not every `fetch` reports. */
function isCutShort({ response }: Answer, body: Bytes): boolean {
  const { headers, type } = response
  // The length is that of the encoded body, and CORS hides whether there was an encoding.
  if (type === 'cors' || headers.has('content-encoding')) return false
  return body.length < Number(headers.get('content-length'))
}

/** Asks the app's `storeIf`. One that throws or does not answer is a veto. */
export async function isVetoed(
  { events }: Context,
  { call }: Read,
  entry: Entry,
): Promise<boolean> {
  const { storeIf } = call.caching
  try {
    const response = (): Response => storedResponse(entry, startReport(call).info)
    return !!storeIf && !(await within(PATIENCE_MS, Promise.resolve(storeIf(response()))))
  } catch (error) {
    events.report('callback', error)
    return true
  }
}

/** Reads a storable response's body along and stores it. @returns why it was not stored after all */
export async function record(
  context: Context,
  exchange: Exchange,
  answer: Answer,
  cursor: Cursor,
): Promise<Reason | undefined> {
  const { read } = exchange
  const { head } = answer
  const body = await collect(cursor, context.settings.limits.bodyBytes).catch(() => null)
  if (body === undefined) {
    dropCopy(context, exchange, 'superseded')
    return 'too-large'
  }
  if (!body || (allowsBody(head.status, head.method) && isCutShort(answer, body)))
    return 'incomplete'
  if (read.call.caching.storeIf && (await isVetoed(context, read, { ...head, body })))
    return 'store-if'
  const outdated = exchange.ticket.isOutdated({
    ...head,
    tags: [...head.tags, ...exchange.tags],
  })
  keep(context, exchange, head, body)
  return outdated ? 'outdated' : undefined
}

/** Puts what an answer's headers say into a request's report. */
export function noteAnswer({ settings }: Context, read: Read, answer: Answer): void {
  const { info } = read.report
  noteHead(read, answer.head, settings.now())
  const notStored = answer.outdated ? 'outdated' : answer.notStored
  if (notStored) info.notStored = notStored
  if (notStored === 'opaque' || notStored === 'event-stream')
    Object.assign(info, { outcome: 'bypass', reason: notStored })
  if (answer.renewed) info.outcome = 'revalidated'
}
