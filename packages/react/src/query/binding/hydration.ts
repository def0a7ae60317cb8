/** Keeps data that was not read here from undoing a write that was made in this browser. */
import { replaceEqualDeep } from '@tanstack/react-query'
import { onServer } from '../../request/environment.js'
import type { QueryBinding } from './binding.js'
import { DAY_MS } from './freshness.js'
import type { State } from './reading.js'

/** A page that was rendered for this request reaches its hydration within this time. */
const DELIVERY_MS = 30_000
/** An age is worked out from a `Date` in whole seconds, so it may be up to this much too high. */
const DATE_PRECISION_MS = 1000

/** Decides whether a state from `hydrate`, a reset or `initialData` replaces the query's. */
export function receiveState(binding: QueryBinding, state: State): void {
  const { version, base, readings } = binding
  const replacesOwnRead = state.fetchCache && readings.size && base !== undefined
  if (!replacesOwnRead || onServer()) {
    binding.replaceState(state)
    if (state.data !== undefined) checkHandedOver(binding)
    return
  }
  // Going back to older data is worse than one more request, so here no clock is trusted at all.
  void missesLoggedWrite(binding, state, false).then((mayBeOlder) => {
    if (binding.version !== version) return
    if (!mayBeOlder && binding.admit(state.data) !== undefined) binding.replaceState(state)
    // Either side may be the newer one. The query keeps what it has, and asks the server.
    else if (replaceEqualDeep(base, state.data) !== base) binding.confirm()
  })
}

/** Marks hydrated or initial data as stale if a write in this browser may be missing from it. */
export function checkHandedOver(binding: QueryBinding): void {
  if (onServer()) return
  const { version, query } = binding
  if (missesRecentWrite(binding, query.state)) return binding.outdate()
  void missesLoggedWrite(binding, query.state, true).then((misses) => {
    if (misses && binding.version === version) binding.outdate()
  })
}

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
function missesRecentWrite(binding: QueryBinding, state: State): boolean {
  const { cache } = binding.source
  const since = missingFrom(state, true) - Date.now() + cache.state().now
  let found = false
  cache.subscribe((event) => void (found ||= event.time >= since && binding.isOutdatedBy(event)), {
    replay: true,
  })()
  return found
}

/** Asks the cache's log, which knows of other tabs and of earlier pages too. */
async function missesLoggedWrite(
  binding: QueryBinding,
  state: State,
  trustsClock: boolean,
): Promise<boolean> {
  const since = missingFrom(state, trustsClock)
  const { cache } = binding.source
  const times = await Promise.all(binding.subjects().map((subject) => cache.outdatedAt(subject)))
  return times.some((time = -Infinity) => time >= since)
}
