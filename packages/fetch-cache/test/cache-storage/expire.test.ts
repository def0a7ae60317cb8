import { expect, test } from 'vitest'
import { control, serve } from '../support/server.js'
import { asking, paths, reply, setUp, text } from './set-up.js'

const lasting = (body, value, more) => reply(body, { 'cache-control': value, ...more })

test('finds an entry until it expires, with its age', async () => {
  const { caches, clock } = setUp({ expire: true })
  const cache = await caches.open('a')
  await cache.put('/', lasting('a', 'max-age=5, s-maxage=60', { age: '10' }))
  clock.advance(49)
  expect((await caches.match('/')).headers.get('age')).toBe('59')
  clock.advance(1)
  const results = [caches.match('/'), cache.matchAll('/'), cache.keys(), cache.delete('/')]
  expect(await Promise.all(results)).toEqual([undefined, [], [], false])
})

test('without it, an entry outlives its headers and a soft invalidation', async () => {
  const { caches, clock } = setUp()
  await caches.default.put('/', lasting('a', 'private, max-age=1'))
  clock.advance(365 * 86_400)
  await caches.cache.invalidate('/', { soft: true })
  expect(await text(caches.default.match('/'))).toBe('a')
})

test.each([
  ['no-store', { 'cache-control': 'no-store, max-age=60' }],
  ['no-cache', { 'cache-control': 'no-cache, max-age=60' }],
  ['private', { 'cache-control': 'private, max-age=60' }],
  ['set-cookie', { 'cache-control': 'max-age=60', 'set-cookie': 'a=1' }],
  ['expired', { 'cache-control': 'max-age=0' }],
  ['expired', {}],
])('does not store for %s, and drops the older entry', async (reason, headers) => {
  const { caches, eventsOf } = setUp({ expire: true })
  await caches.default.put('/', lasting('old', 'max-age=60'))
  await caches.default.put('/', reply('new', headers))
  expect(await caches.cache.entries()).toEqual([])
  expect(eventsOf('skip')).toMatchObject([{ reason }])
})

test('a private cache stores a private response, and rules give lifetimes', async () => {
  const rules = [{ match: '/ruled', defaultTtlMs: 1000 }]
  const { caches, clock } = setUp({ expire: true, shared: false, rules })
  await caches.default.put('/private', lasting('a', 'private, max-age=60'))
  await caches.default.put('/ruled', reply('a'))
  expect(await paths(caches.default)).toEqual(['/private', '/ruled'])
  clock.advance(1)
  expect(await paths(caches.default)).toEqual(['/private'])
})

test('gives a response to other credentials only if it is public', async () => {
  const cache = setUp({ expire: true }).caches.default
  await cache.put(asking('/token', { authorization: 'one' }), lasting('a', 'max-age=60'))
  await cache.put(asking('/public', { cookie: 'one' }), lasting('all', 'public, max-age=60'))
  for (const cookie of ['one', 'two']) {
    await cache.put(asking('/own', { cookie }), lasting(cookie, 'max-age=60'))
  }
  const as = (path, cookie) =>
    text(cache.match(asking(path, cookie && { cookie }), { ignoreVary: true }))
  expect(await paths(cache)).toEqual(['/public', '/own', '/own'])
  expect(
    await Promise.all([as('/own', 'one'), as('/own', 'two'), as('/own'), as('/public', 'two')]),
  ).toEqual(['one', 'two', undefined, 'all'])
  await cache.delete('/own')
  expect(await paths(cache)).toEqual(['/public'])
})

test('knows a user by the token that prepare adds', async () => {
  const { url, requests } = await serve(control('max-age=60'))
  let authorization = 'one'
  const prepare = (request) => new Request(request, { headers: { authorization } })
  const cache = setUp({ expire: true, shared: false, baseUrl: url, prepare }).caches.default
  await cache.add('/')
  expect(requests[0].headers.authorization).toBe('one')
  expect(await text(cache.match('/'))).toBe('1')
  authorization = 'two'
  expect(await cache.match('/')).toBeUndefined()
})
