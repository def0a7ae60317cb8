import type { Target } from '../public/pattern.js'
import { globMatches, routeValues, type Glob, type RouteValues } from './glob.js'
import { isIgnored, splitUrl, withoutParams, type UrlParts } from './url.js'

export { splitUrl }

/**
 * One alternative of a pattern. Every field that is set must match, so `{}` selects all.
 *
 * But for `test` it is plain JSON, which is stored and sent to other tabs. A tab on an older release
 * skips a field that it does not know. So a new field may only narrow what the others select.
 */
export interface Selector {
  origin?: Glob
  path?: Glob
  /** Origin and path as one text. */
  address?: Glob
  /** For each gap in `path` or `address`: its name if it is one segment, or `''` for a `*`. */
  segments?: string[]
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
export interface Subject extends Target {
  key?: string
  owner?: string
  /** An entry answers requests with any value of these parameters, so any value selects it. */
  ignoreParams?: readonly string[]
}

/** With more selectors than this, a subject is tested only against those that could select it. */
const FEW = 8

function queryMatches(wanted: [Glob, Glob][], query: string, subject: Subject): boolean {
  const present = [...new URLSearchParams(query)]
  return wanted.every(
    ([name, value]) =>
      isIgnored(name.join('*'), subject.ignoreParams) ||
      present.some((pair) => globMatches(name, pair[0]) && globMatches(value, pair[1])),
  )
}

/** What a selector's `:name` segments stand for in a URL, if its path fits. */
export function valuesIn(
  selector: Selector,
  [origin, path, query]: UrlParts,
): RouteValues | undefined {
  const { address, segments } = selector
  const glob = address ?? selector.path
  const text = address ? origin + path : path
  return (
    glob &&
    segments &&
    (routeValues(glob, segments, text) ?? routeValues(glob, segments, text + query))
  )
}

/** A wildcard may run on into the query. */
function pathMatches(glob: Glob, text: string, query: string): boolean {
  return globMatches(glob, text) || (!!query && globMatches(glob, text + query))
}

function hostMatches(wanted: string, origin: string): boolean {
  const host = origin.slice(origin.indexOf('//') + 2)
  return wanted === host || wanted === host.replace(/:\d+$/, '')
}

function selects(selector: Selector, subject: Subject, parts: UrlParts): boolean {
  const { url, method, tags, id, ignoreParams } = subject
  const [origin, path, query] = parts
  const regex = selector.regex && new RegExp(...selector.regex)
  return (
    (!selector.path || pathMatches(selector.path, path, query)) &&
    (!selector.origin || globMatches(selector.origin, origin)) &&
    (!selector.address || pathMatches(selector.address, origin + path, query)) &&
    (!selector.segments || !!valuesIn(selector, parts)) &&
    (!selector.query || queryMatches(selector.query, query, subject)) &&
    (!selector.url ||
      withoutParams(selector.url, ignoreParams) === withoutParams(url, ignoreParams)) &&
    (!regex || regex.test(url) || regex.test(path + query)) &&
    (selector.tag === undefined || tags.includes(selector.tag)) &&
    (!selector.host || hostMatches(selector.host, origin)) &&
    (!selector.id || selector.id === id) &&
    (!selector.key || selector.key === subject.key) &&
    (!selector.owner || selector.owner === subject.owner) &&
    (!selector.exceptOwner || selector.exceptOwner !== subject.owner) &&
    (!selector.test || selector.test({ url, method, tags: [...tags], id }))
  )
}

/** A text that all subjects of a selector have: an id, key, tag, path or folder. Else `''`. */
function groupOf({ id, key, tag, url, path = [''] }: Selector): string {
  const [start = '', wildcard] = url ? [splitUrl(url)[1]] : path
  return id || key || tag || (wildcard === undefined ? start : folderOf(start))
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1)
}

const grouped = new WeakMap<readonly Selector[], Map<string | undefined, Selector[]>>()

function likelySelectors(
  selectors: readonly Selector[],
  subject: Subject,
  path: string,
): Selector[] {
  let groups = grouped.get(selectors)
  if (!groups) {
    grouped.set(selectors, (groups = new Map()))
    for (const selector of selectors) {
      const name = groupOf(selector)
      if (!groups.get(name)?.push(selector)) groups.set(name, [selector])
    }
  }
  const names = [subject.id, subject.key, ...subject.tags]
  for (let above = path; above; above = folderOf(above.slice(0, -1))) names.push(above)
  return [...names, ''].flatMap((name) => groups.get(name) ?? [])
}

/** The first selector that selects a subject. */
export function firstMatch(selectors: readonly Selector[], subject: Subject): Selector | undefined {
  const parts = splitUrl(subject.url)
  return selectors.find((selector) => selects(selector, subject, parts))
}

/** A list must not be changed once it has been passed here, since its grouping is kept. */
export function matches(selectors: readonly Selector[], subject: Subject): boolean {
  const many = selectors.length > FEW
  return !!firstMatch(
    many ? likelySelectors(selectors, subject, splitUrl(subject.url)[1]) : selectors,
    subject,
  )
}
