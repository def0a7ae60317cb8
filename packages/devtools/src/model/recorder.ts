import type { CacheEvent, FetchCache, RequestEvent } from '@fetch-cache/core'
import { endsSession, noteRestore, noteSkip, toActivity, type Activity } from './activity.js'
import { createRouteTable, type RouteTable } from './routes/route-table.js'
import { createSignal, type Signal } from './signal.js'

export const TIMELINE_ROWS = 1000
export const TREND_BARS = 24

/** One second in which there were requests. */
export interface TrendBar {
  second: number
  served: number
  requests: number
}

export interface Recording {
  /** Newest first. */
  rows: Activity[]
  paused: boolean
  /** How often the rows were dropped. */
  clearings: number
  trend: TrendBar[]
  /** Storage is failing now. Its cause is unknown if that was before the recording began. */
  outage: { error?: unknown } | undefined
}

/** What happened since the devtools were mounted. */
export interface Recorder {
  routes: RouteTable
  signal: Signal
  read(): Recording
  setPaused(paused: boolean): void
  clear(): void
  dismissError(): void
  stop(): void
}

export function createRecorder(cache: FetchCache): Recorder {
  const signal = createSignal()
  const routes = createRouteTable()
  let rows: Activity[] = []
  let frozen: Activity[] | undefined
  let trend: TrendBar[] = []
  const isFailing = (): boolean => cache.state().storage === 'failing'
  let outage: Recording['outage'] = isFailing() ? {} : undefined
  let serial = 0
  let clearings = 0
  let last: { version: number; recording: Recording } | undefined

  function count({ time, outcome, background }: RequestEvent): void {
    if (background || outcome === 'bypass') return
    const second = Math.floor(time / 1000)
    let bar = trend.at(-1)
    if (bar?.second !== second) {
      bar = { second, served: 0, requests: 0 }
      trend = [...trend.slice(1 - TREND_BARS), bar]
    }
    bar.requests++
    if (outcome === 'hit' || outcome === 'stale') bar.served++
  }

  function clear(): void {
    rows = []
    frozen &&= []
    clearings++
  }

  /** @returns whether the event went into a row that is there already */
  function merge(event: CacheEvent): boolean {
    if (event.type === 'store') return noteRestore(rows, event)
    if (event.type !== 'skip') return false
    const request = noteSkip(rows, event)
    if (request && !request.background) routes.recount(event, request.reason)
    return !!request
  }

  function record(event: CacheEvent): void {
    if (endsSession(event)) {
      clear()
      routes.clear()
    } else if (event.type === 'request') {
      count(event)
      routes.count(event)
    } else if (event.type === 'control' && event.action === 'reset-stats') {
      trend = []
      routes.clear()
    } else if (event.type === 'error' && event.source === 'storage') {
      // A single fault, such as a damaged record, is only a row: no event would tell of its end.
      if (isFailing()) outage = event
    } else if (event.type === 'recover') outage = undefined
    const row = merge(event) ? undefined : toActivity(event, String(serial++))
    if (row && rows.push(row) > TIMELINE_ROWS) rows.shift()
    // A switch that the user has just pressed must not lag.
    if (event.type === 'control' || endsSession(event)) signal.flush()
    else signal.touch()
  }

  return {
    routes,
    signal,
    read() {
      const version = signal.version()
      if (last?.version !== version) {
        const shown = frozen ?? rows.toReversed()
        last = {
          version,
          recording: { rows: shown, paused: !!frozen, clearings, trend, outage },
        }
      }
      return last.recording
    },
    setPaused(paused) {
      frozen = paused ? rows.toReversed() : undefined
      signal.flush()
    },
    clear() {
      clear()
      signal.flush()
    },
    dismissError() {
      outage = undefined
      signal.flush()
    },
    stop: cache.subscribe(record, { replay: true }),
  }
}
