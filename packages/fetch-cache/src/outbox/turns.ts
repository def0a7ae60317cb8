import { backOffMs } from '../base/back-off.js'
import { scheduler } from '../base/scheduler.js'
import { stepOf, type Write } from './records.js'
import { LONGEST_RETRY_AFTER_MS } from './verdict.js'

const PING_MS = 1000
/** Unanswered pings are counted, not seconds, so a tab that slept does not blame another for it. */
const UNANSWERED_BY_SENDER = 4
/** Ending the hold of a tab in offline mode too early repeats no write, so that takes fewer. */
const UNANSWERED_BY_HOLDER = 2

/** Which pauses to cut short: the outbox's own back-off, or also what `Retry-After` asked for. */
export type Hurry = 'back-off' | 'all'

/** Says when this tab may attempt the write at the front of the queue. */
export interface Turns {
  /** @returns how long until it is worth asking again, or 0 to go ahead */
  waitMs(write: Write, hurry: Hurry | undefined): number
  onPong(claim: string): void
}

/**
 * A tab keeps its claim to a write by answering pings. That needs no Web Lock, which plain http
 * lacks and a frozen tab keeps, and no timer of its own, which a hidden tab's browser delays.
 */
export function createTurns(tab: string, now: () => number, ping: (claim: string) => void): Turns {
  let watched = { claim: '', unanswered: 0, nextPingAt: 0 }
  let pause = { step: '', endsAt: 0 }

  function waitForSilence(claim: string, pings: number): number {
    if (watched.claim !== claim) watched = { claim, unanswered: 0, nextPingAt: -Infinity }
    const left = watched.nextPingAt - scheduler.now()
    if (left > 0) return left
    if (watched.unanswered >= pings) return 0
    watched.unanswered++
    watched.nextPingAt = scheduler.now() + PING_MS
    ping(claim)
    return PING_MS
  }

  function waitForPause(write: Write, hurry: Hurry | undefined): number {
    const { retryAt, attempts } = write
    if (hurry === 'all' || (hurry && retryAt === undefined)) return 0
    if (pause.step !== stepOf(write)) {
      // From here on it is timed by a clock that cannot be set back.
      const ms = retryAt === undefined ? backOffMs(attempts) : retryAt - now()
      pause = {
        step: stepOf(write),
        endsAt: scheduler.now() + Math.min(ms, LONGEST_RETRY_AFTER_MS),
      }
    }
    return Math.max(0, pause.endsAt - scheduler.now())
  }

  return {
    waitMs(write, hurry) {
      if (write.state === 'sending') return waitForSilence(stepOf(write), UNANSWERED_BY_SENDER)
      if (write.revision) return waitForPause(write, hurry)
      return write.heldBy && write.heldBy !== tab
        ? waitForSilence(write.heldBy, UNANSWERED_BY_HOLDER)
        : 0
    },
    onPong(claim) {
      if (watched.claim === claim) watched.unanswered = 0
    },
  }
}
