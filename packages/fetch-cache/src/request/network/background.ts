import type { Context } from '../context.js'
import { within } from '../../base/waiting.js'
import { noteAnswer } from './exchange.js'
import type { Flight } from './flight.js'
import type { Flights } from './flights.js'
import { startReport, type Found, type Read } from '../read.js'

/** A request that nobody waits for has nobody to abort it either. */
const DEADLINE_MS = 60_000

/** Keeps a flight going until its response is stored, whoever leaves, or until the cache closes. */
export function seeThrough({ pending }: Context, flight: Flight): void {
  const leave = flight.board()
  const letGo = pending.hold({ close: () => leave() })
  pending.add(flight.done)
  void within(DEADLINE_MS, flight.done).then(() => {
    letGo()
    leave()
  })
}

/** Asks the server with no caller waiting. */
export function refresh(context: Context, flights: Flights, served: Read, found: Found): void {
  const running = flights.find(served)
  const read = { ...served, report: startReport(served.call) }
  const flight = running ?? flights.start(read, found, true)
  seeThrough(context, flight)
  if (running) return
  const began = performance.now()
  const { info } = read.report
  const emit = (result: { status?: number; error?: unknown }): void => {
    if (!read.ticket.mayBeShown()) return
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
