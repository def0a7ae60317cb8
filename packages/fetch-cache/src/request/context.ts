import { createEvents, type Events } from '../consistency/events.js'
import { createBrowserCache, type BrowserCache } from './network/browser-cache.js'
import { createNetwork, type Network } from './network/network.js'
import { createScope, type Scope } from '../consistency/session.js'
import { readSettings, type Settings } from '../api/settings.js'
import { NO_STATS } from './stats.js'
import { createTiers, type Tiers } from '../cache/tiers.js'
import type { Stats } from '../model/public/info.js'
import type { FetchCacheOptions, Mode } from '../model/public/options.js'

/** The parts and the state of one cache. */
export interface Context {
  readonly settings: Settings
  readonly events: Events
  readonly scope: Scope
  readonly tiers: Tiers
  readonly network: Network
  readonly browserCache: BrowserCache
  /** Calls of `put` that have not reached memory yet. Reads wait for them. */
  readonly puts: Map<Promise<unknown>, { url: string; key?: string }>
  /** Bodies that are being read along, and refreshes, which are yet to be stored. */
  readonly recordings: Set<Promise<unknown>>
  /** What other entry points have opened on this cache, for `flush` and `close` to reach. */
  readonly companions: Set<Pick<Tiers, 'flush' | 'close'>>
  /** For each request that goes on with no caller, the function that lets go of it. */
  readonly unattended: Set<() => void>
  stats: Stats
  mode: Mode
  closed: boolean
}

export function createContext(options: FetchCacheOptions): Context {
  const settings = readSettings(options)
  const events = createEvents(settings.now)
  const scope = createScope(settings.scope, events)
  const browserCache = createBrowserCache()
  const context: Context = {
    settings,
    events,
    scope,
    tiers: createTiers(settings, events, scope, browserCache.forget),
    network: createNetwork(settings.fetch, () => context.mode === 'offline'),
    browserCache,
    puts: new Map(),
    unattended: new Set(),
    recordings: new Set(),
    companions: new Set(),
    stats: NO_STATS,
    mode: 'normal',
    closed: false,
  }
  return context
}
