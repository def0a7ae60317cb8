import { createEvents, type Events } from '../consistency/events.js'
import { createBrowserCache, type BrowserCache } from './network/browser-cache.js'
import { createNetwork, type Network } from './network/network.js'
import { createPendingWork, type PendingWork } from '../consistency/pending-work.js'
import { createSession, type Session } from '../consistency/session.js'
import { readSettings } from '../api/settings.js'
import type { Settings } from './settings.js'
import { NO_STATS } from './stats.js'
import { createTiers, type Tiers } from '../cache/tiers.js'
import type { Stats } from '../model/public/info.js'
import type { FetchCacheOptions, Mode } from '../model/public/options.js'

/** The parts and the state of one cache. */
export interface Context {
  readonly settings: Settings
  readonly events: Events
  readonly session: Session
  readonly tiers: Tiers
  readonly network: Network
  readonly browserCache: BrowserCache
  readonly pending: PendingWork
  stats: Stats
  mode: Mode
  closed: boolean
}

export function createContext(options: FetchCacheOptions): Context {
  const settings = readSettings(options)
  const events = createEvents(settings.now)
  const session = createSession(settings.scope)
  const browserCache = createBrowserCache()
  const context: Context = {
    settings,
    events,
    session,
    tiers: createTiers(settings, events, session, browserCache.forget),
    network: createNetwork(settings.fetch, () => context.mode === 'offline'),
    browserCache,
    pending: createPendingWork(),
    stats: NO_STATS,
    mode: 'normal',
    closed: false,
  }
  return context
}
