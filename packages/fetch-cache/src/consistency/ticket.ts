import { afterEffects } from '../model/change.js'
import type { EntryHead } from '../model/entry.js'
import { matches, type Subject } from '../model/patterns/selector.js'
import type { Journal, JournalEntry, Position } from './journal.js'
import type { Identity, Session } from './session.js'

let lastOrder = 0

/**
 * Taken when work begins that takes time, such as a request or a read from the store. When the
 * result is there, the ticket says whether a change or a switch of user has overtaken it.
 */
export class Ticket {
  /** Whose work it is. */
  readonly identity: Identity
  /** Greater than that of any earlier ticket, to put work in order without trusting the clock. */
  readonly order: number
  readonly #position: Position
  readonly #session: Session

  constructor(journal: Journal, session: Session, order = ++lastOrder) {
    this.identity = session.current()
    this.order = order
    this.#position = journal.end()
    this.#session = session
  }

  /** The changes since it was taken, up to when a later ticket was. */
  changes(until?: Ticket): JournalEntry[] {
    const entries: JournalEntry[] = []
    const end = until && until.#position
    for (let at = this.#position; at !== end && at.next; at = at.next) entries.push(at.next.entry)
    return entries
  }

  /** Whether the user has changed since, or one of those changes selects the subject. */
  isOutdated(subject: Subject, until?: Ticket): boolean {
    return (
      !this.isSameUser() || this.changes(until).some(({ selectors }) => matches(selectors, subject))
    )
  }

  /** A result as it stands now: the same object if valid, marked if outdated, or dropped. */
  revise<Head extends EntryHead>(head: Head): Head | undefined {
    return this.isSameUser() ? afterEffects(head, this.changes()) : undefined
  }

  isSameUser(): boolean {
    return this.identity === this.#session.current() && !this.identity.ended
  }

  /** Why no result of this work may be stored, or be taken from the cache, whatever its URL. */
  whyVoid(): 'scope-changed' | 'outdated' | undefined {
    if (!this.isSameUser()) return 'scope-changed'
    return this.changes().some(({ cause }) => cause === 'clear') ? 'outdated' : undefined
  }

  /** Whether events may tell of this work: a user's URLs are not for the next user's eyes. */
  mayBeShown(): boolean {
    const { scope } = this.identity
    return !scope || scope === this.#session.current().scope
  }
}
