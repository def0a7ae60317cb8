import { expect, onTestFinished } from 'vitest'
import { cacheInfo, createFetchCache } from '../../../src/index.js'
import { control, serve } from '../../support/server.js'
import './waits.js'

export const eventually = (read) => expect.poll(read, { timeout: 15_000, interval: 20 })

/** A server whose answers stay fresh, and are numbered. */
export const freshServer = () => serve(control('max-age=600'))

/** A cache for one test. `get` gives the outcome, the source and the body as one text. */
export function cacheOn(store, server, options) {
  const cache = createFetchCache({ store, baseUrl: server.url, ...options })
  const events = []
  cache.subscribe((event) => events.push(event))
  onTestFinished(cache.close)
  async function get(url, init) {
    const response = await cache.fetch(url, init)
    const { outcome, source } = cacheInfo(response)
    const text = await response.text()
    await cache.flush()
    return `${outcome} ${source} ${text}`
  }
  return { ...cache, get, eventsOf: (type) => events.filter((event) => event.type === type) }
}
