import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createStorage } from 'unstorage'
import fsDriver from 'unstorage/drivers/fs-lite'
import { onTestFinished } from 'vitest'
import { createCacheStorage } from '../../src/cache-storage.js'
import { unstorageStore } from '../../src/unstorage.js'
import '../stores/support/waits.js'

export const ORIGIN = 'https://site.test'

/** A `CacheStorage` with a clock that the test moves. */
export function setUp(options = {}) {
  const clock = { now: Date.UTC(2030, 0, 1), advance: (seconds) => (clock.now += seconds * 1000) }
  const caches = createCacheStorage({ baseUrl: ORIGIN, now: () => clock.now, ...options })
  const events = []
  caches.cache.subscribe((event) => events.push(event))
  onTestFinished(caches.cache.close)
  return { caches, clock, eventsOf: (type) => events.filter((event) => event.type === type) }
}

/** A temporary folder. The result makes a new store on it, as a restart would. */
export async function folder() {
  const base = await mkdtemp(join(tmpdir(), 'fetch-cache-caches-'))
  onTestFinished(() => rm(base, { recursive: true, force: true }))
  return () => unstorageStore(createStorage({ driver: fsDriver({ base }) }))
}

export const reply = (body, headers) => new Response(body, { headers })
export const asking = (path, headers) => new Request(ORIGIN + path, { headers })
export const text = async (response) => (await response)?.text()
export const paths = async (cache) => (await cache.keys()).map(({ url }) => url.replace(ORIGIN, ''))
