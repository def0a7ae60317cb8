import { later, scheduler, sleep } from '../../base/scheduler.js'
import { within } from '../../base/waiting.js'
import type { Entry, EntryHead } from '../../model/entry.js'
import type { Limits } from '../../model/public/options.js'
import type { Connection, Stored, Use } from '../../model/store.js'
import { createMemory } from '../memory.js'
import type { CircuitBreaker } from './circuit-breaker.js'
import type { LogSync } from './log-sync.js'

const MOST_ENTRIES_AT_ONCE = 500
const MOST_UNSAVED_USES = 2000
/** Hits are saved this long after the first, unless a write takes them along sooner. */
const USES_SAVED_AFTER_MS = 2000

/**
 * A write holds up the reads behind it, so in steady traffic writes are gathered for a moment.
 * The first few of a burst are not: a page may be left as soon as it has loaded.
 */
const GATHER_MS = 100
const UNGATHERED = 8

/** How often in a row a write may lose the race against other caches' changes without a pause. */
const QUICK_ATTEMPTS = 5

/** An entry that waits to be written. */
export interface Unwritten extends Omit<Stored, 'head'> {
  entry: Entry
  /** The store may hold an earlier response under the same id. */
  replaces: boolean
}

export interface WriteQueueHost {
  limits: Limits
  afterFirstTrips(): Promise<void>
  /** An entry must reach the store after the changes that are older than it. */
  saveChanges(): Promise<boolean>
  onWritten(written: Unwritten[], trimmed: EntryHead[]): void
  onLost(lost: Unwritten[]): void
}

export type WriteQueue = ReturnType<typeof createWriteQueue>

/** Writes entries and hits to the store in the background, in batches, one batch at a time. */
export function createWriteQueue(
  connection: Connection,
  log: LogSync,
  breaker: CircuitBreaker,
  host: WriteQueueHost,
) {
  /** What the store does not show yet. Changes are applied to it as they are to the memory tier. */
  const waiting = createMemory<Unwritten>(host.limits.storeBytes, host.limits.entries)
  const uses = new Map<string, Use>()
  let running: Promise<Unwritten[] | undefined> | undefined
  let cancelUses: (() => void) | undefined
  let hurry: (() => void) | undefined
  let lastWrite = -Infinity
  let streak = 0
  let flushes = 0

  const isWaiting = (write: Unwritten): boolean => waiting.get(write.entry.id) === write
  const unsavedHits = (id: string): number => uses.get(id)?.hits ?? 0

  /** Counts one hit, or several. */
  function use({ id, hits, usedAt }: Use): void {
    if (uses.size >= MOST_UNSAVED_USES && !uses.has(id)) return void start()
    uses.set(id, { id, hits: unsavedHits(id) + hits, usedAt })
    cancelUses ??= later(USES_SAVED_AFTER_MS, () => void Promise.resolve(running).then(start))
  }

  function takeUses(): Use[] {
    const taken = [...uses.values()]
    uses.clear()
    cancelUses?.()
    cancelUses = undefined
    return taken
  }

  /** @returns what was written, or `false` if the log has a change that the entries have not been checked against */
  async function commit(batch: Unwritten[]): Promise<Unwritten[] | false> {
    await log.readIfBehind()
    const writes = batch.filter(isWaiting)
    // The store adds the unsaved hits itself.
    const entries = writes.map(({ entry }) => ({
      ...entry,
      hits: Math.max(0, entry.hits - unsavedHits(entry.id)),
    }))
    const used = takeUses()
    if (!entries.length && !used.length) return []
    const trimmed = await connection.write({ entries, uses: used, revision: log.revision() ?? 0 })
    if (!trimmed) {
      used.forEach(use)
      log.markBehind()
      return false
    }
    for (const write of writes) if (isWaiting(write)) waiting.delete(write.entry.id)
    host.onWritten(writes, trimmed)
    return writes
  }

  async function gather(): Promise<void> {
    const pause = lastWrite + GATHER_MS - scheduler.now()
    streak = pause > 0 ? streak + 1 : 0
    // Even without a pause it waits for a new task, so that the response's caller goes first.
    const hurried = flushes ? Promise.resolve() : new Promise<void>((resolve) => (hurry = resolve))
    await Promise.race([host.afterFirstTrips(), hurried])
    await within(streak < UNGATHERED ? 0 : pause, hurried)
  }

  /** @returns the writes that no longer wait, or `undefined` if the changes could not be saved */
  async function writeBatch(): Promise<Unwritten[] | undefined> {
    for (let conflicts = 0; ; conflicts++) {
      if (conflicts > QUICK_ATTEMPTS) await sleep(Math.random() * GATHER_MS)
      await gather()
      const batch = waiting.all().slice(0, MOST_ENTRIES_AT_ONCE)
      if (!batch.length && !uses.size) return []
      if (!(await host.saveChanges())) return undefined
      const written = await breaker.run(batch.length ? 'write' : 'use', () => commit(batch))
      lastWrite = scheduler.now()
      if (written) return written
      if (written === false) continue
      const lost = batch.filter(isWaiting)
      for (const { entry } of lost) waiting.delete(entry.id)
      host.onLost(lost)
      return lost
    }
  }

  /** Gives the batch that is under way, or begins one. Further ones follow while entries wait. */
  function start(): Promise<Unwritten[] | undefined> {
    return (running ??= writeBatch().then((done) => {
      running = undefined
      if (done && waiting.size()) void start()
      return done
    }))
  }

  /** Resolves when all that waits now is written, or storage has failed. */
  async function flush(): Promise<void> {
    // In steady traffic the queue is never empty, so only these are waited for.
    const wanted = new Set(waiting.all().map(({ entry }) => entry.id))
    let done: Unwritten[] | undefined
    flushes++
    hurry?.()
    // The batch that is under way may be without the latest hits.
    await running
    do {
      done = await start()
      for (const { entry } of done ?? []) wanted.delete(entry.id)
    } while (done && [...wanted].some((id) => waiting.get(id)))
    flushes--
  }

  return {
    waiting,
    add(write: Unwritten): void {
      const earlier = waiting.get(write.entry.id)
      // The store and the other tabs may not have seen the earlier write.
      const lost = waiting.set({
        ...write,
        changed: write.changed || !!earlier?.changed,
        replaces: write.replaces || !!earlier?.replaces,
      })
      if (lost.length) host.onLost(lost)
      void start()
    },
    use,
    unsavedHits,
    takeUses,
    flush,
    close(): void {
      waiting.clear()
      takeUses()
    },
  }
}
