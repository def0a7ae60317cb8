import type { Target } from '../public/pattern.js'

/** The literal pieces between the `*`s of a wildcard. One piece is an exact text. */
export type Glob = string[]

/**
 * One alternative of a pattern. Every field that is set must match, so `{}` selects all.
 * But for `test` it is plain JSON, and can be stored and sent to other tabs.
 */
export interface Selector {
  origin?: Glob
  path?: Glob
  /** Origin and path as one text. */
  address?: Glob
  query?: [name: Glob, value: Glob][]
  url?: string
  regex?: [source: string, flags: string]
  tag?: string
  host?: string
  id?: string
  key?: string
  owner?: string
  exceptOwner?: string
  test?: (target: Target) => boolean
  /** Stands for a `test` that stayed in another tab. It might select anything. */
  unknown?: true
}

/** A target, with what only the cache's own selectors look at. */
export type Subject = Target & { key?: string; owner?: string }

type UrlParts = [origin: string, path: string, query: string]

/** The origin, path and query of a normalised URL, at a fraction of the cost of parsing it. */
export function splitUrl(url: string): UrlParts {
  const [, origin = '', path = '', query = ''] = /^([^/]*\/\/[^/]*)?([^?]*)(.*)/s.exec(url) ?? []
  return [origin, path, query]
}

/** Takes each piece at its first place, which is always right and never backtracks. */
function globMatches(glob: Glob, text: string): boolean {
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

function queryMatches(wanted: [Glob, Glob][], query: string): boolean {
  const present = [...new URLSearchParams(query)]
  return wanted.every(([name, value]) =>
    present.some((pair) => globMatches(name, pair[0]) && globMatches(value, pair[1])),
  )
}

function selects(selector: Selector, subject: Subject, [origin, path, query]: UrlParts): boolean {
  const { url, method, tags, id } = subject
  const regex = selector.regex && new RegExp(...selector.regex)
  // A wildcard may run on into the query.
  const spans = (glob: Glob, text: string): boolean =>
    globMatches(glob, text) || globMatches(glob, text + query)
  const host = origin.slice(origin.indexOf('//') + 2)
  return (
    (!selector.origin || globMatches(selector.origin, origin)) &&
    (!selector.path || spans(selector.path, path)) &&
    (!selector.address || spans(selector.address, origin + path)) &&
    (!selector.query || queryMatches(selector.query, query)) &&
    (!selector.url || selector.url === url) &&
    (!regex || regex.test(url) || regex.test(path + query)) &&
    (selector.tag === undefined || tags.includes(selector.tag)) &&
    (!selector.host || [host, host.replace(/:\d+$/, '')].includes(selector.host)) &&
    (!selector.id || selector.id === id) &&
    (!selector.key || selector.key === subject.key) &&
    (!selector.owner || selector.owner === subject.owner) &&
    (!selector.exceptOwner || selector.exceptOwner !== subject.owner) &&
    (!selector.test || selector.test({ url, method, tags: [...tags], id }))
  )
}

export function matches(selectors: readonly Selector[], subject: Subject): boolean {
  const parts = splitUrl(subject.url)
  return selectors.some((selector) => selects(selector, subject, parts))
}
