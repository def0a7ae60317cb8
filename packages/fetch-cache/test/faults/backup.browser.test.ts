import { describe, expect, test } from 'vitest'
import { DEXIE_CHUNK, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()

function refuseLocalStorage() {
  Storage.prototype.setItem = () => {
    throw new DOMException('It is full', 'QuotaExceededError')
  }
}

/** What a tab leaves in `localStorage` when it goes to a page that makes no cache. */
async function leftBehind(tab) {
  await tab.reload(null)
  return tab.run(() => JSON.stringify(localStorage))
}

test('`flush` gives up on storage that hangs, though the last page left a change', async () => {
  const { openTab } = await visit()
  const tab = await openTab()
  await store(tab, '/')
  await (await openTab(null)).run(() => lock())
  await tab.run(() => void cache.invalidate('/'))
  await tab.reload()
  await tab.run(() => (realWaits(), cache.flush()))
  expect(await tab.run(() => cache.state().storage)).toBe('failing')
})

test('without `localStorage`, a change that selects nothing costs no entry when it fails', async () => {
  const { openTab, context } = await visit()
  await context.addInitScript(refuseLocalStorage)
  const tab = await openTab({ scope: 'ann' })
  await store(tab, '/kept')
  await context.route(DEXIE_CHUNK, (route) => route.fulfill({ status: 404 }))
  await tab.reload({})
  await tab.run(() => cache.setScope('ann').then(cache.flush))
  await context.unrouteAll()
  await tab.reload()
  expect(await tab.get('/kept')).toMatchObject({ outcome: 'hit' })
})

test('a function that selects nothing stored still reaches the other tabs, if its page is left', async () => {
  const { openTab } = await visit()
  const [tab, other] = [await openTab(), await openTab()]
  await other.get('/memory', { caching: { persist: false } })
  await tab.run(async () => {
    // The page is left before any time-out fires.
    scheduler.after = () => () => {}
    await cache.invalidate(({ url }) => url.endsWith('/memory'))
  })
  await tab.reload(null)
  await expect.poll(async () => (await other.get('/memory')).text, { timeout: 10_000 }).toBe('2')
})

test('without `localStorage`, a tab that slept through a long log does not trust its scope', async () => {
  const { openTab, context } = await visit()
  await context.addInitScript(refuseLocalStorage)
  const [sleeper, tab] = [await openTab({ scope: 'ann' }), await openTab({ scope: 'ann' })]
  await store(sleeper, '/me')
  await sleeper.run(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
  await tab.run(async () => {
    await cache.setScope('bob')
    await cache.invalidate('/other').then(cache.flush)
    // As if hundreds more had pushed Bob's claim out of the log.
    const { revision } = JSON.parse(await dump())[0].at(-1)
    await rewrite('log', (row) => (row.revision === revision ? row : undefined))
  })
  await sleeper.run(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
  await sleeper.heard('invalidate')
  expect(await sleeper.get('/me')).toMatchObject({ outcome: 'bypass', reason: 'scope-changed' })
})

describe('a sign-out', () => {
  test('holds if the app empties `localStorage` and leaves at once', async () => {
    const { openTab, context } = await visit()
    const tab = await openTab()
    await store(tab, '/me')
    await context.route(DEXIE_CHUNK, () => {})
    await tab.reload()
    await tab.run(() => {
      void cache.clear()
      localStorage.clear()
    })
    await tab.reload()
    expect(await tab.get('/me')).toMatchObject({ reason: 'absent', text: '2' })
  })

  test('reaches a sleeping page at once, though the app emptied `localStorage`', async () => {
    const { openTab } = await visit()
    const [sleeper, tab] = [await openTab({ scope: 'ann' }), await openTab({ scope: 'ann' })]
    await store(sleeper, '/me')
    await sleeper.run(() => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))
    await tab.run(() => cache.setScope(null).then(() => localStorage.clear()))
    await sleeper.page.waitForFunction(() => !localStorage.length)
    await tab.reload(null)
    await sleeper.page.waitForFunction(() => localStorage.length === 1, null, { timeout: 10_000 })
    const scope = await sleeper.run(() => {
      dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
      return cache.state().scope
    })
    expect(scope).toBeUndefined()
  })

  test("leaves neither the user's scope nor their URLs in `localStorage`", async () => {
    const tab = await (await visit()).openTab({ scope: 'ann' })
    await store(tab, '/private')
    await tab.get('/private')
    await tab.run(() => cache.setScope(null))
    expect(await leftBehind(tab)).not.toMatch(/ann|private/)
  })
})
