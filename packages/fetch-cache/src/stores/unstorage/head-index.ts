import { PRIORITIES, weightOf, type EntryHead } from '../../model/entry.js'
import { termsOf, type Candidates } from '../../model/patterns/terms.js'
import { forEach, timeOf, type Items } from './items.js'
import { decodeRecord, recordKeyOfBody, type StoredHead } from './records.js'

/** A body that has no head after this long was left by a writer that died or was overwritten. */
const ORPHANED_AFTER_MS = 60_000

export interface Totals {
  bytes: number
  count: number
}

export interface LocatedHead extends StoredHead {
  recordKey: string
}

/** The stored heads, and what this process knows of them. Its caller runs one call at a time. */
export interface HeadIndex {
  /** Reads a record, and stores what `edit` makes of it. @returns by how much the totals grew */
  edit(recordKey: string, edit: (heads: StoredHead[]) => StoredHead[]): Promise<Totals>
  /**
   * Learns what is stored. Every write makes a new body key, so after the first time only the
   * records that others have written are read.
   */
  refresh(): Promise<void>
  totals(): Totals
  /** The records that held candidates at the last refresh. */
  find(candidates: Candidates): string[]
  /** All that the last refresh found, in the order of eviction. */
  byRank(version: string): LocatedHead[]
}

export function isCandidate(head: EntryHead, { keys, ranges }: Candidates): boolean {
  return (
    keys.includes(head.key) ||
    termsOf(head).some((term) => ranges.some(([from, to]) => from <= term && term < to))
  )
}

function totalsOf(heads: StoredHead[]): Totals {
  return {
    bytes: heads.reduce((sum, { head }) => sum + weightOf(head), 0),
    count: heads.length,
  }
}

export function createHeadIndex(items: Items): HeadIndex {
  const known = new Map<string, StoredHead[]>()

  function remember(recordKey: string, heads: StoredHead[]): void {
    if (heads.length) known.set(recordKey, heads)
    else known.delete(recordKey)
  }

  async function edit(
    recordKey: string,
    change: (heads: StoredHead[]) => StoredHead[],
  ): Promise<Totals> {
    const item = await items.get(recordKey)
    const before = decodeRecord(item)
    const after = change(before)
    if (!after.length) {
      if (item !== null) await items.remove(recordKey)
    } else if (after.length !== before.length || after.some((one, at) => one !== before[at])) {
      await items.set(recordKey, after)
    }
    remember(recordKey, after)
    for (const { body } of before) {
      if (!after.some((kept) => kept.body === body)) await items.remove(body)
    }
    const [old, next] = [totalsOf(before), totalsOf(after)]
    return { bytes: next.bytes - old.bytes, count: next.count - old.count }
  }

  const hasHead = (body: string): boolean =>
    !!known.get(recordKeyOfBody(body))?.some((stored) => stored.body === body)

  return {
    edit,
    async refresh() {
      const keys = new Set(await items.keys())
      const due = new Set<string>()
      const unknownBodies: string[] = []
      for (const [recordKey, heads] of known) {
        if (!keys.has(recordKey) || heads.some(({ body }) => !keys.has(body))) due.add(recordKey)
      }
      for (const key of keys) {
        if (key.startsWith('head:') && !known.has(key)) due.add(key)
        if (key.startsWith('body:') && !hasHead(key)) unknownBodies.push(key)
      }
      for (const body of unknownBodies) due.add(recordKeyOfBody(body))
      const isOld = (body: string): boolean => Date.now() - timeOf(body) > ORPHANED_AFTER_MS
      await forEach(due, async (recordKey) => {
        const item = await items.get(recordKey)
        remember(recordKey, decodeRecord(item))
        // It cannot be read, so changes would pass it by. If another process is only halfway
        // through rewriting it, an outdated copy would then come back.
        if (item !== null && !known.has(recordKey)) await items.remove(recordKey)
      })
      await forEach(
        unknownBodies.filter((body) => !hasHead(body) && isOld(body)),
        items.remove,
      )
    },
    totals: () => totalsOf([...known.values()].flat()),
    find: (candidates) =>
      [...known].flatMap(([recordKey, heads]) =>
        heads.some(({ head }) => isCandidate(head, candidates)) ? recordKey : [],
      ),
    byRank(version) {
      const rank = ({ head }: StoredHead): number =>
        head.version === version ? PRIORITIES.indexOf(head.priority) : -1
      return [...known]
        .flatMap(([recordKey, heads]) => heads.map((stored) => ({ ...stored, recordKey })))
        .sort((one, other) => rank(one) - rank(other) || one.head.usedAt - other.head.usedAt)
    },
  }
}
