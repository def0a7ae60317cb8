import type { Pattern } from '../public/pattern.js'
import { isText, refuse } from '../../base/validation.js'
import { toGlob, type Glob } from './glob.js'
import type { Selector } from './selector.js'

const ACCEPTED =
  'a path, URL or wildcard string, a URL, Request, RegExp or URLPattern, { tag }, { host }, { id }, a function, or an array of these'

const DEEPEST_ARRAY = 1000

/** A `*`, or a whole segment of the form `:name`. */
const GAP = /\*|\/:([a-z_]\w*)(?=\/|$)/gi

function parsePath(path: string): { glob: Glob; segments?: string[] } {
  const segments: string[] = []
  const wildcard = path.replace(GAP, (_, name: string = '') => {
    segments.push(name)
    return name ? '/*' : '*'
  })
  return { glob: toGlob(wildcard), ...(segments.some(Boolean) && { segments }) }
}

function parseText(text: string, base: string | undefined, name: string): Selector {
  // `URL` refuses or escapes a `*` in an origin, so such an origin is taken off first.
  const head = /^[a-z*]+:\/\/[^/?#]*/i.exec(text)?.[0]
  const wildOrigin = head?.includes('*') ? head : undefined
  const rest = text.slice(wildOrigin?.length ?? 0)
  const isPath = wildOrigin !== undefined || /^(\*|\/(?!\/))/.test(text)
  let url: URL
  try {
    url = isPath ? new URL(`http://any/${rest.replace(/^\//, '')}`) : new URL(text, base)
  } catch {
    refuse(name, 'absolute, start with "/" or "*", or have a baseUrl to resolve against', text)
  }
  const { glob, ...named } = parsePath(url.pathname.slice(text[0] === '*' && !wildOrigin ? 1 : 0))
  const selector: Selector = named
  if (url.search) {
    selector.query = [...url.searchParams].map(([key, value]) => [
      toGlob(key),
      toGlob(value || (key.endsWith('*') ? '*' : '')),
    ])
  }
  if (!isPath) return { ...selector, path: glob, origin: [url.origin] }
  if (wildOrigin) {
    const path = !rest && wildOrigin.endsWith('*') ? undefined : glob
    return { ...selector, path, origin: toGlob(wildOrigin.toLowerCase()) }
  }
  return { ...selector, [text[0] === '*' ? 'address' : 'path']: glob }
}

// These two go by shape, since `instanceof` misses an iframe's, a test runner's or a polyfill's.

function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]'
}

/** The URL of a `URL` or a `Request`. */
function exactUrl(value: object): string | undefined {
  const { href, url, searchParams, clone } = value as Partial<URL & Request>
  const text = searchParams ? href : clone && url
  return isText(text) ? text.split('#')[0] : undefined
}

/** Turns any pattern into selectors, or throws a `TypeError` that names the accepted forms. */
export function parsePattern(
  pattern: Pattern,
  base: string | undefined,
  name = 'pattern',
  depth = 0,
): Selector[] {
  if (Array.isArray(pattern)) {
    if (depth === DEEPEST_ARRAY) refuse(name, `at most ${DEEPEST_ARRAY} arrays deep`, pattern)
    return pattern.flatMap((member) => parsePattern(member, base, name, depth + 1))
  }
  if (typeof pattern === 'string' && pattern.trim()) return [parseText(pattern.trim(), base, name)]
  if (typeof pattern === 'function') return [{ test: pattern }]
  if (isRegExp(pattern)) return [{ regex: [pattern.source, pattern.flags.replace(/[gy]/g, '')] }]
  if (pattern && typeof pattern === 'object') {
    const url = exactUrl(pattern)
    if (url) return [{ url }]
    if ('pathname' in pattern && 'test' in pattern && typeof pattern.test === 'function') {
      return [{ test: (target) => pattern.test(target.url) }]
    }
    const fields = Object.entries(pattern)
    const named = fields.every(([key, value]) => /^(tag|host|id)$/.test(key) && isText(value))
    if (named && fields.length) {
      const selector: Selector = Object.fromEntries(fields)
      return [{ ...selector, host: selector.host?.toLowerCase() }]
    }
  }
  return refuse(name, ACCEPTED, pattern)
}

/** A valid pattern in words, for events. */
export function describePattern(pattern: Pattern): string {
  if (Array.isArray(pattern)) return pattern.map(describePattern).join(', ')
  if (typeof pattern === 'function') return 'a function'
  if (typeof pattern === 'string' || isRegExp(pattern)) return String(pattern)
  return (
    exactUrl(pattern) ??
    (pattern as { pathname?: string }).pathname ??
    Object.entries(pattern)
      .map(([key, value]) => `${key}:${value as string}`)
      .join(' ')
  )
}

/**
 * Selectors for a change, which has to go through whatever the app's functions do.
 * A function that throws is reported once, and selects: outdating too much is the safe side.
 */
export function failSafe(selectors: Selector[], report: (error: unknown) => void): Selector[] {
  let reported = false
  return selectors.map(({ test, ...rest }) => {
    if (!test) return rest
    return {
      test(target) {
        try {
          return test(target)
        } catch (error) {
          if (!reported) queueMicrotask(() => report(error))
          return (reported = true)
        }
      },
    }
  })
}
