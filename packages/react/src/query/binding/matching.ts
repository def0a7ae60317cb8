import type { CacheEvent, Target } from '@fetch-cache/core'
import type { Source } from '../../request/source.js'
import type { QueryBinding } from './binding.js'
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

/** For each URL of a source, the request as patterns see it before `prepare`. */
const targets = new WeakMap<Source, Map<string, Target>>()

/** What can be told of a request that has had no response here. */
export function guessSubject(
  { source, summary, base, isFetching }: QueryBinding,
  url: string,
): Subject[] {
  const known = targets.get(source) ?? new Map<string, Target>()
  try {
    const target = known.get(url) ?? source.cache.target(url, source.init)
    targets.set(source, known.set(url, target))
    // The app's own client may send anything, and only the response will tell.
    const mayWrite = !isSafe(target.method) || (!!source.fetch && isFetching)
    const tags = [...target.tags, ...(summary?.tags ?? [])]
    return [{ ...target, tags, writes: mayWrite && base === undefined }]
  } catch {
    // Only the app's own client can resolve this URL, or the fetch reports that nothing can.
    return []
  }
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

function isSafe(method: string): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'QUERY'
}

export function pathOf(url: string): string {
  return url.split('?')[0]!
}
