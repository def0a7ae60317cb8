import { describe, expect, test } from 'vitest'
import { setUp } from '../support/cache.js'
import { control } from '../support/server.js'

const DAY_MS = 24 * 60 * 60 * 1000
const EPOCH = new Date(0).toUTCString()

describe('a server that answers by request headers, and does not say so in Vary', () => {
  const echo = (headers) => (request) => ({
    headers,
    body: request.headers.prefer ?? request.headers['accept-profile'] ?? request.headers.accept,
  })
  const asked = [{ accept: 'a' }, { accept: 'b' }, { prefer: 'c' }, { 'accept-profile': 'd' }, {}]

  test.each([
    [{ defaultTtlMs: 9000 }, {}],
    [{ defaultTtlMs: 9000 }, { vary: 'Accept-Encoding' }],
    [{ ttlMs: 9000 }, { 'cache-control': 'no-cache' }],
    [{ strategy: 'cache-first' }, {}],
  ])('has its answers kept apart under %j, when it sends %j', async (caching, sent) => {
    const { get, requests } = await setUp(echo(sent))
    const texts = []
    for (const headers of [...asked, ...asked]) {
      const traced = { ...headers, 'x-request-id': texts.length }
      texts.push((await get('/', { headers: traced, caching })).text)
    }
    expect(texts.join()).toBe('a,b,c,d,*/*,a,b,c,d,*/*')
    expect(requests).toHaveLength(5)
  })

  test('has them kept apart when only one of two requests supplies the lifetime', async () => {
    const { get } = await setUp(echo({}))
    const caching = { ttlMs: 9000 }
    await get('/1', { headers: { accept: 'a' } })
    expect((await get('/1', { caching })).text).toBe('*/*')
    await get('/2', { headers: { accept: 'a' }, caching })
    expect((await get('/2', { headers: { accept: 'b' } })).text).toBe('b')
  })

  test('is taken at its word where it gives the lifetime itself', async () => {
    const { get } = await setUp(control('max-age=60'), { rules: [{ match: '*', defaultTtlMs: 1 }] })
    await get('/', { headers: { accept: 'a' } })
    expect((await get('/', { headers: { accept: 'b' } })).outcome).toBe('hit')
  })

  test('leaves what was put without headers to answer any request', async () => {
    const { get, cache } = await setUp({}, { rules: [{ match: '*', ttlMs: 9000 }] })
    await get('/', { headers: { accept: 'a' } })
    await cache.put('/', new Response('put'))
    expect((await get('/', { headers: { accept: 'a' } })).text).toBe('put')
  })
})

test.each([
  { defaultTtlMs: 9000 },
  { ttlMs: 9000 },
  { strategy: 'cache-first' },
  { strategy: 'stale-while-revalidate' },
])('polling gets past a 202 under %j', async (caching) => {
  const { get } = await setUp(({ number }) => ({ status: number < 3 ? 202 : 200 }))
  const statuses = []
  while (statuses.length < 3) statuses.push((await get('/', { caching })).status)
  expect(statuses).toEqual([202, 202, 200])
})

test.each([
  [{ pragma: 'no-cache', 'last-modified': EPOCH }, 'no-cache'],
  [{ pragma: 'no-cache', 'cache-control': 'max-age=900' }, 'fresh'],
  [{ 'cache-control': 'max-age=900, no-cache="set-cookie", no-cache' }, 'no-cache'],
  [{ 'cache-control': 'max-age=900, no-cache, no-cache="set-cookie"' }, 'no-cache'],
  [{ 'cache-control': 'max-age=900; public' }, 'fresh'],
  [{ 'cache-control': 'max-age=900; no-store' }, 'absent'],
  [{ 'cache-control': 'max-age=900, note="a; no-store"' }, 'fresh'],
  [{ expires: 'Thu, 18 Aug 2050 02:01:18 GMT' }, 'fresh'],
  [{ expires: 'Thu, 18-Aug-2050 02:01:18 GMT' }, 'expired'],
  [{ expires: 'Thu, 18 Aug 50 02:01:18 GMT' }, 'expired'],
  [{ expires: 'Thu, 18-Aug-50 02:01:18 GMT' }, 'expired'],
  [{ expires: 'Thu,  8 Aug 2050 02:01:18 GMT' }, 'expired'],
  [{ expires: 'Thursday, 18 Aug 2050 02:01:18 GMT' }, 'expired'],
  [{ expires: 'Thursday, 18-Aug-2050 02:01:18 GMT' }, 'expired'],
])('after %j, the next read has the reason %s', async (headers, reason) => {
  const { get } = await setUp({ headers })
  await get()
  expect((await get()).reason).toBe(reason)
})

test('Last-Modified alone makes a response fresh for a day at most', async () => {
  const { get } = await setUp({ headers: { 'last-modified': EPOCH } })
  expect((await get()).freshForMs).toBe(DAY_MS)
})

describe('a 304', () => {
  const answering = (stored, confirmed) => (request) =>
    request.headers['if-none-match']
      ? control('no-cache', { etag: confirmed }, { status: 304 })
      : control('no-cache', { etag: request.number === 1 ? stored : confirmed })

  test('with another ETag is followed by a request without validators', async () => {
    const { get, requests } = await setUp(answering('"a"', '"b"'))
    await get()
    expect(await get()).toMatchObject({ outcome: 'miss', status: 200, text: '3' })
    expect(requests.map(({ headers }) => headers['if-none-match'])).toEqual([
      undefined,
      '"a"',
      undefined,
    ])
    expect(await get()).toMatchObject({ outcome: 'revalidated', text: '3' })
  })

  test.each([
    ['"a"', 'W/"a"'],
    ['"a-gzip"', '"a"'],
    ['W/"a"', '"a-br"'],
    ['"a--gzip"', '"a"'],
  ])('confirms %s with %s', async (stored, confirmed) => {
    const { get } = await setUp(answering(stored, confirmed))
    await get()
    expect(await get()).toMatchObject({ outcome: 'revalidated', text: '1' })
  })

  test('has the age before it in its event', async () => {
    const { get, clock, eventsOf } = await setUp(control('max-age=5', { etag: '"a"' }))
    await get()
    clock.advance(8)
    await get()
    expect(eventsOf('request').map(({ previousAgeMs }) => previousAgeMs)).toEqual([undefined, 8000])
    expect(eventsOf('request')[1].ageMs).toBe(0)
  })
})

test('QUERY is cached by its body, and invalidates nothing', async () => {
  const { cache } = await setUp(undefined, {
    // Node 20's server refuses the method.
    fetch: async (input, init) =>
      new Response(await new Request(input, init).text(), control('max-age=60')),
  })
  const texts = []
  for (const body of ['a', 'b', 'a', 'b']) {
    texts.push(await (await cache.fetch('/', { method: 'QUERY', body })).text())
  }
  expect(texts.join()).toBe('a,b,a,b')
  expect(cache.stats()).toMatchObject({ misses: 2, hits: 2 })
})

test('a HEAD with Range gets the whole head, from a copy or from the server', async () => {
  const { get } = await setUp(control('max-age=60', {}, { body: 'abcdef' }))
  const head = { method: 'HEAD', headers: { range: 'bytes=0-1' } }
  await get()
  expect(await get('/', head)).toMatchObject({ status: 200, outcome: 'hit' })
  expect(await get('/other', head)).toMatchObject({ status: 200, source: 'network' })
})

test('Cache-Status says that the server was asked, when a copy stands in', async () => {
  const { get, cache, clock } = await setUp(({ number }) =>
    number === 1 ? control('max-age=1, stale-if-error=60') : { status: 503 },
  )
  const status = async () => (await cache.fetch('/')).headers.get('cache-status')
  await get()
  clock.advance(2)
  expect(await status()).toBe('fetch-cache; fwd=stale; fwd-status=503')
  expect((await get()).serverStatus).toBe(503)
  cache.setMode('offline')
  expect(await status()).toBe('fetch-cache; fwd=stale')
})
