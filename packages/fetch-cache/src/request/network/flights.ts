import { dropOldest } from '../../base/bounded.js'
import { inBrowser } from '../../base/platform.js'
import { scheduler, sleep } from '../../base/scheduler.js'
import { SCREEN_MS } from '../../base/waiting.js'
import { withoutParams } from '../../model/patterns/url.js'
import type { Found } from '../look-up.js'
import { significantHeaders } from '../parse/key.js'
import type { Read } from '../read.js'
import { startFlight, type Flight, type FlightParts } from './flight.js'

/** An older request may have hung, and must not take every later caller with it. */
const JOINABLE_MS = 5000
const UNSHAREABLE_REMEMBERED = 200

/** Lets identical reads find each other's flights. */
export interface Flights {
  /** The flight of an identical read, if its response is likely to do for this one. */
  find(read: Read): Flight | undefined
  start(read: Read, found: Found, background: boolean): Flight
}

export function createFlights(parts: FlightParts): Flights {
  const { settings, tiers, network, unshareable } = parts
  const flights = new Map<string, Flight>()

  function signatureOf({ call, criteria }: Read): string {
    const { persist, priority, storeIf } = call.caching
    const url = withoutParams(call.url, criteria.ignoreParams)
    const headers = significantHeaders(call, settings.credentialHeaders)
    return [
      criteria.key,
      url,
      call.redirect,
      call.mode,
      persist,
      priority,
      !!storeIf,
      headers,
    ].join('\n')
  }

  function isJoinable(
    { exchange, head, sentAt }: Flight,
    { call, criteria, ticket }: Read,
  ): boolean {
    const subject = {
      ...criteria,
      id: exchange.copy?.id,
      url: call.url,
      method: call.method,
      tags: [...(call.caching.tags ?? []), ...((head ?? exchange.copy)?.tags ?? [])],
      owner: ticket.identity.owner,
    }
    return (
      exchange.interceptor === network.interceptor &&
      !exchange.ticket.isOutdated(subject) &&
      scheduler.now() - sentAt < JOINABLE_MS
    )
  }

  return {
    find(read) {
      const signature = signatureOf(read)
      const flight = unshareable.has(signature) ? undefined : flights.get(signature)
      return flight && isJoinable(flight, read) ? flight : undefined
    },
    start(read, { copy, source, storeUnknown }, background) {
      const signature = signatureOf(read)
      const exchange = {
        read,
        copy,
        background,
        // A page that starts from storage reads many copies at once, and a refresh would delay the next.
        pause: background && source === 'store' && inBrowser() && sleep(SCREEN_MS),
        storeUnknown,
        ticket: tiers.ticket(),
        tags: new Set<string>(),
        interceptor: network.interceptor,
      }
      const flight = startFlight(parts, exchange, () => {
        if (flights.get(signature)?.exchange === exchange) flights.delete(signature)
      })
      // In workerd a flight can end without a word, and would stay here for ever.
      for (const [old, { sentAt }] of flights) {
        if (flight.sentAt - sentAt < JOINABLE_MS) break
        flights.delete(old)
      }
      flights.delete(signature)
      flights.set(signature, flight)
      flight.answer.then(
        ({ shareable, awaitedByMany }) => {
          if (shareable) unshareable.delete(signature)
          else if (awaitedByMany) dropOldest(unshareable.add(signature), UNSHAREABLE_REMEMBERED)
        },
        () => {},
      )
      return flight
    },
  }
}
