import type { Events } from '../../consistency/events.js'
import { PATIENCE_MS, within } from '../../base/waiting.js'
import type { Change } from '../../model/change.js'
import { headOf, isEntry, isHead, weightOf, type Entry, type EntryHead } from '../../model/entry.js'
import { createGuard } from './circuit-breaker.js'
import { afterEffects, effectsSince, type Journal } from '../../consistency/journal.js'
import { createReplica, touchedOf, type ReplicaHost } from './log-sync.js'
import type { Store, StoreHost, Stored, Touched, Use } from '../../model/store.js'
import type { Candidates } from '../../model/patterns/terms.js'
import { createWriter, type Write } from './write-queue.js'

/** For work that is no part of a request, and takes time in proportion to its length. */
const LONG_PATIENCE_MS = 5000

/** A store as the cache uses it: nothing here rejects, hangs or returns an outdated entry. */
export interface Persistence {
  /** The callback gets the entries in the very tick in which they were checked. */
  read<T>(key: string, take: (entries: Entry[]) => T): Promise<T>
  list(candidates: Candidates): Promise<EntryHead[]>
  /** Applies the changes in the log whose messages have not arrived yet. */
  catchUp(): Promise<void>
  write(write: Write): void
  use(use: Use): void
  /** @returns the stored entries that it touched, if storage answered */
  apply(change: Change): Promise<Touched[]>
  flush(): Promise<void>
  close(): Promise<void>
}

export interface PersistenceHost extends ReplicaHost, Omit<StoreHost, 'onMessage'> {
  journal: Journal
  events: Events
  /** Entries reached the store, from this cache or another, and others made room. */
  onWrite(stored: Stored[], trimmed: Touched[], remote: boolean): void
}

export function createPersistence(store: Store, host: PersistenceHost): Persistence {
  const { name, version, limits, journal, events } = host
  const connection = store.connect({
    name,
    version,
    limits,
    onMessage(message) {
      try {
        if (message.type !== 'change') return host.onWrite(message.stored, message.trimmed, true)
        replica.receive(message)
        // The sender's storage failed, and ours may work.
        if (!message.revision) void guard(replica.saveAll)
      } catch (error) {
        // It may be from a newer release. What it meant can be found in storage.
        events.report('storage', error)
        onReset()
      }
    },
    onReset,
  })
  const replica = createReplica(connection, host)
  const [guard, isHanging] = createGuard(
    (error) => {
      replica.wentOnAlone()
      events.report('storage', error)
    },
    () => void flush(),
  )
  const writer = createWriter({
    connection,
    replica,
    guard,
    isHanging,
    onWritten(written, heads) {
      const stored = written.map(({ entry, cause, changed }) => ({
        head: headOf(entry),
        cause,
        changed,
      }))
      const trimmed = heads.filter(isHead).map(touchedOf)
      host.onWrite(stored, trimmed, false)
      if (stored.length || trimmed.length) connection.send({ type: 'write', stored, trimmed })
    },
  })

  function onReset(): void {
    host.onReset()
    replica.fallBehind()
    void guard(replica.saveAll)
  }

  /**
   * Loads records, with the writes that are still on their way laid over them.
   * The result is a function, so that changes are applied up to the moment of use.
   */
  async function load<Head extends EntryHead>(
    query: () => Promise<Head[]>,
    isSound: (record: unknown) => boolean,
    key?: string,
  ): Promise<() => (Head | Entry)[]> {
    const catchingUp = replica.ready()
    if (catchingUp) await catchingUp
    const unsaved = replica.unsaved()
    // A read need not wait for these, and their failure has been reported.
    if (unsaved.length) replica.saveAll().catch(() => {})
    const mark = journal.mark()
    const pending = writer.pending().filter(({ entry }) => (key ?? entry.key) === entry.key)
    const records = await query()
    const sound = records.filter(isSound)
    if (sound.length < records.length) {
      events.report('storage', new Error('fetch-cache: a record is damaged or of a newer format'))
    }
    return () => {
      const effects = [...unsaved, ...effectsSince(mark)]
      const found = new Map<string, Head | Entry | undefined>()
      for (const head of sound) found.set(head.id, afterEffects(head, effects))
      for (const write of pending) {
        found.set(write.entry.id, afterEffects(write.entry, effectsSince(write.mark)))
      }
      return [...found.values()].filter((head) => head !== undefined)
    }
  }

  async function flush(): Promise<void> {
    if (replica.unsaved().length) await guard(replica.saveAll, LONG_PATIENCE_MS)
    const flushing = writer.flush()
    // A hang has had its one wait.
    if (!isHanging()) await flushing
  }

  return {
    async read(key, take) {
      const loaded = await guard(() => load(() => connection.read(key), isEntry, key))
      return take(loaded?.() ?? [])
    },
    async list(candidates) {
      // Opening gets no more time than it does for a request.
      if (!replica.isReady()) await guard(async () => replica.ready())
      const query = (): Promise<EntryHead[]> => connection.list(candidates)
      return (await guard(() => load(query, isHead), LONG_PATIENCE_MS))?.() ?? []
    },
    async catchUp() {
      replica.fallBehind()
      await guard(async () => replica.ready())
    },
    write(write) {
      if (weightOf(write.entry) <= limits.storeBytes) writer.add(write)
    },
    use: writer.use,
    async apply(change) {
      const touched = await guard(replica.add(change))
      if (!touched) replica.missed(change)
      return touched ?? []
    },
    flush,
    async close() {
      await flush()
      // Not through the guard, which would skip it while storage hangs.
      await within(PATIENCE_MS, connection.close()).catch((error) =>
        events.report('storage', error),
      )
    },
  }
}
