import { readFileSync } from 'node:fs'
import { createStorage } from 'unstorage'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createCacheStorage } from '../../src/cache-storage.js'
import { redisStore } from '../../src/redis.js'
import { unstorageStore } from '../../src/unstorage.js'
import { cacheOn } from './support/caches.js'
import { startRedis } from './support/redis-server.js'

// The fixtures are what users have stored. If a change fails here, migrate their data: do not
// rewrite the fixtures. They were stored for https://app.test at midnight on 1 January 2030, UTC.

const fixture = (name) =>
  JSON.parse(readFileSync(`${import.meta.dirname}/fixtures/${name}-1.json`, 'utf8'))

/** Each puts its fixture in place without the store's code, and gives a maker of stores on it. */
const loaders = {
  async unstorage() {
    const driver = createStorage().getMount().driver
    for (const [key, text] of Object.entries(fixture('unstorage'))) await driver.setItem(key, text)
    return () => unstorageStore(createStorage({ driver }))
  },
  async Redis() {
    const client = await (await startRedis()).client()
    const { dumpedAt, keys } = fixture('redis')
    // As if this very server had been given the data a moment ago.
    const [, server] = /run_id:(\w+)/.exec(await client.info('server'))
    const shift = Date.now() - dumpedAt
    const moved = (text) =>
      text.replace(/\bx(\d{15}) /g, (_, at) => `x${String(+at + shift).padStart(15, '0')} `)
    for (const [key, value] of Object.entries(keys)) {
      if (Array.isArray(value)) {
        for (const member of value) await client.zAdd(key, { score: 0, value: moved(member) })
        continue
      }
      for (const [field, text] of Object.entries(value)) {
        const special = { server, body: Buffer.from(text, 'base64') }
        await client.hSet(key, field, special[field] ?? moved(text))
      }
    }
    return () => redisStore(client)
  },
}

/** A minute after the fixtures were stored, with a server that knows nothing. */
const OPTIONS = {
  baseUrl: 'https://app.test',
  shared: false,
  now: () => Date.UTC(2030, 0, 1, 0, 1),
  fetch: async () => new Response('unavailable', { status: 503 }),
}

describe.each(Object.keys(loaders))('format 1 in %s', (kind) => {
  async function setUp() {
    const store = await loaders[kind]()
    return { store, open: (options) => cacheOn(store(), {}, { ...OPTIONS, ...options }) }
  }

  test('answers the requests that filled it', async () => {
    const cache = (await setUp()).open()
    expect(await cache.get('/todos')).toBe('hit store [{"title":"Café ☕"}]')
    expect(await cache.get('/greeting', { headers: { 'x-lang': 'de' } })).toBe('hit store in de')
    expect(await cache.get('/greeting', { headers: { 'x-lang': 'fr' } })).toMatch(/^hit \w+ in fr/)
    const headers = { authorization: 'Bearer member' }
    expect(await cache.get('/me', { headers })).toBe('hit store by token')
    const query = { method: 'POST', body: '{ todos }', caching: { readOnly: true } }
    expect(await cache.get('/graphql', query)).toBe('hit store the answer')
    expect((await cache.fetch('/missing')).status).toBe(404)
    const bytes = new Uint8Array(await (await cache.fetch('/bytes')).arrayBuffer())
    expect([...bytes]).toEqual([0, 1, 127, 128, 255])
    expect(cache.eventsOf('error')).toEqual([])
  })

  test('keeps its invalidations, tags, hits and priorities, and takes new changes', async () => {
    const { open } = await setUp()
    const cache = open()
    expect(await cache.entries()).toHaveLength(9)
    expect(await cache.entries('/invalidated')).toMatchObject([{ invalidated: true }])
    expect(await cache.entries('/expired')).toMatchObject([{ expiresBy: 'soft-invalidation' }])
    expect(await cache.entries({ tag: 'todos' })).toMatchObject([
      { tags: ['mine', 'todos'], priority: 'high', hits: 2, expiresAt: Date.UTC(2030, 0, 1, 1) },
    ])
    expect(await cache.evict([{ tag: 'mine' }, '/greet*'])).toBe(3)
    await cache.put('/new', new Response(''))
    await cache.flush()
    expect(await open().entries()).toHaveLength(7)
    expect(cache.eventsOf('error')).toEqual([])
  })

  test('adds new hits to the stored ones', async () => {
    const { open } = await setUp()
    await open().get('/todos')
    await open().get('/bytes')
    expect(await open().entries('/todos')).toMatchObject([{ hits: 3 }])
    expect(await open().entries('/bytes')).toMatchObject([{ hits: 1 }])
  })

  test("keeps a scope's entries for that scope and version", async () => {
    const { open } = await setUp()
    const cache = open({ name: 'scoped', scope: 'member', version: '2' })
    expect(await cache.get('/me')).toBe('hit store by scope')
  })

  test("keeps the Cache API's names and entries, in their order", async () => {
    const { store } = await setUp()
    const caches = createCacheStorage({ ...OPTIONS, name: 'files', store: store() })
    onTestFinished(caches.cache.close)
    expect(await caches.keys()).toEqual(['v2', 'a "b"', 'empty'])
    const v2 = await caches.open('v2')
    const requests = await v2.keys()
    expect(requests.map(({ url }) => url)).toEqual(['https://app.test/b', 'https://app.test/a'])
    expect(await (await v2.match(requests[0])).text()).toBe('plain text')
    expect(await v2.match('/b')).toBeUndefined()
    expect((await caches.match('/a')).status).toBe(201)
    expect(await (await caches.match('/a', { cacheName: 'a "b"' })).text()).toBe('in a "b"')
    expect(await (await caches.default.match('/a')).text()).toBe('in the default')
    await caches.open('v3')
    expect(await caches.delete('v2')).toBe(true)
    expect(await caches.keys()).toEqual(['a "b"', 'empty', 'v3'])
  })
})
