import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'

const visit = withChromium({ caches: `${import.meta.dirname}/page.ts` })
const START = `import('/_/caches.js').then(() => { globalThis.ours = createCacheStorage() })`

async function openTabs(count) {
  const { openTab, server } = await visit({})
  const tabs = await Promise.all(Array.from({ length: count }, () => openTab(null)))
  for (const tab of tabs) await tab.run(START)
  return { tabs, server }
}

test('survives a reload, with no credential in IndexedDB', async () => {
  const [{ run, reload }] = (await openTabs(1)).tabs
  await run(async () => {
    for (const name of ['z', 'empty', 'a']) await ours.open(name)
    const cache = await ours.open('a')
    for (const path of ['/c', '/a', '/b']) {
      const request = new Request(path, { headers: { authorization: 'secret' } })
      await cache.put(request, new Response(path, { headers: { vary: 'authorization' } }))
    }
  })
  await reload()
  await run(START)
  const bodies = async () =>
    Promise.all((await (await ours.open('a')).matchAll()).map((one) => one.text()))
  expect(await run(() => ours.keys())).toEqual(['z', 'empty', 'a'])
  expect(await run(bodies)).toEqual(['/c', '/a', '/b'])
  const stored = await run(() => dump())
  expect(stored).toContain('authorization')
  expect(stored).not.toContain('secret')
})

test('tabs that open one name at once share it, and a deletion is final', async () => {
  const { tabs } = await openTabs(2)
  const fill = async (path) => (globalThis.held = await ours.open('a')).put(path, new Response())
  await Promise.all(tabs.map(({ run }, index) => run(fill, `/${index}`)))
  const [one, other] = tabs
  expect(await one.run(async () => [await ours.keys(), (await held.keys()).length])).toEqual([
    ['a'],
    2,
  ])
  await one.run(() => ours.delete('a'))
  await expect.poll(() => other.run(() => ours.keys()), { timeout: 10_000 }).toEqual([])
  await other.run(() => held.put('/late', new Response()))
  expect(await one.run(async () => [await ours.keys(), await ours.cache.entries()])).toEqual([
    [],
    [],
  ])
})

test('refuses an opaque response', async () => {
  const { tabs, server } = await openTabs(1)
  const putting = tabs[0].run(
    async (url) => ours.default.put(url, await fetch(url, { mode: 'no-cors' })),
    server.url.replace('127.0.0.1', 'localhost'),
  )
  await expect(putting).rejects.toThrow('the response is opaque')
})
