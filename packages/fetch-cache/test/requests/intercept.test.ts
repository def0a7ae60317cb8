import { createStorage } from 'unstorage'
import { describe, expect, test } from 'vitest'
import { createFetchCache, intercept, verify } from '../../src/index.js'
import { unstorageStore } from '../../src/unstorage.js'
import { setUp } from '../support/cache.js'
import { control, gate } from '../support/server.js'

const FRESH = control('max-age=60, stale-if-error=600', { etag: '"a"' })
const madeUp =
  (init = FRESH) =>
  async () =>
    new Response('made up', init)

describe('intercept', () => {
  test('answers what its pattern selects, and its answer is cached as any other', async () => {
    const { get, cache, requests, server } = await setUp(FRESH)
    intercept(cache, '/todos/:id', madeUp())
    expect(await get('/todos/1')).toMatchObject({
      outcome: 'miss',
      text: 'made up',
      intercepted: true,
    })
    expect(await get('/todos/1')).toMatchObject({
      outcome: 'hit',
      text: 'made up',
      intercepted: true,
    })
    expect(await get('/todos/1', { caching: false })).toMatchObject({
      text: 'made up',
      intercepted: true,
    })
    expect((await cache.fetch('/todos/2', { caching: false })).url).toBe(`${server.url}/todos/2`)
    expect((await get('/todos')).intercepted).toBeUndefined()
    expect(requests).toHaveLength(1)
    expect(await cache.entries('/todos/1')).toMatchObject([{ intercepted: true, persist: false }])
  })

  test('gets the prepared request, and a whole answer from next, the latest handler first', async () => {
    const prepare = (request) => (request.headers.set('x-token', 't'), request)
    const { get, cache, requests } = await setUp(control('no-cache', { etag: '"a"' }), { prepare })
    await get()
    for (const name of ['inner', 'outer']) {
      intercept(cache, '*', async (request, next) => {
        const headers = { 'x-token': `${request.headers.get('x-token')} ${name}` }
        return new Response(
          `${await (await next(new Request(request, { headers }))).text()} ${name}`,
        )
      })
    }
    expect((await get()).text).toBe('2 inner outer')
    expect(requests[1].headers['x-token']).toBe('t outer inner')
  })

  test.each([
    ['server-error', madeUp({ status: 503 })],
    ['network-error', () => Promise.reject(new TypeError('Failed to fetch'))],
  ])('lets a real copy stand in for a %s', async (reason, handler) => {
    const { get, cache, clock } = await setUp(FRESH)
    await get()
    clock.advance(61)
    intercept(cache, '*', handler)
    expect(await get()).toMatchObject({ outcome: 'stale', reason, text: '1' })
  })

  test.each([FRESH, control('no-store'), { status: 404 }, control('max-age=9', { vary: 'a' })])(
    'leaves storage and the real copy alone when it answers %j',
    async (init) => {
      const storage = createStorage()
      const { get, cache, clock, eventsOf } = await setUp(FRESH, { store: unstorageStore(storage) })
      const stored = async () => (await cache.flush(), storage.getItems(await storage.getKeys()))
      await get()
      clock.advance(61)
      const before = await stored()
      const undo = intercept(cache, '/', madeUp(init))
      expect((await get()).text).toBe('made up')
      expect((await get('/', { cache: 'reload' })).text).toBe('made up')
      expect((await cache.snapshot()).entries).toHaveLength(1)
      undo()
      expect(await stored()).toEqual(before)
      expect(eventsOf('evict').at(-1).matches(cache.target('/'))).toBe(true)
      expect(await get()).toMatchObject({ outcome: 'revalidated', text: '1' })
    },
  )

  test('keeps nothing of an answer that comes after the undo', async () => {
    const [reached, slow] = [gate(), gate()]
    const { get, cache } = await setUp(FRESH)
    const undo = intercept(cache, '*', async () => (reached.open(), await slow.opened, madeUp()()))
    const early = get()
    await reached.opened
    undo()
    expect((await get()).text).toBe('1')
    slow.open()
    await early
    expect((await get()).text).toBe('1')
    expect(await cache.entries()).toHaveLength(1)
  })

  test('invalidates after a write only if the server got it, whatever the caller is told', async () => {
    const { get, cache, requests } = await setUp(FRESH)
    await get('/a')
    await get('/b')
    intercept(cache, '/a/1', madeUp())
    intercept(cache, '/b/1', async (_, next) => (await next(), madeUp({ status: 500 })()))
    for (const url of ['/a/1', '/b/1']) await get(url, { method: 'PUT', body: 'sent' })
    expect(requests.at(-1)).toMatchObject({ url: '/b/1', body: 'sent' })
    expect([(await get('/a')).outcome, (await get('/b')).outcome]).toEqual(['hit', 'revalidated'])
  })

  test('aborts its request when the caller does', async () => {
    const reached = gate()
    const { get, cache } = await setUp(FRESH)
    intercept(cache, '*', (request) => (reached.open(request), gate().opened))
    const controller = new AbortController()
    const reading = get('/', { signal: controller.signal })
    const request = await reached.opened
    controller.abort()
    await expect(reading).rejects.toThrow(/abort/)
    expect(request.signal.aborted).toBe(true)
  })

  test('names a wrong argument or result', async () => {
    const { get, cache } = await setUp(FRESH)
    expect(() => intercept({}, '*', madeUp())).toThrow(/cache must be/)
    expect(() => intercept(cache, '', madeUp())).toThrow(/pattern must be/)
    expect(() => intercept(cache, '*')).toThrow(/handler must be a function/)
    intercept(cache, '*', async () => {})
    await expect(get()).rejects.toThrow(/handler must be a Response/)
  })
})

describe('verify', () => {
  test('tells whether the server’s answer has changed, and stores and counts nothing', async () => {
    let body = 'a'
    const prepare = (request) => (request.headers.set('authorization', 't'), request)
    const answer = () => control('max-age=60', { etag: `"${body}"` }, { body })
    const { get, cache, events, requests } = await setUp(answer, { prepare })
    const { id } = await get()
    const before = [cache.stats(), events.length, await cache.entries()]
    const same = await verify(cache, id)
    body = 'b'
    const [changed, again] = [await verify(cache, id), await verify(cache, id)]
    expect([same.changed, changed.changed]).toEqual([false, true])
    expect(changed.digest).not.toBe(same.digest)
    expect(again).toEqual(changed)
    expect([cache.stats(), events.length, await cache.entries()]).toEqual(before)
    expect(requests.map(({ status, headers }) => `${status} ${headers.authorization}`)).toEqual([
      '200 t',
      '304 t',
      '200 t',
      '200 t',
    ])
  })

  test('repeats the headers that a response varies on, and the credentials mode', async () => {
    const { get, cache } = await setUp(({ headers }) =>
      control('max-age=60', { vary: 'x-lang, accept-encoding' }, { body: headers['x-lang'] }),
    )
    const { id } = await get('/', { headers: { 'x-lang': 'fr' }, credentials: 'include' })
    expect(await verify(cache, id)).toMatchObject({ changed: false })
  })

  test('asks nothing where it cannot repeat the request', async () => {
    const { get, cache, requests } = await setUp(FRESH)
    intercept(cache, '/made-up', madeUp())
    const read = [
      await get('/token', { headers: { authorization: 'gone' } }),
      await get('/accept', { headers: { accept: 'text/csv' }, caching: { ttlMs: 9000 } }),
      await get('/post', { method: 'POST', body: 'a', caching: { readOnly: true } }),
      await get('/made-up'),
      { id: 'unknown' },
    ]
    for (const { id } of read) expect(await verify(cache, id)).toBeUndefined()
    expect(requests).toHaveLength(3)
  })

  test.each([500, 401, 429, 'no answer'])('cannot tell after %s', async (status) => {
    const { get, cache } = await setUp(({ number }, res) =>
      number === 1 ? FRESH : status === 'no answer' ? void res.destroy() : { status },
    )
    expect(await verify(cache, (await get()).id)).toBeUndefined()
  })

  test('refuses what is no cache', async () => {
    await expect(verify(createFetchCache(), 7)).rejects.toThrow(/id must be/)
    await expect(verify({}, 'a')).rejects.toThrow(/cache must be/)
  })
})
