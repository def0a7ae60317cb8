// Runs in the page, and gives tests their globals.
import { scheduler } from '../../src/base/scheduler.js'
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

/**
 * Stretches the time-outs that a caller waits on, so that a busy machine is not taken for slow
 * storage. Short pauses and background timers, such as retries and pings, keep their length.
 */
function stretchTimeouts() {
  const { after } = scheduler
  scheduler.after = (ms, task, background) =>
    after(background || ms < 300 ? ms : ms * 30, task, background)
}

Object.assign(globalThis, { core, scheduler, stretchTimeouts, events, start, get, dump })
