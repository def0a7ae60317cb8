/** Tells whether data that was not read here may be older than a write made in this browser. */
import type { QueryBinding } from './binding.js'
import { DAY_MS } from './freshness.js'
import type { State } from './reading.js'

/** A page that was rendered for this request reaches its hydration within this time. */
const DELIVERY_MS = 30_000
/** An age is worked out from a `Date` in whole seconds, so it may be up to this much too high. */
const DATE_PRECISION_MS = 1000

/**
 * The time from which a write may be missing from the data, by this browser's clock.
 *
 * A server's times are by its own clock. They count only if they say that the page was rendered
 * just now, which shows that the two clocks agree. Otherwise one clock is off, or the page has waited
 * in a cache, and any write of the last day may be missing.
 */
function missingFrom({ dataUpdatedAt = 0, fetchCache }: State, trustsClock: boolean): number {
  if (!fetchCache) return dataUpdatedAt + 1
  const now = Date.now()
  const { readAt = 0, ageMs = 0 } = fetchCache
  const clocksAgree = Math.max(readAt, dataUpdatedAt) <= now && readAt > now - DELIVERY_MS
  return trustsClock && clocksAgree
    ? Math.min(dataUpdatedAt, readAt - ageMs + DATE_PRECISION_MS)
    : Math.min(dataUpdatedAt, now) - DAY_MS
}

/** Asks the cache's recent events, so it answers at once, but knows only of this page. */
export function missesRecentWrite(binding: QueryBinding, state: State): boolean {
  const { cache } = binding.source
  const since = missingFrom(state, true) - Date.now() + cache.state().now
  let found = false
  cache.subscribe((event) => void (found ||= event.time >= since && binding.isOutdatedBy(event)), {
    replay: true,
  })()
  return found
}

/** Asks the cache's log, which knows of other tabs and of earlier pages too. */
export async function missesLoggedWrite(
  binding: QueryBinding,
  state: State,
  trustsClock: boolean,
): Promise<boolean> {
  const since = missingFrom(state, trustsClock)
  const { cache } = binding.source
  const times = await Promise.all(binding.subjects().map((subject) => cache.outdatedAt(subject)))
  return times.some((time = -Infinity) => time >= since)
}
