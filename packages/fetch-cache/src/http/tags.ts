import { splitList, splitQuotedList, type FieldReader } from './fields.js'

/** The strings of a structured list (RFC 9651), without their parameters, as RFC 9875 has them. */
export function parseGroups(value: string | null): string[] {
  return splitQuotedList(value).flatMap(
    (member) => /^"((?:[^"\\]|\\["\\])*)"(;|$)/.exec(member)?.[1]?.replace(/\\(.)/g, '$1') ?? [],
  )
}

/** The tags that a server gave its response. */
export function tagsOf(response: FieldReader): string[] {
  return [...splitList(response.get('cache-tag')), ...parseGroups(response.get('cache-groups'))]
}
