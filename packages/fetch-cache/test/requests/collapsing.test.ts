import { describe, expect, test, vi } from 'vitest'
import { scheduler } from '../../src/base/scheduler.js'
import { setUp } from '../support/cache.js'
import { control, gate } from '../support/server.js'

const times = (count, call) => Promise.all(Array.from({ length: count }, call))

test.each([200, 404, 500])('ten identical reads share one request and its %i', async (status) => {
  const { get, requests, cache } = await setUp({ status })
  expect(await times(10, () => get())).toMatchObject(Array(10).fill({ status, text: '1' }))
  expect(requests).toHaveLength(1)
  expect(cache.stats()).toMatchObject({ misses: 10, collapsed: 9 })
})

test('they share a failure, a 304, and a forced refresh', async () => {
  const { get, requests } = await setUp(({ number }, res) =>
    number === 1 ? void res.destroy() : control('no-cache', { etag: '"a"' }),
  )
  expect(await times(3, () => get().catch((error) => error.name))).toEqual(
    Array(3).fill('TypeError'),
  )
  await get()
  expect(await times(3, () => get())).toMatchObject(
    Array(3).fill({ outcome: 'revalidated', text: '2' }),
  )
  await times(3, () => get('/', { cache: 'reload' }))
  expect(requests).toHaveLength(4)
})

test('they do not share no-store, or another variant', async () => {
  const { get } = await setUp(({ url, headers }) =>
    url === '/secret'
      ? control('no-store')
      : control(
          'max-age=9',
          { vary: 'x-request-id, x-lang' },
          { body: headers['x-request-id'] ?? headers['x-lang'] },
        ),
  )
  expect(
    (await times(3, () => get('/secret'))).map(({ text }) => text).sort((a, b) => a - b),
  ).toEqual(['1', '2', '3'])
  for (const name of ['x-lang', 'x-request-id']) {
    expect(await times(2, (_, index) => get('/', { headers: { [name]: index } }))).toMatchObject([
      { text: '0' },
      { text: '1' },
    ])
  }
})

test('the request goes on until its last caller has left', async () => {
  const slow = gate()
  const { get, requests } = await setUp(async () => (await slow.opened, {}))
  const [first, second, third] = [1, 2, 3].map(() => new AbortController())
  const leader = get('/', { signal: first.signal }).catch((error) => error.name)
  const follower = get()
  const others = [second, third].map(({ signal }) =>
    get('/left', { signal }).catch((error) => error.name),
  )
  await expect.poll(() => requests).toHaveLength(2)
  for (const controller of [first, second, third]) controller.abort()
  await requests.find(({ url }) => url === '/left').closed
  slow.open()
  expect(await Promise.all([leader, ...others])).toEqual(Array(3).fill('AbortError'))
  expect((await follower).status).toBe(200)
})

test('a read that comes in the middle of the body gets all of it', async () => {
  const rest = gate()
  const { cache, requests } = await setUp(async (_, res) => {
    res.writeHead(200, control('max-age=60').headers).write('first')
    await rest.opened
    res.end(' last')
  })
  const responses = [await cache.fetch('/'), await cache.fetch('/')]
  rest.open()
  expect(await Promise.all(responses.map((response) => response.text()))).toEqual([
    'first last',
    'first last',
  ])
  expect(requests).toHaveLength(1)
})

test('a forced read does not join a request that was sent before it', async () => {
  const slow = gate()
  const { get, requests } = await setUp(
    async ({ number }) => (number === 1 && (await slow.opened), control('max-age=60')),
  )
  const early = get()
  await expect.poll(() => requests).toHaveLength(1)
  expect((await get('/', { cache: 'no-cache' })).text).toBe('2')
  slow.open()
  await early
  expect((await get()).text).toBe('2')
})

describe('a shared cache', () => {
  test.each([
    ['private', control('private, max-age=60')],
    ['set-cookie', control('max-age=60', { 'set-cookie': 'session=1' })],
  ])('keeps a %s response to its own request', async (notStored, reply) => {
    const { get } = await setUp(reply, { shared: undefined })
    const results = [...(await times(3, () => get())), await get()]
    expect(new Set(results.map(({ text }) => text)).size).toBe(4)
    expect(results).toMatchObject(Array(4).fill({ notStored }))
  })

  test("gives a public response's cookie to the first caller only", async () => {
    const { cache } = await setUp(control('public, max-age=60', { 'set-cookie': 'session=1' }), {
      shared: true,
    })
    const responses = [...(await times(2, () => cache.fetch('/'))), await cache.fetch('/')]
    expect(responses.map(({ headers }) => headers.get('set-cookie'))).toEqual([
      'session=1',
      null,
      null,
    ])
  })

  test.each(['authorization', 'cookie', 'x-api-key'])(
    'never mixes two values of %s',
    async (name) => {
      const { get } = await setUp(
        ({ headers }) => control('public, max-age=60', {}, { body: headers[name] ?? 'nobody' }),
        { shared: true },
      )
      const round = () =>
        Promise.all([{ [name]: 'a' }, { [name]: 'b' }, {}].map((headers) => get('/', { headers })))
      expect([...(await round()), ...(await round())].map(({ text }) => text).join()).toBe(
        'a,b,nobody,a,b,nobody',
      )
    },
  )

  test('stores an authorized response only if the server allows, obeys s-maxage, and has no scopes', async () => {
    const { get, cache } = await setUp(
      ({ url }) => control(url === '/' ? 'max-age=60' : 'max-age=60, s-maxage=5'),
      { shared: true },
    )
    const init = { headers: { authorization: 'a' } }
    expect((await get('/', init)).notStored).toBe('authorization')
    await get('/shared', init)
    expect(await get('/shared', init)).toMatchObject({ outcome: 'hit', freshForMs: 5000 })
    await expect(cache.setScope('a')).rejects.toThrow(TypeError)
  })
})

test('a live feed is not replayed to a later caller', async () => {
  const { cache, requests } = await setUp(
    (_, res) => void res.writeHead(200, control('no-cache').headers).write('tick'),
  )
  const responses = [await cache.fetch('/'), await cache.fetch('/')]
  expect(requests).toHaveLength(2)
  for (const { body } of responses) await body.cancel()
})

describe('after a no-store', () => {
  test('that made reads wait in vain, they no longer wait for each other', async () => {
    const { get, requests } = await setUp(async ({ number }) => {
      if (number > 2) await vi.waitUntil(() => requests.length === 4, 10_000)
      return control('no-store')
    })
    await times(2, () => get())
    expect(new Set((await times(2, () => get())).map(({ text }) => text))).toEqual(new Set('34'))
  })

  test.each([
    ['that nobody else waited for', 1, () => {}],
    ['and an evict', 2, (cache) => cache.evict('/')],
  ])('%s, five reads share one request', async (_, reads, then) => {
    const { get, cache, requests } = await setUp(({ number }) =>
      control(number > reads ? 'max-age=60' : 'no-store'),
    )
    await times(reads, () => get())
    await then(cache)
    await times(5, () => get())
    expect(requests).toHaveLength(reads + 1)
  })
})

test('a read that wants memory only does not ride on one that persists', async () => {
  const { get, requests } = await setUp(control('max-age=60'))
  await Promise.all([get(), get('/', { caching: { persist: false } })])
  expect(requests).toHaveLength(2)
})

describe('a request that hangs', () => {
  const secondHangs = ({ number }) => (number === 2 ? undefined : {})

  test('is not joined after a caller has timed out on it, and ends with the cache', async () => {
    const { get, cache, requests } = await setUp(secondHangs)
    await get()
    expect((await get('/', { caching: { networkTimeoutMs: 1 } })).reason).toBe('timeout')
    await expect.poll(() => requests).toHaveLength(2)
    expect((await get()).text).toBe('3')
    await cache.close()
    await requests[1].closed
  })

  test('is not joined once it is old', async () => {
    const { get, requests } = await setUp(secondHangs)
    await get()
    await get('/', { caching: { strategy: 'stale-while-revalidate' } })
    await expect.poll(() => requests).toHaveLength(2)
    const later = vi.spyOn(scheduler, 'now').mockReturnValue(scheduler.now() + 6000)
    const reading = get()
    await expect.poll(() => requests).toHaveLength(3)
    later.mockRestore()
    expect((await reading).text).toBe('3')
  })
})
