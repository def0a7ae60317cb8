import { describe, expect, test } from 'vitest'
import {
  DEXIE_CHUNK,
  errorsOf,
  goOffline,
  isStoring,
  store,
  withFaultySite,
} from './faulty-site.js'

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
  expect(await tab.run(async () => (await cache.entries(['/one', '/two'])).length)).toBe(2)
}

/** The first miss waits for storage briefly, and the next does not wait at all. */
async function expectOneShortWait(tab) {
  const result = await tab.run(async () => {
    const first = await get('/first')
    const waited = waits.splice(0)
    // A wait would now never end.
    const { after } = scheduler
    scheduler.after = (ms, task, background) =>
      ms && !background ? () => {} : after(ms, task, background)
    const second = await cache.fetch('/second', { caching: { strategy: 'network-first' } })
    scheduler.after = after
    return { reasons: [first.reason, core.cacheInfo(second).reason], waited }
  })
  expect(result).toMatchObject({ reasons: ['slow-storage', 'slow-storage'], waited: [500] })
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
    await expectOneShortWait(tab)
    await expectToWorkFromMemory(tab)
    await tab.run(() => cache.put('/three', new Response('mine')))
    await tab.run(() => cache.close())
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('did not answer')])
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
    await context.route(DEXIE_CHUNK, (route) => route.abort())
    const tab = await openTab()
    await expectToWorkFromMemory(tab)
    await tab.run(() => cache.close())
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('dynamically imported')])
  })
})

describe('a blocked upgrade', () => {
  test('of our own fails no request, and storing starts when the other tab lets go', async () => {
    const { openTab } = await visit()
    const old = await openTab(null)
    await old.run(async () => void (globalThis.held = await connect(1)))
    const tab = await openTab()
    await tab.run(() => expectHang())
    await expectToWorkFromMemory(tab)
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
    await tab.reload()
    const other = await site.openTab(null)
    await other.run(() => lock())
    await tab.run(() => expectHang())
    return { tab, other }
  }

  test('costs one wait, and subscribers hear of the outage and of its end', async () => {
    const { tab, other } = await lockedSite()
    await expectOneShortWait(tab)
    await tab.run(() => cache.evict('/stored'))
    await expectToWorkFromMemory(tab)
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('did not answer')])
    expect(await tab.run(() => cache.state().storage)).toBe('failing')
    await expect(tab.run(() => cache.snapshot())).rejects.toThrow('storage did not')
    await other.run(() => unlock())
    expect(await tab.heard('recover')).toMatchObject([{ source: 'storage' }])
    expect(await tab.run(() => cache.state().storage)).toBe('ok')
    await tab.run(() => (stretchTimeouts(), cache.flush()))
    await tab.reload()
    expect(await tab.get('/two')).toMatchObject({ source: 'store' })
    expect(await tab.get('/stored')).toMatchObject({ reason: 'absent' })
  })

  test('is told apart from a first render that keeps the page busy', async () => {
    const { openTab, requests } = await visit()
    const tab = await openTab()
    await store(tab, '/first', '/second')
    await tab.reload()
    const reads = await tab.run(async () => {
      const first = get('/first')
      await new Promise((resolve) => setTimeout(resolve))
      for (const end = performance.now() + 700; performance.now() < end;);
      return Promise.all([first, get('/second')])
    })
    expect(reads).toMatchObject([{ source: 'store' }, { source: 'store' }])
    expect(requests).toHaveLength(2)
  })

  test('is told apart from a page that was too busy to hear it', async () => {
    const { openTab, context } = await visit()
    const tab = await openTab()
    await store(tab, '/stored')
    await tab.reload()
    await goOffline(context)
    const result = await tab.run(async () => {
      expectHang()
      const reading = get('/stored')
      await new Promise((resolve) => setTimeout(resolve))
      for (const end = performance.now() + 5500; performance.now() < end;);
      return reading
    })
    expect(result).toMatchObject({ source: 'store', text: '1' })
    expect(await errorsOf(tab)).toEqual([])
  })
})
