import { fromBase64, toBase64 } from '../../base/base64.js'
import { hashBytes } from '../../base/hash.js'
import { encodeText } from '../../base/text.js'
import { isHead, type Bytes, type EntryHead } from '../../model/entry.js'
import { isText } from '../../base/validation.js'
import { afterLoggedChanges } from '../logged-change.js'
import type { LoggedChange } from './change-log.js'

// A record is one item, `head:<hash of a cache key>`, with the heads of all variants of that key.
// Each body is an item of its own and is never rewritten, so a head cannot be paired with another
// writer's body.

/** One entry in a record. */
export interface StoredHead {
  head: EntryHead
  /** The key of the body's item. */
  body: string
  /** The changes that were open at its writing, and that its writer had taken into account. */
  checked: string[]
}

export async function recordKeyOf(key: string): Promise<string> {
  const hash = await hashBytes(encodeText(key))
  return `head:${hash.replace(/\W/g, '_').slice(0, 28)}`
}

/** How the keys of a record's bodies start. */
export function bodyPrefixOf(recordKey: string): string {
  return `body${recordKey.slice(4)}-`
}

export function recordKeyOfBody(body: string): string {
  return `head${body.slice(4, body.indexOf('-'))}`
}

export function decodeRecord(item: unknown): StoredHead[] {
  return (Array.isArray(item) ? item : []).filter((stored: unknown) => {
    const { head, body, checked } = Object(stored)
    return isHead(head) && isText(body) && body.startsWith('body:') && Array.isArray(checked)
  })
}

/** A head as changes leave it: itself if they do not concern it, nothing if they delete it. */
export function afterChanges(stored: StoredHead, changes: LoggedChange[]): StoredHead[] {
  const unchecked = changes.filter(({ key }) => !stored.checked.includes(key))
  return withHead(
    stored,
    afterLoggedChanges(
      stored.head,
      unchecked.map(({ change }) => change),
    ),
  )
}

export function withHead(stored: StoredHead, head: EntryHead | undefined): StoredHead[] {
  return head ? [head.state === stored.head.state ? stored : { ...stored, head }] : []
}

/** As text, which every driver takes. unstorage's own encoding overflows the stack in browsers. */
export function encodeBody(bytes: Bytes): { base64: string } {
  return { base64: toBase64(bytes) }
}

export function decodeBody(item: unknown): Bytes | undefined {
  return fromBase64(Object(item).base64)
}
