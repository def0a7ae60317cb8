import { createContext, type Context } from '../request/context.js'
import { createChanges } from './changes.js'
import { createReading } from './reading.js'
import { createWriting } from './writing.js'
import { createFetch } from '../request/pipeline.js'
import { install, own } from '../request/network/network.js'
import { cacheInfo } from '../request/response/response.js'
import { NO_STATS } from '../request/stats.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { FetchCacheOptions } from '../model/public/options.js'
import { check, oneOf } from '../base/validation.js'
import { PATIENCE_MS, settle } from '../base/waiting.js'

/** The context behind each cache's `fetch`, for the entry points that build on a cache. */
export const contexts = new WeakMap<FetchCache['fetch'], Context>()

/**
 * A cache of its own. Most apps make one, and pass it to `setDefaultCache`.
 * @throws TypeError if an option is wrong
 */
export function createFetchCache(options: FetchCacheOptions = {}): FetchCache {
  const context = createContext(options)
  const { settings, events, scope, tiers } = context
  const fetch = own(createFetch(context))
  contexts.set(fetch, context)

  async function flush(): Promise<void> {
    // A body that takes longer is a download, and not yet a pending write.
    await settle(PATIENCE_MS, [...context.recordings, ...context.puts.keys()])
    await Promise.all([tiers, ...context.companions].map((part) => part.flush()))
  }

  return {
    name: settings.name,
    fetch,
    ...createChanges(context),
    ...createReading(context),
    ...createWriting(context),
    async prefetch(input, init) {
      const response = await fetch(input, init)
      const { outcome, notStored } = cacheInfo(response) ?? {}
      // Reading to the end waits for the entry, without holding on to the body.
      if (outcome === 'miss' && !notStored) await response.body?.pipeTo(new WritableStream())
      else await response.body?.cancel()
      if (outcome === 'stale') await settle(PATIENCE_MS, [...context.recordings])
    },
    stats: () => context.stats,
    resetStats() {
      context.stats = NO_STATS
      events.emit({ type: 'control', action: 'reset-stats', mode: context.mode })
    },
    state: () => ({
      mode: context.mode,
      scope: scope.current().scope,
      limits: settings.limits,
      persistent: !!settings.store,
      now: settings.now(),
    }),
    subscribe: events.subscribe,
    setMode(mode) {
      check('mode', mode, oneOf('normal', 'disabled', 'offline'))
      context.mode = mode
      events.emit({ type: 'control', action: 'set-mode', mode })
    },
    install: () => install(fetch),
    flush,
    async close() {
      context.closed = true
      await flush()
      for (const leave of context.unattended) leave()
      await Promise.all([tiers, ...context.companions].map((part) => part.close()))
    },
  }
}
