import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { errorsOf, FRESH, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()
const SIZE = 40_000
const QUOTA = 10 * SIZE

/** A tab with a real quota, before a server whose bodies cannot be compressed. */
async function crampedSite() {
  const site = await visit(({ url }) => ({
    ...FRESH,
    body: randomBytes(url === '/huge' ? 2 * QUOTA : SIZE),
  }))
  const tab = await site.openTab()
  const devtools = await site.context.newCDPSession(tab.page)
  const origin = site.server.url
  // Before the database opens, since Chromium remembers for a while how much room there was.
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: QUOTA })
  return tab
}

const paths = (count) => Array.from({ length: count }, (_, index) => `/item/${index}`)
const storedPaths = (tab) =>
  tab.run(async () => (await cache.entries()).map(({ url }) => new URL(url).pathname))

/** Fills the rest of the quota with the app's own data. @returns the last error's name */
async function fillQuota() {
  const request = indexedDB.open('app')
  request.onupgradeneeded = () => request.result.createObjectStore('data', { autoIncrement: true })
  const db = await done(request)
  let error
  for (let size = 32_768; size >= 1; size = error ? size / 8 : size) {
    const transaction = db.transaction('data', 'readwrite')
    transaction.objectStore('data').add(crypto.getRandomValues(new Uint8Array(size)))
    error = await new Promise((resolve) => {
      transaction.oncomplete = transaction.onabort = () => resolve(transaction.error)
    })
  }
  return error.name
}

test('at a full quota, old entries make room for new ones', async () => {
  const tab = await crampedSite()
  for (const path of paths(16)) await store(tab, path)
  expect(await errorsOf(tab)).toEqual([])
  expect((await tab.heard('evict'))[0]).toMatchObject({ cause: 'limit' })
  await tab.reload()
  const stored = await storedPaths(tab)
  expect(stored).toEqual(expect.arrayContaining(['/item/14', '/item/15']))
  expect(stored).not.toContain('/item/0')
})

test('an entry larger than the quota is served from memory, and costs no other its place', async () => {
  const tab = await crampedSite()
  await store(tab, ...paths(4))
  await store(tab, '/huge')
  expect(await errorsOf(tab)).toEqual([expect.stringContaining('QuotaExceededError')])
  expect(await tab.run(async () => (await get('/huge')).source)).toBe('memory')
  await tab.reload()
  expect((await storedPaths(tab)).sort()).toEqual(paths(4))
  // Chromium may refuse the next write too, which then makes room as any other does.
  await store(tab, '/later')
  await tab.reload()
  expect(await storedPaths(tab)).toContain('/later')
})

const CHANGES = {
  invalidate: () => cache.invalidate('/item/1'),
  evict: () => cache.evict('/item/1'),
  clear: () => cache.clear(),
}

test.each(Object.keys(CHANGES))('%s sticks when the app has used up the quota', async (change) => {
  const tab = await crampedSite()
  await store(tab, ...paths(2))
  expect(await tab.run(fillQuota)).toBe('QuotaExceededError')
  await tab.run(CHANGES[change])
  await tab.reload()
  expect(await tab.get('/item/1')).toMatchObject({ status: 200, outcome: 'miss' })
  await tab.run(() => cache.flush())
})
