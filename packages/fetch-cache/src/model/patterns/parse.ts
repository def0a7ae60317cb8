import type { Pattern } from '../public/pattern.js'
import { isText, refuse } from '../../base/validation.js'
import type { Glob, Selector } from './selector.js'

const ACCEPTED =
  'a path, URL or wildcard string, a URL, Request, RegExp or URLPattern, { tag }, { host }, { id }, a function, or an array of these'

function glob(text: string): Glob {
  return text.split('*')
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
  const selector: Selector = { path: glob(url.pathname) }
  if (url.search) {
    selector.query = [...url.searchParams].map(([key, value]) => [
      glob(key),
      glob(value || (key.endsWith('*') ? '*' : '')),
    ])
  }
  if (!isPath) return { ...selector, origin: [url.origin] }
  if (wildOrigin) {
    const path = !rest && wildOrigin.endsWith('*') ? undefined : selector.path
    return { ...selector, path, origin: glob(wildOrigin.toLowerCase()) }
  }
  return text[0] === '*'
    ? { query: selector.query, address: glob(url.pathname.slice(1)) }
    : selector
}

/** Turns any pattern into selectors, or throws a `TypeError` that names the accepted forms. */
export function parsePattern(
  pattern: Pattern,
  base: string | undefined,
  name = 'pattern',
): Selector[] {
  if (Array.isArray(pattern)) return pattern.flatMap((member) => parsePattern(member, base, name))
  if (typeof pattern === 'string' && pattern.trim()) return [parseText(pattern.trim(), base, name)]
  if (typeof pattern === 'function') return [{ test: pattern }]
  if (pattern instanceof RegExp) {
    return [{ regex: [pattern.source, pattern.flags.replace(/[gy]/g, '')] }]
  }
  if (pattern instanceof URL || pattern instanceof Request) {
    return [{ url: (pattern instanceof URL ? pattern.href : pattern.url).split('#')[0] }]
  }
  if (pattern && typeof pattern === 'object') {
    if ('pathname' in pattern && typeof pattern.test === 'function') {
      return [{ test: ({ url }) => pattern.test(url) }]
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
  if (typeof pattern === 'string' || pattern instanceof RegExp || pattern instanceof URL) {
    return String(pattern)
  }
  if (pattern instanceof Request) return pattern.url
  if ('pathname' in pattern) return pattern.pathname
  return Object.entries(pattern)
    .map(([key, value]) => `${key}:${value as string}`)
    .join(' ')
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
