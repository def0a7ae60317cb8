import { dehydrate, hydrate, QueryClient, useQuery } from '@tanstack/react-query'
import { useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { commands } from 'vitest/browser'
import {
  cachedInfiniteQueryOptions,
  cachedQueryOptions,
  useCachedMutation,
  useCachedQuery,
  useCacheEntries,
  useCacheStats,
  useInfiniteCachedQuery,
} from '../../src/index.js'
import { hydratePage } from '../example/browser.js'
import { Profile } from '../example/profile.js'
import { serve, uniquePath } from '../support/api-client.js'
import {
  cache,
  changesOf,
  client,
  focus,
  mount,
  mountQuery,
  openCache,
  openDefaultCache,
  quiet,
  reload,
  wrapper,
  write,
} from '../support/page.js'

const other = () => Response.json('other', { headers: { 'cache-control': 'max-age=600' } })

function insert(html) {
  const page = document.body.appendChild(document.createElement('div'))
  page.innerHTML = html
  onTestFinished(() => page.remove())
  return page
}

/** The state that a server with a cache of its own would hand over. */
async function serverState(url, clockAheadMs = 0) {
  const server = new QueryClient()
  await server.fetchQuery(cachedQueryOptions(url, { cache: openCache({ store: null }) }))
  const state = JSON.parse(JSON.stringify(dehydrate(server)))
  state.queries[0].state.dataUpdatedAt += clockAheadMs
  state.queries[0].state.fetchCache.freshUntil += clockAheadMs
  return state
}

test('a page from Node hydrates beside other cached data, is not fetched again, and follows writes', async () => {
  const me = await serve(
    { echo: 'cookie', headers: { 'cache-control': 'private, max-age=600' } },
    '/api/me',
  )
  const before = await me.reads()
  openDefaultCache({ name: 'default' })
  await cache.put('/api/me', other())
  const page = insert(await commands.renderOnServer(location.origin, 'user=editor'))
  const paragraph = page.querySelector('p')
  const hydrated = Promise.withResolvers()
  function App() {
    useEffect(() => hydrated.resolve(), [])
    return <Profile />
  }
  const root = hydratePage(App)
  onTestFinished(() => root.unmount())
  await hydrated.promise
  focus()
  await quiet()
  expect([paragraph.isConnected, paragraph.textContent]).toEqual([true, 'user=editor'])
  expect(await me.reads()).toBe(before + 1)

  await write('PUT', '/api/me', null)
  await expect.poll(() => paragraph.textContent).toBe('nobody')
})

test('what the server rendered without data hydrates so, though memory has a copy', async () => {
  const { url } = await serve({ json: 'server' })
  function App() {
    const { data = 'Loading', cacheInfo } = useCachedQuery<string>(url)
    return (
      <p>{[data, cacheInfo?.outcome, useCacheStats().requests, useCacheEntries().length].join()}</p>
    )
  }
  const page = insert('<p>Loading,,0,0</p>')
  await cache.put(url, other())
  await cache.fetch(url)
  expect(renderToString(<App />)).toBe(page.innerHTML)
  const errors = []
  const root = hydrateRoot(page, wrapper({ children: <App /> }), {
    onRecoverableError: (error) => errors.push(error),
  })
  onTestFinished(() => root.unmount())
  await expect.poll(() => page.textContent).toBe('other,hit,2,1')
  expect(errors).toEqual([])
})

test("hydrated data follows its response's tags, in TanStack's own hook too", async () => {
  const todos = await serve({ json: 1, headers: { 'cache-tag': 'todos' } })
  hydrate(client, await serverState(todos.url))
  const view = mount(() => useQuery(cachedQueryOptions(todos.url)).data, { wrapper })
  await todos.set({ json: 2 })
  expect([view.result.current, cache.stats().requests]).toEqual([1, 0])
  await cache.invalidate({ tag: 'todos' })
  await view.until((data) => data).toBe(2)
})

test('a write before the hydrated query is first used is not lost', async () => {
  const todos = await serve({ json: 1 })
  hydrate(client, await serverState(todos.url))
  await write('PUT', todos.url, 2)
  await mountQuery(todos.url, {}, { wrapper }).shows(2)
})

test('a change of scope empties hydrated queries that nothing has used', async () => {
  const [me, inbox] = await Promise.all([serve({ json: 1 }), serve({ json: 'private' })])
  await mountQuery(me.url, {}, { wrapper }).shows(1)
  hydrate(client, await serverState(inbox.url))
  void cache.setScope('second')
  expect(client.getQueryData(cachedQueryOptions(inbox.url).queryKey)).toBeUndefined()
})

test("stale hydrated data is not replaced by the browser's older copy", async () => {
  const todos = await serve({ json: 'server', headers: { 'cache-control': 'no-cache' } })
  await cache.put(todos.url, other())
  await quiet()
  hydrate(client, await serverState(todos.url))
  const view = mountQuery(todos.url, {}, { wrapper })
  await view.until((query) => query.isFetchedAfterMount).toBe(true)
  expect(view.result.current.data).toBe('server')
})

describe.each([
  ['the same', 0],
  ['20 s ahead', 20_000],
  ['an hour ahead', 3_600_000],
  ['a year ahead', 365 * 86_400_000],
])("where the server's clock is %s", (_name, ahead) => {
  test('data from before a write is stale after a reload', async () => {
    const todos = await serve({ json: 'old' })
    const state = await serverState(todos.url, ahead)
    await write('PUT', todos.url, 'new')
    await reload()
    hydrate(client, state)
    await mountQuery(todos.url, {}, { wrapper }).shows('new')
  })

  test.each([
    ['this page', () => {}],
    ['an earlier page', reload],
  ])('data from before a write in %s never replaces newer data', async (_where, leave) => {
    const todos = await serve({ json: 'old' })
    const state = await serverState(todos.url, ahead)
    await write('PUT', todos.url, 'new')
    await leave()
    const view = mountQuery(todos.url, {}, { wrapper })
    await view.shows('new')
    // The page is rendered later, from the server's copy.
    state.queries[0].state.dataUpdatedAt = Date.now() + ahead + 1
    hydrate(client, state)
    await expect.poll(todos.reads).toBe(3)
    await view.shows('new')
    expect(changesOf(view.renders.map(({ data }) => data))).toEqual(['new'])
  })

  test('without a write, newer data from the server is taken and not fetched again', async () => {
    const todos = await serve({ json: 'old' })
    await write('PUT', (await serve({})).url, 'another resource')
    const view = mountQuery(todos.url, {}, { wrapper })
    await view.shows('old')
    await quiet()
    await todos.set({ json: 'new' })
    hydrate(client, await serverState(todos.url, ahead))
    await view.shows('new')
    await quiet()
    expect(await todos.reads()).toBe(2)
  })
})

test("a write is noticed though the server's clock is ahead by less than the page's delivery", async () => {
  const todos = await serve({ json: 'old' })
  const state = await serverState(todos.url)
  await write('PUT', todos.url, 'new')
  await reload()
  await quiet()
  // By the server's clock, the page was rendered after the write and before its hydration.
  state.queries[0].state.dataUpdatedAt = Date.now()
  hydrate(client, state)
  await mountQuery(todos.url, {}, { wrapper }).shows('new')
})

/** Adds a row to the list at `url`, with a layer. */
function mountAdd(url) {
  const options = {
    request: (json) => ({ url, json }),
    optimistic: (title, update) => update(url, (list) => [...list, title]),
  }
  return mount(() => useCachedMutation(options), { wrapper }).result.current.mutateAsync
}

test('a later page that has the write does not get its layer as well', async () => {
  const todos = await serve({ json: ['milk'] })
  hydrate(client, await serverState(todos.url))
  await mountAdd(todos.url)('tea')
  hydrate(client, await serverState(todos.url, 1))
  const view = mountQuery(todos.url, {}, { wrapper })
  await view.until((query) => query.isOptimistic).toBe(false)
  expect(changesOf(view.renders.map(({ data }) => data))).toEqual([['milk', 'tea']])
})

test('a component that hydrates under a layer first renders what the server did', async () => {
  const todos = await serve({ json: ['milk'], holdWrites: 'request' })
  hydrate(client, await serverState(todos.url))
  const added = mountAdd(todos.url)('tea')
  const select = (list) => list.join()
  const App = () => <p>{useCachedQuery(todos.url, { select }).data}</p>
  const page = insert('<p>milk</p>')
  const errors = []
  const root = hydrateRoot(page, wrapper({ children: <App /> }), {
    onRecoverableError: (error) => errors.push(error),
  })
  onTestFinished(() => root.unmount())
  await expect.poll(() => page.textContent).toBe('milk,tea')
  expect(errors).toEqual([])
  await todos.releaseWrite()
  await added
})

test.each([
  ['is still there', () => {}],
  ['was collected', (queries) => queries.getAll().forEach((query) => queries.remove(query))],
])(
  "a router that brings back the last user's page shows none of it, if its query %s",
  async (_name, collect) => {
    await cache.setScope('first')
    const me = await serve({ json: 'first' })
    const state = await serverState(me.url)
    hydrate(client, state)
    const before = mountQuery(me.url, {}, { wrapper })
    await before.shows('first')
    before.unmount()
    await me.set({ json: 'second' })
    await cache.setScope('second')
    collect(client.getQueryCache())
    hydrate(client, state)
    const view = mountQuery(me.url, {}, { wrapper })
    await view.shows('second')
    expect(view.renders.map(({ data }) => data)).not.toContain('first')
  },
)

test('a page that was rendered before the user changed is stale', async () => {
  const me = await serve({ json: 'first' })
  const state = await serverState(me.url)
  await mountQuery((await serve({ json: 1 })).url, {}, { wrapper }).shows(1)
  await me.set({ json: 'second' })
  await cache.setScope('second')
  hydrate(client, state)
  await mountQuery(me.url, {}, { wrapper }).shows('second')
})

test('data that a server streams as a promise is checked against writes too', async () => {
  const todos = await serve({ json: 'old', hold: true })
  const server = new QueryClient()
  void server.prefetchQuery(cachedQueryOptions(todos.url, { cache: openCache({ store: null }) }))
  await expect.poll(todos.reads).toBe(1)
  await write('PUT', `${todos.url}?whole`, 'new')
  hydrate(client, dehydrate(server, { shouldDehydrateQuery: () => true }))
  const view = mountQuery(todos.url, {}, { wrapper })
  await todos.release()
  await view.shows('new')
})

test("an infinite query's first page is handed over with its link, and follows writes", async () => {
  const path = uniquePath()
  const first = await serve({ json: 1, headers: { link: '<?page=2>; rel="next"' } }, path)
  await serve({ json: 2 }, `${path}?page=2`)
  const server = new QueryClient()
  await server.prefetchInfiniteQuery(
    cachedInfiniteQueryOptions(path, { cache: openCache({ store: null }) }),
  )
  hydrate(client, JSON.parse(JSON.stringify(dehydrate(server))))
  const view = mount(() => ({ ...useInfiniteCachedQuery(path) }), { wrapper })
  expect(view.renders[0]).toMatchObject({
    data: { pages: [1] },
    hasNextPage: true,
    isFetching: false,
  })
  expect((await view.result.current.fetchNextPage()).data.pages).toEqual([1, 2])
  expect(await first.reads()).toBe(1)
  await write('PUT', path, 'new')
  await view.until(({ data }) => data.pages).toEqual(['new', 2])
})
