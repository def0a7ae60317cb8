import { dehydrate, hydrate, QueryClient, useQuery } from '@tanstack/react-query'
import { useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test } from 'vitest'
import { commands } from 'vitest/browser'
import {
  cachedQueryOptions,
  useCachedQuery,
  useCacheEntries,
  useCacheStats,
} from '../../src/index.js'
import { hydratePage } from '../example/browser.js'
import { Profile } from '../example/profile.js'
import { serve } from '../support/api-client.js'
import {
  cache,
  client,
  focus,
  mount,
  mountQuery,
  openCache,
  openDefaultCache,
  quiet,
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
async function serverState(url) {
  const server = new QueryClient()
  await server.fetchQuery(cachedQueryOptions(url, { cache: openCache({ store: null }) }))
  return JSON.parse(JSON.stringify(dehydrate(server)))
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
