import { describe, expect, test } from 'vitest'
import { gate } from '../support/server.js'
import { backedUpChanges, FRESH, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()

describe('a mutation whose page ends before the answer', () => {
  async function unansweredPost() {
    const never = gate()
    const site = await visit(({ method }) => (method === 'POST' ? never.opened : FRESH))
    const [tab, other] = [await site.openTab(), await site.openTab()]
    await store(tab, '/todos', '/kept')
    expect(await other.get('/todos')).toMatchObject({ outcome: 'hit' })
    await tab.run(() => void cache.fetch('/todos', { method: 'POST' }).catch(() => {}))
    await expect.poll(() => site.requests.length, { timeout: 10_000 }).toBe(3)
    return { ...site, tab, other }
  }

  async function expectServerAsked(tab) {
    const init = { caching: { strategy: 'cache-first' } }
    expect(await tab.get('/todos', init)).toMatchObject({ outcome: 'miss', reason: 'invalidated' })
    expect(await tab.get('/kept')).toMatchObject({ outcome: 'hit' })
  }

  test('holds after a reload', async () => {
    const { tab } = await unansweredPost()
    await tab.reload()
    await expectServerAsked(tab)
  })

  test('holds in the tabs that stay open', async () => {
    const { tab, other } = await unansweredPost()
    await tab.page.close({ runBeforeUnload: true })
    await other.heard('invalidate')
    await expectServerAsked(other)
  })

  test('holds for the next page, though the first had no word of its end', async () => {
    const { openTab } = await unansweredPost()
    await expectServerAsked(await openTab())
  })

  test('leaves nothing behind if the server refuses it', async () => {
    const tab = await (
      await visit(({ method }) => (method === 'POST' ? { status: 400 } : FRESH))
    ).openTab()
    await store(tab, '/todos')
    await tab.get('/todos', { method: 'POST' })
    expect(await backedUpChanges(tab)).toBe(0)
    await tab.reload()
    expect(await tab.get('/todos')).toMatchObject({ outcome: 'hit' })
  })
})

test.each([
  'invalidate("/a")',
  'evict("/a")',
  'clear()',
  'setScope("bob")',
  'fetch("/a", { method: "PUT" })',
])('after close(), %s takes effect', async (call) => {
  const tab = await (await visit()).openTab({ scope: 'ann' })
  await store(tab, '/a')
  await tab.run(() => cache.close())
  await tab.run(`cache.${call}`)
  // It has reached the store itself, and the connection that it needed is closed again.
  expect(await tab.run(() => dump())).not.toContain('"valid"')
  await tab.reload()
  expect(await tab.get('/a')).toMatchObject({ outcome: 'miss' })
})

describe('a newer response that stays out of storage', () => {
  test.each([
    ['persist: false', { persist: false }, {}],
    ['its size', {}, { limits: { storeBytes: 5000 } }],
  ])('because of %s ends the stored one', async (_, caching, options) => {
    const site = await visit(({ number }) => ({
      ...FRESH,
      body: `v${number}`.padEnd(number > 1 ? 9000 : 0),
    }))
    const tab = await site.openTab(options)
    await store(tab, '/')
    await tab.get('/', { cache: 'reload', caching })
    expect(await tab.get('/')).toMatchObject({ outcome: 'hit', text: expect.stringMatching(/^v2/) })
    await tab.reload()
    expect((await tab.get('/')).text).toMatch(/^v3/)
  })
})

describe('hits', () => {
  const hitsOf = (tab) => tab.run(async () => (await cache.entries())[0].hits)

  test('outlast a reload that comes at once', async () => {
    const tab = await (await visit()).openTab()
    await store(tab, '/')
    for (const _ of [1, 2, 3]) await tab.get('/')
    await tab.reload()
    expect(await hitsOf(tab)).toBe(3)
    await store(tab, '/')
    await tab.reload()
    expect(await hitsOf(tab)).toBe(4)
  })

  test('add up across tabs, and through a refresh', async () => {
    const { openTab } = await visit()
    const [one, two] = [await openTab(), await openTab()]
    await store(one, '/')
    await store(two, '/', '/')
    await store(one, '/', '/', '/')
    await one.get('/', { cache: 'reload' })
    await store(one)
    expect([await hitsOf(one), await hitsOf(two)]).toEqual([5, 5])
  })
})

test('`outdatedAt` knows of a write from before a reload, and of no other URL', async () => {
  const tab = await (await visit()).openTab()
  const before = Date.now()
  await tab.get('/todos', { method: 'POST' })
  const timeOf = (url) => tab.run((one) => cache.outdatedAt(cache.target(one)), url)
  for (const _ of ['from the backup', 'from the log']) {
    await tab.reload()
    expect(await timeOf('/todos?page=2')).toBeGreaterThanOrEqual(before)
    expect(await timeOf('/other')).toBeUndefined()
    await store(tab)
  }
})

test('a response that was not written yet is written after the back/forward cache', async () => {
  const tab = await (await visit()).openTab()
  await store(tab, '/first')
  await tab.run(async () => {
    await get('/unwritten')
    for (const type of ['pagehide', 'pageshow'])
      dispatchEvent(new PageTransitionEvent(type, { persisted: true }))
    await cache.flush()
  })
  await tab.reload()
  expect(await tab.get('/unwritten')).toMatchObject({ source: 'store' })
})
