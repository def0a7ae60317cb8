import { dropOldest } from './bounded.js'
import { toBase64 } from './base64.js'
import { encodeText } from './text.js'

const REMEMBERED = 64
const recent = new Map<string, string | Promise<string>>()

/** SHA-256, in base64. */
export async function hashBytes(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // A page served over plain http has no `crypto.subtle`.
  const digest = globalThis.crypto?.subtle
    ? await crypto.subtle.digest('SHA-256', bytes)
    : (await import('./sha256.js')).sha256(bytes)
  return toBase64(new Uint8Array(digest))
}

/** SHA-256 of a text. A recent one, such as the current token, is answered without waiting. */
export function hashText(text: string): string | Promise<string> {
  let hash = text && recent.get(text)
  if (hash === undefined) {
    hash = hashBytes(encodeText(text))
    hash.then(
      (value) => recent.has(text) && recent.set(text, value),
      () => recent.delete(text),
    )
    dropOldest(recent.set(text, hash), REMEMBERED)
  }
  return hash
}

/** A quick 64-bit hash that tells texts apart, where nobody gains by a collision. `''` stays `''`. */
export function fingerprint(text: string): string {
  let [low, high] = [0x811c9dc5, 0x1505]
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193)
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x85ebca6b)
  }
  return text && `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`
}
