import type { CacheErrorEvent, CacheEvent, FetchCache, RequestEvent } from '@fetch-cache/core'
import { endsSession, noteSkip, toActivity, type Activity } from './activity.js'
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
  storageError: CacheErrorEvent | undefined
}

/** What happened since the devtools were mounted. It is all that runs while the dock is closed. */
export interface Recorder {
  cache: FetchCache
  signal: Signal
  read(): Recording
  setPaused(paused: boolean): void
  clear(): void
  dismissError(): void
  stop(): void
}

export function createRecorder(cache: FetchCache): Recorder {
  const signal = createSignal()
  let rows: Activity[] = []
  let frozen: Activity[] | undefined
  let trend: TrendBar[] = []
  let storageError: CacheErrorEvent | undefined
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

  function record(event: CacheEvent): void {
    if (endsSession(event)) clear()
    if (event.type === 'request') count(event)
    if (event.type === 'control' && event.action === 'reset-stats') trend = []
    if (event.type === 'error' && event.source === 'storage') storageError = event
    const merged = event.type === 'skip' && noteSkip(rows, event)
    const row = merged ? undefined : toActivity(event, String(serial++))
    if (row && rows.push(row) > TIMELINE_ROWS) rows.shift()
    // A switch that the user has just pressed must not lag.
    if (event.type === 'control' || endsSession(event)) signal.flush()
    else signal.touch()
  }

  return {
    cache,
    signal,
    read() {
      const version = signal.version()
      if (last?.version !== version) {
        const shown = frozen ?? rows.toReversed()
        last = {
          version,
          recording: { rows: shown, paused: !!frozen, clearings, trend, storageError },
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
      storageError = undefined
      signal.flush()
    },
    stop: cache.subscribe(record, { replay: true }),
  }
}
