import type { Collection } from 'dexie'
import type { Change } from '../../model/change.js'
import { headOf, isHead, keyOfId, weightOf, type EntryHead } from '../../model/entry.js'
import { LOG_LENGTH, type Batch, type Reviser } from '../../model/store.js'
import type { Candidates } from '../../model/patterns/terms.js'
import { bodyId, fromRow, idsOfKey, isBodyId, type BodyRow, type HeadRow } from './rows.js'
import { toRow, TOTALS_KEY, type Tables, type Totals } from './schema.js'

// Everything here runs inside a transaction that its caller has opened.

/** Looking up this many keys one by one takes about as long as reading every head of a full store. */
const MOST_KEYS_LOOKED_UP = 500

export interface Capacity {
  version: string
  bytes: number
  count: number
}

export async function readTotals(db: Tables): Promise<Totals> {
  const [totals, last] = await Promise.all([
    db.state.get(TOTALS_KEY),
    db.log.orderBy('revision').lastKey(),
  ])
  // Readers take the revision from the log, so that is the one that counts.
  const revision = Number(last ?? 0)
  if (totals && [totals.bytes, totals.count].every(Number.isFinite)) return { ...totals, revision }
  // New, or damaged, or deleted because a full quota would not let it be updated.
  return { revision, ...sizeOf(await db.records.orderBy('rank').toArray()) }
}

function sizeOf(rows: HeadRow[]): Omit<Totals, 'revision'> {
  return { bytes: rows.reduce((sum, row) => sum + weight(row), 0), count: rows.length }
}

function weight(row: HeadRow): number {
  return Number.isFinite(row.weight) ? row.weight : 0
}

async function rowsOfKey(db: Tables, key: string): Promise<HeadRow[]> {
  const ids = await db.records
    .where('id')
    .between(...idsOfKey(key))
    .primaryKeys()
  const rows = await db.records.bulkGet(ids.filter((id) => !isBodyId(id)))
  return rows.filter((row) => row !== undefined)
}

async function rowsOfKeys(db: Tables, keys: Set<string>): Promise<HeadRow[]> {
  if (keys.size > MOST_KEYS_LOOKED_UP) {
    return (await db.records.orderBy('rank').toArray()).filter(({ id }) => keys.has(keyOfId(id)))
  }
  return (await Promise.all([...keys].map((key) => rowsOfKey(db, key)))).flat()
}

export async function findRows(db: Tables, { ranges, keys }: Candidates): Promise<HeadRow[]> {
  const found = await Promise.all([
    ...ranges.map((range) =>
      db.records
        .where('terms')
        .between(...range)
        .toArray(),
    ),
    rowsOfKeys(db, new Set(keys)),
  ])
  return [...new Map(found.flat().map((row) => [row.id, row])).values()]
}

function subtract(totals: Totals, rows: HeadRow[]): void {
  for (const row of rows) totals.bytes -= weight(row)
  totals.count -= rows.length
}

export async function deleteRows(db: Tables, rows: HeadRow[]): Promise<void> {
  await db.records.bulkDelete(rows.flatMap(({ id }) => [id, bodyId(id)]))
}

/** Deletes entries until the totals fit the capacity. */
export async function trim(db: Tables, totals: Totals, capacity: Capacity): Promise<HeadRow[]> {
  const isOver = (): boolean => totals.bytes > capacity.bytes || totals.count > capacity.count
  const trimmed: HeadRow[] = []
  const byRank = (): Collection<HeadRow, string, HeadRow | BodyRow> => db.records.orderBy('rank')
  const queues = [
    () => db.records.where('version').below(capacity.version),
    () => db.records.where('version').above(capacity.version),
    byRank,
  ]
  for (const queue of queues) {
    for (let page = Math.max(4, totals.count - capacity.count); isOver(); page *= 2) {
      const rows = await queue().limit(page).toArray()
      // These are all that is left, so totals that count rows deleted by hand are put right.
      if (queue === byRank && rows.length < page) Object.assign(totals, sizeOf(rows))
      const going = rows.filter((row) => isOver() && (subtract(totals, [row]), true))
      await deleteRows(db, going)
      for (const row of going) trimmed.push(row)
      if (rows.length < page) break
    }
  }
  return trimmed
}

export async function writeBatch(
  db: Tables,
  batch: Batch,
  capacity: Capacity,
): Promise<HeadRow[] | undefined> {
  const [totals, replaced, used] = await Promise.all([
    readTotals(db),
    db.records.bulkGet(batch.entries.map(({ id }) => id)),
    db.records.bulkGet(batch.uses.map(({ id }) => id)),
  ])
  if (totals.revision !== batch.revision) return undefined
  const heads = new Map<string, EntryHead>()
  for (const row of used) if (isHead(row)) heads.set(row.id, fromRow(row))
  batch.entries.forEach((entry, index) => {
    const hits = Math.max(entry.hits, Number(replaced[index]?.hits) || 0)
    heads.set(entry.id, { ...headOf(entry), hits })
  })
  for (const { id, hits, usedAt } of batch.uses) {
    const head = heads.get(id)
    if (head)
      heads.set(id, { ...head, hits: head.hits + hits, usedAt: Math.max(head.usedAt, usedAt) })
  }
  subtract(
    totals,
    replaced.filter((row) => row !== undefined),
  )
  for (const entry of batch.entries) totals.bytes += weightOf(entry)
  totals.count += batch.entries.length
  const bodies = batch.entries.map(({ id, body }) => ({ id: bodyId(id), body }))
  await db.records.bulkPut([...[...heads.values()].map(toRow), ...bodies])
  const trimmed = await trim(db, totals, capacity)
  await db.state.put(totals, TOTALS_KEY)
  return trimmed
}

export async function applyChange(
  db: Tables,
  change: Change,
  { candidates, revise }: Reviser,
): Promise<number> {
  const [totals, rows] = await Promise.all([readTotals(db), findRows(db, candidates)])
  const revised: HeadRow[] = []
  const deleted: HeadRow[] = []
  for (const row of rows) {
    const head = fromRow(row)
    const next = revise(head)
    if (!next) deleted.push(row)
    else if (next.state !== head.state) revised.push(toRow(next))
  }
  subtract(totals, deleted)
  // Emptying the table is quicker, and also takes damaged rows that no index leads to.
  const all = change.action === 'delete' && change.selectors.some((one) => !Object.keys(one).length)
  if (all) Object.assign(totals, sizeOf([]))
  const revision = ++totals.revision
  await Promise.all([
    all || (deleted.length && !totals.count) ? db.records.clear() : deleteRows(db, deleted),
    db.records.bulkPut(revised),
    db.log.put({ revision, change }),
    db.log.delete(revision - LOG_LENGTH),
    db.state.put(totals, TOTALS_KEY),
  ])
  return revision
}
