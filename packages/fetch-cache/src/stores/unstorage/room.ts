import { weightOf, type EntryHead } from '../../model/entry.js'
import type { StoreHost } from '../../model/store.js'
import { forEach, isFull, type Items } from './items.js'
import type { Placed, Shelves, Totals } from './shelves.js'

/** Keeps one operation within the cache's limits and the storage's own. */
export interface Room {
  /** The entries that have made room. */
  trimmed: EntryHead[]
  /** Does a write, and while the storage is full deletes entries and does it again. */
  fit<T>(write: () => Promise<T>): Promise<T>
  /** Adds to the stored totals, and trims if they are over the limits. */
  account(grown: Totals, writes: number): Promise<void>
}

export interface RoomParts {
  items: Items
  shelves: Shelves
  remove(variant: Placed): Promise<unknown>
}

export function createRoom({ items, shelves, remove }: RoomParts, host: StoreHost): Room {
  const limit = { bytes: host.limits.storeBytes, count: host.limits.entries }
  const trimmed: EntryHead[] = []
  const isOver = (totals: Totals, most: Totals): boolean =>
    totals.bytes > most.bytes || totals.count > most.count

  /** @returns whether anything went */
  async function trim(share = 1): Promise<boolean> {
    await shelves.survey()
    const totals = shelves.totals()
    const most = { ...limit, bytes: Math.min(limit.bytes, totals.bytes * share) }
    const going = new Map<string, Placed[]>()
    for (const variant of isOver(totals, most) ? shelves.byRank(host.version) : []) {
      if (!isOver(totals, most)) break
      totals.bytes -= weightOf(variant.head)
      totals.count--
      going.set(variant.shelf, [...(going.get(variant.shelf) ?? []), variant])
      trimmed.push(variant.head)
    }
    await forEach(going.values(), async (variants) => {
      for (const variant of variants) await remove(variant)
    })
    return going.size > 0
  }

  async function fit<T>(write: () => Promise<T>, share = 0.75): Promise<T> {
    try {
      return await write()
    } catch (error) {
      // The last share is 0, so this ends even if deleting has no effect.
      if (!isFull(error) || share < 0 || !(await trim(share))) throw error
      return fit(write, share - 0.25)
    }
  }

  return {
    trimmed,
    fit,
    async account(grown, writes) {
      // A running sum spares a survey at each start. Deletions leave it too high and processes that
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
        totals = { ...shelves.totals(), writes: 0 }
      }
      await fit(() => items.set('totals', totals))
    },
  }
}
