import type { Reason, RequestEvent, SkipEvent, Target } from '@fetch-cache/core'
import { createRouteNames } from './route-names.js'

/** The requests of one method and route. */
export interface Route {
  key: string
  method: string
  /** With its origin, as in `https://api.test/issues/:id`. */
  url: string
  requests: number
  /** Answered by a fresh or stale copy. */
  served: number
  bypassed: number
  failed: number
  /** Why the server was asked, and how often. */
  reasons: Map<Reason, number>
  /** The latest durations of requests that the server answered, and that a copy answered. */
  serverMs: number[]
  cacheMs: number[]
}

export interface RouteTable {
  count(event: RequestEvent): void
  /** A request's response turned out not to be storable, which is the better reason for its miss. */
  recount(skip: SkipEvent, counted: Reason): void
  routeOf(url: string): string
  /** Gives the key of an entry's route. It is the same function until routes are merged. */
  entryKeys(): (entry: Target) => string
  list(): Route[]
  clear(): void
}

const MAX_ROUTES = 500
const SAMPLES = 50

export function median(values: readonly number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b)
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]]
  return low === undefined || high === undefined ? undefined : (low + high) / 2
}

/** As `Stats.hitRate`. A route whose requests were all passed through has none. */
export function hitRateOf({ requests, served, bypassed }: Route): number | undefined {
  return requests > bypassed ? served / (requests - bypassed) : undefined
}

function addReason({ reasons }: Route, reason: Reason, count: number): void {
  reasons.set(reason, (reasons.get(reason) ?? 0) + count)
}

function addSample(samples: number[], ms: number): void {
  if (samples.push(ms) > SAMPLES) samples.shift()
}

export function createRouteTable(): RouteTable {
  let names = createRouteNames()
  let keyOf = rememberKeys()
  /** The least recently used first. */
  const routes = new Map<string, Route>()

  function rememberKeys(): (entry: Target) => string {
    const keys = new WeakMap<Target, string>()
    return (entry) => {
      let key = keys.get(entry)
      if (!key) keys.set(entry, (key = `${entry.method} ${names.of(entry.url)}`))
      return key
    }
  }

  function find(method: string, address: string): Route {
    const url = names.of(address)
    const key = `${method} ${url}`
    const route = routes.get(key) ?? {
      key,
      method,
      url,
      requests: 0,
      served: 0,
      bypassed: 0,
      failed: 0,
      reasons: new Map(),
      serverMs: [],
      cacheMs: [],
    }
    routes.delete(key)
    routes.set(key, route)
    if (routes.size > MAX_ROUTES) routes.delete(routes.keys().next().value ?? '')
    return route
  }

  function regroup(): void {
    const before = [...routes.values()]
    routes.clear()
    keyOf = rememberKeys()
    for (const old of before) {
      const route = find(old.method, old.url)
      for (const field of ['requests', 'served', 'bypassed', 'failed'] as const) {
        route[field] += old[field]
      }
      for (const [reason, count] of old.reasons) addReason(route, reason, count)
      for (const ms of old.serverMs) addSample(route.serverMs, ms)
      for (const ms of old.cacheMs) addSample(route.cacheMs, ms)
    }
  }

  return {
    count({ url, method, outcome, status, reason, notStored, durationMs, background }) {
      if (background) return
      if (names.learn(url)) regroup()
      const route = find(method, url)
      route.requests++
      if (outcome === 'bypass') route.bypassed++
      if (status === undefined) route.failed++
      else if (outcome === 'hit' || outcome === 'stale') {
        route.served++
        // A copy that stands in for a failure has waited for the server first.
        if (!/error|timeout/.test(reason)) addSample(route.cacheMs, durationMs)
      } else {
        addReason(route, notStored ?? reason, 1)
        if (reason !== 'cache-only') addSample(route.serverMs, durationMs)
      }
    },
    recount({ method, url, reason }, counted) {
      const route = routes.get(`${method} ${names.of(url)}`)
      if (!route?.reasons.get(counted)) return
      addReason(route, counted, -1)
      addReason(route, reason, 1)
    },
    routeOf: (url) => names.of(url),
    entryKeys: () => keyOf,
    list: () => [...routes.values()],
    clear() {
      routes.clear()
      names = createRouteNames()
      keyOf = rememberKeys()
    },
  }
}
