import type { Context } from '../context.js'
import type { Reason } from '../../model/public/info.js'
import { abortable, onAbort, onAbortWhileAlive, within } from '../../base/waiting.js'
import { seeThrough } from '../network/background.js'
import { streamFrom } from './chunks.js'
import { decide, mayStandIn, type Decision } from '../decide.js'
import { noteAnswer } from '../network/exchange.js'
import type { Flight } from '../network/flight.js'
import { fromCopy } from './from-copy.js'
import { answers } from '../parse/key.js'
import type { Found, Read } from '../read.js'
import { allowsBody, label, storedResponse, streamedResponse } from './response.js'

/** After a caller cancels its body, the time that the rest has to arrive and be stored. */
const CANCEL_GRACE_MS = 100

/**
 * Answers a request from a flight, or with the copy if the flight fails and the copy may stand in.
 * @returns `undefined` if it joined another's flight, whose response it may not have
 */
export async function fromNetwork(
  context: Context,
  read: Read,
  { found, decision, flight }: { found: Found; decision: Decision; flight: Flight },
): Promise<Response | undefined> {
  const { call, report } = read
  const { signal, caching } = call
  const { info } = report
  const { exchange, body } = flight
  const joined = context.tiers.ticket()
  const leave = flight.board()
  const stopWatching = onAbort(signal, () => leave(signal?.reason))
  for (const tag of caching.tags ?? []) exchange.tags.add(tag)
  info.reason = decision.reason
  info.collapsed = exchange.read !== read

  function release(): void {
    stopWatching()
    leave(signal?.reason)
  }

  /** The reload button forces a navigation, and offline the copy is better than an error page. */
  const forced = decision.action === 'force' && call.mode !== 'navigate'

  /** The look-up as it stands now, after the changes that were made since. */
  function current(): Found {
    return { ...found, copy: found.copy && joined.revise(found.copy), now: context.settings.now() }
  }

  /** Takes in the store's late answer. @returns the response, if the network was not needed after all */
  function onLateLookUp(late: Found | undefined | void): Response | undefined {
    if (!late) return undefined
    found = late
    const { copy, ...situation } = current()
    const { action, reason } = decide({ ...situation, copy })
    info.reason = reason
    if (!copy || (action !== 'serve' && action !== 'serve-and-refresh')) return undefined
    if (action === 'serve-and-refresh') seeThrough(context, flight)
    release()
    return fromCopy(context, read, { ...situation, copy }, reason)
  }

  async function standIn(
    failure: 'no-answer' | '5xx',
    reason: Reason,
    giveUp?: Promise<void>,
  ): Promise<Response | undefined> {
    if (forced) return undefined
    if (found.askStore) {
      const asking = context.tiers.waitLong(found.askStore())
      const served = onLateLookUp(
        await abortable(signal, giveUp ? Promise.race([asking, giveUp]) : asking),
      )
      if (served) return served
    }
    const { copy, ...situation } = current()
    if (!copy || !mayStandIn({ ...situation, copy }, failure)) return undefined
    if (reason === 'timeout') {
      flight.unlist()
      seeThrough(context, flight)
    }
    release()
    return fromCopy(context, read, { ...situation, copy }, reason)
  }

  let answer: Awaited<Flight['answer']>
  try {
    const answering = abortable(signal, flight.answer)
    const ended = answering.then(
      () => {},
      () => {},
    )
    const { networkTimeoutMs } = caching
    const inTime = networkTimeoutMs === undefined || within(networkTimeoutMs, Promise.all([ended]))
    // A slow look-up goes on beside the network, and whichever can answer first does.
    const early =
      (found.storeUnknown &&
        found.askStore &&
        onLateLookUp(await Promise.race([found.askStore(), ended]))) ||
      (inTime !== true && !(await inTime) && (await standIn('no-answer', 'timeout', ended)))
    if (early) return early
    answer = await answering
  } catch (error) {
    const response = signal?.aborted ? undefined : await standIn('no-answer', 'network-error')
    if (response) return response
    release()
    throw error
  }

  const { response, head, renewed } = answer
  const substitute =
    head.status >= 500 && !renewed ? await standIn('5xx', 'server-error') : undefined
  if (substitute) return substitute
  // Only now are the response's own tags known, and with them all that an invalidation meant.
  const mayShare =
    answer.shareable &&
    (answer.shared || renewed) &&
    answers(head, read.query) &&
    !exchange.ticket.isOutdated(head, joined)
  if (info.collapsed && !mayShare) {
    release()
    info.collapsed = false
    return undefined
  }

  noteAnswer(context, read, answer)
  if (renewed) {
    release()
    info.source = found.source
    report.bytesSaved = renewed.bytes
    const cookies = info.collapsed
      ? []
      : [...response.headers].filter(([name]) => name === 'set-cookie')
    return storedResponse({ ...renewed, headers: [...renewed.headers, ...cookies] }, info, signal)
  }
  if (!answer.shared || !body) {
    stopWatching()
    if (response.body) onAbortWhileAlive(response.body, signal, () => leave(signal?.reason))
    return label(response, info)
  }
  if (!response.body || !allowsBody(head.status, call.method)) {
    await flight.done
    release()
    return streamedResponse(response, null, info)
  }
  stopWatching()
  return streamedResponse(
    response,
    streamFrom(body, { signal, stored: flight.done, onEnd: leaver(flight.done, leave) }),
    info,
  )
}

// Made apart from `fromNetwork`, so that the stream does not keep the start of its body alive.
function leaver(done: Promise<void>, leave: () => void): (cancelled: boolean) => void {
  return (cancelled) =>
    cancelled ? void within(CANCEL_GRACE_MS, done).then(() => leave()) : leave()
}
