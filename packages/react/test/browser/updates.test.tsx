import { expect, test } from 'vitest'
import { useCachedQuery } from '../../src/index.js'
import { serve } from '../support/api-client.js'
import { cache, focus, mount, mountQuery, openCache, passSeconds, quiet } from '../support/page.js'

const fresh = { headers: { 'cache-control': 'max-age=60' } }
const init = { caching: { strategy: 'stale-while-revalidate' } }

async function staleCopy(resource) {
  const todos = await serve({ json: 'old' })
  await cache.prefetch(todos.url)
  passSeconds(61)
  await todos.set(resource)
  return todos
}

test.each([
  ['this tab', () => cache],
  ['another tab', () => openCache()],
])('a put in %s shows without a request', async (_name, where) => {
  const todos = await serve({ json: 'old' })
  const view = mountQuery(todos.url)
  await view.shows('old')
  await cache.flush()
  await where().put(todos.url, Response.json('put', fresh))
  await view.shows('put')
  await quiet()
  expect(await todos.reads()).toBe(1)
})

test('a put during a fetch wins over its answer', async () => {
  const todos = await serve({ json: 'old', hold: true })
  const view = mountQuery(todos.url)
  await expect.poll(todos.reads).toBe(1)
  await cache.put(todos.url, Response.json('put', fresh))
  await todos.release()
  await view.shows('put')
  expect(view.renders.map((query) => query.data)).not.toContain('old')
})

test('of two puts the later shows, though the earlier is parsed last', async () => {
  const todos = await serve({ json: 'old' })
  const slow = Promise.withResolvers()
  const parsed = []
  const parse = async (response) => {
    const value = await response.json()
    parsed.push(value)
    return value === 'first' ? slow.promise : value
  }
  const view = mountQuery(todos.url, { parse })
  await view.shows('old')
  await cache.put(todos.url, Response.json('first', fresh))
  await expect.poll(() => parsed).toContain('first')
  await cache.put(todos.url, Response.json('second', fresh))
  await view.shows('second')
  slow.resolve('first')
  await quiet()
  expect(view.result.current.data).toBe('second')
})

test('with stale-while-revalidate the old data shows first and the new follows', async () => {
  const todos = await staleCopy({ json: 'new', hold: true })
  const view = mountQuery(todos.url, { init })
  await view.shows('old')
  expect(view.result.current.cacheInfo.outcome).toBe('stale')
  await expect.poll(todos.reads).toBe(2)
  await todos.release()
  await view.shows('new')
  expect(await todos.reads()).toBe(2)
})

test('a background refresh that ends before the query has parsed still wins', async () => {
  const todos = await staleCopy({ json: 'new' })
  const stored = new Promise((resolve) =>
    cache.subscribe((event) => event.type === 'store' && resolve()),
  )
  const parse = (response) => stored.then(() => response.json())
  await mountQuery(todos.url, { init, parse }).shows('new')
})

test('a 304 in the background makes the query fresh again', async () => {
  const todos = await staleCopy({ headers: { date: new Date(Date.now() + 61_000).toUTCString() } })
  const view = mountQuery(todos.url, { init })
  await view.until((query) => [query.data, query.isStale]).toEqual(['old', false])
  expect((await todos.log()).map(({ status }) => status)).toEqual([200, 304])
})

test.each(['no-store', 'max-age=600'])(
  'a 404 with %s in the background becomes the error',
  async (header) => {
    const todos = await staleCopy({ status: 404, headers: { 'cache-control': header } })
    await mountQuery(todos.url, { init })
      .until((query) => query.error?.status)
      .toBe(404)
  },
)

test('what another caller fetches shows in the query', async () => {
  const todos = await serve({ json: 'old' })
  const view = mountQuery(todos.url)
  await view.shows('old')
  await todos.set({ json: 'new' })
  await cache.prefetch(todos.url, { cache: 'reload' })
  await view.shows('new')
})

test.each([
  ['variant', 'x-lang', { vary: 'x-lang' }],
  ['user', 'authorization', {}],
])("another %s's response never shows, and our own put does", async (_name, echo, headers) => {
  const page = await serve({ echo, headers })
  const as = (value) => ({ headers: { [echo]: value } })
  const view = mountQuery(page.url, { init: as('ours') })
  await view.shows('ours')
  const response = (value) => Response.json(value, { headers: { ...fresh.headers, ...headers } })
  await cache.prefetch(page.url, as('theirs'))
  await cache.put(page.url, response('theirs'), as('theirs'))
  await expect.poll(page.reads).toBe(3)
  await view.shows('ours')
  await cache.put(page.url, response('put'), as('ours'))
  await view.shows('put')
  expect(view.renders.map((query) => query.data)).not.toContain('theirs')
  expect(await page.reads()).toBe(3)
})

test('a put without Vary replaces the variant that a query shows', async () => {
  const page = await serve({ json: 'old', headers: { vary: 'accept-language, x-lang' } })
  const view = mountQuery(page.url)
  await view.shows('old')
  await cache.put(page.url, Response.json('put', fresh))
  await view.shows('put')
})

test('two tabs on a body that is never fresh do not set each other off', async () => {
  const clock = await serve({ json: 0, headers: { 'cache-control': 'no-cache' } })
  const views = [mountQuery(clock.url), mountQuery(clock.url, { cache: openCache() })]
  await Promise.all(views.map((view) => view.shows(0)))
  await clock.set({ json: 1 })
  const before = await clock.reads()
  focus()
  await Promise.all(views.map((view) => view.shows(1)))
  await quiet()
  expect(await clock.reads()).toBe(before + 2)
})

test.each([
  ['new', 'miss'],
  ['old', 'revalidated'],
])(
  'after a background refresh that finds the %s body, cacheInfo says %s',
  async (json, outcome) => {
    const todos = await staleCopy({ json, hold: true, headers: { 'cache-control': 'max-age=0' } })
    const view = mount(() => {
      const { data, cacheInfo } = useCachedQuery(todos.url, { init })
      return [data, cacheInfo?.outcome]
    })
    await view.until((shown) => shown).toEqual(['old', 'stale'])
    await expect.poll(todos.reads).toBe(2)
    await todos.release()
    await view.until((shown) => shown).toEqual([json, outcome])
  },
)

test('a response stored under a prepared URL reaches its query', async () => {
  const todos = await serve({ json: 'old' })
  const prepare = (request) => new Request(`${request.url}?key=1`, request)
  const prepared = openCache({ name: crypto.randomUUID(), prepare })
  const view = mountQuery(todos.url, { cache: prepared })
  await view.shows('old')
  await todos.set({ json: 'new' })
  await (await prepared.fetch(todos.url, { cache: 'reload' })).text()
  await view.shows('new')
})

test.each([
  ['a background refresh', (url) => mountQuery(url, { init })],
  ["another tab's fetch", (url) => openCache().prefetch(url, { cache: 'reload' })],
])('a fresh new body from %s is a miss in cacheInfo', async (_name, refresh) => {
  const todos = await serve({ json: 'old', headers: { 'cache-control': 'max-age=60' } })
  await cache.prefetch(todos.url)
  const view = mountQuery(todos.url, { init })
  await view.shows('old')
  passSeconds(61)
  await todos.set({ json: 'new', headers: { 'cache-control': 'max-age=600' } })
  await refresh(todos.url)
  await view.until(({ data, cacheInfo }) => [data, cacheInfo.outcome]).toEqual(['new', 'miss'])
})

test("another tab's copy of the body that a query has just fetched leaves its cacheInfo true", async () => {
  const todos = await serve({ json: 'old' })
  const view = mountQuery(todos.url)
  await view.shows('old')
  await todos.set({ json: 'new' })
  await cache.invalidate(todos.url)
  await view.shows('new')
  const stored = new Promise((resolve) =>
    cache.subscribe((event) => event.type === 'store' && event.remote && resolve()),
  )
  await openCache().prefetch(todos.url, { cache: 'reload' })
  await stored
  await quiet()
  expect(view.result.current.cacheInfo).toMatchObject({ outcome: 'miss', reason: 'invalidated' })
})
