import { isListOf, isObject, isText } from '../base/validation.js'
import type { EntryHead } from './entry.js'
import { matches, type Selector } from './patterns/selector.js'
import type { EvictEvent, InvalidateEvent } from './public/events.js'

export type Action = 'expire' | 'invalidate' | 'delete'

/** One invalidation or deletion. Stores keep a log of these, and tabs send them to each other. */
export interface Change {
  id: string
  /** When it was made, by the wall clock. */
  time?: number
  action: Action
  selectors: Selector[]
  /** `replace` clears the way for a new copy, and has no event of its own. */
  cause: Exclude<InvalidateEvent['cause'], 'live'> | EvictEvent['cause'] | 'replace'
  /** The selectors in words. */
  pattern: string
  mutation?: InvalidateEvent['mutation']
  /** The URL of the event stream that asked for it. */
  stream?: string
  /** If the cause is `scope`: the owner that took over. */
  owner?: string
  /** If the cause is `scope`: the other scopes have not ended. */
  keep?: boolean
  /**
   * If it stands for a burst of changes with one action and cause: those changes. It has all their
   * selectors, so a reader that does not know this field still selects the same entries.
   */
  parts?: Change[]
}

export type ChangeRequest = Omit<Change, 'id'>

/** What a change does to entries. */
export type Effect = Pick<Change, 'action' | 'selectors'>

export const EVERYTHING = { selectors: [{}], pattern: '*' }

/** Unique enough to tell changes apart. React Native has no `crypto`. */
export function randomId(): string {
  return [Math.random(), Math.random()].map((part) => part.toString(36).slice(2)).join('-')
}

/** An entry after an action; `undefined` once deleted. */
export function afterAction<Head extends EntryHead>(head: Head, action: Action): Head | undefined {
  if (action === 'delete') return undefined
  const hard = action === 'invalidate' || head.state === 'invalidated'
  return { ...head, state: hard ? 'invalidated' : 'expired' }
}

/** An entry as the effects leave it: the same object if none selects it. */
export function afterEffects<Head extends EntryHead>(
  head: Head,
  effects: Effect[],
): Head | undefined {
  let result: Head | undefined = head
  for (const { action, selectors } of effects) {
    if (result && matches(selectors, head)) result = afterAction(result, action)
  }
  return result
}

/** Whether its pattern has a function, which only the tab that made it can run. */
export function hasFunction({ selectors }: Effect): boolean {
  return selectors.some(({ test, unknown }) => test || unknown)
}

/** The change as plain JSON. */
export function portable(change: Change): Change {
  const selectors = change.selectors.map((one): Selector => (one.test ? { unknown: true } : one))
  return { ...change, selectors }
}

/** Changes with one action and cause, as one record of the log. */
export function combine(changes: [Change, ...Change[]]): Change {
  const parts = changes.map(portable)
  const [{ action, cause }] = changes
  if (parts.length === 1) return portable(changes[0])
  return {
    id: randomId(),
    time: Date.now(),
    action,
    cause,
    selectors: parts.flatMap(({ selectors }) => selectors),
    pattern: `${parts.length} patterns`,
    parts,
  }
}

/** The changes that a record of the log stands for. */
export function changesIn(change: Change): Change[] {
  return change.parts && isListOf(change.parts, isChange) ? change.parts : [change]
}

/** An unreadable change must stay out of the journal, where it would fail requests. */
export function isChange(value: unknown): value is Change {
  return isObject(value) && isText(value.id) && isListOf(value.selectors, isObject)
}
