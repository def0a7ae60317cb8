import type {
  CacheEvent,
  EvictEvent,
  InvalidateEvent,
  Reason,
  RequestEvent,
  StoreEvent,
  Target,
} from '@fetch-cache/core'

/** An invalidation or eviction that keeps only the first entries it touched, and their count. */
type Trimmed<Event> = Omit<Event, 'matches' | 'entries'> & {
  entries: readonly Required<Target>[]
  count: number
}

export type Outdating = Trimmed<InvalidateEvent> | Trimmed<EvictEvent>

/** A row of the timeline. */
export type Activity = { key: string } & (
  | Exclude<CacheEvent, InvalidateEvent | EvictEvent>
  | Outdating
)

const KEPT_TARGETS = 50

/** After these, what was shown before may be another user's. */
export function endsSession(event: CacheEvent): boolean {
  return event.type === 'scope' || (event.type === 'evict' && /^(clear|scope)$/.test(event.cause))
}

/** A request's own row already says that it was stored. */
function followsRequest(event: StoreEvent): boolean {
  return !event.remote && (event.cause === 'response' || event.cause === 'refresh')
}

export function toActivity(event: CacheEvent, key: string): Activity | undefined {
  switch (event.type) {
    case 'invalidate':
    case 'evict': {
      const { matches: _, entries, ...rest } = event
      return { ...rest, key, entries: entries.slice(0, KEPT_TARGETS), count: entries.length }
    }
    case 'store':
      // A snapshot's entries would push everything else out.
      return followsRequest(event) || event.cause === 'restore' ? undefined : { ...event, key }
    case 'request':
    case 'skip':
    case 'scope':
    case 'error':
      return { ...event, key }
    case 'control':
      return /^(set-mode|reset-stats)$/.test(event.action) ? { ...event, key } : undefined
    default:
      return undefined
  }
}

/** Writes a late cause for not storing into its request's row, if that is still there. */
export function noteSkip(
  rows: Activity[],
  skip: { url: string; method: string; reason: Reason },
): boolean {
  const index = rows.findLastIndex(
    (row) =>
      row.type === 'request' &&
      row.url === skip.url &&
      row.method === skip.method &&
      row.outcome === 'miss' &&
      !row.notStored,
  )
  if (index < 0) return false
  rows[index] = { ...(rows[index] as Activity & RequestEvent), notStored: skip.reason }
  return true
}
