import { expect, test } from 'vitest'
import { createCacheStorage } from '../../src/cache-storage.js'
import { createFetchCache } from '../../src/index.js'
import { control, gate, serve } from '../support/server.js'
import { asking, ORIGIN, paths, reply, setUp, text } from './set-up.js'

test.each([
  ['a tag', { tag: 'news' }],
  ['a host', { host: 'other.test' }],
  ['a prefix', '/news/*'],
  ['a cache’s tag', { tag: 'caches:b' }],
])('purges by %s', async (_, pattern) => {
  for (const method of ['evict', 'invalidate']) {
    const { caches } = setUp()
    await (await caches.open('a')).put('/kept', reply('kept'))
    const cache = await caches.open('b')
    await cache.put('https://other.test/news/1', reply('a', { 'cache-tag': 'news' }))
    expect(await caches.cache[method](pattern)).toBe(1)
    expect([await paths(cache), await text(caches.match('/kept'))]).toEqual([[], 'kept'])
  }
})

test('lists entries and nothing else, and counts matches', async () => {
  const { caches, eventsOf } = setUp()
  await caches.open('empty')
  await caches.default.put('/a', reply('body'))
  await Promise.all([caches.default.match('/a'), caches.default.match('/b')])
  const entries = await caches.cache.entries()
  expect(entries).toMatchObject([{ url: `${ORIGIN}/a`, tags: ['caches.default'], hits: 1 }])
  expect(await text(caches.cache.inspect(entries[0].id))).toBe('body')
  expect(caches.cache.stats()).toMatchObject({ hits: 1, misses: 1, bytesSaved: 4 })
  expect(eventsOf('store')).toHaveLength(1)
})

test('keeps the default cache apart from named ones, and from fetch', async () => {
  const { url } = await serve(control('max-age=60'))
  const { caches } = setUp({ baseUrl: url })
  await caches.default.put('/', reply('put'))
  expect([await caches.keys(), await caches.match('/')]).toEqual([[], undefined])
  expect(await (await caches.open('default')).keys()).toEqual([])
  expect(await text(caches.cache.fetch('/'))).toBe('1')
  expect(await text(caches.default.match('/'))).toBe('put')
})

test('makes room by least recent use, and refuses what can never fit', async () => {
  const { url } = await serve({})
  const cache = await setUp({ limits: { entries: 2, bodyBytes: 3 } }).caches.open('a')
  await cache.put('/a', reply('a'))
  await cache.put('/b', reply('b'))
  await cache.match('/a')
  await cache.put('/c', reply('c'))
  const tooMuch = [
    cache.put('/a', reply('long')),
    cache.addAll(['a', 'b', 'c'].map((path) => `${url}/${path}`)),
  ]
  for (const { reason } of await Promise.allSettled(tooMuch))
    expect(reason.name).toBe('QuotaExceededError')
  expect(await paths(cache)).toEqual(['/a', '/c'])
})

test('does not store what was purged, or asked for by the last user, while on its way', async () => {
  for (const outdate of [(cache) => cache.evict('/a'), (cache) => cache.setScope('viewer')]) {
    const { opened, open } = gate()
    const { url } = await serve(() => opened.then(() => ({})))
    const { caches } = setUp({ baseUrl: url, shared: false, scope: 'editor' })
    const adding = caches.default.add('/a')
    await outdate(caches.cache)
    open()
    await adding
    expect(await caches.default.keys()).toEqual([])
  }
})

test('keeps scopes apart, also in a deleted cache', async () => {
  const { caches } = setUp({ shared: false, scope: 'editor' })
  const both = [await caches.open('a'), await caches.open('deleted')]
  const found = () => Promise.all(both.map((cache) => text(cache.match('/'))))
  for (const cache of both) await cache.put('/', reply('draft'))
  await caches.delete('deleted')
  expect(await caches.cache.entries()).toHaveLength(1)
  await caches.cache.setScope('viewer', { keep: true })
  expect(await found()).toEqual([undefined, undefined])
  await caches.cache.setScope('editor', { keep: true })
  expect(await found()).toEqual(['draft', 'draft'])
  await caches.cache.clear()
  expect(await found()).toEqual([undefined, undefined])
})

test('keeps no credential and no cookie, and survives a snapshot', async () => {
  const options = { credentialHeaders: ['X-Session'] }
  const { caches } = setUp(options)
  const names = ['authorization', 'cookie', 'proxy-authorization', 'x-api-key', 'x-session']
  const request = asking(
    '/',
    names.map((name) => [name, 'secret']),
  )
  await caches.default.put(request, reply('a', { vary: names.join(), 'set-cookie': 'secret' }))
  const snapshot = await caches.cache.snapshot()
  expect(JSON.stringify(snapshot)).not.toContain('secret')
  const other = setUp(options).caches
  await other.cache.restore(snapshot)
  expect(await text(other.default.match(request))).toBe('a')
})

test('sits on an existing cache', async () => {
  const cache = createFetchCache({ baseUrl: ORIGIN })
  const [one, other] = [createCacheStorage({ cache }), createCacheStorage({ cache })]
  await (await one.open('a')).put('/', reply('a'))
  expect(one.cache).toBe(cache)
  expect([await text(other.match('/')), (await cache.entries()).length]).toEqual(['a', 1])
  await cache.close()
  await expect(one.default.put('/', reply('a'))).rejects.toThrow('closed')
})

test.each([
  [null, 'options must be an object'],
  [{ expire: 1 }, 'options.expire must be true or false'],
  [{ expires: true }, '"expires"'],
  [{ cache: {} }, 'options.cache must be'],
  [{ cache: createFetchCache(), name: 'a' }, 'options.name must be left out'],
])('refuses wrong options (%#)', (options, message) => {
  expect(() => createCacheStorage(options)).toThrow(message)
})
