import { later } from '../../base/scheduler.js'
import type { Events } from '../../consistency/events.js'
import type { HealthReports } from './circuit-breaker.js'

const FIRST_RETRY_MS = 1000
const LAST_RETRY_MS = 30_000

/** Tells subscribers of an outage once, and of its end. */
export interface Health extends HealthReports {
  /** Whether any kind of operation is failing, or this kind. */
  isFailing(kind?: string): boolean
  close(): void
}

/**
 * Kinds are followed apart, since a full disk refuses writes while it still answers reads.
 * @param retry tries storage again. It is called with growing pauses while an outage lasts.
 */
export function createHealth(events: Events, retry: () => void): Health {
  const failing = new Set<string>()
  let cancelRetry: (() => void) | undefined
  let closed = false

  function retryAfter(ms: number): void {
    cancelRetry = later(ms, () => {
      retryAfter(Math.min(2 * ms, LAST_RETRY_MS))
      retry()
    })
  }

  return {
    isFailing: (kind) => (kind ? failing.has(kind) : failing.size > 0),
    failed(kind, error) {
      const isNew = !failing.size
      failing.add(kind)
      if (!isNew || closed) return
      retryAfter(FIRST_RETRY_MS)
      events.report('storage', error)
    },
    worked(kind) {
      if (!failing.delete(kind)) return
      // A failed write is not tried again, so nothing else would show that writing is back too.
      if (kind === 'read') failing.delete('write')
      if (failing.size || closed) return
      cancelRetry?.()
      events.emit({ type: 'recover', source: 'storage' })
    },
    close() {
      closed = true
      cancelRetry?.()
    },
  }
}
