import { Dexie, type Table } from 'dexie'
import type { Change } from '../../model/change.js'
import { PRIORITIES, weightOf, type Bytes, type EntryHead } from '../../model/entry.js'
import { termsOf } from '../../model/patterns/terms.js'

/** A head with the fields that IndexedDB indexes or adds up. */
export interface HeadRow extends EntryHead {
  terms: string[]
  /** The order of eviction. */
  rank: [priority: number, usedAt: number]
  weight: number
}

export interface BodyRow {
  /** See `bodyId`. */
  id: string
  body: Bytes
}

export interface Totals {
  revision: number
  bytes: number
  count: number
}

export const TOTALS_KEY = 'totals'

export interface Tables {
  /**
   * Each head is followed by its body, so that one request reads both. Bodies have none of the
   * indexed fields, so listing, invalidating and trimming, which go by index, never read one.
   */
  records: Table<HeadRow, string, HeadRow | BodyRow>
  log: Table<{ revision: number; change: Change }, number>
  state: Table<Totals, string>
}

export function defineTables(name: string): Dexie {
  // Dexie's own query cache and automatic reopening would hide what the cache must see.
  const db = new Dexie(name, { autoOpen: false, cache: 'disabled' })
  db.version(1).stores({
    records: 'id, *terms, rank, version',
    log: 'revision',
    state: '',
  })
  return db
}

export function toRow(head: EntryHead): HeadRow {
  const rank: HeadRow['rank'] = [PRIORITIES.indexOf(head.priority), head.usedAt]
  return { ...head, terms: termsOf(head), rank, weight: weightOf(head) }
}

export function fromRow({
  terms: _terms,
  rank: _rank,
  weight: _weight,
  ...head
}: HeadRow): EntryHead {
  return head
}

/** The bounds of the ids of a key's variants: a line break follows the key, and `\v` is next. */
export function idsOfKey(key: string): [from: string, to: string] {
  return [`${key}\n`, `${key}\v`]
}

/** Sorts right after its head's id, which is JSON and so holds no NUL. */
export function bodyId(id: string): string {
  return `${id}\0`
}

export function isBodyId(id: string): boolean {
  return id.endsWith('\0')
}
