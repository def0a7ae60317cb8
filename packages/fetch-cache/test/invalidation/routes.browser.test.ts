import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { control } from '../support/server.js'

const visit = withChromium()
const FRESH = control('max-age=60', { etag: '"a"' })

async function store(tab, urls) {
  for (const url of urls) await tab.get(url)
  await tab.run(() => cache.flush())
}

async function reasons(tab, urls) {
  const seen = []
  for (const url of urls) seen.push((await tab.get(url)).reason)
  return seen
}

test('routes, and the paths around a write, reach another tab and last over a reload', async () => {
  const rules = [{ match: '/issues/:id', invalidates: '/boards/:board/:id' }]
  const urls = ['/boards/a/7', '/issues', '/issues/7/comments', '/boards/a/b/7', '/issues/8']
  const expected = ['invalidated', 'invalidated', 'invalidated', 'fresh', 'fresh']
  const { openTab } = await visit(FRESH)
  const [writer, reader] = [await openTab({ rules }), await openTab()]
  await store(reader, urls)
  await writer.get('/issues/7', { method: 'DELETE' })
  await reader.heard('invalidate')
  expect(await reasons(reader, urls)).toEqual(expected)

  await store(reader, [])
  await reader.page.close()
  await writer.get('/issues/7', { method: 'DELETE' })
  await writer.reload()
  expect(await reasons(writer, urls)).toEqual(expected)
})

test('a stored entry keeps its ignored parameters, and stands in offline once invalidated', async () => {
  const rules = [{ match: '/search', ignoreParams: ['_'], staleIfOffline: true }]
  const { openTab, context } = await visit(FRESH)
  const tab = await openTab({ rules })
  await store(tab, ['/search?q=a&_=1'])
  await tab.reload()
  expect(await tab.run(() => cache.invalidate(new URL('/search?q=a', location.href)))).toBe(1)
  await tab.reload()
  await context.setOffline(true)
  expect(await tab.get('/search?q=a&_=2')).toMatchObject({
    outcome: 'stale',
    source: 'store',
    text: '1',
  })
})

test('what a handler answers reaches neither IndexedDB, another tab nor the next page', async () => {
  const { openTab } = await visit(FRESH)
  const [tab, other] = [await openTab(), await openTab()]
  await store(tab, ['/a'])
  await tab.run(() => {
    const headers = { 'cache-control': 'max-age=600' }
    core.intercept(cache, '*', () => new Response('made up', { headers }))
  })
  await tab.get('/a', { cache: 'reload' })
  expect(await tab.get('/a')).toMatchObject({ outcome: 'hit', text: 'made up' })
  expect(await tab.run(() => cache.flush().then(() => dump()))).not.toMatch(/made up|intercepted/)
  expect(await other.get('/a')).toMatchObject({ outcome: 'hit', text: '1' })
  await tab.reload()
  expect(await tab.get('/a')).toMatchObject({ outcome: 'hit', text: '1' })
})
