import { getRequestListener } from '@hono/node-server'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  cachedFetch,
  cacheInfo,
  createFetchCache,
  getDefaultCache,
  intercept,
  setDefaultCache,
} from '../../src/index.js'
import { setUp } from '../support/cache.js'
import { control, gate, listen, serve } from '../support/server.js'
import { copyOfCore } from './realm.js'

afterEach(() => {
  vi.unstubAllGlobals()
  setDefaultCache(createFetchCache())
})

const FRESH = control('max-age=60', { etag: '"a"' })

test.each([
  ['Node', {}],
  ['Deno with a location', { Deno: {}, location: new URL('https://app.test/') }],
  ['workerd', { ServiceWorkerGlobalScope: {}, WebSocketPair: {} }],
])('in %s the cache is shared, and names no cache mode of its own', async (_, globals) => {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  const modes = []
  const { get, requests } = await setUp(
    ({ url }) => (url === '/me' ? control('private, max-age=9') : FRESH),
    {
      shared: undefined,
      fetch: (input, init) => (modes.push(init.cache), fetch(input, init)),
    },
  )
  expect((await get('/me')).notStored).toBe('private')
  await get()
  await get('/', { method: 'POST' })
  expect((await get()).outcome).toBe('revalidated')
  await get('/', { caching: false })
  expect(modes).toEqual(Array(5).fill(undefined))
  // Express never answers 304 to `no-cache`, which `fetch` would add by itself.
  expect(requests[3].headers['cache-control']).toBe('max-age=0')
})

describe('two bundles in one process', () => {
  test('have one default cache, and read each other’s cacheInfo', async () => {
    const other = copyOfCore()
    const { url } = await serve(FRESH)
    other.setDefaultCache(other.createFetchCache({ name: 'configured' }))
    expect(getDefaultCache().name).toBe('configured')
    await (await cachedFetch(url)).text()
    expect(cacheInfo(await other.cachedFetch(url)).outcome).toBe('hit')
    await other.cachedFetch(url, { method: 'POST' })
    expect(other.cacheInfo(await cachedFetch(url)).outcome).toBe('revalidated')
    intercept(getDefaultCache(), '/made-up', async () => new Response('made up'))
    expect(await (await other.cachedFetch(`${url}/made-up`)).text()).toBe('made up')
  })

  test('send a request once, when one is installed and the other is called', async () => {
    const { url, requests } = await serve(FRESH)
    const installed = createFetchCache()
    onTestFinished(installed.install())
    const late = copyOfCore().createFetchCache()
    expect(await (await late.fetch(url)).text()).toBe('1')
    expect([requests.length, installed.stats().requests]).toEqual([1, 0])
  })
})

test('clear() between two tests keeps the first one’s response out, even a late one', async () => {
  const slow = gate()
  const { url, requests } = await serve(
    async ({ number }) => (number === 1 && (await slow.opened), FRESH),
  )
  const leftOver = cachedFetch(url)
  await expect.poll(() => requests).toHaveLength(1)
  await getDefaultCache().clear()
  slow.open()
  await (await leftOver).text()
  expect(await (await cachedFetch(url)).text()).toBe('2')
})

test('under Hono’s server, which replaces Request and Response, put and hits work', async () => {
  for (const name of ['Request', 'Response']) vi.stubGlobal(name, globalThis[name])
  const { cache, server } = await setUp(control('max-age=60', { 'x-from': 'api' }))
  const hono = await listen(getRequestListener(({ url }) => cache.fetch(new URL(url).pathname)))
  onTestFinished(hono.close)
  await cache.put('/put', await fetch(server.url))
  const seen = []
  for (const path of ['/put', '/other', '/other']) {
    const response = await fetch(hono.url + path)
    seen.push(`${await response.text()} ${response.headers.get('x-from')}`)
  }
  expect(seen).toEqual(['1 api', '2 api', '2 api'])
  expect(await (await cache.fetch('/put')).json()).toBe(1)
})

describe('where I/O belongs to the request that began it, as in workerd', () => {
  test('a read does not depend on another’s body, which may never arrive', async () => {
    vi.stubGlobal('WebSocketPair', {})
    const { cache, get } = await setUp(({ number }, res) =>
      number === 1 ? void res.writeHead(200, FRESH.headers).write('never ends') : FRESH,
    )
    const abandoned = await cache.fetch('/')
    expect(await get()).toMatchObject({ text: '2', collapsed: false })
    await abandoned.body.cancel()
  })

  test('reads at the same time are answered from the first one’s stored copy', async () => {
    vi.stubGlobal('WebSocketPair', {})
    const { get } = await setUp(FRESH, { fetch: async () => new Response('1', FRESH) })
    const outcomes = (await Promise.all([get(), get(), get()])).map(({ outcome }) => outcome)
    expect(outcomes).toEqual(['miss', 'hit', 'hit'])
  })
})
