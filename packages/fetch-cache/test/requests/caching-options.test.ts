import { describe, expect, test } from 'vitest'
import { createFetchCache } from '../../src/index.js'
import { setUp } from '../support/cache.js'
import { control, gate } from '../support/server.js'

test('ttlMs and defaultTtlMs are for 2xx answers, and only ignoreNoStore overrides no-store', async () => {
  const replies = {
    '/plain': {},
    '/missing': { status: 404 },
    '/secret': control('no-store'),
    '/cdn': control('max-age=1', { age: '500' }),
  }
  const { get } = await setUp(({ url }) => replies[url])
  const second = async (url, caching) => (
    await get(url, { caching }),
    (await get(url, { caching })).outcome
  )
  expect(await second('/plain', { defaultTtlMs: 1000 })).toBe('hit')
  expect(await second('/cdn', { ttlMs: 1000 })).toBe('hit')
  expect(await second('/missing', { ttlMs: 1000 })).toBe('miss')
  expect(await second('/secret', { ttlMs: 1000, strategy: 'cache-first' })).toBe('miss')
  expect(await second('/secret', { ttlMs: 1000, ignoreNoStore: true })).toBe('hit')
})

test('defaultTtlMs: 0 turns the heuristic off', async () => {
  const { get } = await setUp({ headers: { 'last-modified': 'Mon, 01 Jan 2001 00:00:00 GMT' } })
  expect((await get('/', { caching: { defaultTtlMs: 0 } })).freshForMs).toBe(0)
})

test('after networkTimeoutMs the copy answers, and the request goes on to refresh it', async () => {
  const slow = gate()
  const { get, eventsOf } = await setUp(
    async ({ number }) => (number === 2 && (await slow.opened), control('max-age=60')),
  )
  const init = { caching: { strategy: 'network-first', networkTimeoutMs: 1 } }
  expect((await get('/', init)).text).toBe('1')
  expect(await get('/', init)).toMatchObject({ outcome: 'stale', reason: 'timeout', text: '1' })
  slow.open()
  await expect.poll(() => eventsOf('store')).toHaveLength(2)
  expect((await get()).text).toBe('2')
})

test('key stands for the URL, which patterns still see', async () => {
  const rules = [{ match: '/file', key: (request) => new URL(request.url).pathname }]
  const { get, cache } = await setUp(control('max-age=60'), { rules })
  await get('/file?signature=1')
  expect((await get('/file?signature=2')).outcome).toBe('hit')
  expect(await cache.invalidate('/file?signature=1')).toBe(1)
})

test('a read-only POST is cached by its body, and a mutation to its path invalidates it', async () => {
  const readOnly = async (request) => (await request.text()).startsWith('query')
  const { get, requests } = await setUp(
    {},
    { rules: [{ match: '/graphql', readOnly, ttlMs: 60_000 }] },
  )
  const post = async (body) => (await get('/graphql', { method: 'POST', body })).text
  expect([await post('query a'), await post('query b'), await post('query a')]).toEqual([
    '1',
    '2',
    '1',
  ])
  expect([await post('mutation'), await post('mutation'), await post('query a')]).toEqual([
    '3',
    '4',
    '5',
  ])
  expect(requests.map(({ body }) => body)).toEqual([
    'query a',
    'query b',
    'mutation',
    'mutation',
    'query a',
  ])
})

test('readOnly does not swallow a PUT', async () => {
  const { get } = await setUp({}, { rules: [{ match: '*', readOnly: true, ttlMs: 60_000 }] })
  const put = () => get('/', { method: 'PUT', body: 'same' })
  expect([await get(), await put(), await put(), await get()].map(({ text }) => text).join()).toBe(
    '1,2,3,4',
  )
})

test('storeIf reads its own copy, and its veto is an event', async () => {
  const { get, eventsOf } = await setUp(control('max-age=60'), {
    rules: [{ match: '*', storeIf: async (response) => (await response.text()) !== '1' }],
  })
  expect([(await get()).text, (await get()).text, (await get()).text]).toEqual(['1', '2', '2'])
  expect(eventsOf('skip')).toMatchObject([{ reason: 'store-if' }])
})

test('rules apply in order, then the request; tags add up', async () => {
  const rules = [
    { match: '*', ttlMs: 1000, tags: ['all'], priority: 'low' },
    { match: '/a*', ttlMs: 2000, tags: ['a'] },
    { match: '/b', ttlMs: 9 },
  ]
  const { get, cache } = await setUp({}, { rules })
  expect(
    await get('/a', { caching: { tags: ['own'], priority: 'high', ttlMs: undefined } }),
  ).toMatchObject({ freshForMs: 2000, tags: ['all', 'a', 'own'] })
  expect(await cache.entries()).toMatchObject([{ priority: 'high', expiresBy: 'ttl' }])
})

test('prepare runs before the look-up, and a token that it adds tells users apart', async () => {
  let token = 'a'
  const prepare = async (request) => (request.headers.set('authorization', token), request)
  const { get, requests } = await setUp(control('max-age=60'), { prepare })
  await get()
  token = 'b'
  expect([(await get()).text, (await get()).text]).toEqual(['2', '2'])
  await get('/', { method: 'PUT', body: 'x', headers: { 'x-own': '1' } })
  expect(requests[2]).toMatchObject({ body: 'x', headers: { authorization: 'b', 'x-own': '1' } })
})

test('setMode outranks the request', async () => {
  const { get, cache, clock, requests } = await setUp(control('max-age=1'))
  await get()
  cache.setMode('disabled')
  expect(await get('/', { cache: 'force-cache' })).toMatchObject({
    outcome: 'bypass',
    reason: 'disabled',
  })
  cache.setMode('offline')
  clock.advance(5)
  expect(await get()).toMatchObject({ outcome: 'stale', text: '1' })
  await expect(get('/other')).rejects.toThrow(/offline/)
  await expect(get('/', { method: 'POST' })).rejects.toThrow(/offline/)
  expect(requests).toHaveLength(2)
})

describe('a wrong option is a TypeError that names it and what is accepted', () => {
  test.each([
    [{ nam: 'x' }, /one of "name", .*got "nam"/],
    [{ limits: { entries: -1 } }, /limits.entries must be a number, 0 or more; got -1/],
    [{ baseUrl: '/api' }, /baseUrl must be a URL/],
    [{ store: {} }, /store must be a Store or null/],
    [{ rules: [{ ttlMs: 1 }] }, /rules\[0\].match must be a path/],
    [{ rules: [{ match: '*', strategy: 'swr' }] }, /rules\[0\].strategy must be one of "http"/],
    [{ credentialHeaders: ['a b'] }, /credentialHeaders must be an array of header names/],
    [{ scope: 7, shared: false }, /scope must be a non-empty string or null/],
    [{ scope: 'a', shared: true }, /shared: false/],
  ])('%j', (options, message) => {
    expect(() => createFetchCache(options)).toThrow(TypeError)
    expect(() => createFetchCache(options)).toThrow(message)
  })

  test.each([
    [{ caching: { ttlMs: '5' } }, /caching.ttlMs must be a number/],
    [{ caching: { ttl: 5 } }, /"ttlMs".*got "ttl"/],
    [{ caching: true }, /caching must be an object/],
    [{ method: 'POST', caching: { invalidates: '' } }, /caching.invalidates must be a path/],
    [{ cache: 'never' }, /init.cache must be one of/],
  ])('%j, before anything is sent', async (init, message) => {
    const { get, requests } = await setUp({})
    await expect(get('/', init)).rejects.toThrow(message)
    expect(requests).toEqual([])
  })
})
