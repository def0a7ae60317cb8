import { changesIn, type Change } from '../../model/change.js'
import type { Entry, EntryHead } from '../../model/entry.js'
import type { Batch, Reviser, StoreHost } from '../../model/store.js'
import type { Candidates } from '../../model/patterns/terms.js'
import { createQueue } from '../../base/waiting.js'
import { gatherLateChanges, reviserOf } from '../logged-change.js'
import { createBatchWriter } from './batch-writer.js'
import { createEditor } from './editor.js'
import { forEach, type Items } from './items.js'
import { createChangeLog, isAbandoned } from './change-log.js'
import type { ChangeLog, LoggedChange, LogHost } from './change-log.js'
import {
  afterChanges,
  decodeBody,
  decodeRecord,
  recordKeyOf,
  withHead,
  type StoredHead,
} from './records.js'
import { createEvictor, type Evictor } from './evictor.js'
import { createHeadIndex, isCandidate } from './head-index.js'

/** The Store contract's operations, for all of a process's caches of one name on one storage. */
export interface UnstorageEntries {
  log: ChangeLog
  read(key: string): Promise<Entry[]>
  list(candidates: Candidates): Promise<EntryHead[]>
  write(batch: Batch, host: StoreHost): Promise<EntryHead[] | undefined>
  apply(change: Change, how: Reviser, host: StoreHost): Promise<number>
  /** Logs a change that the cache has stopped waiting for, so that it outlasts this process. */
  logLate(change: Change): void
  /** Takes in others' changes, and finishes those that they left open. */
  check(): Promise<void>
  /** The key of the last body written. */
  lastWritten(): string | undefined
}

export function createUnstorageEntries(items: Items, logHost: LogHost): UnstorageEntries {
  const inTurn = createQueue()
  const index = createHeadIndex(items)
  /** The ids of the changes that this process is applying, whose functions only it can run. */
  const applying = new Set<string>()
  const others = (open: LoggedChange[]): LoggedChange[] =>
    open.filter(({ change }) => !applying.has(change.id))
  const log = createChangeLog(items, {
    onGap: logHost.onGap,
    onChange(logged, revision) {
      editor.learn(logged)
      logHost.onChange(logged, revision)
    },
  })
  const editor = createEditor(items, index, () => others(log.open()))
  const writer = createBatchWriter(items, editor)

  // If this fails, so does the cache's own attempt, which it reports and repeats.
  const appendLate = gatherLateChanges((record) => void log.append(record).catch(() => {}))

  const evictorFor = (host: StoreHost): Evictor =>
    createEvictor({ items, index, remove: editor.remove }, host)

  async function reconcile(): Promise<void> {
    await log.stillOpen()
    await editor.reconcile(log.sync)
  }

  async function load(recordKey: string, open: LoggedChange[]): Promise<StoredHead[]> {
    return decodeRecord(await items.get(recordKey)).flatMap((stored) => afterChanges(stored, open))
  }

  async function reviseAll({ candidates, revise }: Reviser, key = ''): Promise<void> {
    await reconcile()
    await index.refresh()
    await forEach(index.find(candidates), (recordKey) =>
      editor.revise(recordKey, (stored) =>
        stored.checked.includes(key) || !isCandidate(stored.head, candidates)
          ? [stored]
          : withHead(stored, revise(stored.head)),
      ),
    )
    await reconcile()
  }

  async function finish(logged: LoggedChange, how: Reviser): Promise<void> {
    await inTurn(() => reviseAll(how, logged.key))
    await log.close(logged)
  }

  async function write(batch: Batch, host: StoreHost): Promise<EntryHead[] | undefined> {
    await reconcile()
    if (log.since(undefined).revision !== batch.revision) return undefined
    const checked = log.open().map(({ key }) => key)
    return writer.write(batch, checked, evictorFor(host)).finally(reconcile)
  }

  return {
    log,
    async read(key) {
      await log.start()
      const stored = await load(await recordKeyOf(key), others(await log.stillOpen()))
      const entries = await Promise.all(
        stored.map(async ({ head, body: bodyKey }) => {
          const body = decodeBody(await items.get(bodyKey))
          return head.key === key && body ? { ...head, body } : []
        }),
      )
      return entries.flat()
    },
    list: (candidates) =>
      inTurn(async () => {
        await log.start()
        await index.refresh()
        const open = others(await log.stillOpen())
        const heads: EntryHead[] = []
        await forEach(index.find(candidates), async (recordKey) => {
          for (const { head } of await load(recordKey, open)) heads.push(head)
        })
        return heads.filter((head) => isCandidate(head, candidates))
      }),
    write: (batch, host) => inTurn(() => write(batch, host)),
    async apply(change, how, host) {
      const ids = [change, ...changesIn(change)].map(({ id }) => id)
      for (const id of ids) applying.add(id)
      try {
        // The first try does not wait its turn, so that the change outlasts this process soonest.
        const logged = await log.append(change).catch(() =>
          inTurn(async () => {
            // Even if it cannot be logged, it should hold after a restart.
            await reviseAll(how)
            return evictorFor(host).withSpace(() => log.append(change))
          }),
        )
        await finish(logged, how)
        return logged.revision
      } finally {
        for (const id of ids) applying.delete(id)
      }
    },
    logLate(change) {
      if (!applying.has(change.id)) appendLate(change)
    },
    async check() {
      await log.sync()
      if (editor.needsReconciling()) await inTurn(reconcile)
      for (const logged of others(await log.stillOpen())) {
        if (isAbandoned(logged.key)) await finish(logged, reviserOf(logged.change))
      }
    },
    lastWritten: writer.lastWritten,
  }
}
