import { splitQuotedList, type FieldReader } from './fields.js'

/** Directives by lower-case name. One without an argument has the value `''`. */
export type Directives = ReadonlyMap<string, string>

/** Several rules read each response's directives in turn, so the last result is kept. */
let last: [value: string | null, Directives] | undefined

/** RFC 9111 §5.2. Of repeated directives the first counts (§4.2.1). */
export function parseCacheControl(value: string | null): Directives {
  if (last?.[0] === value) return last[1]
  const directives = new Map<string, string>()
  for (const member of splitQuotedList(value)) {
    const [name = '', ...argument] = member.split('=')
    const key = name.toLowerCase()
    if (!directives.has(key)) directives.set(key, argument.join('=').replace(/^"(.*)"$/s, '$1'))
  }
  last = [value, directives]
  return directives
}

export function directivesOf(headers: FieldReader): Directives {
  return parseCacheControl(headers.get('cache-control'))
}

/** Delta-seconds (§1.2.2) in milliseconds. An invalid value is 0, which means stale (§4.2.1). */
export function deltaMs(value: string | undefined): number | undefined {
  if (value === undefined) return undefined
  return /^\d+$/.test(value) ? Math.min(Number(value), 2 ** 31) * 1000 : 0
}
