import { createTiers } from '../cache/tiers.js'
import { createEvents } from '../consistency/events.js'
import { createPendingWork } from '../consistency/pending-work.js'
import { createSession } from '../consistency/session.js'
import type { FetchCacheOptions } from '../model/public/options.js'
import type { Context } from '../request/context.js'
import { createBrowserCache } from '../request/network/browser-cache.js'
import { createNetwork } from '../request/network/network.js'
import { NO_STATS } from '../request/stats.js'
import { readSettings } from './settings.js'

/** Makes the parts of one cache, and connects them. */
export function createContext(options: FetchCacheOptions): Context {
  const settings = readSettings(options)
  const events = createEvents(settings.now)
  const session = createSession(settings.scope, !!settings.store)
  const browserCache = createBrowserCache()
  const pending = createPendingWork()
  const context: Context = {
    settings,
    events,
    session,
    tiers: createTiers(settings, events, session, {
      onFetchedElsewhere: browserCache.forget,
      afterFirstTrips: pending.afterFirstTrips,
    }),
    network: createNetwork(settings.fetch, () => context.mode === 'offline'),
    browserCache,
    pending,
    unshareable: new Set(),
    stats: NO_STATS,
    mode: 'normal',
    closed: false,
  }
  return context
}
