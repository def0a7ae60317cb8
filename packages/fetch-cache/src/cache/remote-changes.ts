import type { Events } from '../consistency/events.js'
import { UNKNOWN_OWNER, type Scope } from '../consistency/session.js'
import { announce, announceTrim } from './announce.js'
import { EVERYTHING, type Change, type ChangeRequest } from '../model/change.js'
import type { Entry } from '../model/entry.js'
import type { Memory, Slot } from './memory.js'
import type { PersistenceHost } from './sync/persistence.js'
import type { Stored, Touched } from '../model/store.js'

/** The parts of a cache that the store's news acts on. */
export interface Local {
  memory: Memory
  events: Events
  scope: Scope
  apply(change: ChangeRequest, spare?: (slot: Slot) => boolean): Entry[]
  abandonFlights(): void
  dropMemory(): void
  visibleOf(heads: Touched[]): Touched[]
  announceStored(stored: Stored, remote: boolean): void
  onFetchedElsewhere(url: string): void
}

/** What a cache does when it hears of writes, of other tabs' changes, or that it missed some. */
export function followStore(
  local: Local,
): Pick<PersistenceHost, 'onReset' | 'onGap' | 'onChange' | 'onWrite'> {
  const { memory, events, scope, visibleOf } = local

  function distrustAll(): void {
    local.dropMemory()
    announce(events, { action: 'invalidate', cause: 'catch-up', ...EVERYTHING }, [], true)
  }

  /** Another tab has a new user. @returns whether that deleted entries which this tab may show */
  function onScope({ owner, keep, selectors }: Change): boolean {
    const own = scope.current().owner
    if (owner === own) {
      if (scope.displaced) distrustAll()
      return (scope.displaced = false)
    }
    scope.displaced = true
    if (keep) return own === UNKNOWN_OWNER && selectors.length > 0
    if (!scope.end()) return true
    local.abandonFlights()
    return false
  }

  return {
    onReset: local.dropMemory,
    onGap(cause) {
      if (cause === 'late-start') return local.abandonFlights()
      // The end of this scope may be among the changes that were lost.
      if (cause === 'overrun') scope.end()
      distrustAll()
    },
    onChange(change, { repeated, touched }) {
      // The sender has run its function over the store, so only the rest is in doubt.
      const ids = new Set(touched?.map(({ id }) => id))
      const judged = !!touched && change.selectors.some(({ unknown }) => unknown)
      const here = local.apply(
        change,
        (slot) => judged && slot.persisted && !ids.has(slot.entry.id),
      )
      if (repeated || (change.owner && !onScope(change))) return
      announce(events, change, visibleOf([...(touched ?? []), ...here]), true)
    },
    onWrite(stored, trimmed, remote) {
      for (const { head } of stored) {
        for (const slot of memory.variants(head.key)) {
          const { id, state, storedAt } = slot.entry
          if (!remote) slot.persisted ||= id === head.id && storedAt === head.storedAt
          // Its other variants go too, or an older one would keep a read from finding this one.
          else if (slot.persisted || id === head.id || state !== 'valid') memory.delete(id)
        }
        if (remote) local.onFetchedElsewhere(head.url)
      }
      const gone = trimmed.filter(({ id }) => memory.get(id)?.persisted ?? true)
      for (const { id } of gone) memory.delete(id)
      if (remote) for (const one of stored) local.announceStored(one, true)
      announceTrim(events, visibleOf(gone), remote)
    },
  }
}
