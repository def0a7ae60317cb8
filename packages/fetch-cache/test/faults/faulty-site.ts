import { withChromium } from '../support/browser.js'
import { control } from '../support/server.js'

/** Runs in every page before its scripts, and gives tests raw access to IndexedDB. */
function equipPage() {
  // Dexie reports its own promises by this event alone, which the DevTools protocol does not see.
  addEventListener('unhandledrejection', (event) => reportError(event.reason))

  const DATABASE = 'fetch-cache:default'
  const open = IDBFactory.prototype.open
  const done = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result)
      request.onerror = () => reject(request.error)
    })
  const connect = (...version) => done(open.call(indexedDB, DATABASE, ...version))

  /** Replaces each record of a table by what `change` gives, or deletes it for `undefined`. */
  async function rewrite(part, change) {
    const table = part === 'heads' || part === 'bodies' ? 'records' : part
    const db = await connect()
    const transaction = db.transaction(table, 'readwrite')
    const store = transaction.objectStore(table)
    const [keys, records] = await Promise.all([done(store.getAllKeys()), done(store.getAll())])
    records.forEach((record, index) => {
      if (table === 'records' && 'body' in record !== (part === 'bodies')) return
      const next = change(record)
      if (next === undefined) store.delete(keys[index])
      else store.put(next, store.keyPath ? undefined : keys[index])
    })
    await new Promise((resolve) => (transaction.oncomplete = resolve))
    db.close()
  }

  /** Keeps every table locked, as a frozen tab can, until `unlock()`. */
  async function lock() {
    const db = await connect()
    const store = db.transaction(db.objectStoreNames, 'readwrite').objectStore('state')
    let locked = true
    globalThis.unlock = () => (locked = false)
    const spin = () => (locked ? (store.count().onsuccess = spin) : db.close())
    await done(store.count())
    spin()
  }

  // Write transactions throw from `refuseWrites()` until `mend()`. Dexie binds this method when it
  // opens, so it is replaced before.
  let refusing = false
  const refuseWrites = () => void (refusing = true)
  globalThis.mend = () => void (refusing = false)
  const used = (globalThis.used = new Set())
  const { transaction: begin } = IDBDatabase.prototype
  IDBDatabase.prototype.transaction = function (tables, mode, options) {
    if (refusing && mode === 'readwrite') throw new DOMException('The disk failed', 'UnknownError')
    used.add(this)
    return begin.call(this, tables, mode, options)
  }

  // After `expectHang()` the waits for storage have their true length, and those that run out are noted.
  const waits = []
  globalThis.expectHang = () => {
    realWaits()
    const { after } = scheduler
    scheduler.after = (ms, task, background) =>
      after(ms, () => (background || ms < 500 || waits.push(ms), task()), background)
  }

  const errors = () =>
    events
      .filter(({ type }) => type === 'error')
      .map(({ source, error }) => `${source}: ${error.name}: ${error.message}`)

  Object.assign(globalThis, { DATABASE, done, connect, rewrite, lock, refuseWrites, waits, errors })
}

/** Fresh for an hour. The body is the request's number. */
export const FRESH = control('max-age=3600')

/** As `withChromium`, with pages that can break their own storage. */
export function withFaultySite(entries) {
  const visit = withChromium(entries)
  return async (answer = FRESH, options) => {
    const site = await visit(answer, options)
    await site.context.addInitScript(equipPage)
    return site
  }
}

/** Reads URLs through a tab's cache, and waits until they are stored. */
export async function store(tab, ...urls) {
  for (const url of urls) await tab.get(url)
  await tab.run(() => cache.flush())
}

/** The chunk that has Dexie and the code that writes. */
export const DEXIE_CHUNK = /\/_\/(database|dexie)[^/]*\.js$/

/** Fails the requests for data. The page itself still loads, as it would from a service worker. */
export function goOffline(context) {
  return context.route(
    ({ pathname }) => !pathname.startsWith('/_/'),
    (route) => route.abort('internetdisconnected'),
  )
}

/** The changes that are written down in `localStorage` and wait for the store. */
export const backedUpChanges = (tab) =>
  tab.run(() => Object.keys(localStorage).filter((key) => key.includes(':change:')).length)

export const errorsOf = (tab) => tab.run(() => errors())

/** Whether a URL that a tab reads now is there for a new cache, which has only storage. */
export function isStoring(tab) {
  return tab.run(async () => {
    const url = `/probe/${crypto.randomUUID()}`
    await get(url)
    await cache.flush()
    const other = core.createFetchCache()
    const found = await other.match(url)
    await other.close()
    return !!found
  })
}
