import type { Internals } from '../api/internals.js'
import { dropOldest } from '../base/bounded.js'
import { createQueue, within } from '../base/waiting.js'
import { changesIn, type Change } from '../model/change.js'
import { LOG_LENGTH, type Connection } from '../model/store.js'
import { addName, deletedName, deleteName, listNames, NO_LIMITS } from './name-records.js'
import { nextOrder } from './order.js'

/** Storage that takes longer is not waited for again until it has answered. */
const LONGEST_WAIT_MS = 5000

/**
 * The names of the caches. They are in a part of the store of their own, where no limit, pattern,
 * scope or listing of the entries reaches them. Nothing here rejects: while storage fails, the
 * answers come from what was last known, and edits wait for the next call.
 */
export interface NameTable {
  /** In the order of their creation. */
  list(): Promise<string[]>
  has(name: string): Promise<boolean>
  add(name: string): Promise<void>
  delete(name: string): Promise<void>
}

/** Each name with a number that gives its place. */
type Names = Map<string, number>

/** Without an order, it deletes the name. */
interface Edit {
  name: string
  order?: number
}

function applyEdit(names: Names, { name, order }: Edit): void {
  if (order === undefined) names.delete(name)
  else if (!names.has(name)) names.set(name, order)
}

/** @param onDeleted another tab or process has deleted this name */
export function createNameTable(
  { settings, report, hold, isClosed }: Internals,
  onDeleted: (name: string) => void,
): NameTable {
  const inTurn = createQueue()
  /** The ids of the changes that have been taken in, since each may come by message and by log. */
  const seen = new Set<string>()
  let stored: Names = new Map()
  let unsaved: Edit[] = []
  /** How far the store's log has been read. */
  let revision: number | undefined
  let deletionsHeard = 0
  let isFailing = false
  let isHanging = false

  let connection = isClosed()
    ? undefined
    : settings.store?.connect({
        name: `${settings.name}:caches`,
        version: '',
        limits: NO_LIMITS,
        onMessage(message) {
          if (message.type !== 'change') return
          if ((message.revision ?? Infinity) > (revision ?? 0)) hear(message.change)
        },
        onReset: () => void refresh(),
        onResume: () => void refresh(),
      })

  function current(): Names {
    const names = new Map(stored)
    for (const edit of unsaved) applyEdit(names, edit)
    return names
  }

  function hear(logged: Change): void {
    for (const change of changesIn(logged)) {
      const name = deletedName(change)
      if (name === undefined || seen.has(change.id)) continue
      markSeen(change)
      deletionsHeard++
      stored.delete(name)
      unsaved = unsaved.filter((edit) => edit.name !== name)
      onDeleted(name)
    }
  }

  function markSeen({ id }: Change): void {
    dropOldest(seen.add(id), LOG_LENGTH)
  }

  async function readLog(from: Connection): Promise<number> {
    const log = await from.log(revision)
    log.changes.forEach(hear)
    return (revision = log.revision)
  }

  async function readNames(from: Connection): Promise<void> {
    await readLog(from)
    const before = deletionsHeard
    const names = await listNames(from)
    // A name that was deleted during the listing may still be in it.
    if (deletionsHeard !== before) return readNames(from)
    stored = names
  }

  async function saveEdits(to: Connection): Promise<void> {
    while (unsaved.length) {
      const last = await readLog(to)
      const [edit] = unsaved
      if (!edit) return
      const { name, order } = edit
      if (order === undefined) await deleteName(to, name, markSeen)
      // The store refuses it if there has been a change since the log was read.
      else if (!(await addName(to, { name, order, storedAt: settings.now() }, last))) continue
      if (unsaved[0] !== edit) continue
      unsaved.shift()
      applyEdit(stored, edit)
    }
  }

  function fail(error: unknown): void {
    if (!isFailing) report('storage', error)
    isFailing = true
  }

  /** Does a task on the store, and then saves the edits. */
  async function withStore(task?: (on: Connection) => Promise<void>): Promise<void> {
    const on = connection
    if (!on || isHanging) return
    const running = inTurn(async () => {
      await task?.(on)
      await saveEdits(on)
      isFailing = false
    })
      .catch(fail)
      .then(() => {
        isHanging = false
        return true
      })
    if (await within(LONGEST_WAIT_MS, running)) return
    isHanging = true
    fail(new Error(`fetch-cache: storage did not list or save the caches' names in time`))
  }

  const refresh = (): Promise<void> => withStore(readNames)

  async function flush(): Promise<void> {
    if (unsaved.length) await withStore()
  }

  function edit(next: Edit): Promise<void> {
    if (connection) unsaved.push(next)
    else applyEdit(stored, next)
    return flush()
  }

  hold({
    flush,
    async close() {
      await flush()
      const closing = connection?.close().catch(fail)
      connection = undefined
      stored = current()
      unsaved = []
      if (closing && !isHanging) await within(LONGEST_WAIT_MS, closing)
    },
  })

  return {
    async list() {
      await refresh()
      return [...current()].sort(([, one], [, other]) => one - other).map(([name]) => name)
    },
    async has(name) {
      const isKnown = (): boolean => (unsaved.length ? current() : stored).has(name)
      await (isKnown() ? flush() : refresh())
      return isKnown()
    },
    add(name) {
      const latest = [...current().values()].reduce((one, other) => Math.max(one, other), 0)
      return edit({ name, order: nextOrder(latest) })
    },
    delete: (name) => edit({ name }),
  }
}
