// The first half of a trip to the server: the request, and what the response's headers decide.
import type { Ticket } from '../../consistency/ticket.js'
import { readFields } from '../../http/fields.js'
import { ageAt } from '../../http/freshness.js'
import { isPassingFailure } from '../../http/status.js'
import { updateFields } from '../../http/stored-fields.js'
import type { Entry } from '../../model/entry.js'
import type { Read } from '../read.js'
import { noteHead } from '../report.js'
import { allowsBody } from '../response/response.js'
import { judgeRead, receivedHead, type Verdict } from '../response/verdict.js'
import type { Interceptor } from './network.js'
import { askServer, passThrough, type SendParts } from './send.js'
import { dropCopy, storeAnswer } from './storing.js'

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
  /** It is sent only after this. */
  pause?: Promise<void> | false
  /** The network's when it was sent, and whether that took the request. */
  interceptor?: Interceptor
  intercepted?: boolean
}

export interface Answer extends Verdict {
  response: Response
  /** The copy, if a 304 confirmed it, and how old it was until then. */
  renewed?: Entry
  previousAgeMs?: number
  /** It was invalidated while on its way. At best it is kept for a later 304. */
  outdated?: boolean
}

/** Sends the request. If the answer's headers renew or supersede the copy, that is done here. */
export async function runExchange(
  parts: SendParts,
  exchange: Exchange,
  signal: AbortSignal,
): Promise<Answer> {
  const { settings, tiers } = parts
  const { read, ticket } = exchange
  const { call } = read
  const requestedAt = settings.now()
  const intercepting = exchange.interceptor?.(
    { ...call, signal, init: { ...call.init, signal } },
    (onward) => passThrough(parts, onward),
  )
  const intercepted = (exchange.intercepted = !!intercepting)
  // An intercepted answer and a real one never confirm each other, or inherit from each other.
  const copy = intercepted === !!exchange.copy?.intercepted ? exchange.copy : undefined
  if (exchange.pause && !intercepting) await exchange.pause
  const response = await (intercepting ?? askServer(parts, call, copy, signal))

  const received = { ...receivedHead(response, requestedAt), intercepted }
  const { status, fields } = received
  const confirmed = status === 304 ? copy : undefined
  const current = confirmed
    ? { ...confirmed, fields: updateFields(confirmed.headers, fields), requestedAt }
    : received
  const answer: Answer = { ...judgeRead(parts, read, current, copy), response }
  const length = allowsBody(status, call.method) && readFields(fields).get('content-length')
  // Script sees only the last response of a redirect, and cannot tell if the others were cacheable.
  const exclusive = response.redirected
    ? 'redirected'
    : Number(length) > settings.limits.bodyBytes && 'too-large'
  if (exclusive) {
    answer.notStored ??= exclusive
    answer.shareable = false
  }
  if (copy && isPassingFailure(status) && !isPassingFailure(copy.status)) {
    answer.notStored ??= 'status'
  }
  if (confirmed) {
    answer.renewed = { ...answer.head, body: confirmed.body, bytes: confirmed.bytes }
    answer.previousAgeMs = ageAt(confirmed, answer.head.storedAt)
  }

  if (answer.notStored) {
    // While the copy is served and refreshed in the background, no caller would ever see a 401.
    if (!isPassingFailure(status) || (status === 401 && exchange.background)) {
      dropCopy(tiers, exchange, 'superseded')
    }
    return answer
  }
  if (confirmed) storeAnswer(tiers, exchange, answer.head, confirmed.body)
  answer.outdated = ticket.isOutdated(answer.head)
  return answer
}

/** Puts what an answer's headers say into a request's report. */
export function noteAnswer(read: Read, answer: Answer, now: number): void {
  const { info } = read.report
  noteHead(read, answer.renewed ?? answer.head, now)
  const notStored = answer.outdated ? 'outdated' : answer.notStored
  if (notStored) info.notStored = notStored
  if (notStored === 'opaque' || notStored === 'event-stream') {
    info.outcome = 'bypass'
    info.reason = notStored
  }
  if (answer.renewed) {
    info.outcome = 'revalidated'
    read.report.previousAgeMs = answer.previousAgeMs
  }
}
