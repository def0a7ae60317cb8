import type { Change } from '../model/change.js'
import { afterEffects } from '../consistency/journal.js'
import type { Message, Revision } from '../model/store.js'
import { candidatesFor } from '../model/patterns/terms.js'

// A store without transactions logs a change first and revises the entries second. In between the
// change is "open": readers lay it over what they read, so it holds even if its maker dies.

/** A change that stays open this long has lost its maker, and whoever finds it finishes it. */
export const ABANDONED_AFTER_MS = 10_000

/** What a change does to entries, as far as another process can tell. */
export function revisionOf(change: Change): Revision {
  return {
    candidates: candidatesFor(change.selectors),
    revise: (head) => afterEffects(head, [change]),
  }
}

/** Stands for the message of a change that was found in the log. */
export function messageOf(change: Change, revision: number): Message {
  // Which entries its maker's function picked is not known, so it counts for all.
  const selectors = change.selectors.map((one) => (one.unknown ? {} : one))
  return { type: 'change', change: { ...change, selectors }, revision, touched: [] }
}
