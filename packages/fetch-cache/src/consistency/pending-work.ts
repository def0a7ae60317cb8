import { scheduler, sleep } from '../base/scheduler.js'
import { PATIENCE_MS, SCREEN_MS, settle } from '../base/waiting.js'

/** workerd drops a request's work without a word, so what is this old is no longer waited for. */
const FORGOTTEN_AFTER_MS = 60_000

/** What a `put` stores. Its key is known only after `prepare`. */
export interface PutTarget {
  url: string
  key?: string
}

/** Something that lasts until the cache is closed, or less long. */
export interface Resource {
  flush?(): Promise<void>
  close(): unknown
}

export type PendingWork = ReturnType<typeof createPendingWork>

/** Work that no caller waits for, but that reads, `flush` and `close` have to know of. */
export function createPendingWork() {
  const startTimes = new Map<Promise<unknown>, number>()
  const puts = new Map<Promise<unknown>, PutTarget>()
  const resources = new Set<Resource>()
  const trips = new Set<Promise<unknown>>()
  let firstTrips: Promise<void> | undefined

  function remove(work: Promise<unknown>): void {
    startTimes.delete(work)
    puts.delete(work)
  }

  /** Waits for all that was added, but no longer than `ms`. */
  const settleAll = (ms: number): Promise<void> => settle(ms, [...startTimes.keys()])

  async function awaitTrips(): Promise<void> {
    if (trips.size < 2) return
    await settle(PATIENCE_MS, [...trips])
    await sleep(SCREEN_MS)
  }

  return {
    /** Work that may end in a stored entry: a body that is arriving, a refresh, or a `put`. */
    add(work: Promise<unknown>, put?: PutTarget): void {
      const now = scheduler.now()
      for (const [old, startedAt] of startTimes) {
        if (now - startedAt < FORGOTTEN_AFTER_MS) break
        remove(old)
      }
      startTimes.set(work, now)
      if (put) puts.set(work, put)
      const forget = (): void => remove(work)
      work.then(forget, forget)
    },
    /** A trip to the server that a caller waits for. */
    addTrip(trip: Promise<unknown>): void {
      if (firstTrips) return
      trips.add(trip)
      void trip.then(() => trips.delete(trip))
    },
    /** If several trips are under way when this is first called, waits for them and their screen. */
    afterFirstTrips: (): Promise<void> => (firstTrips ??= awaitTrips()),
    hasPuts: (): boolean => puts.size > 0,
    /** Waits for the `put`s that may be of this request. One without a key yet may be of any. */
    waitForPuts(url: string, key: string): Promise<void> {
      const related = [...puts].filter(([, put]) => put.url === url || (put.key ?? key) === key)
      return settle(
        PATIENCE_MS,
        related.map(([work]) => work),
      )
    },
    settle: settleAll,
    /** @returns a function that lets go of it */
    hold(resource: Resource): () => void {
      resources.add(resource)
      return () => void resources.delete(resource)
    },
    async flush(): Promise<void> {
      // A body that takes longer is a download, and not yet a pending write.
      await settleAll(PATIENCE_MS)
      await Promise.all([...resources].map(async (resource) => resource.flush?.()))
    },
    async close(): Promise<void> {
      await Promise.all([...resources].map(async (resource) => resource.close()))
    },
  }
}
