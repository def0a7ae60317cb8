import { expect, test } from 'vitest'
import { control } from '../support/server.js'
import { withRealTabs } from './real-tabs.js'

const visit = withRealTabs(`${import.meta.dirname}/../support/page-script.ts`)
const FRESH = control('max-age=3600')

test("a page that comes back drops its user's data at `pageshow`, though storage does not answer", async () => {
  const { openTab } = await visit(FRESH)
  const [ann, other] = [await openTab(), await openTab()]
  await ann.run(async () => {
    start({ scope: 'ann' })
    await get('/me')
    await cache.flush()
    addEventListener('pageshow', () => {
      globalThis.atPageshow = {
        peeked: !!cache.peek('/me'),
        scope: events.find(({ type }) => type === 'scope'),
      }
    })
    addEventListener(
      'pagehide',
      () => void (IDBObjectStore.prototype.getAll = () => new EventTarget()),
    )
  })
  await ann.leave()
  await other.run(() => (start(), cache.setScope('carl')))
  // His reload makes a claim that ends nobody's scope, and must not hide the one that did.
  await other.page.reload()
  await other.run(async () => (start({ scope: 'carl' }), await get('/me'), cache.flush()))
  expect(await ann.comeBack()).toBe(true)
  const { peeked } = await ann.run(() => atPageshow)
  expect(peeked).toBe(false)
  expect(await ann.run(() => atPageshow.scope)).toMatchObject({
    previous: 'ann',
    elsewhere: 'carl',
  })
})

test('a tab that is frozen in the middle of its invalidations keeps no other from storage', async () => {
  const { openTab } = await visit(FRESH)
  const [frozen, other] = [await openTab(), await openTab()]
  await frozen.run(async () => {
    start()
    await Promise.all(Array.from({ length: 30 }, (_, index) => get(`/item/${index}`)))
    await get('/kept')
    await cache.flush()
    // The transaction goes on for as long as the page runs, so the freeze is sure to fall into it.
    const { put } = IDBObjectStore.prototype
    await new Promise((resolve) => {
      IDBObjectStore.prototype.put = function (...given) {
        IDBObjectStore.prototype.put = put
        const spin = () => (this.count().onsuccess = spin)
        spin()
        resolve()
        return put.apply(this, given)
      }
      globalThis.counts = Promise.all(
        Array.from({ length: 30 }, (_, index) => cache.invalidate(`/item/${index}`)),
      )
    })
  })
  await frozen.freeze()
  await other.run(() => start())
  expect(await other.run(() => get('/kept'))).toMatchObject({ outcome: 'hit', source: 'store' })
  expect(await other.run(() => get('/item/7'))).toMatchObject({ reason: 'invalidated' })
  await other.run(() => cache.flush())
  await frozen.thaw()
  await frozen.run(() => counts.then(cache.flush))
  expect(await frozen.run(() => get('/item/8'))).toMatchObject({ reason: 'invalidated' })
  expect(await frozen.run(() => get('/kept'))).toMatchObject({ outcome: 'hit' })
})
