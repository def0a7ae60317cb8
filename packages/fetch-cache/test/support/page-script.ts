// Runs in the page, and gives tests their globals.
import { scheduler } from '../../src/base/scheduler.js'
import { SHORT_WAIT_MS } from '../../src/cache/sync/circuit-breaker.js'
import * as core from '../../src/index.js'

const events = []

/** Makes the page's cache. */
function start(options) {
  globalThis.cache = core.createFetchCache(options)
  cache.subscribe((event) => events.push(event))
}

/** Fetches and reads. The result is the `cacheInfo`, with `status` and `text`. */
async function get(url, init) {
  const response = await cache.fetch(url, init)
  return { ...core.cacheInfo(response), status: response.status, text: await response.text() }
}

/** All that IndexedDB holds for a cache, as text. */
async function dump(name = 'default') {
  const done = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
  const db = await done(indexedDB.open(`fetch-cache:${name}`))
  const tables = [...db.objectStoreNames].map((table) =>
    done(db.transaction(table).objectStore(table).getAll()),
  )
  const text = (_, value) => (value instanceof Uint8Array ? new TextDecoder().decode(value) : value)
  return JSON.stringify(await Promise.all(tables).finally(() => db.close()), text)
}

// A busy machine must not look like slow storage, so the network waits longer for it than it would.
// Background timers, such as retries and pings, always keep their length.
let isStretched = (ms) => ms === SHORT_WAIT_MS
const { after } = scheduler
scheduler.after = (ms, task, background) =>
  after(!background && isStretched(ms) ? ms * 20 : ms, task, background)

/** Stretches every time-out that a caller waits on. */
function stretchTimeouts() {
  isStretched = (ms) => ms >= 300
}

/** Stretches nothing, for a test of slow storage. */
function realWaits() {
  isStretched = () => false
}

Object.assign(globalThis, { core, scheduler, stretchTimeouts, realWaits, events, start, get, dump })
