import type { Change } from '../../model/change.js'
import type { Entry, EntryHead } from '../../model/entry.js'
import type { Batch, Revision, StoreHost } from '../../model/store.js'
import type { Candidates } from '../../model/patterns/terms.js'
import { createQueue } from '../../base/waiting.js'
import { revisionOf } from '../logged-change.js'
import { createBatchWriter } from './batch.js'
import { createEditor } from './editor.js'
import { forEach, type Items } from './items.js'
import { createChangeLog, isAbandoned } from './log.js'
import type { ChangeLog, Logged, LogHost } from './log.js'
import {
  afterChanges,
  decodeBody,
  decodeShelf,
  shelfOfKey,
  withHead,
  type Variant,
} from './records.js'
import { createRoom, type Room } from './room.js'
import { createShelves, isCandidate } from './shelves.js'

/** The Store contract's operations, for all of a process's caches of one name on one storage. */
export interface UnstorageEntries {
  log: ChangeLog
  read(key: string): Promise<Entry[]>
  list(candidates: Candidates): Promise<EntryHead[]>
  write(batch: Batch, host: StoreHost): Promise<EntryHead[] | undefined>
  apply(change: Change, how: Revision, host: StoreHost): Promise<number>
  /** Logs a change that the cache has put off applying, so that it outlasts this process. */
  note(change: Change): void
  /** Takes in others' changes, and finishes those that they left open. */
  check(): Promise<void>
  /** The key of the last body written. */
  lastWritten(): string | undefined
}

export function createUnstorageEntries(items: Items, logHost: LogHost): UnstorageEntries {
  const inTurn = createQueue()
  const shelves = createShelves(items)
  /** The ids of the changes that this process is applying, whose functions only it can run. */
  const applying = new Set<string>()
  const others = (open: Logged[]): Logged[] => open.filter(({ change }) => !applying.has(change.id))
  const log = createChangeLog(items, {
    onGap: logHost.onGap,
    onChange(logged, revision) {
      editor.learn(logged)
      logHost.onChange(logged, revision)
    },
  })
  const editor = createEditor(items, shelves, () => others(log.open()))
  const writer = createBatchWriter(items, editor)

  const roomFor = (host: StoreHost): Room =>
    createRoom({ items, shelves, remove: editor.remove }, host)

  async function settle(): Promise<void> {
    await log.stillOpen()
    await editor.settle(log.sync)
  }

  async function load(shelf: string, open: Logged[]): Promise<Variant[]> {
    return decodeShelf(await items.get(shelf)).flatMap((variant) => afterChanges(variant, open))
  }

  async function reviseAll({ candidates, revise }: Revision, key = ''): Promise<void> {
    await settle()
    await shelves.survey()
    await forEach(shelves.find(candidates), (shelf) =>
      editor.revise(shelf, (variant) =>
        variant.checked.includes(key) || !isCandidate(variant.head, candidates)
          ? [variant]
          : withHead(variant, revise(variant.head)),
      ),
    )
    await settle()
  }

  async function finish(logged: Logged, how: Revision): Promise<void> {
    await inTurn(() => reviseAll(how, logged.key))
    await log.close(logged)
  }

  async function write(batch: Batch, host: StoreHost): Promise<EntryHead[] | undefined> {
    await settle()
    if (log.since(undefined).revision !== batch.revision) return undefined
    const checked = log.open().map(({ key }) => key)
    return writer.write(batch, checked, roomFor(host)).finally(settle)
  }

  return {
    log,
    async read(key) {
      await log.start()
      const variants = await load(await shelfOfKey(key), others(await log.stillOpen()))
      const entries = await Promise.all(
        variants.map(async ({ head, body: bodyKey }) => {
          const body = decodeBody(await items.get(bodyKey))
          return head.key === key && body ? { ...head, body } : []
        }),
      )
      return entries.flat()
    },
    list: (candidates) =>
      inTurn(async () => {
        await log.start()
        await shelves.survey()
        const open = others(await log.stillOpen())
        const heads: EntryHead[] = []
        await forEach(shelves.find(candidates), async (shelf) => {
          for (const { head } of await load(shelf, open)) heads.push(head)
        })
        return heads.filter((head) => isCandidate(head, candidates))
      }),
    write: (batch, host) => inTurn(() => write(batch, host)),
    async apply(change, how, host) {
      applying.add(change.id)
      try {
        // The first try does not wait its turn, so that the change outlasts this process soonest.
        const logged = await log.append(change).catch(() =>
          inTurn(async () => {
            // Even if it cannot be logged, it should hold after a restart.
            await reviseAll(how)
            return roomFor(host).fit(() => log.append(change))
          }),
        )
        await finish(logged, how)
        return logged.revision
      } finally {
        applying.delete(change.id)
      }
    },
    note(change) {
      // The cache has reported the fault, and tries again.
      if (!applying.has(change.id)) log.append(change).catch(() => {})
    },
    async check() {
      await log.sync()
      if (editor.isUnsettled()) await inTurn(settle)
      for (const logged of others(await log.stillOpen())) {
        if (isAbandoned(logged.key)) await finish(logged, revisionOf(logged.change))
      }
    },
    lastWritten: writer.lastWritten,
  }
}
