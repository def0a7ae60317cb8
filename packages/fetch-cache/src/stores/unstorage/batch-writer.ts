import { headOf, keyOfId, type Entry, type EntryHead } from '../../model/entry.js'
import type { Batch, Use } from '../../model/store.js'
import type { Editor } from './editor.js'
import { forEach, isFull, newKey, type Items } from './items.js'
import { bodyPrefixOf, encodeBody, recordKeyOf, type StoredHead } from './records.js'
import type { Evictor } from './evictor.js'
import type { Totals } from './head-index.js'

/** Web Storage holds this much in all, as base64. Emptying it for more would be in vain. */
const WEB_STORAGE_BYTES = 5 * 1024 * 1024 * 0.75

export interface BatchWriter {
  /**
   * @param checked the open changes that the batch has been checked against
   * @returns the entries that made room
   */
  write(batch: Batch, checked: string[], evictor: Evictor): Promise<EntryHead[]>
  /** The key of the last body written. */
  lastWritten(): string | undefined
}

/** Does tasks side by side, except those of one record: they would overwrite each other. */
function byRecord<One extends { id: string }>(
  list: One[],
  task: (one: One, recordKey: string) => Promise<unknown>,
): Promise<void> {
  const groups = new Map<string, One[]>()
  for (const one of list) groups.set(keyOfId(one.id), [...(groups.get(keyOfId(one.id)) ?? []), one])
  return forEach(groups, async ([key, group]) => {
    const recordKey = await recordKeyOf(key)
    for (const one of group) await task(one, recordKey)
  })
}

export function createBatchWriter(items: Items, editor: Editor): BatchWriter {
  let lastWritten: string | undefined

  function countUse({ id, hits, usedAt }: Use, recordKey: string): Promise<void> {
    return editor.revise(recordKey, (stored) => {
      const { head } = stored
      if (head.id !== id) return [stored]
      return [{ ...stored, head: { ...head, hits: head.hits + hits, usedAt } }]
    })
  }

  async function store(entry: Entry, recordKey: string, checked: string[]): Promise<Totals> {
    const body = newKey(bodyPrefixOf(recordKey))
    const siblings = (heads: StoredHead[]): StoredHead[] =>
      heads.filter(({ head }) => head.id !== entry.id)
    try {
      await items.set(body, encodeBody(entry.body))
      const grown = await editor.edit(recordKey, (heads) => {
        const replaced = heads.find(({ head }) => head.id === entry.id)
        const hits = Math.max(entry.hits, replaced?.head.hits ?? 0)
        return [...siblings(heads), { head: { ...headOf(entry), hits }, body, checked }]
      })
      lastWritten = body
      return grown
    } catch (error) {
      await items.remove(body)
      // The copy that it was to replace must not outlive it.
      await editor.edit(recordKey, siblings)
      throw error
    }
  }

  return {
    async write({ entries, uses }, checked, evictor) {
      const grown = { bytes: 0, count: 0 }
      const refused: [entry: Entry, recordKey: string, error: unknown][] = []
      const failures: unknown[] = []
      const fail = (error: unknown): void => void failures.push(error)

      async function add(entry: Entry, recordKey: string): Promise<void> {
        const more = await store(entry, recordKey, checked)
        grown.bytes += more.bytes
        grown.count += more.count
      }

      await byRecord(entries, (entry, recordKey) =>
        add(entry, recordKey).catch((error: unknown) => refused.push([entry, recordKey, error])),
      )
      // One at a time, or each would free a share of its own.
      for (const [entry, recordKey, error] of refused) {
        if (!isFull(error) || entry.bytes > WEB_STORAGE_BYTES) fail(error)
        else await evictor.withSpace(() => add(entry, recordKey)).catch(fail)
      }
      await byRecord(uses, countUse)
      await evictor.updateTotals(grown, entries.length)
      if (failures.length) throw failures[0]
      return evictor.trimmed
    },
    lastWritten: () => lastWritten,
  }
}
