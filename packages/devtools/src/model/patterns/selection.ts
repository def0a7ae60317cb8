import type { FetchCache } from '@fetch-cache/core'
import { messageOf } from '../../words/format.js'
import type { Entry } from '../entries/entry.js'
import { refuseAsSlow } from './linear-regexp.js'
import { createMatcher, type Matcher } from './matcher.js'

/** The entries that a pattern matches and how it was read, or why it cannot be used. */
export interface Selection {
  getEntries?(): Entry[]
  kind?: Matcher['kind']
  error?: string
}

/** How long a regular expression may keep the page waiting. */
const MOST_MS = 600

/** The result tests each entry once, however often the list around it changes. */
export function createSelection(cache: FetchCache, text: string): (all: Entry[]) => Selection {
  const verdicts = new WeakMap<Entry, boolean>()
  let matcher: Matcher | undefined
  let error: string | undefined

  return (all) => {
    if (error) return { error }
    try {
      const { kind, matches } = (matcher ??= createMatcher(cache, text))
      const deadline = kind === 'regular expression' ? performance.now() + MOST_MS : Infinity
      const entries = all.filter((entry) => {
        if (!verdicts.has(entry)) {
          if (performance.now() > deadline) refuseAsSlow()
          verdicts.set(entry, matches(entry))
        }
        return verdicts.get(entry)
      })
      return { getEntries: () => entries, kind }
    } catch (thrown) {
      error = messageOf(thrown)
      return { error }
    }
  }
}
