import type { Change } from '../../model/change.js'
import type { Bytes, EntryHead } from '../../model/entry.js'

// The database's records, as both the plain reads and the writes through Dexie see them.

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

export interface LogRow {
  revision: number
  change: Change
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
