import { weightOf, type EntryHead } from '../../model/entry.js'
import type { StoreHost } from '../../model/store.js'
import { forEach, isFull, type Items } from './items.js'
import type { LocatedHead, HeadIndex, Totals } from './head-index.js'

/** Keeps one operation within the cache's limits and the storage's own. */
export interface Evictor {
  /** The entries that have made room. */
  trimmed: EntryHead[]
  /** Does a write, and while the storage is full deletes entries and does it again. */
  withSpace<T>(write: () => Promise<T>): Promise<T>
  /** Adds to the stored totals, and trims if they are over the limits. */
  updateTotals(grown: Totals, writes: number): Promise<void>
}

export interface EvictorParts {
  items: Items
  index: HeadIndex
  remove(stored: LocatedHead): Promise<unknown>
}

export function createEvictor({ items, index, remove }: EvictorParts, host: StoreHost): Evictor {
  const limit = { bytes: host.limits.storeBytes, count: host.limits.entries }
  const trimmed: EntryHead[] = []
  const isOver = (totals: Totals, most: Totals): boolean =>
    totals.bytes > most.bytes || totals.count > most.count

  /**
   * Deletes entries until the limits hold, and at most this share of today's bytes is left.
   * @returns whether anything was deleted
   */
  async function trim(share = 1): Promise<boolean> {
    await index.refresh()
    const totals = index.totals()
    const most = { ...limit, bytes: Math.min(limit.bytes, totals.bytes * share) }
    const going = new Map<string, LocatedHead[]>()
    for (const stored of isOver(totals, most) ? index.byRank(host.version) : []) {
      if (!isOver(totals, most)) break
      totals.bytes -= weightOf(stored.head)
      totals.count--
      going.set(stored.recordKey, [...(going.get(stored.recordKey) ?? []), stored])
      trimmed.push(stored.head)
    }
    await forEach(going.values(), async (heads) => {
      for (const stored of heads) await remove(stored)
    })
    return going.size > 0
  }

  async function withSpace<T>(write: () => Promise<T>, share = 0.75): Promise<T> {
    try {
      return await write()
    } catch (error) {
      // The last share is 0, so this ends even if deleting has no effect.
      if (!isFull(error) || share < 0 || !(await trim(share))) throw error
      return withSpace(write, share - 0.25)
    }
  }

  return {
    trimmed,
    withSpace,
    async updateTotals(grown, writes) {
      // A running sum saves reading every record at each start. Deletions leave it too high and processes that
      // overwrite each other too low, so it is taken anew whenever a quarter has been written.
      const old = Object(await items.get('totals'))
      let totals = {
        bytes: old.bytes + grown.bytes,
        count: old.count + grown.count,
        writes: old.writes + writes,
      }
      const isSound = Object.values(totals).every(Number.isFinite)
      if (!isSound || isOver(totals, limit) || totals.writes > 50 + totals.count / 4) {
        await trim()
        totals = { ...index.totals(), writes: 0 }
      }
      await withSpace(() => items.set('totals', totals))
    },
  }
}
