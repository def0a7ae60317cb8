import type { CacheEvent, CacheInfo, EvictEvent, InvalidateEvent, Target } from '@fetch-cache/core'
import { isFetching } from './binding.js'
import type { Followed } from './binding.js'
import { readingsOf, summaryOf } from './reading.js'

const causedByQueries = new WeakSet<CacheEvent>()

/** Notes a mutation that is only some query's own request, such as a search by POST. */
export function noteCause(event: InvalidateEvent, followers: readonly Followed[]): void {
  const { mutation } = event
  const sent = (target: Target | undefined): boolean =>
    !!target && target.method === mutation?.method && target.url === mutation?.url
  const sends = (followed: Followed): boolean =>
    infosOf(followed).some(sent) || sent(guessTarget(followed))
  if (mutation && followers.some(sends)) causedByQueries.add(event)
}

/** Whether an event outdates any response that a query holds or waits for. */
export function outdatesQuery(event: CacheEvent, followed: Followed): boolean {
  if (event.type === 'store' && event.cause !== 'put') return false
  const { query, source } = followed
  const infos = infosOf(followed)
  if (event.type === 'evict' && event.cause === 'superseded') {
    // A query that holds the unstorable answer, or is about to, has nothing to learn.
    return !isFetching(followed) && infos.some((info) => !info.notStored && event.matches(info))
  }
  if (infos.length) return infos.some((info) => outdatesResponse(event, info))

  const target = guessTarget(followed)
  // The app's own client may send anything, and only the response will tell.
  const mayWrite = !isSafe(target?.method) || (!!source.fetch && isFetching(followed))
  const tags = [...(target?.tags ?? []), ...(summaryOf(query)?.tags ?? [])]
  const writes = mayWrite && query.state.data === undefined
  return !!target && outdates(event, { ...target, tags }, writes, false)
}

function infosOf({ query }: Followed): CacheInfo[] {
  return [...(readingsOf(query)?.values() ?? [])].flatMap(({ info }) => info ?? [])
}

export function outdatesResponse(event: CacheEvent, info: CacheInfo): boolean {
  const passed = info.outcome === 'bypass'
  return outdates(event, info, passed && !isSafe(info.method), !passed && !info.notStored)
}

export function guessTarget(followed: Followed): Target | undefined {
  const { source } = followed
  if (followed.guess?.[0] !== source) {
    followed.guess = [source, undefined]
    try {
      if (source.url !== null) followed.guess[1] = source.cache.target(source.url, source.init)
    } catch {
      // Only the app's own client can resolve this URL, or the fetch reports that nothing can.
    }
  }
  return followed.guess[1]
}

function outdates(event: CacheEvent, target: Target, writes: boolean, stored: boolean): boolean {
  if (event.type === 'store') return event.cause === 'put' && event.url === target.url
  if (!isOutdating(event)) return false
  // To the cache, a POST without `readOnly` is a mutation. Such queries must not refetch
  // themselves, or each other, for ever.
  if (writes && causedByQueries.has(event)) return false
  const mutation = event.type === 'invalidate' && event.mutation
  if (writes && mutation && pathOf(mutation.url) === pathOf(target.url)) return false
  return (event.partial && !stored) || event.matches(target)
}

function isOutdating(event: CacheEvent): event is InvalidateEvent | EvictEvent {
  if (event.type !== 'evict') return event.type === 'invalidate'
  return event.cause !== 'limit' && event.cause !== 'superseded'
}

function isSafe(method = 'GET'): boolean {
  return method === 'GET' || method === 'HEAD'
}

function pathOf(url: string): string | undefined {
  return url.split('?')[0]
}
