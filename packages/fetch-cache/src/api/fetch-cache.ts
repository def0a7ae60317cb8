import { check, oneOf, refuse } from '../base/validation.js'
import { PATIENCE_MS } from '../base/waiting.js'
import type { FetchCache } from '../model/public/fetch-cache.js'
import type { FetchCacheOptions } from '../model/public/options.js'
import type { Context } from '../request/context.js'
import { install, markAsCache } from '../request/network/network.js'
import { createPipeline, type Pipeline } from '../request/pipeline.js'
import { readerOf } from '../request/response/chunks.js'
import { cacheInfo } from '../request/response/response.js'
import { NO_STATS } from '../request/stats.js'
import { createAdapterMethods } from './adapters.js'
import { createChanges } from './changes.js'
import { createContext } from './context.js'
import { createReading } from './reading.js'
import { createWriting } from './writing.js'

/** On a cache's `fetch`, for the entry points that build on it, from whichever bundle. */
export const PARTS = Symbol.for('fetch-cache.parts')

export interface CacheParts {
  context: Context
  pipeline: Pipeline
}

/** @throws TypeError for anything but a cache */
export function partsOf(cache: FetchCache, name = 'cache'): CacheParts {
  const parts = (cache?.fetch as { [PARTS]?: CacheParts } | undefined)?.[PARTS]
  return parts ?? refuse(name, 'what createFetchCache() gave', cache)
}

/**
 * A cache of its own. Most apps make one, and pass it to `setDefaultCache`.
 * @throws TypeError if an option is wrong
 */
export function createFetchCache(options: FetchCacheOptions = {}): FetchCache {
  const context = createContext(options)
  const { settings, events, session, tiers, pending } = context
  const pipeline = createPipeline(context)
  const fetch = markAsCache<FetchCache['fetch']>((input, init) => pipeline(input, init))
  Object.defineProperty(fetch, PARTS, { value: { context, pipeline } satisfies CacheParts })

  async function flush(): Promise<void> {
    await pending.flush()
    await tiers.flush()
  }

  return {
    name: settings.name,
    fetch,
    ...createChanges(context),
    ...createReading(context),
    ...createWriting(context),
    ...createAdapterMethods(context),
    async prefetch(input, init) {
      const response = await fetch(input, init)
      const { outcome, notStored } = cacheInfo(response) ?? {}
      const reader = readerOf(response)
      // Reading to the end waits for the entry, without holding on to the body.
      if (outcome === 'miss' && !notStored) while (await reader.read());
      else reader.cancel()
      if (outcome === 'stale') await pending.settle(PATIENCE_MS)
    },
    stats: () => context.stats,
    resetStats() {
      context.stats = NO_STATS
      events.emit({ type: 'control', action: 'reset-stats', mode: context.mode })
    },
    state: () => ({
      mode: context.mode,
      scope: session.current().scope,
      limits: settings.limits,
      persistent: !!settings.store,
      storage: tiers.isFailing() ? 'failing' : 'ok',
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
      await Promise.all([pending.close(), tiers.close()])
    },
  }
}
