import { isObject, refuse } from '../base/validation.js'
import { fromBase64, toBase64 } from '../base/base64.js'
import { damagedField, FORMAT, type Entry } from './entry.js'

/** A cache's entries as plain JSON. Keep it whole: what an entry holds is not public API. */
export interface Snapshot {
  type: 'fetch-cache-snapshot'
  format: number
  entries: { url: string; method: string; status: number; body: string }[]
}

const TYPE = 'fetch-cache-snapshot'

/** A value as JSON carries it, so that what is checked is what is kept. */
function copyOf(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value))
  } catch {
    return undefined
  }
}

export function toSnapshot(entries: Entry[]): Snapshot {
  const encoded = entries.map((entry) => ({ ...entry, body: toBase64(entry.body) }))
  return JSON.parse(JSON.stringify({ type: TYPE, format: FORMAT, entries: encoded }))
}

/** A snapshot's entries, or a `TypeError` that names the first thing wrong with it. */
export function fromSnapshot(snapshot: unknown): Entry[] {
  if (!isObject(snapshot)) refuse('snapshot', 'an object that snapshot() gave', snapshot)
  const { type, format, entries } = snapshot
  if (type !== TYPE) refuse('snapshot.type', `"${TYPE}"`, type)
  if (format !== FORMAT) refuse('snapshot.format', `${FORMAT}, which this version reads`, format)
  if (!Array.isArray(entries)) refuse('snapshot.entries', 'an array', entries)
  return Array.from(entries, (given: unknown, index) => {
    const name = `snapshot.entries[${index}]`
    const record = copyOf(given)
    if (!isObject(record)) refuse(name, 'an object of plain JSON', given)
    const body = fromBase64(record.body)
    const field = damagedField(record) ?? (body?.length === record.bytes ? undefined : 'body')
    if (field || !body) refuse(`${name}.${field}`, 'as snapshot() wrote it', record[field ?? ''])
    return { ...record, body } as Entry
  })
}
