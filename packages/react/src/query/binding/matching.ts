import type { CacheEvent, Target } from '@fetch-cache/core'
import type { Reading } from './reading.js'

/** A request of a query, as events are matched against it. */
export interface Subject extends Target {
  /** The cache takes it for a write, as it does a search by POST without `readOnly`. */
  writes?: boolean
  /** Its response is in the cache. */
  stored?: boolean
}

/** Events that were caused by nothing but some query's own request. */
export const causedByQueries = new WeakSet<CacheEvent>()

/** A response concerns the URL that was asked for, and the one that redirects led to. */
export function subjectsOf({ info, finalUrl }: Reading): Subject[] {
  if (!info) return []
  const passed = info.outcome === 'bypass'
  const subject = {
    ...info,
    writes: passed && !isSafe(info.method),
    stored: !passed && !info.notStored,
  }
  return finalUrl ? [subject, { ...subject, url: finalUrl }] : [subject]
}

/** Whether an event means that the response to a request is out of date. */
export function outdates(event: CacheEvent, subject: Subject): boolean {
  if (event.type === 'store') return event.cause === 'put' && event.url === subject.url
  if (event.type !== 'invalidate' && event.type !== 'evict') return false
  if (event.cause === 'limit' || event.cause === 'superseded') return false
  // Queries that look like writes must not refetch themselves, or each other, for ever.
  if (subject.writes && event.type === 'invalidate' && event.mutation) {
    if (causedByQueries.has(event) || pathOf(event.mutation.url) === pathOf(subject.url))
      return false
  }
  // Another tab's function can be matched only against what is stored.
  return (event.partial && !subject.stored) || event.matches(subject)
}

export function isSafe(method = 'GET'): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'QUERY'
}

export function pathOf(url: string): string {
  return url.split('?')[0]!
}
