import { onlineManager } from '@tanstack/react-query'
import { describe, expect, test } from 'vitest'
import { serve } from '../support/api-client.js'
import {
  cache,
  client,
  focus,
  mountQuery,
  passSeconds,
  quiet,
  reload,
  wrapper,
} from '../support/page.js'

function reconnect() {
  onlineManager.setOnline(false)
  onlineManager.setOnline(true)
}

test.each([
  ['focus', focus],
  ['reconnecting', reconnect],
  ['another mount', mountQuery],
])('%s refetches only what is stale', async (_name, trigger) => {
  const todos = await serve({ json: 1 })
  const view = mountQuery(todos.url)
  await view.shows(1)
  await todos.set({ json: 2 })
  trigger(todos.url)
  await quiet()
  expect(await todos.reads()).toBe(1)
  passSeconds(61)
  trigger(todos.url)
  await view.shows(2)
  expect(await todos.reads()).toBe(2)
})

test("the client's refetchOnReconnect is obeyed", async () => {
  client.setDefaultOptions({ queries: { refetchOnReconnect: false } })
  const todos = await serve({ json: 1, headers: { 'cache-control': 'no-cache' } })
  await mountQuery(todos.url, {}, { wrapper }).shows(1)
  reconnect()
  await quiet()
  expect(await todos.reads()).toBe(1)
})

test.each(['no-store, max-age=60', 'no-cache, max-age=60', 'public'])(
  '%s is stale at once',
  async (header) => {
    const todos = await serve({ json: 1, headers: { 'cache-control': header } })
    const view = mountQuery(todos.url)
    await view.shows(1)
    await todos.set({ json: 2 })
    focus()
    await view.shows(2)
  },
)

test("a copy's age counts against its lifetime", async () => {
  const todos = await serve({ json: 1 })
  await cache.prefetch(todos.url)
  passSeconds(40)
  const view = mountQuery(todos.url)
  await todos.set({ json: 2 })
  passSeconds(21)
  focus()
  await view.shows(2)
})

test('isStale turns true when the lifetime ends', async () => {
  const todos = await serve({ json: 1 })
  const view = mountQuery(todos.url, { init: { caching: { ttlMs: 400 } } })
  await view.until((query) => [query.data, query.isStale]).toEqual([1, true])
  expect(await todos.reads()).toBe(1)
})

test('a year of freshness fits a timer, and can still be invalidated', async () => {
  const todos = await serve({
    json: 1,
    headers: { 'cache-control': 'max-age=31536000, immutable' },
  })
  const view = mountQuery(todos.url, {}, { wrapper })
  await view.shows(1)
  const [query] = client.getQueryCache().getAll()
  expect(query.options.staleTime(query)).toBe(2 ** 31 - 2)
  await todos.set({ json: 2 })
  await cache.invalidate(todos.url)
  await view.shows(2)
})

describe.each([
  ['a fresh copy', 0, 'http'],
  ['a stale copy under cache-first', 61, 'cache-first'],
])('in spite of %s', (_name, seconds, strategy) => {
  const init = { caching: { strategy } }

  test.each([
    ['refetch()', (view) => view.result.current.refetch()],
    ['invalidateQueries()', () => client.invalidateQueries()],
    ['refetchQueries()', () => client.refetchQueries()],
  ])('%s reaches the server', async (_how, ask) => {
    const todos = await serve({ json: 1 })
    const view = mountQuery(todos.url, { init }, { wrapper })
    await view.shows(1)
    await todos.set({ json: 2 })
    passSeconds(seconds)
    await ask(view)
    await view.shows(2)
    expect(await todos.reads()).toBe(2)
  })

  test('invalidateQueries() reaches the server at the next mount', async () => {
    const todos = await serve({ json: 1 })
    const view = mountQuery(todos.url, { init }, { wrapper })
    await view.shows(1)
    view.unmount()
    await todos.set({ json: 2 })
    passSeconds(seconds)
    await client.invalidateQueries()
    await mountQuery(todos.url, { init }, { wrapper }).shows(2)
  })

  test('refetchInterval reaches the server', async () => {
    const todos = await serve({ json: 1 })
    const view = mountQuery(todos.url, { init, refetchInterval: 30 })
    await view.until((query) => query.data).toBe(1)
    passSeconds(seconds)
    await todos.set({ json: 2 })
    await view.until((query) => query.data).toBe(2)
  })
})

test('focus leaves a stale copy to the strategy', async () => {
  const todos = await serve({ json: 1 })
  const view = mountQuery(todos.url, { init: { caching: { strategy: 'cache-first' } } })
  await view.shows(1)
  passSeconds(61)
  focus()
  await view.until((query) => query.cacheInfo.outcome).toBe('stale')
  expect(await todos.reads()).toBe(1)
})

test("a query's own staleTime replaces the response's", async () => {
  const [short, long] = await Promise.all([
    serve({ json: 1 }),
    serve({ json: 1, headers: { 'cache-control': 'no-cache' } }),
  ])
  const views = [
    mountQuery(short.url, { staleTime: 0 }),
    mountQuery(long.url, { staleTime: Infinity }),
  ]
  await Promise.all(views.map((view) => view.shows(1)))
  await Promise.all([short.set({ json: 2 }), long.set({ json: 2 })])
  focus()
  await views[0].shows(2)
  expect(await long.reads()).toBe(1)
  await cache.invalidate(long.url)
  await views[1].shows(2)
})

test('after a reload, fresh data shows without the network', async () => {
  const todos = await serve({ json: 1 })
  await mountQuery(todos.url).shows(1)
  await reload()
  const view = mountQuery(todos.url)
  await view.shows(1)
  expect(view.result.current.cacheInfo).toMatchObject({ outcome: 'hit', source: 'store' })
  expect(await todos.reads()).toBe(1)
})

test('offline, stale data shows after each of two reloads', async () => {
  const todos = await serve({ json: 1 })
  await mountQuery(todos.url).shows(1)
  await todos.set({ down: true })
  onlineManager.setOnline(false)
  passSeconds(61)
  for (let count = 0; count < 2; count++) {
    await reload()
    const view = mountQuery(todos.url)
    await view.shows(1)
    expect(view.result.current.cacheInfo.reason).toBe('network-error')
  }
})
