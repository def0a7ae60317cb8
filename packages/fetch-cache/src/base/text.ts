// UTF-8, also where `TextDecoder` and `TextEncoder` are missing: in Jest's jsdom and React Native.
import { toBinaryString } from './base64.js'

let decoder: TextDecoder | undefined

export function decodeText(bytes: Uint8Array): string {
  if (globalThis.TextDecoder) return (decoder ??= new TextDecoder()).decode(bytes)
  return toBinaryString(bytes)
    .replace(/[\x80-\xff][\x80-\xbf]*/g, (character) => {
      try {
        return decodeURIComponent(escape(character))
      } catch {
        return '\ufffd'
      }
    })
    .replace(/^\ufeff/, '')
}

export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  if (globalThis.TextEncoder) return new TextEncoder().encode(text)
  const wellFormed = text.replace(/[\ud800-\udfff]/gu, '\ufffd')
  return Uint8Array.from(unescape(encodeURIComponent(wellFormed)), (byte) => byte.charCodeAt(0))
}
