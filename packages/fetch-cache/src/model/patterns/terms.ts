import type { Selector } from './selector.js'
import { splitUrl } from './url.js'
import { keyOfId, type EntryHead } from '../entry.js'

/** The terms from the first text up to, and not including, the second. */
export type TermRange = [from: string, to: string]

/** The entries that may match a pattern: those with a term in one of the ranges, or with a key. */
export interface Candidates {
  ranges: TermRange[]
  keys: string[]
}

/** Every entry has exactly one path, and every path starts with a slash. */
const ALL_PATHS: TermRange = ['/', '0']

/**
 * What an entry is indexed under: its path, its owner and its tags. One sorted index of these
 * lets an invalidation cost by what it matches, not by what is stored.
 */
export function termsOf(head: EntryHead): string[] {
  return [splitUrl(head.url)[1], `@${head.owner}`, ...head.tags.map((tag) => `#${tag}`)]
}

function only(term: string): TermRange {
  return [term, `${term}\0`]
}

export function candidatesFor(selectors: readonly Selector[]): Candidates {
  const found: Candidates = { ranges: [], keys: [] }
  for (const { id, key = id && keyOfId(id), tag, url, path, owner, exceptOwner } of selectors) {
    const [start = '', wildcard] = url ? [splitUrl(url)[1]] : (path ?? [])
    if (key !== undefined) found.keys.push(key)
    else if (tag !== undefined) found.ranges.push(only(`#${tag}`))
    else if (owner) found.ranges.push(only(`@${owner}`))
    else if (exceptOwner) found.ranges.push(['@', `@${exceptOwner}`], [`@${exceptOwner}\0`, 'A'])
    else if (!start) return { ranges: [ALL_PATHS], keys: [] }
    // A normalised path is printable ASCII, so DEL sorts after whatever follows the prefix.
    else found.ranges.push(wildcard === undefined ? only(start) : [start, `${start}\x7f`])
  }
  return found
}
