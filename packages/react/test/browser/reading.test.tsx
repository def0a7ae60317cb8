import { QueryClient, useQueries, useQuery } from '@tanstack/react-query'
import { render } from '@testing-library/react/pure'
import ky from 'ky'
import { StrictMode, Suspense, version } from 'react'
import { expect, test } from 'vitest'
import {
  cachedQueryOptions,
  FetchCacheProvider,
  useCachedQuery,
  useFetchCache,
  useSuspenseCachedQuery,
} from '../../src/index.js'
import { serve } from '../support/api-client.js'
import {
  cache,
  client,
  mount,
  mountQuery,
  openCache,
  quiet,
  wrapper,
  write,
} from '../support/page.js'

test('the project runs the versions that it is named for', () => {
  const oldest = !!import.meta.env.OLDEST
  expect(version).toMatch(oldest ? /^18\.2\./ : /^19\./)
  expect('query' in QueryClient.prototype).toBe(!oldest)
})

test('a query needs no provider, and says how the cache answered', async () => {
  const todos = await serve({ json: ['milk'] })
  const view = mountQuery(todos.url)
  expect(view.renders[0]).toMatchObject({ isPending: true, cacheInfo: undefined })
  await view.shows(['milk'])
  expect(view.result.current.cacheInfo).toMatchObject({ outcome: 'miss', source: 'network' })
})

test.each([
  ['application/json; charset=utf-8', '{"a":1}', { a: 1 }],
  ['application/vnd.api+JSON', '[1]', [1]],
  ['text/plain', '{"a":1}', '{"a":1}'],
  ['application/x-ndjson', '1\n2', '1\n2'],
  ['application/json', '', null],
])('%s with the body %j', async (type, text, data) => {
  const { url } = await serve({ text, headers: { 'content-type': type } })
  await mountQuery(url).shows(data)
})

test('queryKey keeps two ways of parsing one URL apart, on one request', async () => {
  const todos = await serve({ json: ['milk'] })
  const parsed = mountQuery(todos.url)
  const raw = mountQuery(todos.url, { parse: (response) => response.text(), queryKey: ['raw'] })
  await parsed.shows(['milk'])
  await raw.shows('["milk"]')
  expect(await todos.reads()).toBe(1)
})

test('null and enabled disable a query, and select and placeholderData work', async () => {
  const todos = await serve({ json: ['milk', 'tea'] })
  let url = null
  let enabled = true
  const select = (list) => list.length
  const view = mount(() => useCachedQuery(url, { enabled, select, placeholderData: [] }).data)
  await quiet()
  url = todos.url
  enabled = false
  view.rerender()
  await quiet()
  expect([view.result.current, await todos.reads()]).toEqual([0, 0])
  enabled = true
  view.rerender()
  await view.until((count) => count).toBe(2)
})

test.each(['max-age=60', 'no-store'])('StrictMode makes one request with %s', async (header) => {
  const todos = await serve({ json: ['milk'], headers: { 'cache-control': header } })
  const view = mountQuery(todos.url, {}, { wrapper: StrictMode })
  await view.shows(['milk'])
  expect(await todos.log()).toMatchObject([{ aborted: false }])
  expect(view.renders.some((query) => query.error)).toBe(false)
  expect(await cache.entries()).toHaveLength(header === 'no-store' ? 0 : 1)
})

test('unmounting aborts a first load', async () => {
  const todos = await serve({ json: [], hold: true })
  const view = mountQuery(todos.url)
  await expect.poll(todos.reads).toBe(1)
  view.unmount()
  await expect.poll(todos.log).toMatchObject([{ aborted: true }])
})

test('a fresh copy in memory is in the first render', async () => {
  const todos = await serve({ json: ['milk'] })
  await cache.prefetch(todos.url)
  const view = mountQuery(todos.url, {}, { wrapper })
  expect(view.renders[0]).toMatchObject({
    data: ['milk'],
    isFetching: false,
    cacheInfo: { outcome: 'hit' },
  })

  await write('POST', todos.url, 'tea')
  await view.shows(['milk', 'tea'])
  const reset = client.resetQueries()
  expect(client.getQueryData(cachedQueryOptions(todos.url).queryKey)).toBeUndefined()
  await reset
})

test('a suspense query suspends once and then follows writes', async () => {
  const todos = await serve({ json: ['milk'], headers: { 'cache-control': 'no-cache' } })
  const List = () => <p>{useSuspenseCachedQuery<string[]>(todos.url).data.join()}</p>
  const { container } = render(
    <StrictMode>
      <Suspense fallback="Loading">
        <List />
      </Suspense>
    </StrictMode>,
  )
  expect(container.innerText).toBe('Loading')
  await expect.poll(() => container.innerText).toBe('milk')
  await write('POST', todos.url, 'tea')
  expect(container.innerText).not.toBe('Loading')
  await expect.poll(() => container.innerText).toBe('milk,tea')
})

test("it lives in the app's QueryClient, and leaves the other queries alone", async () => {
  const [todos, notes] = await Promise.all([serve({ json: ['milk'] }), serve({ json: ['a'] })])
  let calls = 0
  const view = mount(
    () => [
      useQuery({ queryKey: ['own'], queryFn: () => ++calls }).data,
      ...useQueries({ queries: [todos, notes].map(({ url }) => cachedQueryOptions(url)) }).map(
        ({ data }) => data,
      ),
    ],
    { wrapper },
  )
  await view.until((all) => all).toEqual([1, ['milk'], ['a']])
  await write('POST', todos.url, 'tea')
  await view.until((all) => all).toEqual([1, ['milk', 'tea'], ['a']])
  await cache.clear()
  expect(client.getQueryData(['own'])).toBe(1)
})

test('the provider supplies its cache and a QueryClient', async () => {
  const todos = await serve({ json: ['milk'] })
  const own = openCache({ name: crypto.randomUUID() })
  const view = mount(
    () => ({
      cache: useFetchCache(),
      data: useCachedQuery(todos.url).data,
      plain: useQuery({ queryKey: ['own'], queryFn: () => 1 }).data,
    }),
    { wrapper: ({ children }) => <FetchCacheProvider cache={own}>{children}</FetchCacheProvider> },
  )
  await view.until(({ data, plain }) => [data, plain]).toEqual([['milk'], 1])
  expect(view.result.current.cache).toBe(own)
  expect([own.stats().requests, cache.stats().requests]).toEqual([1, 0])
})

test("the app's own client can make the requests", async () => {
  const todos = await serve({ json: ['milk'] })
  const api = ky.create({ prefixUrl: `${location.origin}/api`, fetch: cache.fetch })
  const view = mountQuery(todos.url.replace('/api/', ''), { fetch: api })
  await view.shows(['milk'])
  await write('POST', todos.url, 'tea')
  await view.shows(['milk', 'tea'])
  await todos.set({ json: ['jam'] })
  expect((await view.result.current.refetch()).data).toEqual(['jam'])
})

test('requests that differ in their body are different queries', async () => {
  const search = await serve({ echo: 'body' })
  const ask = (body) =>
    mountQuery(search.url, { init: { method: 'POST', body, caching: { readOnly: true } } })
  const views = [
    ask('a'),
    ask(new URLSearchParams({ q: '1' })),
    ask(new URLSearchParams({ q: '2' })),
  ]
  await Promise.all(['a', 'q=1', 'q=2'].map((data, index) => views[index].shows(data)))
})

test('input that cannot make a key is refused with its cause', () => {
  expect(() => cachedQueryOptions(new Request('/a'))).toThrow(/a string, a URL or null/)
  const init = { method: 'POST', body: new FormData() }
  expect(() => cachedQueryOptions('/a', { init })).toThrow(/needs a `queryKey`/)
  expect(cachedQueryOptions('/a', { init, queryKey: [1] }).queryKey.at(-1)).toBe(1)
})
