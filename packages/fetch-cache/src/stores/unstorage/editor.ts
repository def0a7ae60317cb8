import { forEach, timeOf, type Items } from './items.js'
import type { Logged } from './log.js'
import { afterChanges, shelfOfBody, type Variant } from './records.js'
import type { Placed, Shelves, Totals } from './shelves.js'

/** In a browser, a tab sees another's writes to `localStorage` a moment late. */
const TAB_LAG_MS = 250
const REMEMBERED_MS = 10_000

/**
 * Rewrites shelves while other processes may be making changes. A change's maker logs it and then
 * looks at the entries; a writer writes and then looks at the log. So one always sees the other.
 */
export interface Editor {
  edit(shelf: string, edit: (variants: Variant[]) => Variant[]): Promise<Totals>
  /** Edits each variant. Where the result cannot be written, the shelf is deleted. */
  revise(shelf: string, revise: (variant: Variant) => Variant[]): Promise<void>
  remove(variant: Placed): Promise<void>
  /** Another process made a change, which may have missed what was written here lately. */
  learn(logged: Logged): void
  isUnsettled(): boolean
  /** The writer's look at the log. Every run of edits begins and ends with it. */
  settle(sync: () => Promise<void>): Promise<void>
}

/** @param open the open changes of others */
export function createEditor(items: Items, shelves: Shelves, open: () => Logged[]): Editor {
  /** When each body's head was last written here. `Infinity` until the log has been looked at. */
  const written = new Map<string, number>()
  let learnt: Logged[] = []

  function edit(shelf: string, change: (variants: Variant[]) => Variant[]): Promise<Totals> {
    return shelves.edit(shelf, (before) => {
      const edited = change(before)
      if (edited.length === before.length && edited.every((one, at) => one === before[at])) {
        return before
      }
      // Their maker may be revising this shelf right now, and this write would undo that.
      const after = edited.flatMap((variant) => afterChanges(variant, open()))
      for (const { body } of after) written.set(body, Infinity)
      return after
    })
  }

  async function revise(shelf: string, change: (variant: Variant) => Variant[]): Promise<void> {
    try {
      await edit(shelf, (variants) => variants.flatMap(change))
    } catch (error) {
      await items.remove(shelf)
      // The file drivers say nothing when they fail to delete.
      if ((await items.get(shelf)) !== null) throw error
    }
  }

  async function makeUpFor(changes: Logged[]): Promise<void> {
    const missed = new Map<string, Logged[]>()
    for (const [body, time] of written) {
      const racing = changes.filter(({ key }) => time > timeOf(key) - TAB_LAG_MS)
      if (racing.length) missed.set(body, racing)
    }
    await forEach(new Set([...missed.keys()].map(shelfOfBody)), (shelf) =>
      revise(shelf, (variant) => afterChanges(variant, missed.get(variant.body) ?? [])),
    )
  }

  return {
    edit,
    revise,
    remove: ({ shelf, body }) =>
      revise(shelf, (variant) => (variant.body === body ? [] : [variant])),
    learn: (logged) => void learnt.push(logged),
    isUnsettled: () => learnt.length > 0,
    async settle(sync) {
      for (await sync(); learnt.length; await sync()) {
        const changes = [...learnt]
        await makeUpFor(changes)
        learnt = learnt.slice(changes.length)
      }
      const now = Date.now()
      for (const [body, time] of written) {
        if (!globalThis.location || time < now - REMEMBERED_MS) written.delete(body)
        else if (time === Infinity) written.set(body, now)
      }
    },
  }
}
