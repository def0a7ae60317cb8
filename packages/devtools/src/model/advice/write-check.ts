import { verify } from '@fetch-cache/core'
import type { CacheEvent, EntrySummary, FetchCache, RequestEvent } from '@fetch-cache/core'
import { endsSession, isRead } from '../activity.js'
import { entriesInUse, stateOf } from '../entries/entry.js'
import type { Signal } from '../signal.js'
import type { Advice } from './advice.js'
import { adviseOnWrite } from './write-advice.js'

export interface WriteCheckState {
  on: boolean
  busy: boolean
  /** How many writes have been checked. */
  writes: number
  /** How many entries the last check got no answer about. */
  unknown: number
  advice: Advice[]
}

/** Finds entries that a write changed on the server, and that the cache still serves as fresh. */
export interface WriteCheck {
  read(): WriteCheckState
  setOn(on: boolean): void
}

/** How many entries are asked about after a write. */
export const CHECKED_ENTRIES = 10
/** Time for the app's own invalidations and refetches to follow its write. */
const SETTLE_MS = 300
/** Long enough for a body that holds the time in seconds to differ. */
const SECOND_LOOK_MS = 1100
/** A last look catches an entry that changes by itself more slowly, and takes its advice back. */
const LAST_LOOK_MS = 10_000
const MAX_ADVICE = 20
const MAX_REMEMBERED = 1000

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))
const copyOf = ({ id, storedAt }: EntrySummary): string => `${id} ${storedAt}`

function isWrite(event: CacheEvent): event is RequestEvent {
  if (event.type !== 'request' || event.outcome !== 'bypass') return false
  return !isRead(event.method) && (event.status ?? 500) < 400
}

export function createWriteCheck(
  cache: FetchCache,
  signal: Signal,
  routeOf: (url: string) => string,
): WriteCheck {
  const advice = new Map<string, Advice>()
  let checked = 0
  let unknown = 0
  let run: ReturnType<typeof start> | undefined

  /** Those on screen and the most used come first, and every route gets a turn before any gets two. */
  async function choose(before: number, skipped: Set<string>): Promise<EntrySummary[]> {
    const entries = await cache.entries()
    const { now } = cache.state()
    const used = entriesInUse(cache)
    const turns = new Map<string, number>()
    return entries
      .filter(
        (entry) => entry.method === 'GET' && !entry.intercepted && stateOf(entry, now) === 'fresh',
      )
      .filter(({ id, storedAt }) => storedAt <= before && !skipped.has(id))
      .sort(
        (a, b) => +used.has(b.id) - +used.has(a.id) || b.hits - a.hits || b.storedAt - a.storedAt,
      )
      .map((entry) => {
        const route = routeOf(entry.url)
        const turn = turns.get(route) ?? 0
        turns.set(route, turn + 1)
        return { entry, turn }
      })
      .sort((a, b) => a.turn - b.turn)
      .slice(0, CHECKED_ENTRIES)
      .map(({ entry }) => entry)
  }

  /** Checks until it is stopped. What it has learned is one user's, and ends with it. */
  function start(): { isBusy(): boolean; stop(): void } {
    /** The server's last answer about each copy. A change that was seen before is not this write's. */
    const digests = new Map<string, string>()
    /** The entries that change without any write. */
    const restless = new Set<string>()
    /** The writes that no finished check has covered. */
    let writes: RequestEvent[] = []
    let busy = false
    let stopped = false

    const ask = async ({ id }: EntrySummary): ReturnType<typeof verify> =>
      stopped || cache.state().mode !== 'normal'
        ? undefined
        : verify(cache, id).catch(() => undefined)

    async function examine(
      entry: EntrySummary,
      covered: RequestEvent[],
    ): Promise<'overtaken' | 'unknown' | void> {
      const copy = copyOf(entry)
      const first = await ask(entry)
      if (!first) return 'unknown'
      const causes = [...writes]
      const suspect = covered.length > 0 && first.changed && digests.get(copy) !== first.digest
      const second = suspect ? await sleep(SECOND_LOOK_MS).then(() => ask(entry)) : first
      const differs = second?.digest !== first.digest
      // Another write may be the cause. The next round looks again, and covers these writes too.
      if (writes.length > covered.length && (differs || !covered.length)) return 'overtaken'
      if (digests.size > MAX_REMEMBERED) digests.clear()
      digests.set(copy, first.digest)
      if (second && differs) restless.add(entry.id)
      if (!suspect || differs) return
      // The app may have invalidated it by now, or a live stream may have.
      const [current] = await cache.entries({ id: entry.id }).catch(() => [])
      if (stopped || !current || copyOf(current) !== copy) return
      if (current.invalidated || current.expiresAt < entry.expiresAt) return
      const found = adviseOnWrite(causes, entry, routeOf)
      if (advice.size >= MAX_ADVICE) return
      advice.set(found.key, found)
      void reconsider(entry, first.digest, found.key)
    }

    async function reconsider(entry: EntrySummary, digest: string, key: string): Promise<void> {
      const writesBefore = checked
      await sleep(LAST_LOOK_MS)
      const last = checked === writesBefore && (await ask(entry))
      if (!last || last.digest === digest || checked !== writesBefore || stopped) return
      restless.add(entry.id)
      advice.delete(key)
      signal.touch()
    }

    async function work(): Promise<void> {
      if (busy) return
      busy = true
      signal.touch()
      do {
        if (writes.length > 0) await sleep(SETTLE_MS)
        const covered = [...writes]
        const before = covered.at(-1)?.time ?? Infinity
        const entries = stopped ? [] : await choose(before, restless).catch(() => [])
        const results = await Promise.all(entries.map((entry) => examine(entry, covered)))
        if (!stopped) unknown = results.filter((result) => result === 'unknown').length
        if (!results.includes('overtaken')) writes = writes.slice(covered.length)
      } while (writes.length > 0 && !stopped)
      busy = false
      signal.touch()
    }

    const unsubscribe = cache.subscribe((event) => {
      if (endsSession(event)) restart(true)
      if (!isWrite(event)) return
      checked++
      writes.push(event)
      void work()
    })
    // A first look, so that what had changed before is not laid to the first write.
    void work()
    return {
      isBusy: () => busy,
      stop() {
        stopped = true
        unsubscribe()
      },
    }
  }

  function restart(on: boolean): void {
    run?.stop()
    advice.clear()
    checked = unknown = 0
    run = on ? start() : undefined
    signal.flush()
  }

  return {
    read: () => ({
      on: !!run,
      busy: !!run?.isBusy(),
      writes: checked,
      unknown,
      advice: [...advice.values()],
    }),
    setOn: restart,
  }
}
