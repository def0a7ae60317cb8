import type { FetchCache, Target } from '@fetch-cache/core'
import { splitUrl } from '../../words/format.js'
import { compileRegExp } from './linear-regexp.js'
import { parsePattern, type TypedPattern } from './typed-pattern.js'

export interface Matcher {
  kind: TypedPattern['kind']
  matches(target: Target): boolean
}

/**
 * Matches typed text against a URL both as it is sent and as the panel shows it, which is decoded.
 * Throws with a message for the user if the text cannot be a pattern.
 */
export function createMatcher(cache: FetchCache, text: string): Matcher {
  const { kind, pattern } = parsePattern(text)
  let matches: Matcher['matches']
  if (pattern instanceof RegExp) {
    const test = compileRegExp(pattern)
    // The path is the URL's end, so only a `^` can tell them apart.
    const anchored = pattern.source.includes('^')
    matches = ({ url }) => test(url) || (anchored && test(url.slice(url.indexOf('/', 8))))
  } else matches = cache.matcher(pattern)

  return {
    kind,
    matches(target) {
      if (matches(target)) return true
      const { url } = target
      if (!url.includes('%')) return false
      const shown = url.slice(0, url.indexOf('/', 8)) + splitUrl(url).path
      // The cache's own patterns are encoded as `URL` does it, which the app's URL may not be.
      return matches({ ...target, url: pattern instanceof RegExp ? shown : new URL(shown).href })
    },
  }
}
