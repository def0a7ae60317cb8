import { describe, expect, test, vi } from 'vitest'
import { cacheInfo, createFetchCache } from '../../src/index.js'
import { setUp } from '../support/cache.js'
import { control } from '../support/server.js'

const FRESH = control('max-age=60')
const fresh = (body) => new Response(body, FRESH)

describe('put', () => {
  test('is read at once, and leaves the response readable', async () => {
    const { get, cache, eventsOf } = await setUp(FRESH)
    await get()
    const response = fresh('put')
    void cache.put('/', response)
    expect(await get()).toMatchObject({ outcome: 'hit', text: 'put' })
    expect(await response.text()).toBe('put')
    expect(eventsOf('store').at(-1)).toMatchObject({ cause: 'put', changed: true })
    expect(eventsOf('invalidate')).toEqual([])
  })

  test('wins over a request in flight, and loses to a later call', async () => {
    const { get, cache } = await setUp(
      async ({ number }) => (number === 1 && (await cache.put('/', fresh('put'))), FRESH),
    )
    await get()
    expect((await get()).text).toBe('put')
    await Promise.all([cache.put('/', fresh('first')), cache.put('/', fresh('second'))])
    expect((await get()).text).toBe('second')
    await Promise.all([cache.put('/', fresh('third')), cache.invalidate('/')])
    expect((await get()).text).toBe('2')
  })

  test('of two at once under a key, the later wins', async () => {
    const { get, cache } = await setUp(FRESH, { rules: [{ match: '*', key: 'one' }] })
    await Promise.all([cache.put('/', fresh('first')), cache.put('/', fresh('second'))])
    expect((await get()).text).toBe('second')
  })

  test('for a read-only POST replaces that query alone', async () => {
    const { get, cache } = await setUp(FRESH, { rules: [{ match: '*', readOnly: true }] })
    const query = (body) => ({ method: 'POST', body })
    await get('/', query('a'))
    await cache.put('/', fresh('put'), query('b'))
    expect([(await get('/', query('a'))).text, (await get('/', query('b'))).text]).toEqual([
      '1',
      'put',
    ])
  })

  test('with a slow body holds up no read of another URL', async () => {
    const { get, cache } = await setUp(FRESH)
    await get()
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    void cache.put('/slow', fresh(new ReadableStream()))
    await new Promise((resolve) => setImmediate(resolve))
    expect((await get().finally(vi.useRealTimers)).outcome).toBe('hit')
  })

  test('rejects with the cause', async () => {
    const { cache } = await setUp(FRESH, { limits: { bodyBytes: 3 } })
    await expect(cache.put('/', new Response('', control('no-store')))).rejects.toThrow(/no-store/)
    await expect(cache.put('/', fresh('four'))).rejects.toThrow(/too-large/)
    await expect(cache.put('/', { data: 1 })).rejects.toThrow(/response must be a Response/)
  })
})

test('match, peek and inspect look without the network, and count nothing', async () => {
  const { cache, clock, requests } = await setUp(FRESH)
  expect([await cache.match('/'), cache.peek('/')]).toEqual([undefined, undefined])
  await cache.prefetch('/')
  cache.resetStats()
  expect(cache.peek('/').text).toBe('1')
  clock.advance(99)
  await cache.invalidate('/')
  const [{ id }] = await cache.entries()
  for (const response of [await cache.match('/'), await cache.inspect(id)]) {
    expect([await response.text(), cacheInfo(response).reason]).toEqual(['1', 'invalidated'])
  }
  expect([
    cache.peek('/'),
    requests.length,
    cache.stats().requests,
    (await cache.entries())[0].hits,
  ]).toEqual([undefined, 1, 0, 0])
})

describe('snapshots', () => {
  test('carry binary bodies and ages through JSON', async () => {
    const bytes = Uint8Array.from({ length: 100_000 }, (_, index) => index * 7)
    const { cache, server, clock } = await setUp({ ...FRESH, body: bytes })
    await Promise.all([
      cache.prefetch('/a', { caching: { ttlMs: Infinity } }),
      cache.prefetch('/b'),
    ])
    const snapshot = JSON.parse(JSON.stringify(await cache.snapshot('/a')))
    const other = createFetchCache({ now: () => clock.now + 5000 })
    await other.restore(snapshot)
    const response = await other.fetch(`${server.url}/a`)
    expect(cacheInfo(response)).toMatchObject({ outcome: 'hit', ageMs: 5000 })
    expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true)
    expect(await other.entries()).toHaveLength(1)
  })

  test.each([
    [() => 'text', /snapshot must be an object/],
    [() => ({ entries: [] }), /snapshot.type/],
    [(good) => ({ ...good, format: 2 }), /snapshot.format must be 1/],
    [
      (good) => ({ ...good, entries: [good.entries[0], { ...good.entries[0], status: 'ok' }] }),
      /entries\[1\].status/,
    ],
    [
      (good) => ({ ...good, entries: [good.entries[0], { ...good.entries[0], body: '!' }] }),
      /entries\[1\].body/,
    ],
  ])('restore names what is wrong and changes nothing: %s, %s', async (spoil, message) => {
    const { cache } = await setUp(FRESH)
    await cache.prefetch('/')
    const good = await cache.snapshot()
    await cache.clear()
    await expect(cache.restore(spoil(good))).rejects.toThrow(message)
    expect(await cache.entries()).toEqual([])
  })
})

describe('limits', () => {
  test.each([{ entries: 3 }, { memoryBytes: 35_000 }])(
    '%j makes room by priority, then by least recent use',
    async (limits) => {
      const { get, cache, eventsOf, server } = await setUp(
        { ...FRESH, body: 'x'.repeat(10_000) },
        { limits },
      )
      await get('/high', { caching: { priority: 'high' } })
      await get('/used')
      await get('/low', { caching: { priority: 'low' } })
      for (const path of ['/a', '/used', '/b']) await get(path)
      const paths = (entries) => entries.map(({ url }) => url.slice(server.url.length))
      expect(paths(await cache.entries()).sort()).toEqual(['/b', '/high', '/used'])
      expect(eventsOf('evict').map(({ cause, entries }) => `${cause} ${paths(entries)}`)).toEqual([
        'limit /low',
        'limit /a',
      ])
    },
  )

  test.each([[true], [false]])(
    'a body past bodyBytes streams whole and says so (length known: %s)',
    async (known) => {
      const { get, cache, eventsOf } = await setUp(
        (_, res) => {
          res
            .writeHead(200, { ...FRESH.headers, ...(known && { 'content-length': 300_000 }) })
            .write('x'.repeat(200_000))
          res.end('y'.repeat(100_000))
        },
        { limits: { bodyBytes: 1000 } },
      )
      const results = await Promise.all([get(), get()])
      expect(results.map(({ text }) => text.length)).toEqual([300_000, 300_000])
      expect(known ? results[0].notStored : eventsOf('skip')[0].reason).toBe('too-large')
      expect(await cache.entries()).toEqual([])
    },
  )
})

test('a closed cache passes requests through', async () => {
  const { get, cache } = await setUp(FRESH)
  await get()
  await cache.close()
  expect(await get()).toMatchObject({ reason: 'closed', text: '2' })
})
