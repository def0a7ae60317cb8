import type { Selector } from './patterns/selector.js'
import type { EvictEvent, InvalidateEvent } from './public/events.js'
import { isListOf, isObject, isText } from '../base/validation.js'
import type { EntryHead } from './entry.js'

export type Action = 'expire' | 'invalidate' | 'delete'

/** One invalidation or deletion. Stores keep a log of these, and tabs send them to each other. */
export interface Change {
  id: string
  /** When it was made, by the wall clock. */
  time?: number
  action: Action
  selectors: Selector[]
  /** `replace` clears the way for a new copy, and has no event of its own. */
  cause: InvalidateEvent['cause'] | EvictEvent['cause'] | 'replace'
  /** The selectors in words. */
  pattern: string
  mutation?: InvalidateEvent['mutation']
  /** If the cause is `scope`: the owner that took over. */
  owner?: string
  /** If the cause is `scope`: the other scopes have not ended. */
  keep?: boolean
}

export type ChangeRequest = Omit<Change, 'id'>

export const EVERYTHING = { selectors: [{}], pattern: '*' }

/** Unique enough to tell changes apart. `crypto.randomUUID` is missing on plain http. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-')
}

/** An entry after an action; `undefined` once deleted. */
export function afterAction<Head extends EntryHead>(head: Head, action: Action): Head | undefined {
  if (action === 'delete') return undefined
  const hard = action === 'invalidate' || head.state === 'invalidated'
  return { ...head, state: hard ? 'invalidated' : 'expired' }
}

/** The change as plain JSON. */
export function portable(change: Change): Change {
  const selectors = change.selectors.map((one): Selector => (one.test ? { unknown: true } : one))
  return { ...change, selectors }
}

/** An unreadable change must stay out of the journal, where it would fail requests. */
export function isChange(value: unknown): value is Change {
  return isObject(value) && isText(value.id) && isListOf(value.selectors, isObject)
}
