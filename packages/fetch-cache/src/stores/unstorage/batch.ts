import { headOf, keyOfId, type Entry, type EntryHead } from '../../model/entry.js'
import type { Batch, Use } from '../../model/store.js'
import type { Editor } from './editor.js'
import { forEach, isFull, newKey, type Items } from './items.js'
import { bodiesOfShelf, encodeBody, shelfOfKey, type Variant } from './records.js'
import type { Room } from './room.js'
import type { Totals } from './shelves.js'

/** Web Storage holds this much in all, as base64. Emptying it for more would be in vain. */
const WEB_STORAGE_BYTES = 5 * 1024 * 1024 * 0.75

export interface BatchWriter {
  /**
   * @param checked the open changes that the batch has been checked against
   * @returns the entries that made room
   */
  write(batch: Batch, checked: string[], room: Room): Promise<EntryHead[]>
  /** The key of the last body written. */
  lastWritten(): string | undefined
}

/** Does a task for each, side by side but for those of one shelf, which would overwrite each other. */
function byShelf<One extends { id: string }>(
  list: One[],
  task: (one: One, shelf: string) => Promise<unknown>,
): Promise<void> {
  const groups = new Map<string, One[]>()
  for (const one of list) groups.set(keyOfId(one.id), [...(groups.get(keyOfId(one.id)) ?? []), one])
  return forEach(groups, async ([key, group]) => {
    const shelf = await shelfOfKey(key)
    for (const one of group) await task(one, shelf)
  })
}

export function createBatchWriter(items: Items, editor: Editor): BatchWriter {
  let lastWritten: string | undefined

  function count({ id, hits, usedAt }: Use, shelf: string): Promise<void> {
    return editor.revise(shelf, (variant) => [
      variant.head.id === id ? { ...variant, head: { ...variant.head, hits, usedAt } } : variant,
    ])
  }

  async function store(entry: Entry, shelf: string, checked: string[]): Promise<Totals> {
    const body = newKey(bodiesOfShelf(shelf))
    const siblings = (variants: Variant[]): Variant[] =>
      variants.filter(({ head }) => head.id !== entry.id)
    try {
      await items.set(body, encodeBody(entry.body))
      const variant = { head: headOf(entry), body, checked }
      const grown = await editor.edit(shelf, (variants) => [...siblings(variants), variant])
      lastWritten = body
      return grown
    } catch (error) {
      await items.remove(body)
      // The copy that it was to replace must not outlive it.
      await editor.edit(shelf, siblings)
      throw error
    }
  }

  return {
    async write({ entries, uses }, checked, room) {
      const grown = { bytes: 0, count: 0 }
      const refused: [entry: Entry, shelf: string, error: unknown][] = []
      const failures: unknown[] = []

      async function add(entry: Entry, shelf: string): Promise<void> {
        const more = await store(entry, shelf, checked)
        grown.bytes += more.bytes
        grown.count += more.count
      }

      await byShelf(uses, count)
      await byShelf(entries, (entry, shelf) =>
        add(entry, shelf).catch((error: unknown) => refused.push([entry, shelf, error])),
      )
      // One at a time, or each would free a share of its own.
      for (const [entry, shelf, error] of refused) {
        if (!isFull(error) || entry.bytes > WEB_STORAGE_BYTES) failures.push(error)
        else await room.fit(() => add(entry, shelf)).catch((last: unknown) => failures.push(last))
      }
      await room.account(grown, entries.length)
      if (failures.length) throw failures[0]
      return room.trimmed
    },
    lastWritten: () => lastWritten,
  }
}
