import { fromBase64, toBase64 } from '../../base/base64.js'
import { hashBytes } from '../../base/hash.js'
import { isHead, type Bytes, type EntryHead } from '../../model/entry.js'
import { afterEffects } from '../../consistency/journal.js'
import { isText } from '../../base/validation.js'
import type { Logged } from './log.js'

/**
 * One entry in a shelf: the item that has the heads of one key's variants. Each body is an item of
 * its own and is never rewritten, so a head cannot be paired with another writer's body.
 */
export interface Variant {
  head: EntryHead
  /** The key of the body's item. */
  body: string
  /** The changes that were open at its writing, and that its writer had taken into account. */
  checked: string[]
}

export async function shelfOfKey(key: string): Promise<string> {
  const hash = await hashBytes(new TextEncoder().encode(key))
  return `head:${hash.replace(/\W/g, '_').slice(0, 28)}`
}

/** How the keys of a shelf's bodies start. */
export function bodiesOfShelf(shelf: string): string {
  return `body${shelf.slice(4)}-`
}

export function shelfOfBody(body: string): string {
  return `head${body.slice(4, body.indexOf('-'))}`
}

export function decodeShelf(item: unknown): Variant[] {
  return (Array.isArray(item) ? item : []).filter((variant: unknown) => {
    const { head, body, checked } = Object(variant)
    return isHead(head) && isText(body) && body.startsWith('body:') && Array.isArray(checked)
  })
}

/** A variant as changes leave it: itself if they do not concern it, nothing if they delete it. */
export function afterChanges(variant: Variant, changes: Logged[]): Variant[] {
  const unchecked = changes.filter(({ key }) => !variant.checked.includes(key))
  return withHead(
    variant,
    afterEffects(
      variant.head,
      unchecked.map(({ change }) => change),
    ),
  )
}

export function withHead(variant: Variant, head: EntryHead | undefined): Variant[] {
  return head ? [head.state === variant.head.state ? variant : { ...variant, head }] : []
}

/** As text, which every driver takes. unstorage's own encoding overflows the stack in browsers. */
export function encodeBody(bytes: Bytes): { base64: string } {
  return { base64: toBase64(bytes) }
}

export function decodeBody(item: unknown): Bytes | undefined {
  return fromBase64(Object(item).base64)
}
