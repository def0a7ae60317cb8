import { describe, expect, test } from 'vitest'
import { backedUpChanges, errorsOf, isStoring, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()
const SOON = { timeout: 15_000 }

const CHANGES = {
  invalidate: () => cache.invalidate('/todos'),
  'invalidate by a function': () => cache.invalidate(({ url }) => url.endsWith('/todos')),
  evict: () => cache.evict('/todos'),
  clear: () => cache.clear(),
  put: () => cache.put('/todos', new Response('mine')),
  'a mutation': () => get('/todos', { method: 'POST' }),
}

async function storedSite() {
  const site = await visit()
  const tab = await site.openTab()
  await store(tab, '/todos', '/other')
  return { ...site, tab }
}

/** Makes a change while the tab's storage refuses to write. */
async function miss(tab, change) {
  await tab.run(() => refuseWrites())
  await tab.run(change)
  expect(new Set(await errorsOf(tab))).toEqual(
    new Set([expect.stringContaining('The disk failed')]),
  )
}

async function expectNoOldCopy(tab) {
  expect((await tab.get('/todos', { cache: 'force-cache' })).text).not.toBe('1')
}

describe('a change that storage missed', () => {
  test.each(Object.keys(CHANGES))('holds after a reload: %s', async (change) => {
    const { tab } = await storedSite()
    await miss(tab, CHANGES[change])
    await tab.reload()
    await expectNoOldCopy(tab)
    expect(await isStoring(tab)).toBe(true)
    expect(await backedUpChanges(tab)).toBe(0)
    // Only its own page could run a function, so the next one takes it to select everything.
    const reason = { clear: 'absent', 'invalidate by a function': 'invalidated' }[change] ?? 'fresh'
    expect(await tab.get('/other')).toMatchObject({ reason })
  })

  test('holds for a copy that only storage has', async () => {
    const { tab } = await storedSite()
    await tab.reload()
    await miss(tab, CHANGES.invalidate)
    await expectNoOldCopy(tab)
    expect(await tab.get('/other')).toMatchObject({ source: 'store', text: '2' })
  })

  test('holds when storage hung until the page was closed', async () => {
    const { tab, openTab } = await storedSite()
    const other = await openTab(null)
    await other.run(() => lock())
    await tab.run(() => expectHang())
    await tab.run(CHANGES.invalidate)
    await tab.page.close()
    await other.run(() => unlock())
    await expectNoOldCopy(await openTab())
  })

  test('is made up for when storage is back, and the other entries stay', async () => {
    const { tab } = await storedSite()
    await miss(tab, CHANGES.invalidate)
    await tab.run(() => (mend(), cache.flush()))
    await tab.reload()
    expect(await tab.get('/todos')).toMatchObject({ outcome: 'miss', reason: 'invalidated' })
    expect(await tab.get('/other')).toMatchObject({ source: 'store', text: '2' })
  })

  test('is made up for by another tab whose storage works', async () => {
    const { tab, openTab } = await storedSite()
    const other = await openTab()
    await other.get('/todos')
    await miss(tab, CHANGES.invalidate)
    await other.heard('invalidate')
    await expect.poll(() => backedUpChanges(tab), SOON).toBe(0)
    await other.reload()
    await expectNoOldCopy(other)
    expect(await other.get('/other')).toMatchObject({ source: 'store', text: '2' })
  })

  test('holds in a tab that was in the back/forward cache meanwhile', async () => {
    const { tab, openTab } = await storedSite()
    const away = await openTab()
    await away.get('/todos')
    await away.run(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
    await miss(tab, CHANGES.invalidate)
    await tab.page.close()
    await expect.poll(() => backedUpChanges(away), SOON).toBe(1)
    await away.run(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
    await expectNoOldCopy(away)
  })

  test('holds when localStorage is full as well', async () => {
    const { tab } = await storedSite()
    await tab.run(() => {
      for (let size = 2 ** 23, key = 0; size >= 1; size /= 2) {
        try {
          for (;;) localStorage.setItem(String(key++), 'x'.repeat(size))
        } catch {}
      }
    })
    await miss(tab, CHANGES.invalidate)
    await tab.reload()
    await expectNoOldCopy(tab)
  })

  test('holds among more of them than the cache keeps', async () => {
    const { tab } = await storedSite()
    await tab.reload()
    await miss(tab, CHANGES.invalidate)
    await tab.run(async () => {
      await Promise.all(Array.from({ length: 1200 }, (_, index) => cache.evict(`/other/${index}`)))
    })
    expect(await backedUpChanges(tab)).toBeLessThanOrEqual(1001)
    await tab.reload()
    await expectNoOldCopy(tab)
    // Past the bound everything is invalidated, which keeps the bodies.
    expect(await tab.run(async () => (await cache.match('/other')).text())).toBe('2')
  })

  test("keeps a user's entries from outliving the sign-out", async () => {
    const tab = await (await visit()).openTab({ scope: 'member' })
    await store(tab, '/private')
    await miss(tab, () => cache.setScope(null))
    await tab.reload({ scope: null })
    await store(tab, '/public')
    expect(await tab.run(() => dump())).not.toContain('/private')
  })

  test('leaves a bounded trace where storage never works', async () => {
    const { tab } = await storedSite()
    await tab.run(async () => {
      await cache.close()
      refuseWrites()
      for (let visits = 0; visits < 12; visits++) {
        start()
        await Promise.all(Array.from({ length: 150 }, () => cache.invalidate('/todos')))
        await cache.close()
      }
    })
    expect(await backedUpChanges(tab)).toBeLessThanOrEqual(1001)
  })
})
