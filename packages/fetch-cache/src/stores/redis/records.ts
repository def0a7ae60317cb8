import { createHash } from 'node:crypto'
import { deltaMs, directivesOf } from '../../http/cache-control.js'
import { isChange, type Change } from '../../model/change.js'
import { headOf, isHead, PRIORITIES, weightOf } from '../../model/entry.js'
import type { Entry, EntryHead } from '../../model/entry.js'
import type { Log, Use } from '../../model/store.js'
import { termsOf, type Candidates } from '../../model/patterns/terms.js'
import { afterLoggedChanges } from '../logged-change.js'

// What goes into the script, and what comes out of it.

/** Bounds as ZRANGEBYLEX takes them. */
export interface Range {
  from: string
  to: string
}

/** Id, head, state, hits, time of last use, the revision at its writing, and maybe the body. */
export type Row = (Buffer | null)[]
export type LogReply = [revision: number, changes: Buffer[]]

export interface OpenChange {
  revision: number
  change: Change
}

const LONGEST_TTL_MS = 10 * 365 * 86_400_000

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url')
}

/** ASCII without spaces, which sorts in Redis as the text does in JavaScript. */
export function sortable(text: string): string {
  return text.replace(/[^"-}]/g, (unit) => {
    const hex = unit.charCodeAt(0).toString(16).padStart(4, '0')
    return (unit < '"' ? '!' : '~') + hex
  })
}

export function rangeOfKey(key: string): Range {
  const start = `k${digest(key)}`
  return { from: `[${start} `, to: `(${start}!` }
}

export function rangesOf({ ranges, keys }: Candidates): Range[] {
  const all = [
    ...ranges.map(([from, to]) => ({ from: `[t${sortable(from)}`, to: `(t${sortable(to)}` })),
    ...keys.map(rangeOfKey),
  ]
  // The writes of a burst have many paths above them in common.
  return [...new Map(all.map((range) => [`${range.from} ${range.to}`, range])).values()]
}

/** Other versions go first, then all by rank. */
export function evictionOrder(version: string): Range[] {
  const own = `v${sortable(version)}`
  return [
    { from: '[v', to: `(${own} ` },
    { from: `[${own}!`, to: '(w' },
    { from: '[r', to: '(s' },
  ]
}

export function encodeUse({ id, hits, usedAt }: Use): Record<string, string> & { id: string } {
  const hash = digest(id)
  const recency = `${usedAt.toFixed(3).padStart(20, '0')} ${hash}`
  return { id: hash, hits: String(hits), usedAt: String(usedAt), recency }
}

/** An entry stays while it is fresh, and then while it may be served stale or revalidated. */
function timeToLive(head: EntryHead, keepStaleMs: number): number {
  const directives = directivesOf(new Headers(head.headers))
  const windows = ['stale-while-revalidate', 'stale-if-error'].map(
    (name) => deltaMs(directives.get(name)) ?? 0,
  )
  const ttl = Math.max(0, head.lifetimeMs - head.initialAgeMs) + Math.max(keepStaleMs, ...windows)
  return Math.min(Math.ceil(ttl) || 1, LONGEST_TTL_MS)
}

export function encodeEntry(entry: Entry, keepStaleMs: number): object {
  const { id, recency, hits, usedAt } = encodeUse(entry)
  const values = [
    `k${digest(entry.key)}`,
    `v${sortable(entry.version)}`,
    ...termsOf(entry).map((term) => `t${sortable(term)}`),
  ]
  return {
    id,
    hits,
    usedAt,
    head: JSON.stringify(headOf(entry)),
    members: values.map((value) => `${value} ${id}`),
    rank: `r${PRIORITIES.indexOf(entry.priority)}${recency}`,
    weight: weightOf(entry),
    ttl: timeToLive(entry, keepStaleMs),
  }
}

/** The notice makes the others read the log if the change's own message does not follow. */
export function encodeChange(change: Change): object {
  const { id } = change
  return {
    text: JSON.stringify(change),
    notice: JSON.stringify({ logged: id }),
    // The part of the text by which the script finds this change in the log.
    idField: JSON.stringify({ id }).slice(1, -1),
  }
}

export function parse(text: Buffer | string | null | undefined): unknown {
  try {
    return JSON.parse(String(text))
  } catch {
    return undefined
  }
}

export function decodeLog([revision, changes]: LogReply): Log {
  return { revision, changes: changes.map(parse).filter(isChange) }
}

/** From a hash's fields and values in turn. A value starts with 15 digits of time. */
export function decodeOpen(reply: Buffer[]): OpenChange[] {
  return reply.flatMap((value, at) => {
    const change = at % 2 && parse(value.subarray(15))
    return isChange(change) ? { revision: Number(String(reply[at - 1])), change } : []
  })
}

export function writtenAt(row: Row): number {
  return Number(String(row[5]))
}

/** A row's head as the open changes leave it. `undefined` if it is gone or damaged. */
export function decodeHead(row: Row, open: OpenChange[] = []): EntryHead | undefined {
  const [, text, state, hits, usedAt] = row
  const head: unknown = {
    ...Object(parse(text)),
    ...(state && { state: String(state) }),
    ...(hits && { hits: Number(String(hits)), usedAt: Number(String(usedAt)) }),
  }
  if (!isHead(head)) return undefined
  const since = open.filter(({ revision }) => revision > writtenAt(row))
  return afterLoggedChanges(
    head,
    since.map(({ change }) => change),
  )
}
