import type { CacheInfo } from '@fetch-cache/core'
import { CancelledError } from '@tanstack/react-query'
import { readBody } from '../request/body.js'
import { noteRejectedBody } from '../request/retry.js'
import { send } from '../request/source.js'
import type { Source } from '../request/source.js'
import { isFetching } from './binding.js'
import type { Followed, Run } from './binding.js'
import { enlist } from './registry.js'
import { outdatesResponse } from './matching.js'
import {
  pruneReadings,
  readingOf,
  readingsOf,
  setReading,
  staleTimeOf,
  summaryOf,
} from './reading.js'
import { showStored } from './updates.js'

/** The work of `queryFn`: one URL's data, never older than a write that has been reported. */
export async function fetchData(followed: Followed, source: Source, url: string): Promise<unknown> {
  const { query } = followed
  const run = currentRun(followed)
  if (followed.notBefore) await followed.notBefore
  for (;;) {
    const seen = run.events.length
    const response = await send(source, url, run.signal, run.force)
    const reading = readingOf(response, source.cache)
    enlist(followed, reading.info?.url, reading.info?.id)
    const [result] = await Promise.allSettled([readBody(response, url, source.parse)])
    if (query.promise !== run.promise || !isFetching(followed)) throw new CancelledError()

    // Only the response tells its tags and its prepared URL, so some events can be matched only now.
    const { info } = reading
    if (info && run.events.slice(seen).some((event) => outdatesResponse(event, info))) continue
    if (info) dropOwnStore(run, info)
    if (!query.state.fetchMeta?.fetchMore) followed.outdated = false
    setReading(query, source.cache, url, reading)
    if (result.status === 'fulfilled') return result.value
    noteRejectedBody(result.reason)
    throw result.reason
  }
}

function currentRun(followed: Followed): Run {
  const { promise, observers } = followed.query
  if (followed.run && followed.run.promise === promise) return followed.run
  const controller = new AbortController()
  const run: Run = {
    promise,
    signal: controller.signal,
    force: mustAsk(followed),
    // Those who awaited a fetch that this one replaces now await this one.
    awaited: !observers.length || !!followed.run?.awaited,
    events: [],
  }
  followed.turn++
  followed.asked = false
  followed.run = run
  const { outdated } = followed
  const end = (): void => endRun(followed, run)
  const fail = (error: unknown): void => {
    if (error instanceof CancelledError) controller.abort()
    // The pages that it did read are thrown away.
    if (outdated && followed.source.paged) followed.outdated = true
  }
  // The second step runs after TanStack has put the result into the query.
  void promise?.catch(fail).then(end)
  return run
}

/** Whether a fetch has a reason that the cache does not know of, so that no copy will do. */
function mustAsk({ query, source, asked, outdated }: Followed): boolean {
  if (query.state.fetchMeta?.fetchMore) return false
  if (asked) return true
  if (outdated || query.state.data === undefined) return false
  return (
    // `invalidateQueries`, or a fetch that failed.
    query.state.isInvalidated ||
    // A server sent the data, and a stored copy may be older.
    (!!summaryOf(query) && !readingsOf(query)) ||
    // Polling must not end at a stale copy that the strategy would accept.
    ('refetchInterval' in query.options && !!query.options.refetchInterval) ||
    // The data is fresh, so the app wants more than the headers do, as with a shorter `staleTime`.
    !query.isStaleByTime(staleTimeOf(query, source.cache))
  )
}

/** The cache reports storing our own response too, and that is no news. */
function dropOwnStore({ events }: Run, { id, outcome, notStored }: CacheInfo): void {
  if (notStored || (outcome !== 'miss' && outcome !== 'revalidated')) return
  const index = events.findIndex(
    (event) => event.type === 'store' && !event.remote && event.entry.id === id,
  )
  if (index >= 0) events.splice(index, 1)
}

/** TanStack overwrites what is set during a fetch, so a refresh that ended early is shown now. */
function endRun(followed: Followed, run: Run): void {
  if (followed.run !== run) return
  followed.run = undefined
  if (isFetching(followed)) return
  if (followed.source.paged) pruneReadings(followed.query, followed.source.cache)
  for (const event of run.events) if (event.type === 'store') showStored(followed, event)
}
