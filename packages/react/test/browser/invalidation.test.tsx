import { expect, test } from 'vitest'
import { cachedQueryOptions, useCachedQuery, useCacheInvalidate } from '../../src/index.js'
import { serve } from '../support/api-client.js'
import {
  cache,
  client,
  mount,
  mountQuery,
  openCache,
  openDefaultCache,
  quiet,
  wrapper,
  write,
} from '../support/page.js'

const noStore = { 'cache-control': 'no-store' }

test('a POST refetches the list once, however many components show it', async () => {
  const [todos, notes] = await Promise.all([serve({ json: ['milk'] }), serve({ json: [] })])
  const views = [mountQuery(todos.url), mountQuery(todos.url)]
  await Promise.all([views[0].shows(['milk']), mountQuery(notes.url).shows([])])
  await write('POST', todos.url, 'tea')
  await Promise.all(views.map((view) => view.shows(['milk', 'tea'])))
  await quiet()
  expect([await todos.reads(), await notes.reads()]).toEqual([2, 1])
  expect(views[0].renders.filter((query) => query.isPending)).toHaveLength(1)
})

test.each([
  ['invalidate', {}, (url) => cache.invalidate(url)],
  ['a soft invalidation', {}, (url) => cache.invalidate(url, { soft: true })],
  ['evict', {}, (url) => cache.evict(url)],
  ["an entry's id", {}, async () => cache.invalidate({ id: (await cache.entries())[0].id })],
  ['a URL that was never stored', noStore, (url) => cache.invalidate(url)],
  [
    'a tag that was never stored',
    { ...noStore, 'cache-tag': 'a' },
    () => cache.invalidate({ tag: 'a' }),
  ],
  ['another tab', {}, (url) => openCache().invalidate(url)],
  [
    "another tab's function",
    noStore,
    (url) => openCache().invalidate((target) => target.url.endsWith(url)),
  ],
])('%s refetches a mounted query once', async (_name, headers, outdate) => {
  const todos = await serve({ json: 1, headers })
  const view = mountQuery(todos.url)
  await view.shows(1)
  await cache.flush()
  await todos.set({ json: 2 })
  await outdate(todos.url)
  await view.shows(2)
  await quiet()
  expect(await todos.reads()).toBe(2)
})

test('a query that is not mounted only turns stale, even if its data is then set', async () => {
  const todos = await serve({ json: ['milk'] })
  const options = cachedQueryOptions(todos.url)
  await client.fetchQuery(options)
  await write('POST', todos.url, 'tea')
  await quiet()
  expect(await todos.reads()).toBe(1)
  client.setQueryData(options.queryKey, ['guess'])
  const view = mountQuery(todos.url, {}, { wrapper })
  expect(view.renders[0].data).toEqual(['guess'])
  await view.shows(['milk', 'tea'])
})

test("the hook's promise resolves when the mounted queries have new data", async () => {
  const [todos, slow] = await Promise.all([serve({ json: 1 }), serve({ json: 1, hold: true })])
  mountQuery(slow.url, {}, { wrapper })
  const view = mount(() => [useCachedQuery(todos.url).data, useCacheInvalidate()], { wrapper })
  await view.until(([data]) => data).toBe(1)
  await todos.set({ json: 2 })
  const invalidate = view.result.current[1]
  expect(await invalidate(`${todos.url}*`)).toBe(1)
  expect(client.getQueryData(cachedQueryOptions(todos.url).queryKey)).toBe(2)
  expect(invalidate).toBe(view.renders[0][1])
  await expect(invalidate(undefined)).rejects.toThrow(TypeError)
})

test('a write during the very first fetch wins, for a loader that awaits it too', async () => {
  const todos = await serve({ json: 'old', hold: true })
  const loaded = client.fetchQuery(cachedQueryOptions(todos.url))
  const view = mountQuery(todos.url, {}, { wrapper })
  await expect.poll(todos.reads).toBe(1)
  // Chromium makes a PUT wait for an unanswered GET of the same URL.
  await write('PUT', `${todos.url}?whole`, 'new')
  await todos.release()
  await view.shows('new')
  expect(await loaded).toBe('new')
  expect(view.renders.map((query) => query.data)).not.toContain('old')
})

test('so does an invalidation by a tag that only the response tells', async () => {
  const todos = await serve({ json: 'old', hold: true, headers: { 'cache-tag': 'todos' } })
  const view = mountQuery(todos.url)
  await expect.poll(todos.reads).toBe(1)
  await todos.set({ json: 'new' })
  await cache.invalidate({ tag: 'todos' })
  await todos.release()
  await view.shows('new')
  expect(view.renders.map((query) => query.data)).not.toContain('old')
})

test('a second write during the refetch wins', async () => {
  const todos = await serve({ json: 1 })
  const view = mountQuery(todos.url)
  await view.shows(1)
  await todos.set({ hold: true })
  await write('PUT', todos.url, 2)
  await expect.poll(todos.reads).toBe(2)
  await write('PUT', todos.url, 3)
  await todos.release()
  await view.shows(3)
  expect(view.renders.map((query) => query.data)).not.toContain(2)
})

test('trimming to a limit refetches nothing', async () => {
  openDefaultCache({ name: crypto.randomUUID(), store: null, limits: { entries: 1 } })
  const all = await Promise.all([serve({ json: 1 }), serve({ json: 1 })])
  for (const { url } of all) await mountQuery(url).shows(1)
  await quiet()
  expect(await cache.entries()).toHaveLength(1)
  expect(cache.stats().requests).toBe(2)
})

test('POST queries without readOnly do not refetch themselves or each other', async () => {
  const search = await serve({ echo: 'body' })
  const ask = (body) => mountQuery(`${search.url}?${body}`, { init: { method: 'POST', body } })
  const [first, second] = [ask('a'), ask('b')]
  await Promise.all([first.shows('a'), second.shows('b')])
  await first.result.current.refetch()
  await quiet()
  expect(await search.reads()).toBe(3)
})

test('a mutation refetches the readOnly POST queries at its endpoint', async () => {
  const graph = await serve({ echo: 'body' })
  const init = { method: 'POST', body: 'query', caching: { readOnly: true } }
  await mountQuery(graph.url, { init }).shows('query')
  await write('POST', graph.url, 'mutation')
  await expect.poll(graph.reads).toBe(3)
})
