// What the Service Workers specification asks of `caches`, as code that runs in Node and in a page.
// Each case has what it must give, and then what Chromium gives where that departs from the
// specification. `at(path)` is a URL on the server of `standard-server.ts`.

const text = async (response) => (await response)?.text()
const texts = async (responses) => Promise.all((await responses).map(text))
const paths = async (requests) =>
  (await requests).map(({ url }) => url.replace(/^.+?\/\/[^/]+/, ''))
const failure = (promise) =>
  promise.then(
    () => 'resolved',
    (error) => error.name,
  )
const varying = (body, vary) => new Response(body, { headers: { vary } })
const asking = (url, headers) => new Request(url, { headers })

async function fill(cache, at, ...list) {
  for (const path of list) await cache.put(at(path), new Response(path))
}

export const CASES = {
  'lists names in the order of creation': [
    async ({ caches }) => {
      for (const name of ['b', 'a', '', 'B', 'a']) await caches.open(name)
      await caches.delete('b')
      await caches.open('b')
      return caches.keys()
    },
    ['cache', 'a', '', 'B', 'b'],
  ],
  'takes calls in order without being awaited': [
    async ({ caches }) => {
      const [, , , ...rest] = await Promise.all([
        caches.open('z'),
        caches.open('y'),
        caches.open('z'),
        caches.has('y'),
        caches.delete('z'),
        caches.delete('z'),
        caches.keys(),
      ])
      return rest
    },
    [true, true, false, ['cache', 'y']],
  ],
  'keeps any text as a name': [
    async ({ caches, at }) => {
      const names = ['a\nb', 'a\0', '*', '__proto__', 'é/../?"', 'a']
      for (const name of names) await (await caches.open(name)).put(at('/'), new Response(name))
      await caches.delete('*')
      await caches.delete('a')
      return Promise.all(names.map((cacheName) => text(caches.match(at('/'), { cacheName }))))
    },
    ['a\nb', 'a\0', undefined, '__proto__', 'é/../?"', undefined],
  ],
  'converts a name to a string': [
    async ({ caches }) => {
      for (const name of [1, null, undefined]) await caches.open(name)
      return [await caches.keys(), await caches.has(1), await caches.has('nope')]
    },
    [['cache', '1', 'null', 'undefined'], true, false],
  ],
  'rejects missing and wrong arguments': [
    ({ caches, cache, at }) =>
      Promise.all(
        [
          caches.open(),
          caches.has(),
          caches.delete(),
          caches.match(),
          cache.match(),
          cache.add(),
          cache.addAll(),
          cache.delete(),
          cache.put(at('/')),
          cache.put(at('/'), 'text'),
          cache.put(at('/'), null),
          cache.addAll(at('/')),
          cache.match(at('/'), 1),
          cache.match('http://['),
          cache.keys('http://['),
          cache.delete('http://user:secret@a.test/'),
        ].map(failure),
      ),
    Array(16).fill('TypeError'),
  ],
  'gives two objects for one cache': [
    async ({ caches, cache, at }) => {
      const other = await caches.open('cache')
      await fill(other, at, '/a')
      return [other === cache, await text(cache.match(at('/a')))]
    },
    [false, '/a'],
  ],
  'searches caches in the order of creation': [
    async ({ caches, cache, at }) => {
      const later = await caches.open('a')
      await later.put(at('/both'), new Response('later'))
      await fill(later, at, '/only?q')
      await cache.put(at('/both'), new Response('first'))
      return [
        await text(caches.match(at('/both'))),
        await text(caches.match(at('/both'), { cacheName: 'a' })),
        await text(caches.match(at('/only'), { ignoreSearch: true })),
        await text(caches.match(at('/both'), { cacheName: 'missing' })),
        await caches.has('missing'),
      ]
    },
    ['first', 'later', '/only?q', undefined, false],
  ],
  'keeps a deleted cache working for those who hold it': [
    async ({ caches, cache, at }) => {
      await fill(cache, at, '/old')
      await caches.delete('cache')
      await fill(cache, at, '/new')
      const listed = await caches.keys()
      const successor = await caches.open('cache')
      await fill(successor, at, '/next')
      return [
        listed,
        await texts(cache.matchAll()),
        await paths(successor.keys()),
        await text(caches.match(at('/new'))),
        await cache.delete(at('/old?q'), { ignoreSearch: true }),
        await paths(cache.keys()),
      ]
    },
    [[], ['/old', '/new'], ['/next'], undefined, true, ['/new']],
  ],
  'gives back what was put, and no more': [
    async ({ cache, at }) => {
      const headers = { 'cache-control': 'no-store', age: '7', 'x-a': 'é' }
      const init = { status: 404, statusText: 'Gone Fishing', headers }
      const result = await cache.put(at('/'), new Response(new Uint8Array([0, 255, 128]), init))
      const found = await cache.match(at('/'))
      const { status, statusText, url, type, redirected } = found.clone()
      const bytes = [...new Uint8Array(await found.arrayBuffer())]
      return [result, status, statusText, url, type, redirected, [...found.headers], bytes]
    },
    [
      undefined,
      404,
      'Gone Fishing',
      '',
      'default',
      false,
      [
        ['age', '7'],
        ['cache-control', 'no-store'],
        ['x-a', 'é'],
      ],
      [0, 255, 128],
    ],
  ],
  'keeps where a fetched response came from': [
    async ({ cache, at }) => {
      await cache.add(at('/redirect'))
      const { url, type, redirected } = await cache.match(at('/redirect'))
      return [url === at('/target'), type, redirected]
    },
    [true, 'basic', true],
  ],
  'keeps responses without a body, redirects and errors': [
    async ({ cache, at }) => {
      await cache.put(at('/none'), new Response(null, { status: 204 }))
      await cache.put(at('/null'), new Response())
      await cache.put(at('/moved'), Response.redirect(at('/there'), 301))
      await cache.put(at('/error'), Response.error())
      return (await cache.matchAll()).map(({ status, type, body }) => [status, type, !body])
    },
    [
      [204, 'default', true],
      [200, 'default', true],
      [301, 'default', true],
      [0, 'error', true],
    ],
  ],
  'gives each match its own body': [
    async ({ cache, at }) => {
      await fill(cache, at, '/a')
      const { value } = await (await cache.match(at('/a'))).body.getReader().read()
      value.fill(0)
      return text(cache.match(at('/a')))
    },
    '/a',
  ],
  'uses up the body that it is given': [
    async ({ cache, at }) => {
      const response = new Response('a')
      await cache.put(at('/'), response)
      return [response.bodyUsed, await failure(cache.put(at('/'), response))]
    },
    [true, 'TypeError'],
  ],
  'refuses what cannot be put': [
    async ({ cache, at }) => {
      const locked = new Response('a')
      locked.body.getReader()
      const results = [
        cache.put(new Request(at('/'), { method: 'POST' }), new Response()),
        cache.put(new Request(at('/'), { method: 'HEAD' }), new Response()),
        cache.put('data:,a', new Response()),
        cache.put(at('/'), new Response('a', { status: 206 })),
        cache.put(at('/'), varying('a', 'accept, *')),
        cache.put(at('/'), locked),
      ]
      return [await Promise.all(results.map(failure)), await paths(cache.keys())]
    },
    [Array(6).fill('TypeError'), []],
  ],
  'refuses a body that is not bytes': [
    ({ cache, at }) => {
      const body = new ReadableStream({ start: (controller) => controller.enqueue('text') })
      return failure(cache.put(at('/'), new Response(body)))
    },
    'TypeError',
    'NetworkError',
  ],
  'keeps the old entry when a body fails': [
    async ({ cache, at }) => {
      await fill(cache, at, '/a')
      const broken = new ReadableStream({ pull: (c) => c.error(new TypeError('cut')) })
      const result = await failure(cache.put(at('/a'), new Response(broken)))
      return [result === 'resolved', await text(cache.match(at('/a')))]
    },
    [false, '/a'],
  ],
  'moves a replaced entry to the end': [
    async ({ cache, at }) => {
      await fill(cache, at, '/c', '/a', '/b')
      await cache.put(at('/c'), new Response('again'))
      await cache.match(at('/a'))
      return [await paths(cache.keys()), await texts(cache.matchAll())]
    },
    [
      ['/a', '/b', '/c'],
      ['/a', '/b', 'again'],
    ],
  ],
  'ignores fragments, and keeps them in keys': [
    async ({ cache, at }) => {
      await fill(cache, at, '/a#1', '/a#2')
      return [await paths(cache.keys()), await text(cache.match(new URL(at('/a#3'))))]
    },
    [['/a#2'], '/a#2'],
  ],
  'gives keys their headers': [
    async ({ cache, at }) => {
      await cache.put(asking(at('/'), { 'x-a': '1' }), new Response())
      const keys = await cache.keys()
      return [keys[0] instanceof Request, keys[0].method, [...keys[0].headers]]
    },
    [true, 'GET', [['x-a', '1']]],
  ],
  ignoreSearch: [
    async ({ cache, at }) => {
      await fill(cache, at, '/a?2', '/ab', '/a', '/a/', '/a?1', '/*')
      const ignoreSearch = true
      return [
        await text(cache.match(at('/a?3'))),
        await text(cache.match(at('/a?3'), { ignoreSearch })),
        await texts(cache.matchAll(at('/a'), { ignoreSearch })),
        await paths(cache.keys(at('/*?x'), { ignoreSearch })),
        await cache.delete(at('/a?3'), { ignoreSearch }),
        await paths(cache.keys()),
      ]
    },
    [undefined, '/a?2', ['/a?2', '/a', '/a?1'], ['/*'], true, ['/ab', '/a/', '/*']],
  ],
  ignoreMethod: [
    async ({ cache, at }) => {
      await fill(cache, at, '/a')
      const post = new Request(at('/a'), { method: 'POST', body: 'a' })
      const all = async (options) => [
        await text(cache.match(post, options)),
        await texts(cache.matchAll(post, options)),
        await paths(cache.keys(post, options)),
        await cache.delete(post, options),
      ]
      const head = await cache.match(new Request(at('/a'), { method: 'HEAD' }))
      return [head, await all(), await all({ ignoreMethod: true }), post.bodyUsed]
    },
    [undefined, [undefined, [], [], false], ['/a', ['/a'], ['/a'], true], false],
  ],
  'Vary and ignoreVary': [
    async ({ cache, at }) => {
      await cache.put(asking(at('/'), { 'x-a': '1, 2' }), varying('one', 'X-A, x-b'))
      const ask = (headers, options) => text(cache.match(asking(at('/'), headers), options))
      return [
        await ask({ 'x-a': '1, 2', 'x-c': '1' }),
        await ask({ 'x-a': '1,2' }),
        await ask({ 'x-a': '1, 2', 'x-b': '' }),
        await ask({}),
        await ask({}, { ignoreVary: true }),
        await cache.delete(at('/')),
        await cache.delete(at('/'), { ignoreVary: true }),
      ]
    },
    ['one', undefined, undefined, undefined, 'one', false, true],
  ],
  'keeps variants side by side': [
    async ({ cache, at }) => {
      const shape = (name) => asking(at('/'), { 'x-shape': name })
      for (const name of ['b', 'a', 'c']) await cache.put(shape(name), varying(name, 'x-shape'))
      const before = await texts(cache.matchAll(at('/'), { ignoreVary: true }))
      await cache.put(shape('b'), new Response('any'))
      return [before, await texts(cache.matchAll(shape('c'))), await text(cache.match(shape('a')))]
    },
    [['b', 'a', 'c'], ['c', 'any'], 'a'],
    [['c'], ['any'], 'any'],
  ],
  'tells credentials apart where Vary names them': [
    async ({ cache, at }) => {
      const as = (path, authorization) => asking(at(path), { authorization })
      await cache.put(as('/own', 'one'), varying('own', 'authorization'))
      await cache.put(as('/any', 'one'), new Response('any'))
      const found = [as('/own', 'one'), as('/own', 'two'), at('/own'), as('/any', 'two')]
      const bodies = await Promise.all(found.map((request) => text(cache.match(request))))
      for (const key of await cache.keys()) await cache.delete(key)
      return [bodies, await paths(cache.keys())]
    },
    [['own', undefined, undefined, 'any'], []],
  ],
  'deletes once, in the order of the calls': [
    async ({ cache, at }) => {
      await fill(cache, at, '/a')
      const [first, second, found] = await Promise.all([
        cache.delete(at('/a')),
        cache.delete(at('/a')),
        cache.match(at('/a')),
        cache.put(at('/a'), new Response('new')),
      ])
      return [first, second, found, await text(cache.match(at('/a')))]
    },
    [true, false, undefined, 'new'],
  ],
  'finds nothing under other schemes': [
    async ({ cache }) => [await cache.match('data:,a'), await cache.delete('data:,a')],
    [undefined, false],
  ],
  'adds from the network, in the order given': [
    async ({ cache, at }) => {
      const results = [await cache.addAll([]), await cache.add(asking(at('/a'), { 'x-echo': '!' }))]
      await cache.addAll(new Set([at('/slow'), at('/b')]))
      return [results, await texts(cache.matchAll())]
    },
    [
      [undefined, undefined],
      ['/a!', '/slow', '/b'],
    ],
  ],
  'adds all or nothing': [
    async ({ cache, at }) => {
      const post = new Request(at('/b'), { method: 'POST' })
      const bad = [at('/404'), at('/206'), at('/star'), at('/cut'), 'data:,a', post]
      const results = []
      for (const one of bad) results.push(await failure(cache.addAll([at('/a'), one])))
      return [results.map((name) => name !== 'resolved'), results[0], await paths(cache.keys())]
    },
    [Array(6).fill(true), 'TypeError', []],
  ],
  'refuses to add one request twice': [
    async ({ cache, at }) => {
      const echo = (value) => asking(at('/vary'), { 'x-echo': value })
      return [
        await failure(cache.addAll([at('/a'), at('/a')])),
        await failure(cache.addAll([echo('1'), echo('1')])),
        await paths(cache.keys()),
        await failure(cache.addAll([echo('1'), echo('2')])),
      ]
    },
    ['InvalidStateError', 'InvalidStateError', [], 'resolved'],
  ],
  'stops adding when a request is aborted': [
    async ({ cache, at }) => {
      const controller = new AbortController()
      const adding = failure(cache.add(new Request(at('/never'), { signal: controller.signal })))
      controller.abort()
      return [await adding, await paths(cache.keys())]
    },
    ['AbortError', []],
  ],
}

/** Runs a case on an empty `CacheStorage`, with a cache named `cache`. */
export async function runCase(name, caches, origin) {
  for (const old of await caches.keys()) await caches.delete(old)
  return CASES[name][0]({ caches, cache: await caches.open('cache'), at: (path) => origin + path })
}
