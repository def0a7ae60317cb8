import type { EntrySummary } from '@fetch-cache/core'
import { formatSpan } from './format.js'

function directive(headers: Headers, name: string): string {
  const written = new RegExp(`\\b${name}\\s*=[^,]*`, 'i').exec(headers.get('cache-control') ?? '')
  return `the server sent Cache-Control: ${written?.[0].trim() ?? name}`
}

function cause({ expiresBy }: EntrySummary, headers: Headers, lifetime: string): string {
  switch (expiresBy) {
    case 'max-age':
    case 's-maxage':
      return directive(headers, expiresBy)
    case 'expires':
      return `the server sent Expires: ${headers.get('expires')}`
    case 'heuristic':
      return 'the server gave no lifetime, so it gets a tenth of the time since Last-Modified'
    case 'ttl':
      return `the app’s ttlMs option gives it ${lifetime}, whatever the server says`
    case 'default-ttl':
      return `the server gave no lifetime, and the app’s defaultTtlMs option gives it ${lifetime}`
    default:
      return `its lifetime was set by ${expiresBy}`
  }
}

/** One sentence on why an entry is fresh or stale, and what decided that. */
export function explainFreshness(entry: EntrySummary, headers: Headers, now: number): string {
  const { invalidated, expiresBy, expiresAt, storedAt } = entry
  if (invalidated) return 'Invalidated, so it is not served again until the server confirms it.'
  if (expiresBy === 'soft-invalidation') return 'Stale, because a soft invalidation expired it.'
  if (expiresBy === 'no-cache') {
    return 'Always stale, because the server sent Cache-Control: no-cache, which asks for a check before each use.'
  }
  if (expiresBy === 'none') {
    return 'Stale since it arrived, because the server gave no lifetime in Cache-Control or Expires.'
  }
  const why = cause(entry, headers, formatSpan(expiresAt - storedAt))
  // Rounded up, so that a fresh entry never has "0 s" left.
  if (now < expiresAt)
    return `Fresh for another ${formatSpan(expiresAt - now + 999)}, because ${why}.`
  if (expiresAt > storedAt)
    return `Stale for ${formatSpan(now - expiresAt)}, because its lifetime ran out: ${why}.`
  const aged = storedAt - expiresAt >= 1000 && /max-?age/.test(expiresBy) && !/=\W?0\W?$/.test(why)
  return `Stale since it arrived, because ${why}${aged ? ' and it was older than that already' : ''}.`
}
