import { later } from '../../base/scheduler.js'
import { within } from '../../base/waiting.js'
import { hasFunction, type Action, type Change } from '../../model/change.js'
import { headOf, isHead, type Entry, type EntryHead } from '../../model/entry.js'
import { candidatesFor, type Candidates } from '../../model/patterns/terms.js'
import type { Message, Store, StoreHost, Stored, Touched } from '../../model/store.js'
import type { Tab } from '../tab.js'
import { createChangeBackup } from './change-backup.js'
import { createChangeQueue, DEFERRED_MS, touchedOf, type Unsaved } from './change-queue.js'
import { createCircuitBreakers, SHORT_WAIT_MS } from './circuit-breaker.js'
import { createKeySet } from './key-set.js'
import { createLogSync } from './log-sync.js'
import { createRemoteChanges } from './remote-changes.js'
import { createStoreReader, type Records } from './store-reader.js'
import { createWriteQueue, type Unwritten } from './write-queue.js'

export interface PersistenceHost extends Pick<StoreHost, 'name' | 'version' | 'limits'> {
  /** These will not reach the store, which may keep the copies that they were to replace. */
  changeStored(entries: Entry[], action: Action): void
  makeIntended(): void
}

export type Persistence = ReturnType<typeof createPersistence>

const NOTHING: Candidates = { ranges: [], keys: [] }

/** A store as the cache uses it. Nothing here rejects: where storage fails, it gives `undefined`. */
export function createPersistence(store: Store, tab: Tab, host: PersistenceHost) {
  const { local, events, announce } = tab
  const { name, version, limits } = host
  const connection = store.connect({
    name,
    version,
    limits,
    onMessage,
    onReset,
    onSuspend,
    onResume,
  })
  const breakers = createCircuitBreakers(events, retry)
  const { reads, writes } = breakers
  const backup = createChangeBackup(connection.backup)
  const log = createLogSync(connection, {
    onLogged: (change): void => remote.onSaved(change),
    onGap(isOverrun): void {
      keys.forget()
      remote.onGap(isOverrun)
    },
  })
  const queue = createChangeQueue(connection, log, backup, writes, tab.afterFirstTrips)
  const remote = createRemoteChanges(tab, connection, queue, backup)
  const entries = createWriteQueue(connection, log, writes, {
    limits,
    afterFirstTrips: tab.afterFirstTrips,
    saveChanges,
    onWritten,
    onLost: (lost) => abandon(lost, 'delete'),
  })
  const reader = createStoreReader(tab, connection, log, queue, entries)
  const keys = createKeySet(
    async () => (closed ? undefined : ids(candidatesFor([{}]))),
    limits.entries,
  )
  let checkingAdopted: Promise<unknown> | undefined
  let readingHistory: Promise<Change[] | undefined> | undefined
  let closed = false

  /** While storage hangs no more work is put behind what it has, but for `retry`'s probe. */
  function tryToRead<T>(kind: string, operation: () => Promise<T>): Promise<T | undefined> {
    return reads.isHanging() ? Promise.resolve(undefined) : reads.run(kind, operation)
  }

  /** Probes storage during an outage. If it answers, all that has failed is tried again. */
  async function retry(): Promise<void> {
    if (!(await reads.run('read', () => reader.read('')))) return
    reads.forgetRunning()
    for (const kind of ['ids', 'use']) breakers.worked(kind)
    if (writes.isHanging()) return
    if (breakers.isFailing('list')) void list(NOTHING)
    void saveChanges().then((saved) => saved && breakers.worked('change'))
    void entries.flush()
  }

  /** It takes as long as storage does. */
  async function read(key: string): Promise<Records<Entry> | undefined> {
    const records = await tryToRead('read', () => reader.read(key))
    if (!records) log.markLateStart()
    else if (connection.ids) keys.fillSoon()
    return records
  }

  async function ids(candidates: Candidates): Promise<string[] | undefined> {
    const query = connection.ids
    if (query) return tryToRead('ids', () => query(candidates))
    return (await list(candidates))?.().map(({ id }) => id)
  }

  async function list(candidates: Candidates): Promise<Records<EntryHead> | undefined> {
    if (writes.isHanging()) return undefined
    const listing = writes.run('list', () => reader.list(candidates))
    await writes.waitUnlessHanging(listing)
    return writes.isHanging() ? undefined : listing
  }

  function readHistory(): Promise<Change[] | undefined> {
    return (readingHistory ??= tryToRead('read', log.history).finally(
      () => (readingHistory = undefined),
    ))
  }

  async function saveChanges(): Promise<boolean> {
    if (checkingAdopted) await checkingAdopted
    // A write follows, and must not be of a user whom another tab has just signed in.
    remote.hearClaims()
    // Another cache's function is left to that cache, or it would select everything.
    const isForeign = ({ selectors }: Change): boolean => selectors.some(({ unknown }) => unknown)
    return queue.save(
      queue.all().filter(({ change, state }) => state !== 'waiting' || !isForeign(change)),
    )
  }

  /** Takes on what pages have written down in the backup. */
  function adopt(isStart: boolean): void {
    const adopted = remote.adopt(isStart)
    backup.takeUses().forEach(entries.use)
    if (!adopted.length) return
    // A page may end between saving a change and taking it out of the backup.
    // Writes wait for this check, so while it hangs they count as hanging too.
    checkingAdopted = writes.run('adopt', readHistory).then((logged) => {
      for (const change of logged ?? []) if (queue.get(change.id)) remote.onSaved(change)
      checkingAdopted = undefined
      queue.makeDue(adopted.filter(({ change }) => hasFunction(change)))
      later(DEFERRED_MS, () => closed || void saveChanges())
    })
  }

  function abandon(unwritten: Unwritten[], action: Action): void {
    const replacing = unwritten.filter(({ replaces, changed }) => replaces && changed)
    host.changeStored(
      replacing.map(({ entry }) => entry),
      action,
    )
  }

  /** Entries have reached the store, from this cache or another, and others have made room. */
  function onStored(stored: Stored[], trimmed: Touched[], isRemote: boolean): void {
    const { memory } = local
    for (const { head } of stored) {
      keys.add(head.key)
      for (const slot of memory.variants(head.key)) {
        const { id, state, storedAt } = slot.entry
        if (!isRemote) slot.persisted ||= id === head.id && storedAt === head.storedAt
        // Its other variants go too, or an older one would keep a read from finding this one.
        else if (slot.persisted || id === head.id || state !== 'valid') memory.delete(id)
      }
      if (isRemote) tab.onFetchedElsewhere(head.url)
    }
    const gone = trimmed.filter(({ id }) => memory.get(id)?.persisted ?? true)
    for (const { id } of gone) memory.delete(id)
    if (isRemote) for (const one of stored) announce.stored(one, true)
    announce.trimmed(gone, isRemote)
  }

  function onWritten(written: Unwritten[], heads: EntryHead[]): void {
    const stored = written.map(({ entry, cause, changed }) => ({
      head: headOf(entry),
      cause,
      changed,
    }))
    const trimmed = heads.filter(isHead).map(touchedOf)
    onStored(stored, trimmed, false)
    if (stored.length || trimmed.length) tell({ stored, trimmed })
  }

  function tell(fields: Partial<Extract<Message, { type: 'write' }>>): void {
    connection.send({ type: 'write', stored: [], trimmed: [], ...fields })
  }

  function onMessage(message: Message): void {
    try {
      const revision = remote.onMessage(message)
      if (revision) log.applied(revision)
      if (message.type !== 'change') onStored(message.stored, message.trimmed, true)
    } catch (error) {
      // It may be from a newer release. What it meant can be found in storage.
      events.report('storage', error)
      onResume()
    }
  }

  function onSuspend(): void {
    const unwritten = entries.waiting.all()
    host.makeIntended()
    abandon(unwritten, 'expire')
    backup.keepUses(entries.takeUses())
    backup.renew(queue.changes())
    // A cache from before there was a backup learns of a change only when it is saved or handed over.
    const isNeeded = ({ change, state }: Unsaved): boolean =>
      state !== 'waiting' ||
      (change.selectors.length > 0 && change.action !== 'expire' && !hasFunction(change))
    queue.handOver(queue.all().filter(isNeeded))
  }

  /** Messages may have been lost. The backup and the log still have their changes. */
  function onResume(): void {
    keys.forget()
    local.dropMemory()
    log.markBehind()
    adopt(false)
    void reads.run('read', async () => log.readIfBehind())
  }

  function onReset(): void {
    entries.waiting.clear()
    onResume()
    void saveChanges()
  }

  function flush(): Promise<void> {
    return writes.waitUnlessHanging(saveChanges().then(entries.flush))
  }

  return {
    connection,
    reads,
    writes,
    backup,
    log,
    queue,
    entries,
    read,
    list,
    ids,
    tell,
    flush,
    see: remote.see,
    isFailing: (): boolean => breakers.isFailing(),
    /** Call it once the tab is ready to hear of what earlier pages have left. */
    start(): void {
      adopt(true)
      // IndexedDB then opens while the app renders for the first time.
      connection.warmUp?.()
    },
    /** The store is known to have had the key. */
    has: keys.has,
    mayHave: (key: string): boolean =>
      keys.mayHave(key) || entries.waiting.variants(key).length > 0,
    /** Queues a change of this cache's own, and writes it down. */
    takeOn(change: Change): Unsaved {
      remote.see(change)
      const unsaved = queue.add(change)
      unsaved.isSafe = backup.keep(change)
      if (change.owner) backup.keepClaim(change)
      return unsaved
    },
    write(unwritten: Unwritten): void {
      log.markLateStart()
      entries.add(unwritten)
    },
    /** Deletes entries for the sake of other data on the origin. @returns whether any went */
    async makeRoom(bytes: number): Promise<boolean> {
      const freeing = writes.run('write', async () => {
        const freed = (await connection.makeRoom?.(bytes)) ?? []
        onWritten([], freed)
        return freed.length
      })
      return !!(await writes.waitLong(freeing))
    },
    /** The changes in the log, and after them those that are not saved yet. */
    async history(): Promise<Change[]> {
      const unsaved = queue.changes()
      return [...((await reads.waitLong(readHistory())) ?? []), ...unsaved]
    },
    /** Learns of other caches' changes and claims without waiting for their messages. */
    async catchUp(): Promise<void> {
      remote.hearClaims()
      log.markBehind()
      await reads.waitShort(tryToRead('read', async () => log.readIfBehind()))
    },
    /** Unsaved hits hold URLs and may go to the backup, where they must not outlast their user. */
    dropUses(): void {
      backup.takeUses()
      entries.takeUses()
    },
    async close(): Promise<void> {
      await flush()
      closed = true
      queue.close()
      entries.close()
      breakers.close()
      await within(SHORT_WAIT_MS, connection.close()).catch((error: unknown) =>
        events.report('storage', error),
      )
    },
  }
}
