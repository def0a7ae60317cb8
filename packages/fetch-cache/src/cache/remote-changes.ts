import { within } from '../base/waiting.js'
import type { Events } from '../consistency/events.js'
import { UNKNOWN_OWNER, type Claim, type Session } from '../consistency/session.js'
import { EVERYTHING, hasFunction, type Change } from '../model/change.js'
import type { Announcer } from './announce.js'
import type { LocalState } from './local-state.js'
import { SHORT_WAIT_MS } from './sync/circuit-breaker.js'
import type { PersistenceListener } from './sync/persistence.js'

export interface RemoteParts {
  local: LocalState
  session: Session
  events: Events
  announce: Announcer
  /** Another tab has fetched this URL. */
  onFetchedElsewhere(url: string): void
}

/** What a cache does when it hears of writes, of other tabs' changes, or that it missed some. */
export function followStore(parts: RemoteParts): Omit<PersistenceListener, 'onLost' | 'onSuspend'> {
  const { local, session, events, announce } = parts
  const { memory } = local

  function distrustAll(): void {
    local.dropAll()
    announce.changed({ action: 'invalidate', cause: 'catch-up', ...EVERYTHING }, [], true)
  }

  function hear(claims: Claim[]): void {
    const [before, wasDisplaced] = [session.current(), session.isDisplaced()]
    for (const claim of claims) session.hear(claim)
    const { scope } = session.current()
    if (session.current() !== before) {
      local.dropAll()
      const elsewhere = session.latestScope()
      events.emit({ type: 'scope', scope, previous: before.scope, remote: true, elsewhere })
    } else if (wasDisplaced && !session.isDisplaced()) distrustAll()
    // What has not reached the store yet may have been answered for that other user.
    else if (!wasDisplaced && session.isDisplaced()) local.dropUnwritten()
  }

  /** @returns whether subscribers should hear of what the claim deleted */
  function onClaim(claim: Change): boolean {
    const { owner } = session.current()
    hear([claim])
    if (claim.owner === owner || session.state() === 'ended') return false
    if (!session.isDisplaced() && session.wasMissed(claim)) distrustAll()
    return owner === UNKNOWN_OWNER && claim.selectors.length > 0
  }

  return {
    onReset: local.dropMemory,
    onGap(mayHideClaim) {
      if (mayHideClaim && session.current().scope) hear([{}])
      distrustAll()
    },
    onClaims(claims, isEarlier) {
      if (isEarlier) claims.forEach(session.hearEarlier)
      else hear(claims)
    },
    onChange({ change, receipt, touched, isSilent }) {
      // The sender has run its function over the store, so only the rest is in doubt.
      const ids = touched && hasFunction(change) && new Set(touched.map(({ id }) => id))
      const here = local.apply(
        change,
        (slot) => !!ids && !!slot.persisted && !ids.has(slot.entry.id),
      )
      if (isSilent || (change.owner && !onClaim(change))) return
      const tell = (): void =>
        announce.changed(change, [...(touched ?? receipt?.touched.values() ?? []), ...here], true)
      // A user's data must leave the screen at once, whatever storage is doing.
      if (!receipt || change.owner || change.cause === 'clear') return tell()
      const ticket = local.ticket()
      void within(SHORT_WAIT_MS, receipt.settled).then(() => ticket.mayBeShown() && tell())
    },
    onWrite(stored, trimmed, remote) {
      for (const { head } of stored) {
        for (const slot of memory.variants(head.key)) {
          const { id, state, storedAt } = slot.entry
          if (!remote) slot.persisted ||= id === head.id && storedAt === head.storedAt
          // Its other variants go too, or an older one would keep a read from finding this one.
          else if (slot.persisted || id === head.id || state !== 'valid') memory.delete(id)
        }
        if (remote) parts.onFetchedElsewhere(head.url)
      }
      const gone = trimmed.filter(({ id }) => memory.get(id)?.persisted ?? true)
      for (const { id } of gone) memory.delete(id)
      if (remote) for (const one of stored) announce.stored(one, true)
      announce.trimmed(gone, remote)
    },
  }
}
