import { scheduler } from '../../base/scheduler.js'
import { throwIfAborted } from '../../base/signals.js'
import type { EntryHead } from '../../model/entry.js'
import type { Reason } from '../../model/public/info.js'
import type { Context } from '../context.js'
import { cursorOver, readerOf, type ChunkReader, type Cursor } from '../response/chunks.js'
import { allowsBody } from '../response/response.js'
import { runExchange, type Answer, type Exchange } from './exchange.js'
import type { SendParts } from './send.js'
import { storeBody } from './storing.js'

export type FlightParts = SendParts & Pick<Context, 'events' | 'pending' | 'unshareable'>

export interface FlightAnswer extends Answer {
  /** The body is read through cursors. Otherwise the response itself goes to the first caller. */
  throughCursors: boolean
  /** More than one read was waiting for it. */
  awaitedByMany: boolean
}

/** An exchange that identical reads can share. It is aborted when the last of them has left. */
export interface Flight {
  exchange: Exchange
  answer: Promise<FlightAnswer>
  /** By `scheduler.now`. */
  sentAt: number
  /** Set once the headers are there. */
  head?: EntryHead
  /** Resolves when nothing more will be stored, with the reason if its body proved not storable. */
  done: Promise<Reason | undefined>
  /** The start of the body. It is let go once done, so that a long body can be freed. */
  body: Cursor | undefined
  /** @returns the function to leave by */
  join(): (reason?: unknown) => void
  /** Keeps later reads from joining it. */
  stopSharing(): void
}

export function startFlight(
  parts: FlightParts,
  exchange: Exchange,
  stopSharing: () => void,
): Flight {
  const controller = new AbortController()
  const { url, method } = exchange.read.call
  let reader: ChunkReader | undefined
  let callers = 0
  let complete = false

  async function readChunk(): Promise<Uint8Array | undefined> {
    const chunk = await reader?.read()
    // A cancelled body ends like a whole one, and must not be taken for one.
    throwIfAborted(controller.signal)
    complete = !chunk
    return chunk
  }

  async function receiveHead(): Promise<FlightAnswer> {
    const answer = await runExchange(parts, exchange, controller.signal)
    const { response, renewed, notStored, shareable } = answer
    const awaitedByMany = callers > 1
    const throughCursors = !renewed && (!notStored || (shareable && awaitedByMany))
    const hasBody = !renewed && allowsBody(response.status, method)
    if (throughCursors && hasBody) reader = readerOf(response)
    complete = !hasBody
    flight.head = answer.head
    return { ...answer, throughCursors, awaitedByMany }
  }

  async function receiveBody(): Flight['done'] {
    const answer = await flight.answer.catch(() => undefined)
    const isStorable = answer && !answer.renewed && !answer.notStored
    const storing = isStorable && flight.body && storeBody(parts, exchange, answer, flight.body)
    if (storing) parts.pending.add(storing)
    const reason = storing ? await storing : undefined
    flight.body = undefined
    stopSharing()
    if (reason && exchange.ticket.mayBeShown()) {
      parts.events.emit({ type: 'skip', url, method, reason, tripId: exchange.ticket.order })
    }
    return reason
  }

  const flight = {
    exchange,
    sentAt: scheduler.now(),
    stopSharing,
    body: cursorOver(readChunk),
    join() {
      let joined = true
      callers++
      return (reason) => {
        if (!joined) return
        joined = false
        // Whoever gave up on it for its slowness will try again, and should get a new request.
        if ((reason as Error | undefined)?.name === 'TimeoutError') stopSharing()
        if (--callers || complete) return
        stopSharing()
        controller.abort(reason)
        // For a `fetch` that does not tie its body to the signal.
        reader?.cancel()
      }
    },
  } as Flight
  flight.answer = receiveHead()
  flight.done = receiveBody()
  if (!exchange.background) parts.pending.addTrip(flight.done)
  return flight
}
