import type { Context } from '../context.js'
import { afterEffects, anyConcerns, effectsSince } from '../storage/journal.js'
import type { Reason } from '../types/info.js'
import { abortable, onAbort, within } from '../waiting.js'
import { streamFrom } from './chunks.js'
import { mayStandIn, type Decision } from './decide.js'
import type { Answer } from './exchange.js'
import type { Flight, Flights } from './flights.js'
import { fromCopy } from './from-copy.js'
import { answers } from './key.js'
import { noteHead, startReport, type Found, type Read } from './read.js'
import { allowsBody, label, storedResponse, streamedResponse } from './response.js'

/** After a caller cancels its body, the time that the rest has to arrive and be stored. */
const CANCEL_GRACE_MS = 100

/** Stops watching a signal once the body that it would abort is gone. */
const untilCollected = new FinalizationRegistry<() => void>((stopWatching) => stopWatching())

function noteAnswer({ settings }: Context, read: Read, answer: Answer): void {
  const { info } = read.report
  noteHead(read, answer.head, settings.now())
  const notStored = answer.outdated ? 'outdated' : answer.notStored
  if (notStored) info.notStored = notStored
  if (notStored === 'opaque' || notStored === 'event-stream')
    Object.assign(info, { outcome: 'bypass', reason: notStored })
  if (answer.renewed) info.outcome = 'revalidated'
}

/** Keeps a flight going until its response is stored, whoever leaves. */
function seeThrough(flight: Flight): void {
  const leave = flight.board()
  void flight.done.then(() => leave())
}

/** Asks the server with no caller waiting. */
export function refresh(context: Context, flights: Flights, served: Read, found: Found): void {
  const running = flights.find(served)
  const read = { ...served, report: startReport(served.call) }
  const flight = running ?? flights.start(read, found.copy, true)
  seeThrough(flight)
  if (running) return
  const began = performance.now()
  const { info } = read.report
  const emit = (result: { status?: number; error?: unknown }): void => {
    if (read.identity !== context.scope.current()) return
    const durationMs = performance.now() - began
    context.events.emit({
      type: 'request',
      ...info,
      reason: 'stale-while-revalidate',
      ...result,
      durationMs,
      background: true,
    })
  }
  flight.answer.then(
    (answer) => {
      noteAnswer(context, read, answer)
      emit({ status: answer.head.status })
    },
    (error: unknown) => emit({ error }),
  )
}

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
  const mark = context.tiers.mark()
  const missed = effectsSince(exchange.mark)
  const leave = flight.board()
  const stopWatching = onAbort(signal, () => leave(signal?.reason))
  for (const tag of caching.tags ?? []) exchange.tags.add(tag)
  info.reason = decision.reason
  info.collapsed = exchange.read !== read

  function release(): void {
    stopWatching()
    leave(signal?.reason)
  }

  function standIn(failure: 'no-answer' | '5xx', reason: Reason): Response | undefined {
    const copy = found.copy && afterEffects(found.copy, effectsSince(mark))
    const situation = { ...found, now: context.settings.now() }
    // The reload button forces a navigation, and offline the copy is better than an error page.
    const forced = decision.action === 'force' && call.mode !== 'navigate'
    if (!copy || forced || !mayStandIn({ ...situation, copy }, failure)) return undefined
    if (reason === 'timeout') seeThrough(flight)
    release()
    return fromCopy(context, read, { ...situation, copy }, reason)
  }

  let answer: Awaited<Flight['answer']>
  try {
    const answering = abortable(signal, flight.answer)
    if (
      caching.networkTimeoutMs !== undefined &&
      !(await within(caching.networkTimeoutMs, answering))
    ) {
      const response = standIn('no-answer', 'timeout')
      if (response) return response
    }
    answer = await answering
  } catch (error) {
    const response = signal?.aborted ? undefined : standIn('no-answer', 'network-error')
    if (response) return response
    release()
    throw error
  }

  const { response, head, renewed } = answer
  const substitute = head.status >= 500 && !renewed ? standIn('5xx', 'server-error') : undefined
  if (substitute) return substitute
  // Only now are the response's own tags known, and with them all that an invalidation meant.
  const mayShare =
    answer.shareable &&
    (answer.shared || renewed) &&
    answers(head, read.query) &&
    !anyConcerns(missed, head)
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
    if (signal) untilCollected.register(response.body ?? response, stopWatching)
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
