// Carries what a rule's `match` caught into its `invalidates` and `tags`. A value goes into the
// parsed pattern, never into its text, so a `*` or `:name` in a URL stays literal.
import type { Glob, RouteValues } from './glob.js'
import type { Selector } from './selector.js'
import { decodePart } from './url.js'

/** A tag or a query's value with each `:name` that was caught replaced by its decoded value. */
export function fillText(text: string, values: RouteValues): string {
  return text.replace(/:(\w+)/g, (whole, name: string) => decodePart(values.get(name) ?? whole))
}

/** A selector in which each `:name` that was caught stands for its value alone. */
export function fillSelector(selector: Selector, values: RouteValues): Selector {
  const { tag, query, segments } = selector
  const filled: Selector = {
    ...selector,
    tag: tag && fillText(tag, values),
    query: query?.map(([name, value]) => [name, value.map((piece) => fillText(piece, values))]),
  }
  if (!segments) return filled
  const field = selector.address ? 'address' : 'path'
  const glob: Glob = []
  selector[field]?.forEach((piece, index) => {
    const value = values.get(segments[index - 1] ?? '')
    glob.push(value === undefined ? piece : `${glob.pop()}${value}${piece}`)
  })
  return { ...filled, [field]: glob, segments: segments.filter((name) => !values.has(name)) }
}
