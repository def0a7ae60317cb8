import type { Events } from '../consistency/events.js'
import type { Session } from '../consistency/session.js'
import type { Announcer } from './announce.js'
import type { LocalState } from './local-state.js'

/** The parts of a cache that live in its own tab, which changes have to reach. */
export interface Tab {
  local: LocalState
  session: Session
  events: Events
  announce: Announcer
  /** The first write to storage loads its code, which would compete with a page's first responses. */
  afterFirstTrips(): Promise<void>
  /** Another tab may have fetched this URL, or without one, any URL. */
  onFetchedElsewhere(url?: string): void
}
