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

/** The entries of one `restore`, which would push everything else out as rows of their own. */
export interface Import {
  type: 'import'
  time: number
  remote: boolean
  ids: Set<string>
}

/** A row of the timeline. */
export type Activity = { key: string } & (
  | Exclude<CacheEvent, InvalidateEvent | EvictEvent>
  | Outdating
  | Import
)

const KEPT_TARGETS = 50
/** Entries that are restored this close together belong to one import. */
const IMPORT_GAP_MS = 500

export function isRead(method: string): boolean {
  return /^(GET|HEAD|OPTIONS|QUERY)$/.test(method)
}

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
      // A change by id, as the panel's own are, has every id in its pattern.
      const pattern = rest.pattern.startsWith('id:') ? '' : rest.pattern
      return {
        ...rest,
        key,
        pattern,
        entries: entries.slice(0, KEPT_TARGETS),
        count: entries.length,
      }
    }
    case 'store':
      if (event.cause === 'restore') {
        const { time, remote, entry } = event
        return { type: 'import', key, time, remote, ids: new Set([entry.id]) }
      }
      return followsRequest(event) ? undefined : { ...event, key }
    case 'request':
    case 'skip':
    case 'scope':
    case 'error':
    case 'recover':
      return { ...event, key }
    case 'control':
      return /^(set-mode|reset-stats)$/.test(event.action) ? { ...event, key } : undefined
    default:
      return undefined
  }
}

/** @returns whether the last row is this entry's import, and has taken it */
export function noteRestore(rows: Activity[], { cause, time, remote, entry }: StoreEvent): boolean {
  const last = rows.at(-1)
  if (cause !== 'restore' || last?.type !== 'import' || last.remote !== remote) return false
  if (time - last.time > IMPORT_GAP_MS) return false
  rows[rows.length - 1] = { ...last, time, ids: last.ids.add(entry.id) }
  return true
}

/**
 * Writes a late cause for not storing into its request's row, if that is still there.
 * @returns that request
 */
export function noteSkip(
  rows: Activity[],
  skip: { url: string; method: string; reason: Reason },
): RequestEvent | undefined {
  const index = rows.findLastIndex(
    (row) =>
      row.type === 'request' &&
      row.url === skip.url &&
      row.method === skip.method &&
      row.outcome === 'miss' &&
      !row.notStored,
  )
  const request = rows[index] as (Activity & RequestEvent) | undefined
  if (request) rows[index] = { ...request, notStored: skip.reason }
  return request
}
