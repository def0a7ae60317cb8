import { onTestFinished } from 'vitest'
import { cacheInfo, createFetchCache } from '../../src/index.js'
import { serve } from './server.js'

/** A server and a private cache in front of it, with a clock that the test moves. */
export async function setUp(answer, options = {}) {
  const server = await serve(answer)
  const clock = { now: Date.UTC(2030, 0, 1), advance: (seconds) => (clock.now += seconds * 1000) }
  const cache = createFetchCache({
    baseUrl: server.url,
    shared: false,
    now: () => clock.now,
    ...options,
  })
  const events = []
  cache.subscribe((event) => events.push(event))
  onTestFinished(cache.close)

  /** Fetches and reads. The result is the `cacheInfo`, with `status` and `text`. */
  async function get(url = '/', init) {
    const response = await cache.fetch(url, init)
    return { ...cacheInfo(response), status: response.status, text: await response.text() }
  }

  const eventsOf = (type) => events.filter((event) => event.type === type)
  return { server, requests: server.requests, clock, cache, events, eventsOf, get }
}
