import { cacheInfo } from '@fetch-cache/core'
import type { StoreEvent } from '@fetch-cache/core'
import { readBody } from '../../request/body.js'
import type { QueryBinding } from './binding.js'
import { infoAfterStore, readingOf } from './reading.js'
import type { Reading } from './reading.js'

/** For each URL of a query, the newest stored body that is being parsed. An older one may end later. */
const newest = new WeakMap<QueryBinding, Map<string, Reading>>()

/**
 * Shows what the cache has stored in a query that is not fetching. A response never causes a
 * request here, so two tabs or two variants cannot set each other off.
 */
export function showStored(binding: QueryBinding, event: StoreEvent): void {
  const { query, source } = binding
  const { cache } = source
  const { entry } = event
  if (entry.invalidated || query.state.status === 'pending') return
  const isPut = event.cause === 'put'
  for (const url of binding.urls()) {
    const reading = binding.readings.get(url)
    const same = reading?.info?.id === entry.id
    if (!same && binding.subjects(url)[0]?.url !== entry.url) continue

    if (same && !event.changed && !isPut && query.state.status === 'success') {
      const info = infoAfterStore(reading.info, event)
      const readAt = info === reading.info ? reading.readAt : event.time
      binding.renew(url, {
        ...reading,
        info,
        readAt,
        expiresAt: entry.expiresAt,
        confirmedAt: Date.now(),
      })
    } else if (same) {
      void show(binding, url, event, cache.inspect(entry.id))
    } else if (source.own && !source.fetch) {
      // It may be another user's or another variant. Only a look-up of our own request can tell.
      void show(binding, url, event, cache.match(url, source.init))
    } else if (isPut) {
      binding.outdate()
    }
  }
}

async function show(
  binding: QueryBinding,
  url: string,
  event: StoreEvent,
  lookUp: Promise<Response | undefined>,
): Promise<void> {
  const { source, version } = binding
  const response = await lookUp.catch(() => undefined)
  if (!response || cacheInfo(response)?.id !== event.entry.id) {
    // A put outdates every other copy of its URL.
    if (event.cause === 'put' && binding.version === version) binding.outdate()
    return
  }
  const reading = readingOf(response, url, source)
  reading.info = infoAfterStore(reading.info, event)
  binding.registry.add(binding, event.entry.id)
  const parsing = newest.get(binding) ?? new Map<string, Reading>()
  newest.set(binding, parsing.set(url, reading))
  const [result] = await Promise.allSettled([readBody(response, url, source.parse)])
  if (parsing.get(url) !== reading) return
  parsing.delete(url)
  if (binding.version === version) binding.update(url, reading, result)
}
