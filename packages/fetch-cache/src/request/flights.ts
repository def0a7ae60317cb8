import type { Context } from '../context.js'
import type { Entry } from '../storage/entry.js'
import { anyConcerns, effectsSince } from '../storage/journal.js'
import { track } from '../waiting.js'
import { cursorOver, type Cursor } from './chunks.js'
import { ask, record, type Answer, type Exchange } from './exchange.js'
import { significantHeaders } from './key.js'
import type { Read } from './read.js'
import { allowsBody } from './response.js'

/** An exchange that identical reads can share. It is aborted when the last of them has left. */
export interface Flight {
  exchange: Exchange
  /** With `shared`, the body is read through cursors. Else the response is for the first caller. */
  answer: Promise<Answer & { shared: boolean }>
  answered: boolean
  /** Resolves when nothing more will be stored. */
  done: Promise<void>
  /** The start of the body. It is let go once done, so that a long body can be freed. */
  body: Cursor | undefined
  /** @returns the function to leave by */
  board(): (reason?: unknown) => void
}

export interface Flights {
  /** The flight of an identical read, unless that is known to be outdated. */
  find(read: Read): Flight | undefined
  start(read: Read, copy: Entry | undefined, background: boolean): Flight
}

function launch(context: Context, exchange: Exchange, onDone: () => void): Flight {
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
    flight.answered = true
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
    if (recording) track(context.recordings, recording)
    const reason = recording && (await recording)
    flight.body = undefined
    onDone()
    if (reason) context.events.emit({ type: 'skip', url, method, reason })
  }

  const flight = {
    exchange,
    answered: false,
    body: cursorOver(readChunk),
    board() {
      let aboard = true
      callers++
      return (reason) => {
        if (!aboard) return
        aboard = false
        if (--callers || complete) return
        onDone()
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

export function createFlights(context: Context): Flights {
  const flights = new Map<string, Flight>()

  function signature({ call, query }: Read): string {
    return [query.key, call.url, call.redirect, call.mode, significantHeaders(context, call)].join(
      '\n',
    )
  }

  return {
    find(read) {
      const flight = flights.get(signature(read))
      const { url, method, caching } = read.call
      const subject = {
        url,
        method,
        tags: caching.tags ?? [],
        key: read.query.key,
        owner: read.identity.owner,
      }
      return flight &&
        !anyConcerns(effectsSince(flight.exchange.mark), { ...flight.exchange.copy, ...subject })
        ? flight
        : undefined
    },
    start(read, copy, background) {
      const { tiers } = context
      const key = signature(read)
      const exchange = {
        read,
        copy,
        background,
        mark: tiers.mark(),
        order: tiers.tick(),
        tags: new Set<string>(),
      }
      const flight = launch(context, exchange, () => {
        if (flights.get(key)?.exchange === exchange) flights.delete(key)
      })
      flights.set(key, flight)
      return flight
    },
  }
}
