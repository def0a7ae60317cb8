import { inBrowser } from '../../base/platform.js'
import { forEach, timeOf, type Items } from './items.js'
import type { LoggedChange } from './change-log.js'
import { afterChanges, recordKeyOfBody, type StoredHead } from './records.js'
import type { LocatedHead, HeadIndex, Totals } from './head-index.js'

/** In a browser, a tab sees another's writes to `localStorage` a moment late. */
const TAB_LAG_MS = 250
/** So a tab remembers its writes for this long, to apply changes that it hears of late. */
const REMEMBERED_MS = 10_000

/**
 * Rewrites records while other processes may be making changes. A change's maker logs it and then
 * looks at the entries; a writer writes and then looks at the log. So one always sees the other.
 */
export interface Editor {
  edit(recordKey: string, edit: (heads: StoredHead[]) => StoredHead[]): Promise<Totals>
  /** Edits each head of a record. Where the result cannot be written, the record is deleted. */
  revise(recordKey: string, revise: (stored: StoredHead) => StoredHead[]): Promise<void>
  remove(stored: LocatedHead): Promise<void>
  /** Another process made a change, which may have missed what was written here lately. */
  learn(logged: LoggedChange): void
  needsReconciling(): boolean
  /**
   * Reads the log, and applies the changes that are new in it to this process's latest writes.
   * Every run of edits begins and ends with it.
   */
  reconcile(readLog: () => Promise<void>): Promise<void>
}

/** @param open the open changes of others */
export function createEditor(items: Items, index: HeadIndex, open: () => LoggedChange[]): Editor {
  /** When each body's head was last written here. `Infinity` until the log has been looked at. */
  const written = new Map<string, number>()
  let toApply: LoggedChange[] = []

  function edit(recordKey: string, change: (heads: StoredHead[]) => StoredHead[]): Promise<Totals> {
    return index.edit(recordKey, (before) => {
      const edited = change(before)
      if (edited.length === before.length && edited.every((one, at) => one === before[at])) {
        return before
      }
      // The maker of an open change may be revising this record right now. This write would undo
      // that, so it applies the open changes itself.
      const after = edited.flatMap((stored) => afterChanges(stored, open()))
      for (const { body } of after) written.set(body, Infinity)
      return after
    })
  }

  async function revise(
    recordKey: string,
    change: (stored: StoredHead) => StoredHead[],
  ): Promise<void> {
    try {
      await edit(recordKey, (heads) => heads.flatMap(change))
    } catch (error) {
      await items.remove(recordKey)
      // The file drivers say nothing when they fail to delete.
      if ((await items.get(recordKey)) !== null) throw error
    }
  }

  async function applyToOwnWrites(changes: LoggedChange[]): Promise<void> {
    const missed = new Map<string, LoggedChange[]>()
    for (const [body, time] of written) {
      const racing = changes.filter(({ key }) => time > timeOf(key) - TAB_LAG_MS)
      if (racing.length) missed.set(body, racing)
    }
    await forEach(new Set([...missed.keys()].map(recordKeyOfBody)), (recordKey) =>
      revise(recordKey, (stored) => afterChanges(stored, missed.get(stored.body) ?? [])),
    )
  }

  return {
    edit,
    revise,
    remove: ({ recordKey, body }) =>
      revise(recordKey, (stored) => (stored.body === body ? [] : [stored])),
    learn: (logged) => void toApply.push(logged),
    needsReconciling: () => toApply.length > 0,
    async reconcile(readLog) {
      for (await readLog(); toApply.length; await readLog()) {
        const changes = [...toApply]
        await applyToOwnWrites(changes)
        toApply = toApply.slice(changes.length)
      }
      const now = Date.now()
      for (const [body, time] of written) {
        if (!inBrowser() || time < now - REMEMBERED_MS) written.delete(body)
        else if (time === Infinity) written.set(body, now)
      }
    },
  }
}
