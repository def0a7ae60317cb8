import { Window } from 'happy-dom'
import { JSDOM } from 'jsdom'
import nodeFetch, {
  Headers as NodeHeaders,
  Request as NodeRequest,
  Response as NodeResponse,
} from 'node-fetch'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cacheInfo, createFetchCache } from '../../src/index.js'
import { setUp } from '../support/cache.js'
import { control, gate, serve } from '../support/server.js'
import { CORE, realm, WHATWG_FETCH } from './realm.js'

afterEach(() => vi.unstubAllGlobals())

const BODY = { name: 'Zoë 😀' }
const REPLY = control(
  'private, max-age=60',
  { etag: '"a"', 'content-type': 'application/json; charset=utf-8' },
  { body: JSON.stringify(BODY) },
)

/** Two misses at once, a hit, a write and a 304. It also runs as text, in other realms. */
async function tour(core, url, options) {
  const cache = core.createFetchCache(options)
  const init = { headers: { authorization: 'Bearer a' } }
  async function read() {
    const response = await cache.fetch(url, init)
    const [body, twin] = [await response.clone().json(), JSON.parse(await response.text())]
    const { outcome } = core.cacheInfo(response)
    return { outcome, body, twin, url: response.url, used: response.bodyUsed }
  }
  const seen = [...(await Promise.all([read(), read()])), await read()]
  await cache.fetch(url, { method: 'POST', body: 'a' })
  seen.push(await read())
  await cache.close()
  return JSON.stringify(seen)
}

async function expectTour(run) {
  const server = await serve(REPLY)
  const url = `${server.url}/a`
  expect(JSON.parse(await run(url))).toEqual(
    ['miss', 'miss', 'hit', 'revalidated'].map((outcome) => ({
      outcome,
      url,
      body: BODY,
      twin: BODY,
      used: true,
    })),
  )
  expect(server.requests.map(({ method, url: path }) => `${method} ${path}`)).toEqual([
    'GET /a',
    'POST /a',
    'GET /a',
  ])
}

function jsdomAt(url) {
  const { window } = new JSDOM('', { url, runScripts: 'outside-only' })
  onTestFinished(() => window.close())
  return window
}

const core = { cacheInfo, createFetchCache }

test('importing needs no web global, and makes none', () => {
  const run = realm()
  run('delete globalThis.FinalizationRegistry; delete globalThis.WeakRef')
  const names = 'Reflect.ownKeys(globalThis).map(String).filter((name) => name !== "core").join()'
  const before = run(names)
  expect(run(`${CORE}; typeof core.cachedFetch`)).toBe('function')
  expect(run(names)).toBe(before)
})

test('works in jsdom with whatwg-fetch, as under Jest', () =>
  expectTour((url) => {
    const window = jsdomAt(url)
    window.eval(`${CORE}; window.core = core`)
    window.eval(WHATWG_FETCH)
    return window.eval(`(${tour.toString()})(core, '${url}')`)
  }))

describe('with React Native’s globals', () => {
  function reactNative(url) {
    const { XMLHttpRequest, Blob, FileReader } = jsdomAt(url)
    const basics = {
      URL,
      URLSearchParams,
      setTimeout,
      clearTimeout,
      queueMicrotask,
      performance,
      btoa,
    }
    const navigator = { product: 'ReactNative' }
    const run = realm({
      ...basics,
      XMLHttpRequest,
      Blob,
      FileReader,
      navigator,
      EventTarget,
      Event,
    })
    run(`
      delete globalThis.FinalizationRegistry
      globalThis.AbortController = class {
        signal = Object.assign(new EventTarget(), { aborted: false })
        abort() {
          this.signal.aborted = true
          this.signal.dispatchEvent(new Event('abort'))
        }
      }`)
    run(WHATWG_FETCH)
    run(CORE)
    return run
  }

  test('works, as a private cache', () =>
    expectTour((url) => reactNative(url)(`(${tour.toString()})(core, '${url}')`)))

  test('aborts by a signal that has no reason', async () => {
    const server = await serve(() => {})
    const run = reactNative(server.url)
    const ask = `core.cachedFetch('${server.url}', { signal: controller.signal }).catch((e) => e.name)`
    const asking = run(`var controller = new AbortController(); ${ask}`)
    await expect.poll(() => server.requests).toHaveLength(1)
    run('controller.abort()')
    expect([await asking, await run(ask)]).toEqual(['AbortError', 'AbortError'])
    await server.requests[0].closed
  })
})

test('works with happy-dom’s classes', () =>
  expectTour((url) => {
    const window = new Window({ url })
    onTestFinished(() => window.happyDOM.close())
    const names = 'fetch Request Response Headers AbortController location navigator document'
    for (const name of names.split(' ')) vi.stubGlobal(name, window[name])
    return tour(core, url)
  }))

describe('with node-fetch, whose body is a Node stream', () => {
  test('as the fetch option', () =>
    expectTour((url) => tour(core, url, { fetch: nodeFetch, shared: false })))

  test('as the globals', () =>
    expectTour((url) => {
      vi.stubGlobal('fetch', nodeFetch)
      vi.stubGlobal('Headers', NodeHeaders)
      vi.stubGlobal('Request', NodeRequest)
      vi.stubGlobal('Response', NodeResponse)
      return tour(core, url, { shared: false })
    }))

  test('a miss streams, and put takes a large response', async () => {
    const rest = gate()
    const { cache, get, server } = await setUp(
      async (_, res) => {
        res.writeHead(200, control('max-age=60').headers).write('first')
        await rest.opened
        res.end('a'.repeat(1e6))
      },
      { fetch: nodeFetch },
    )
    const reader = (await cache.fetch('/')).body.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('first')
    rest.open()
    await cache.put('/other', await nodeFetch(server.url))
    expect((await get('/other')).text).toHaveLength(1e6 + 5)
  })
})

test('works where fetch refuses the global AbortSignal, as under Vitest’s jsdom on Node 24', () =>
  expectTour((url) => {
    const { AbortController, AbortSignal, document, location, navigator } = jsdomAt(url)
    for (const [name, value] of Object.entries({ document, location, navigator }))
      vi.stubGlobal(name, value)
    const NodeSignal = globalThis.AbortSignal
    const refuse = (init) => {
      if (init?.signal && !(init.signal instanceof NodeSignal)) throw new TypeError('Not a signal')
      return init
    }
    const nodeFetches = fetch
    vi.stubGlobal('fetch', async (input, init) => nodeFetches(input, refuse(init)))
    vi.stubGlobal(
      'Request',
      class extends Request {
        constructor(input, init) {
          super(input, refuse(init))
        }
      },
    )
    vi.stubGlobal('AbortController', AbortController)
    vi.stubGlobal('AbortSignal', AbortSignal)
    return tour(core, url, { shared: false, prepare: (request) => request })
  }))

test.each([
  { ok: true, json: async () => BODY },
  { ok: true, status: 200, headers: { get: () => null }, json: async () => BODY },
])('a mock’s answer that is no Response is passed on as it is', async (answer) => {
  const cache = createFetchCache({ fetch: async () => ({ ...answer }) })
  for (const method of ['GET', 'POST', 'GET']) {
    expect(await (await cache.fetch('https://api.test/', { method })).json()).toEqual(BODY)
  }
  expect(await cache.entries()).toEqual([])
})

test('prefetch needs no stream', async () => {
  const server = await serve(REPLY)
  const window = jsdomAt(server.url)
  window.eval(`${WHATWG_FETCH};${CORE}`)
  const cache = window.core.getDefaultCache()
  await cache.prefetch('/a')
  expect(JSON.parse(cache.peek('/a').text)).toEqual(BODY)
})

test('an absolute URL reaches fetch as it was written', async () => {
  const fetch = vi.fn(async () => new Response(''))
  await createFetchCache({ fetch }).fetch('https://api.test')
  expect(fetch.mock.calls[0][0]).toBe('https://api.test')
})
