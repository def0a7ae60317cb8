import type { Context } from '../context.js'
import { scheduler } from '../../base/scheduler.js'
import { launch, type Flight } from './flight.js'
import { significantHeaders } from '../parse/key.js'
import type { Found, Read } from '../read.js'

/** An older request may have hung, and must not take every later caller with it. */
const JOINABLE_MS = 5000
const UNSHAREABLE_REMEMBERED = 200

/** Lets identical reads find each other's flights. */
export interface Flights {
  /** The flight of an identical read, if its response is likely to do for this one. */
  find(read: Read): Flight | undefined
  start(read: Read, found: Found, background: boolean): Flight
}

export function createFlights(context: Context): Flights {
  const flights = new Map<string, Flight>()
  /** Waiting for a response that cannot be shared, and then asking again, takes twice as long. */
  const unshareable = new Set<string>()

  function signature({ call, query }: Read): string {
    const { persist, priority, storeIf } = call.caching
    const storing = [persist, priority, !!storeIf].join()
    return [
      query.key,
      call.url,
      call.redirect,
      call.mode,
      storing,
      significantHeaders(context, call),
    ].join('\n')
  }

  function isUseful({ exchange, head, sentAt }: Flight, { call, query, ticket }: Read): boolean {
    const { url, method, caching } = call
    const tags = [...(caching.tags ?? []), ...((head ?? exchange.copy)?.tags ?? [])]
    const subject = {
      id: exchange.copy?.id,
      url,
      method,
      tags,
      key: query.key,
      owner: ticket.identity.owner,
    }
    if (exchange.ticket.isOutdated(subject)) return false
    return scheduler.now() - sentAt < JOINABLE_MS
  }

  return {
    find(read) {
      const key = signature(read)
      const flight = unshareable.has(key) ? undefined : flights.get(key)
      return flight && isUseful(flight, read) ? flight : undefined
    },
    start(read, { copy, storeUnknown }, background) {
      const { tiers } = context
      const key = signature(read)
      const exchange = {
        read,
        copy,
        background,
        storeUnknown,
        ticket: tiers.ticket(),
        tags: new Set<string>(),
      }
      const flight = launch(context, exchange, () => {
        if (flights.get(key)?.exchange === exchange) flights.delete(key)
      })
      flights.set(key, flight)
      flight.answer.then(
        ({ shareable }) => {
          if (shareable) unshareable.delete(key)
          else if (unshareable.add(key).size > UNSHAREABLE_REMEMBERED) unshareable.clear()
        },
        () => {},
      )
      return flight
    },
  }
}
