/** The literal pieces between the `*`s of a wildcard. One piece is an exact text. */
export type Glob = string[]

/** What each `:name` of a pattern stood for, as it is written in the URL. */
export type RouteValues = Map<string, string>

export function toGlob(text: string): Glob {
  return text.split('*')
}

/** Takes each piece at its first place, which is always right and never backtracks. */
export function globMatches(glob: Glob, text: string): boolean {
  const first = glob[0] ?? ''
  if (glob.length === 1) return text === first
  if (!text.startsWith(first)) return false
  let position = first.length
  for (const piece of glob.slice(1, -1)) {
    const found = text.indexOf(piece, position)
    if (found < 0) return false
    position = found + piece.length
  }
  return text.slice(position).endsWith(glob.at(-1) ?? '')
}

/**
 * Matches a glob in which some gaps are one path segment each. After a mismatch only the latest
 * `*` grows, since growing an earlier one could not help.
 * @param names for each gap, the name of its segment, or `''` for a `*`
 */
export function routeValues(glob: Glob, names: string[], text: string): RouteValues | undefined {
  const values: RouteValues = new Map()
  const pathEnd = `${text}?`.indexOf('?')
  let [index, position] = [0, 0]
  let wildcard: { index: number; position: number } | undefined
  for (;;) {
    const piece = glob[index] ?? ''
    const name = names[index++]
    let fits = text.startsWith(piece, position)
    position += piece.length
    if (index >= glob.length) {
      if (fits && position === text.length) return values
      fits = false
    } else if (fits && name) {
      const start = position
      while (position < pathEnd && text[position] !== '/') position++
      values.set(name, text.slice(start, position))
      fits = position > start
    } else if (fits) wildcard = { index, position }
    if (fits) continue
    if (!wildcard || ++wildcard.position > text.length) return undefined
    ;({ index, position } = wildcard)
  }
}
