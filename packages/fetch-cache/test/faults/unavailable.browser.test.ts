import { describe, expect, test } from 'vitest'
import { errorsOf, isStoring, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()
const SOON = { timeout: 15_000 }

/** Misses, a hit, a mutation and its invalidation: all that must go on without storage. */
async function expectToWorkFromMemory(tab) {
  const first = await tab.get('/one')
  expect(first).toMatchObject({ status: 200, outcome: 'miss' })
  expect(await tab.get('/two')).toMatchObject({ status: 200, outcome: 'miss' })
  expect(await tab.get('/one')).toMatchObject({ source: 'memory', text: first.text })
  await tab.get('/one', { method: 'PUT' })
  expect(await tab.get('/one')).toMatchObject({ outcome: 'miss', reason: 'invalidated' })
  expect(await tab.run(async () => (await cache.entries()).length)).toBe(2)
}

describe('a database that does not open', () => {
  const BROKEN = {
    'open throws': () => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('Access is denied', 'SecurityError')
      }
    },
    'open fails': () => {
      const { open } = IDBFactory.prototype
      IDBFactory.prototype.open = function (...given) {
        const request = open.apply(this, given)
        request.addEventListener('upgradeneeded', (event) => {
          event.stopImmediatePropagation()
          request.transaction.abort()
        })
        return request
      }
    },
    'the indexedDB getter throws': () => {
      Object.defineProperty(globalThis, 'indexedDB', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError')
        },
      })
    },
    'BroadcastChannel is refused': () => {
      globalThis.BroadcastChannel = function () {
        throw new DOMException('Access is denied', 'SecurityError')
      }
    },
    'indexedDB is null': () => void Object.defineProperty(globalThis, 'indexedDB', { value: null }),
  }

  test.each(Object.keys(BROKEN))('costs one error event when %s', async (fault) => {
    const { openTab, context } = await visit()
    await context.addInitScript(BROKEN[fault])
    const tab = await openTab()
    await expectToWorkFromMemory(tab)
    await tab.run(() => cache.close())
    expect(await errorsOf(tab)).toEqual([expect.stringMatching(/^storage: /)])
  })

  test('costs one wait and one error event when open never answers', async () => {
    const { openTab, context } = await visit()
    await context.addInitScript(() => (IDBFactory.prototype.open = () => new EventTarget()))
    const tab = await openTab()
    await tab.run(() => expectHang())
    await expectToWorkFromMemory(tab)
    await tab.run(() => cache.put('/three', new Response('mine')))
    await tab.run(() => cache.close())
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('did not answer')])
    expect(await tab.run(() => waits)).toEqual([900])
  })

  test('is used once it opens after all', async () => {
    const tab = await (await visit()).openTab()
    await tab.run(() => {
      indexedDB.open = () => {
        throw new DOMException('Not now', 'UnknownError')
      }
    })
    await expectToWorkFromMemory(tab)
    await tab.run(() => delete indexedDB.open)
    await expect.poll(() => isStoring(tab), SOON).toBe(true)
  })

  test('leaves requests alone when the code that opens it cannot be loaded', async () => {
    const { openTab, context } = await visit()
    await context.route(/dexie/, (route) => route.abort())
    const tab = await openTab()
    await expectToWorkFromMemory(tab)
    await tab.run(() => cache.close())
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('dynamically imported')])
  })
})

describe('a blocked upgrade', () => {
  test('of our own costs one wait, and storing starts when the other tab lets go', async () => {
    const { openTab } = await visit()
    const old = await openTab(null)
    await old.run(async () => void (globalThis.held = await connect(1)))
    const tab = await openTab()
    await tab.run(() => expectHang())
    await expectToWorkFromMemory(tab)
    expect(await tab.run(() => waits)).toEqual([900])
    expect(await errorsOf(tab)).toHaveLength(1)
    await old.page.close()
    await expect.poll(() => isStoring(tab), SOON).toBe(true)
  })

  test('by a newer release is not blocked by us, and the entries outlive it', async () => {
    const { openTab } = await visit()
    const tab = await openTab()
    await store(tab, '/kept')
    const newer = await openTab(null)
    await newer.run(async () => {
      const request = indexedDB.open(DATABASE, 20)
      request.onupgradeneeded = () => request.result.createObjectStore('later')
      ;(await done(request)).close()
    })
    expect(await tab.get('/kept')).toMatchObject({ source: 'store', text: '1' })
    expect(await isStoring(tab)).toBe(true)
  })
})

describe('a database that stops answering', () => {
  async function lockedSite() {
    const site = await visit()
    const tab = await site.openTab()
    await store(tab, '/stored')
    const other = await site.openTab(null)
    await other.run(() => lock())
    await tab.run(() => expectHang())
    return { tab, other }
  }

  test('costs one wait, and storing resumes by itself', async () => {
    const { tab, other } = await lockedSite()
    await tab.run(() => cache.evict('/stored'))
    await expectToWorkFromMemory(tab)
    expect(await tab.run(() => waits)).toEqual([900])
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('did not answer')])
    await other.run(() => unlock())
    await expect.poll(() => isStoring(tab), SOON).toBe(true)
  })

  test('holds up a put for that one wait only', async () => {
    const { tab } = await lockedSite()
    await tab.run(() => cache.put('/stored', new Response('mine'), { caching: { ttlMs: 60_000 } }))
    expect(await tab.run(() => waits)).toEqual([900])
    expect(await tab.get('/stored')).toMatchObject({ outcome: 'hit', text: 'mine' })
  })

  test('is told apart from a page that was too busy to hear it', async () => {
    const tab = await (await visit()).openTab()
    await store(tab, '/stored')
    await tab.reload()
    const result = await tab.run(async () => {
      await cache.entries()
      expectHang()
      const reading = get('/stored')
      for (const end = performance.now() + 1500; performance.now() < end;);
      return reading
    })
    expect(result).toMatchObject({ source: 'store', text: '1' })
    expect(await errorsOf(tab)).toEqual([])
  })
})
