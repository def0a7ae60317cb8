import { PRIORITIES, weightOf, type EntryHead } from '../../model/entry.js'
import { termsOf, type Candidates } from '../../model/patterns/terms.js'
import { forEach, timeOf, type Items } from './items.js'
import { decodeShelf, shelfOfBody, type Variant } from './records.js'

/** A body that has no head after this long was left by a writer that died or was overwritten. */
const ORPHANED_AFTER_MS = 60_000

export interface Totals {
  bytes: number
  count: number
}

export interface Placed extends Variant {
  shelf: string
}

/** The stored heads, and what this process knows of them. Its caller runs one call at a time. */
export interface Shelves {
  /** Reads a shelf, and stores what `edit` makes of it. @returns by how much the totals grew */
  edit(shelf: string, edit: (variants: Variant[]) => Variant[]): Promise<Totals>
  /**
   * Learns what is stored. Every write makes a new body key, so after the first time only the
   * shelves that others have written are read.
   */
  survey(): Promise<void>
  totals(): Totals
  /** The shelves that held candidates at the last survey. */
  find(candidates: Candidates): string[]
  /** All that the last survey found, in the order of eviction. */
  byRank(version: string): Placed[]
}

export function isCandidate(head: EntryHead, { keys, ranges }: Candidates): boolean {
  return (
    keys.includes(head.key) ||
    termsOf(head).some((term) => ranges.some(([from, to]) => from <= term && term < to))
  )
}

function totalsOf(variants: Variant[]): Totals {
  return {
    bytes: variants.reduce((sum, { head }) => sum + weightOf(head), 0),
    count: variants.length,
  }
}

export function createShelves(items: Items): Shelves {
  const known = new Map<string, Variant[]>()

  function note(shelf: string, variants: Variant[]): void {
    if (variants.length) known.set(shelf, variants)
    else known.delete(shelf)
  }

  async function edit(shelf: string, change: (variants: Variant[]) => Variant[]): Promise<Totals> {
    const item = await items.get(shelf)
    const before = decodeShelf(item)
    const after = change(before)
    if (!after.length) {
      if (item !== null) await items.remove(shelf)
    } else if (after.length !== before.length || after.some((one, at) => one !== before[at])) {
      await items.set(shelf, after)
    }
    note(shelf, after)
    for (const { body } of before) {
      if (!after.some((kept) => kept.body === body)) await items.remove(body)
    }
    const [old, next] = [totalsOf(before), totalsOf(after)]
    return { bytes: next.bytes - old.bytes, count: next.count - old.count }
  }

  const isShelved = (body: string): boolean =>
    !!known.get(shelfOfBody(body))?.some((variant) => variant.body === body)

  return {
    edit,
    async survey() {
      const keys = new Set(await items.keys())
      const due = new Set<string>()
      const strangers: string[] = []
      for (const [shelf, variants] of known) {
        if (!keys.has(shelf) || variants.some(({ body }) => !keys.has(body))) due.add(shelf)
      }
      for (const key of keys) {
        if (key.startsWith('head:') && !known.has(key)) due.add(key)
        if (key.startsWith('body:') && !isShelved(key)) strangers.push(key)
      }
      for (const body of strangers) due.add(shelfOfBody(body))
      const isOld = (body: string): boolean => Date.now() - timeOf(body) > ORPHANED_AFTER_MS
      await forEach(due, async (shelf) => {
        const item = await items.get(shelf)
        note(shelf, decodeShelf(item))
        // If another process is rewriting it just now, an old copy might be in it.
        if (item !== null && !known.has(shelf)) await items.remove(shelf)
      })
      await forEach(
        strangers.filter((body) => !isShelved(body) && isOld(body)),
        items.remove,
      )
    },
    totals: () => totalsOf([...known.values()].flat()),
    find: (candidates) =>
      [...known].flatMap(([shelf, variants]) =>
        variants.some(({ head }) => isCandidate(head, candidates)) ? shelf : [],
      ),
    byRank(version) {
      const rank = ({ head }: Variant): number =>
        head.version === version ? PRIORITIES.indexOf(head.priority) : -1
      return [...known]
        .flatMap(([shelf, variants]) => variants.map((variant) => ({ ...variant, shelf })))
        .sort((one, other) => rank(one) - rank(other) || one.head.usedAt - other.head.usedAt)
    },
  }
}
