import { matches, type Subject } from '../model/patterns/selector.js'
import { afterAction, type Change } from '../model/change.js'
import type { EntryHead } from '../model/entry.js'

export type Effect = Pick<Change, 'action' | 'selectors'>

/** A moment in the journal. It leads to all that happened afterwards. */
export interface Mark {
  next?: Mark & { effect: Effect }
}

/**
 * The changes that this cache has made or heard of. Work that takes time holds a mark, and checks
 * its result against what came after. Links point forward only, so a change is freed as soon as
 * no older work is left.
 */
export interface Journal {
  mark(): Mark
  append(effect: Effect): void
}

export function createJournal(): Journal {
  let last: Mark = {}
  return {
    mark: () => last,
    append(effect) {
      const link = { effect, next: undefined }
      last = last.next = link
    },
  }
}

export function effectsSince(mark: Mark): Effect[] {
  const effects: Effect[] = []
  for (let link = mark.next; link; link = link.next) effects.push(link.effect)
  return effects
}

export function anyConcerns(effects: Effect[], subject: Subject): boolean {
  return effects.some(({ selectors }) => matches(selectors, subject))
}

/** An entry as the effects leave it: the same object if none concerns it. */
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
