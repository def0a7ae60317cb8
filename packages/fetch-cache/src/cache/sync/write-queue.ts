import { within } from '../../base/waiting.js'
import type { Entry, EntryHead } from '../../model/entry.js'
import type { Guard } from './circuit-breaker.js'
import { afterEffects, effectsSince, type Mark } from '../../consistency/journal.js'
import type { Replica } from './log-sync.js'
import type { Connection, Stored, Use } from '../../model/store.js'

/** No request waits for a write, so it may take longer than a read. */
const PATIENCE_MS = 5000
const MOST_ATTEMPTS = 5
const MOST_ENTRIES_AT_ONCE = 500
const MOST_UNSAVED_USES = 2000
const MOST_KEPT_IN_A_HANG = 50

/**
 * A write holds up the reads behind it, so in steady traffic writes are gathered for a moment.
 * The first few of a burst are not: a page may be left as soon as it has loaded.
 */
const GATHER_MS = 100
const UNGATHERED = 8

export interface Write extends Omit<Stored, 'head'> {
  entry: Entry
  /** The entry is up to date as of here. */
  mark: Mark
}

/** Writes to the store in the background, in batches, one batch at a time. */
export interface Writer {
  add(write: Write): void
  /** Counts are saved with the next write, so that a hit costs storage nothing. */
  use(use: Use): void
  /** The writes that the store does not show yet, oldest first. */
  pending(): Write[]
  flush(): Promise<void>
}

export interface WriterParts {
  connection: Connection
  replica: Replica
  guard: Guard
  isHanging(): boolean
  onWritten(written: Write[], trimmed: EntryHead[]): void
}

export function createWriter({
  connection,
  replica,
  guard,
  isHanging,
  onWritten,
}: WriterParts): Writer {
  const waiting = new Map<string, Write>()
  const uses = new Map<string, Use>()
  let batch: Write[] = []
  let running: Promise<void> | undefined
  let lastWrite = -Infinity
  let streak = 0
  let flushes = 0
  let hurry: (() => void) | undefined

  async function commit(writes: Write[], used: Use[]): Promise<void> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      await replica.saveAll()
      const current = writes.flatMap((write) => {
        const entry = afterEffects(write.entry, effectsSince(write.mark))
        return entry ? { ...write, entry } : []
      })
      const entries = current.map(({ entry }) => entry)
      const trimmed = await connection.write({ entries, uses: used, revision: replica.revision() })
      if (trimmed) return onWritten(current, trimmed)
      // Someone made a change that these entries have not been checked against.
      replica.fallBehind()
    }
  }

  async function drain(): Promise<void> {
    // Lets the rest of this tick's writes join.
    await Promise.resolve()
    while (!isHanging() && (waiting.size || uses.size)) {
      const pause = lastWrite + GATHER_MS - performance.now()
      streak = pause > 0 ? streak + 1 : 0
      if (streak >= UNGATHERED && !flushes)
        await within(pause, new Promise<void>((resolve) => (hurry = resolve)))
      const writes = (batch = [...waiting.values()].slice(0, MOST_ENTRIES_AT_ONCE))
      const used = [...uses.values()]
      for (const { entry } of writes) waiting.delete(entry.id)
      uses.clear()
      await guard(() => commit(writes, used), PATIENCE_MS)
      lastWrite = performance.now()
      if (!waiting.size) break
    }
    batch = []
    running = undefined
  }

  function start(): Promise<void> {
    return (running ??= drain())
  }

  return {
    add(write) {
      if (isHanging() && waiting.size >= MOST_KEPT_IN_A_HANG) return
      waiting.set(write.entry.id, write)
      uses.delete(write.entry.id)
      void start()
    },
    use(use) {
      if (uses.size < MOST_UNSAVED_USES) uses.set(use.id, use)
      else void start()
    },
    pending: () => [...batch, ...waiting.values()],
    async flush() {
      flushes++
      hurry?.()
      await running
      await start()
      flushes--
    },
  }
}
