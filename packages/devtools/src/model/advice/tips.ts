import type { EntrySummary } from '@fetch-cache/core'
import { toPattern } from '../routes/route-names.js'

/** What to change, ready to copy. */
export interface Fix {
  /** For the server to send. */
  header?: string
  /** For the app's `rules`. */
  rule?: string
}

export interface Tip extends Fix {
  title: string
  text: string
}

export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}

export function ruleFor(routes: string | string[], options: string): string {
  const patterns = [routes].flat().map((route) => quote(toPattern(route)))
  return `{ match: ${patterns.length > 1 ? `[${patterns.join(', ')}]` : patterns[0]}, ${options} }`
}

export const ONE_MINUTE = 'Cache-Control: max-age=60'

export const NO_HEADERS: Tip = {
  title: 'The server sends no cache headers',
  text: 'Without a lifetime a response is stale on arrival, so the default strategy asks the server every time. Send this header, or set defaultTtlMs in a rule.',
  header: ONE_MINUTE,
}

export const NO_CACHE: Tip = {
  title: 'The server sends Cache-Control: no-cache',
  text: 'It asks for a check before each use, so the default strategy asks the server every time. Send a lifetime in its place, or set ttlMs in a rule.',
  header: ONE_MINUTE,
}

export const NO_TIME: Tip = {
  title: 'The server’s lifetime is over on arrival',
  text: 'With max-age=0, a past Expires or a high Age, the default strategy asks the server every time. Send a longer lifetime, or set ttlMs in a rule.',
  header: ONE_MINUTE,
}

export const HIDDEN_ETAG: Tip = {
  title: 'No ETag is visible through CORS',
  text: 'This costs no hits, since the browser still revalidates with a hidden one. Expose it if the app must read it, as for If-Match.',
  header: 'Access-Control-Expose-Headers: ETag',
}

export const HIDDEN_LINK: Tip = {
  title: 'No Link header is visible through CORS',
  text: 'These URLs are pages of a list. If the server names the next page in Link, useInfiniteCachedQuery cannot follow it until the header is exposed.',
  header: 'Access-Control-Expose-Headers: Link',
}

/** Why the server's headers leave an entry no time to be fresh, if they do. */
export function whyNeverFresh({ expiresBy, expiresAt, storedAt }: EntrySummary): Tip | undefined {
  if (expiresBy === 'none') return NO_HEADERS
  if (expiresBy === 'no-cache') return NO_CACHE
  return /max-?age|expires/.test(expiresBy) && expiresAt <= storedAt ? NO_TIME : undefined
}

/** The option that gives hits in spite of one of those. */
export function lifetimeOption(tip: Tip): string {
  return `${tip === NO_HEADERS ? 'defaultTtlMs' : 'ttlMs'}: 60_000`
}
