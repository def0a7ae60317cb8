import {
  AMOUNT,
  ANY,
  BOOLEAN,
  checkOptions,
  either,
  FUNCTION,
  oneOf,
  TEXT,
  TEXTS,
  type Check,
} from '../../base/validation.js'
import { PRIORITIES } from '../../model/entry.js'
import type { RouteValues } from '../../model/patterns/glob.js'
import { describePattern, parsePattern } from '../../model/patterns/parse.js'
import { fillSelector, fillText } from '../../model/patterns/route-values.js'
import { firstMatch, valuesIn, type Selector } from '../../model/patterns/selector.js'
import { splitUrl } from '../../model/patterns/url.js'
import type { Caching, Rule } from '../../model/public/options.js'

const CACHING: Record<keyof Caching, Check> = {
  strategy: oneOf(
    'http',
    'stale-while-revalidate',
    'cache-first',
    'network-first',
    'cache-only',
    'network-only',
  ),
  ttlMs: AMOUNT,
  defaultTtlMs: AMOUNT,
  ignoreNoStore: BOOLEAN,
  staleIfErrorMs: AMOUNT,
  staleIfOffline: BOOLEAN,
  networkTimeoutMs: AMOUNT,
  tags: TEXTS,
  invalidates: ANY,
  key: either(TEXT, FUNCTION),
  ignoreParams: TEXTS,
  readOnly: either(BOOLEAN, FUNCTION),
  storeIf: FUNCTION,
  persist: BOOLEAN,
  priority: oneOf(...PRIORITIES),
}

/** A pattern, ready for use and in words. */
export interface ParsedPattern {
  selectors: Selector[]
  text: string
}

/** Caching options that have been checked. No field is there with the value `undefined`. */
export interface ParsedCaching extends Omit<Caching, 'invalidates'> {
  invalidates?: ParsedPattern[] | false
}

export interface ParsedRule {
  selectors: Selector[]
  caching: ParsedCaching
}

export function parseCaching(
  caching: Caching,
  name: string,
  base: string | undefined,
): ParsedCaching {
  checkOptions(name, caching, CACHING)
  const { invalidates } = caching
  const parsed: ParsedCaching = Object.fromEntries(
    Object.entries(caching).filter(([, value]) => value !== undefined),
  )
  if (invalidates !== undefined && invalidates !== false) {
    const selectors = parsePattern(invalidates, base, `${name}.invalidates`)
    parsed.invalidates = [{ selectors, text: describePattern(invalidates) }]
  }
  return parsed
}

export function parseRule(rule: Rule, name: string, base: string | undefined): ParsedRule {
  checkOptions(name, rule, { match: ANY, ...CACHING })
  const { match, ...caching } = rule
  return {
    selectors: parsePattern(match, base, `${name}.match`),
    caching: parseCaching(caching, name, base),
  }
}

/** A rule's options, with what its `match` caught in their `tags` and `invalidates`. */
function withValues(caching: ParsedCaching, values: RouteValues | undefined): ParsedCaching {
  if (!values) return caching
  const { tags, invalidates } = caching
  const filled = { ...caching }
  if (tags) filled.tags = tags.map((tag) => fillText(tag, values))
  if (invalidates) {
    filled.invalidates = invalidates.map(({ selectors, text }) => ({
      selectors: selectors.map((selector) => fillSelector(selector, values)),
      text: fillText(text, values),
    }))
  }
  return filled
}

/** `tags` and `invalidates` add up, and other fields override. */
function merge(earlier: ParsedCaching, later: ParsedCaching): ParsedCaching {
  const merged = { ...earlier, ...later }
  if (earlier.tags && later.tags) merged.tags = [...new Set([...earlier.tags, ...later.tags])]
  if (earlier.invalidates && later.invalidates)
    merged.invalidates = [...earlier.invalidates, ...later.invalidates]
  return merged
}

/**
 * The options of the matching rules, in order, and then the request's own.
 * @param onError gets what a rule's function threw; that rule is skipped
 */
export function resolveCaching(
  rules: ParsedRule[],
  request: { url: string; method: string; own: ParsedCaching },
  onError: (error: unknown) => void,
): ParsedCaching {
  const { url, method, own } = request
  let caching: ParsedCaching | undefined
  for (const rule of rules) {
    const tags = [...(caching?.tags ?? []), ...(own.tags ?? [])]
    try {
      const selector = firstMatch(rule.selectors, { url, method, tags })
      if (!selector) continue
      const values = selector.segments && valuesIn(selector, splitUrl(url))
      caching = merge(caching ?? {}, withValues(rule.caching, values))
    } catch (error) {
      onError(error)
    }
  }
  return caching ? merge(caching, own) : own
}
