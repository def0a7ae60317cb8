import { splitQuotedList, type FieldReader } from './fields.js'

/** Directives by lower-case name. One without an argument has the value `''`. */
export type Directives = ReadonlyMap<string, string>

const DIRECTIVE = /(?:[^,;"]+|"(?:[^"\\]+|\\.?)*"?)+/gs

/** Several rules read each response's directives in turn, so the last result is kept. */
let last: [value: string | null, Directives] | undefined

/**
 * RFC 9111 §5.2. Of repeated directives the first counts (§4.2.1), except that a bare `no-cache`
 * outranks one that names fields. Some servers put `;` between directives, which browsers forgive.
 */
export function parseCacheControl(value: string | null): Directives {
  if (last?.[0] === value) return last[1]
  const directives = new Map<string, string>()
  for (const member of splitQuotedList(value, DIRECTIVE)) {
    const [name = '', ...argument] = member.split('=')
    const key = name.toLowerCase()
    const text = argument.join('=').replace(/^"(.*)"$/s, '$1')
    if (!directives.has(key) || (key === 'no-cache' && !text)) directives.set(key, text)
  }
  last = [value, directives]
  return directives
}

/** A message's `Cache-Control`. Without one, `Pragma: no-cache` counts, as it does in browsers. */
export function directivesOf(headers: FieldReader): Directives {
  return parseCacheControl(
    headers.get('cache-control') ?? headers.get('pragma')?.match(/no-cache/i)?.[0] ?? null,
  )
}

/** Delta-seconds (§1.2.2) in milliseconds. An invalid value is 0, which means stale (§4.2.1). */
export function deltaMs(value: string | undefined): number | undefined {
  if (value === undefined) return undefined
  return /^\d+$/.test(value) ? Math.min(Number(value), 2 ** 31) * 1000 : 0
}
