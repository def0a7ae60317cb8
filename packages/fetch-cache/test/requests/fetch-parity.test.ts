import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  cachedFetch,
  cacheInfo,
  createFetchCache,
  getDefaultCache,
  setDefaultCache,
} from '../../src/index.js'
import { setUp } from '../support/cache.js'
import { control, gate } from '../support/server.js'

const FRESH = control('max-age=60')

describe('arguments', () => {
  test('a string, a URL and a Request name one entry, whatever their fragment', async () => {
    const { get, server } = await setUp(FRESH)
    await get('a?b=1#top')
    for (const input of [
      `${server.url}/a?b=1`,
      new URL('/a?b=1#x', server.url),
      new Request(`${server.url}/a?b=1`),
    ]) {
      expect((await get(input)).outcome).toBe('hit')
    }
  })

  test.each([[undefined], [(request) => request]])(
    'unknown options reach fetch, and ours do not (prepare: %s)',
    async (prepare) => {
      const spy = vi.fn(fetch)
      const { get } = await setUp(FRESH, { fetch: spy, prepare })
      for (const method of ['GET', 'POST'])
        await get('/', {
          method,
          next: { tags: ['x'] },
          credentials: 'omit',
          caching: { tags: ['y'] },
        })
      expect(spy).toHaveBeenCalledTimes(2)
      for (const [input, init] of spy.mock.calls) {
        expect(init.next).toEqual({ tags: ['x'] })
        expect(init).not.toHaveProperty('caching')
        expect(new Request(input, init).credentials).toBe('omit')
      }
    },
  )

  test('headers that the caller changes after the call are sent as they were', async () => {
    const { get, requests } = await setUp(FRESH)
    const headers = { authorization: 'a' }
    const first = get('/', { headers })
    headers.authorization = 'b'
    await first
    expect(requests[0].headers.authorization).toBe('a')
  })

  test('so are those of a range, and those that can be read only once', async () => {
    const { get, requests } = await setUp(FRESH)
    const headers = new Headers({ range: 'bytes=0-1' })
    const first = get('/', { headers })
    headers.set('range', 'bytes=2-3')
    await first
    await get('/', { method: 'POST', headers: new Map([['x-once', '1']]).entries() })
    expect(requests).toMatchObject([
      { headers: { range: 'bytes=0-1' } },
      { headers: { 'x-once': '1' } },
    ])
  })

  test("options may be a class's getters", async () => {
    const { get, requests } = await setUp(FRESH)
    class Options {
      get method() {
        return 'DELETE'
      }
    }
    await get('/', new Options())
    expect(requests[0].method).toBe('DELETE')
  })

  test('what fetch refuses is refused, and what it serves without HTTP is served', async () => {
    const { get, server } = await setUp(FRESH)
    await get()
    await expect(get('/', { body: 'x' })).rejects.toThrow(TypeError)
    await expect(get(server.url.replace('//', '//user:secret@'))).rejects.toThrow(TypeError)
    await expect(createFetchCache().fetch('/relative')).rejects.toThrow(TypeError)
    expect(await get('data:,hello')).toMatchObject({
      text: 'hello',
      outcome: 'bypass',
      reason: 'scheme',
    })
  })
})

describe('responses', () => {
  test('a miss and a hit have the url, status text and bytes, in their clones too', async () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, index) => index)
    const { cache, server } = await setUp(
      (_, res) => void res.writeHead(203, 'So Be It', FRESH.headers).end(bytes),
    )
    for (const outcome of ['miss', 'hit']) {
      const response = await cache.fetch('/file')
      for (const copy of [response.clone().clone(), response]) {
        expect(copy).toBeInstanceOf(Response)
        expect([
          copy.url,
          copy.status,
          copy.statusText,
          copy.type,
          cacheInfo(copy).outcome,
        ]).toEqual([`${server.url}/file`, 203, 'So Be It', 'basic', outcome])
        const received = new Uint8Array(await copy.arrayBuffer())
        expect(received).toEqual(bytes)
        received.fill(0)
      }
    }
  })

  test.each([204, 200])('an empty %i is stored', async (status) => {
    const { get } = await setUp({ ...FRESH, status, body: '' })
    await get()
    expect(await get()).toMatchObject({ outcome: 'hit', status, text: '' })
  })

  test('each caller has its own parsed object, and a body can be read once', async () => {
    const { cache } = await setUp({ ...FRESH, body: '\uFEFF{"a":1}' })
    await (await cache.fetch('/')).text()
    const response = await cache.fetch('/')
    const data = await response.json()
    data.a = 2
    expect(response.bodyUsed).toBe(true)
    for (const method of ['json', 'text', 'blob', 'arrayBuffer'])
      await expect(response[method]()).rejects.toThrow(TypeError)
    expect(() => response.clone()).toThrow(TypeError)
    expect(() => response.body.getReader()).toThrow(TypeError)
    expect(await (await cache.fetch('/')).json()).toEqual({ a: 1 })
    const streamed = await cache.fetch('/')
    await streamed.body.getReader().read()
    await expect(streamed.json()).rejects.toThrow(TypeError)
  })

  test('a status that Response cannot hold reaches the caller', async () => {
    const { get } = await setUp({ ...FRESH, status: 999 })
    expect(await get()).toMatchObject({ status: 999, notStored: 'status' })
  })

  test('a miss streams, and is stored whether or not the caller reads it', async () => {
    const rest = gate()
    const { cache, get } = await setUp(async (_, res) => {
      res.writeHead(200, FRESH.headers).write('first')
      await rest.opened
      res.end(' last')
    })
    const reader = (await cache.fetch('/')).body.getReader({ mode: 'byob' })
    expect(new TextDecoder().decode((await reader.read(new Uint8Array(99))).value)).toBe('first')
    rest.open()
    await cache.flush()
    expect(await get()).toMatchObject({ outcome: 'hit', text: 'first last' })
    await reader.read(new Uint8Array(99))
    expect((await reader.read(new Uint8Array(99))).done).toBe(true)
  })

  test.each(['text/event-stream', 'application/x-ndjson'])(
    'cancelling an endless %s closes its connection',
    async (type) => {
      const { cache, requests } = await setUp(
        (_, res) => void res.writeHead(200, { 'content-type': type }).write('data\n\n'),
      )
      await (await cache.fetch('/')).body.cancel()
      await requests[0].closed
      expect(await cache.entries()).toEqual([])
    },
  )
})

describe('aborts', () => {
  test('an aborted signal rejects with its reason, even for a hit', async () => {
    const { get } = await setUp(FRESH)
    await get()
    await expect(get('/', { signal: AbortSignal.abort('why') })).rejects.toBe('why')
  })

  test.each(['max-age=60', 'no-store'])(
    'an abort in the middle of a %s body ends it, and the request',
    async (value) => {
      const { cache, requests } = await setUp(
        (_, res) => void res.writeHead(200, control(value).headers).write('part'),
      )
      const controller = new AbortController()
      const reading = (await cache.fetch('/', { signal: controller.signal })).text()
      controller.abort()
      await expect(reading).rejects.toMatchObject({ name: 'AbortError' })
      await requests[0].closed
      expect(await cache.entries()).toEqual([])
    },
  )

  test.each(['max-age=60', 'no-store'])(
    'a signal that lives on keeps no %s response in memory',
    async (value) => {
      setFlagsFromString('--expose-gc')
      const collect = runInNewContext('gc')
      const { cache } = await setUp(control(value))
      const { signal } = new AbortController()
      const body = await cache.fetch('/', { signal }).then((response) => new WeakRef(response.body))
      await vi.waitFor(async () => {
        await new Promise((resolve) => setTimeout(resolve))
        collect()
        expect(body.deref()).toBeUndefined()
      }, 10_000)
      expect(signal.aborted).toBe(false)
    },
  )

  test('an abort is never answered with a stale copy', async () => {
    const controller = new AbortController()
    const { get } = await setUp(({ number }) => (number === 1 ? {} : controller.abort()))
    await get()
    await expect(get('/', { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    })
  })
})

describe('as the global fetch', () => {
  const original = globalThis.fetch
  const wrappers = {
    passing: (inner) => (input, init) => inner(input, init),
    spreading: (inner) => async (input, init) => inner(await Promise.resolve(input), { ...init }),
    rebuilding: (inner) => (input, init) => inner(new Request(input, init)),
  }

  async function expectOneTripEach(server) {
    const text = async (init) => (await fetch(`${server.url}/`, init)).text()
    expect([await text(), await text(), await text({ method: 'POST' }), await text()]).toEqual([
      '1',
      '1',
      '2',
      '3',
    ])
  }

  describe.each(['install', 'assignment'])('by %s', (way) => {
    test.each([['none', (inner) => inner], ...Object.entries(wrappers)])(
      'it never calls itself, under wrapper: %s',
      async (_, wrap) => {
        const { cache, server } = await setUp(FRESH)
        setDefaultCache(cache)
        const undo = way === 'install' ? cache.install() : void (globalThis.fetch = cachedFetch)
        onTestFinished(() => void (undo?.(), (globalThis.fetch = original)))
        globalThis.fetch = wrap(globalThis.fetch)
        await expectOneTripEach(server)
        expect(getDefaultCache().stats().requests).toBe(4)
      },
    )
  })

  test('undoing install leaves a later wrapper in place, and steps aside', async () => {
    const { cache, server, requests } = await setUp(FRESH)
    onTestFinished(() => void (globalThis.fetch = original))
    const undo = cache.install()
    const wrapper = (globalThis.fetch = wrappers.passing(globalThis.fetch))
    undo()
    expect(globalThis.fetch).toBe(wrapper)
    await fetch(server.url)
    await cache.fetch(server.url)
    expect([requests.length, cache.stats().requests]).toEqual([2, 1])
  })

  test('a mock that replaces the global later is used', async () => {
    const cache = createFetchCache()
    onTestFinished(() => void (globalThis.fetch = original))
    globalThis.fetch = async () => new Response('mocked')
    expect(await (await cache.fetch('http://mock.invalid/')).text()).toBe('mocked')
  })
})
