import type { Context } from '../context.js'
import type { EntryHead } from '../../model/entry.js'
import { scheduler } from '../../base/scheduler.js'
import { cursorOver, type Cursor } from '../response/chunks.js'
import { ask, record, type Answer, type Exchange } from './exchange.js'
import { allowsBody } from '../response/response.js'

/** An exchange that identical reads can share. It is aborted when the last of them has left. */
export interface Flight {
  exchange: Exchange
  /** With `shared`, the body is read through cursors. Else the response is for the first caller. */
  answer: Promise<Answer & { shared: boolean }>
  /** By `scheduler.now`. */
  sentAt: number
  /** Set once the headers are there. */
  head?: EntryHead
  unlist(): void
  /** Resolves when nothing more will be stored. */
  done: Promise<void>
  /** The start of the body. It is let go once done, so that a long body can be freed. */
  body: Cursor | undefined
  /** @returns the function to leave by */
  board(): (reason?: unknown) => void
}

/** @param unlist keeps later reads from joining it */
export function launch(context: Context, exchange: Exchange, unlist: () => void): Flight {
  const controller = new AbortController()
  const { url, method } = exchange.read.call
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  let callers = 0
  let complete = false

  async function readChunk(): Promise<Uint8Array | undefined> {
    await flight.answer
    const chunk = (await reader?.read())?.value
    // A cancelled body ends like a whole one, and must not be taken for one.
    controller.signal.throwIfAborted()
    complete = !chunk
    return chunk
  }

  async function arrive(): Promise<Answer & { shared: boolean }> {
    const answer = await ask(context, exchange, controller.signal)
    const { response, renewed, notStored, shareable } = answer
    const shared = !renewed && (!notStored || (shareable && callers > 1))
    const hasBody = !renewed && allowsBody(response.status, method)
    if (shared && hasBody) reader = response.body?.getReader()
    complete = !hasBody
    flight.head = answer.head
    return { ...answer, shared }
  }

  async function finish(): Promise<void> {
    const answer = await flight.answer.catch(() => undefined)
    const recording =
      answer &&
      !answer.renewed &&
      !answer.notStored &&
      flight.body &&
      record(context, exchange, answer, flight.body)
    if (recording) context.pending.add(recording)
    const reason = recording && (await recording)
    flight.body = undefined
    unlist()
    if (reason && exchange.ticket.mayBeShown()) {
      context.events.emit({ type: 'skip', url, method, reason })
    }
  }

  const flight = {
    exchange,
    sentAt: scheduler.now(),
    unlist,
    body: cursorOver(readChunk),
    board() {
      let aboard = true
      callers++
      return (reason) => {
        if (!aboard) return
        aboard = false
        // Whoever gave up on it for its slowness will try again, and should get a new request.
        if (reason instanceof Error && reason.name === 'TimeoutError') unlist()
        if (--callers || complete) return
        unlist()
        controller.abort(reason)
        // For a `fetch` that does not tie its body to the signal.
        reader?.cancel().catch(() => {})
      }
    },
  } as Flight
  flight.answer = arrive()
  flight.done = finish()
  return flight
}
