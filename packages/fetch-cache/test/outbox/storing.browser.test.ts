import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { control, serve } from '../support/server.js'
import { jsonReply, pathsOf, withOutboxes } from './site.js'

const visit = withOutboxes()

test('text, JSON, binary and form bodies survive a reload, and arrive in order', async () => {
  const { openTab, requests } = await visit({})
  const tab = await openTab({ offline: true })
  await tab.run(() => {
    const form = new FormData()
    form.set('title', 'naïve')
    form.set('photo', new File(['pixels'], 'a.png', { type: 'image/png' }))
    const bytes = new Uint8Array([0, 1, 127])
    const all = [
      add('/form', { body: form }),
      add('/text', { body: 'héllo', meta: { at: new Date(5) } }),
      add('/json', { method: 'PUT', body: '{}', headers: { 'content-type': 'application/json' } }),
      add('/bytes', { body: bytes }),
      outbox.add(new Request('/request', { method: 'PATCH', body: new URLSearchParams('a=1') })),
      add('/none', { method: 'DELETE' }),
    ]
    bytes.fill(9)
    form.delete('title')
    return Promise.all(all).then(() => {})
  })
  await tab.reload()
  expect((await tab.list())[1]).toMatchObject({
    state: 'waiting',
    attempts: 0,
    meta: { at: new Date(5) },
  })
  expect(requests).toEqual([])

  await tab.run(() => cache.setMode('normal'))
  await tab.after(1000, tab.list).toEqual([])
  const [form, ...rest] = requests
  expect(
    rest.map(({ method, url, headers, body }) => [method, url, headers['content-type'], body]),
  ).toEqual([
    ['POST', '/text', 'text/plain;charset=UTF-8', 'héllo'],
    ['PUT', '/json', 'application/json', '{}'],
    ['POST', '/bytes', undefined, '\0\x01\x7f'],
    ['PATCH', '/request', 'application/x-www-form-urlencoded;charset=UTF-8', 'a=1'],
    ['DELETE', '/none', undefined, ''],
  ])
  const fields = await new Response(form.body, { headers: form.headers }).formData()
  expect(fields.get('title')).toBe('naïve')
  expect(fields.get('photo')).toMatchObject({ name: 'a.png', type: 'image/png', size: 6 })
  expect(await tab.run(() => tables())).toEqual({
    heads: [],
    payloads: [],
    progress: [],
    session: [],
  })
})

test('a form arrives byte for byte as fetch sends it', async () => {
  const { openTab, requests } = await visit({})
  await (
    await openTab()
  ).run(async () => {
    const body = new FormData()
    body.append('a"b\nc', 'one\ntwo\r\nthree\r')
    body.append('é', new File(['x\ny'], 'q"\r\n; é.txt'))
    body.append('é', new Blob([], { type: 'text/csv' }))
    await fetch('/plain', { method: 'POST', body })
    await answerOf(await add('/queued', { body }))
  })
  const [plain, queued] = requests.map(({ headers, body }) =>
    body.replaceAll(headers['content-type'].split('boundary=')[1], ''),
  )
  expect(queued).toBe(plain)
})

test('what cannot be queued is refused with the cause, and nothing is lost', async () => {
  const tab = await (
    await visit({})
  ).openTab({
    offline: true,
    cache: { credentialHeaders: ['X-Session'] },
    outbox: { limits: { writes: 2, bodyBytes: 10 } },
  })
  const errors = await tab.run(async () => {
    const why = (adding) => adding.then(() => 'stored', String)
    const stream = () => ({ method: 'POST', body: new ReadableStream(), duplex: 'half' })
    return {
      get: await why(outbox.add('/a')),
      stream: await why(add('/a', stream())),
      streamInRequest: await why(outbox.add(new Request('/a', stream()))),
      token: await why(add('/a', { headers: { Authorization: 'secret' } })),
      cookie: await why(add('/a', { headers: [['cookie', 'secret']] })),
      named: await why(
        outbox.add(new Request('/a', { method: 'PUT', headers: { 'x-session': 's' } })),
      ),
      opaque: await why(add('/a', { mode: 'no-cors' })),
      scheme: await why(add('data:,')),
      meta: await why(add('/a', { meta: () => {} })),
      caching: await why(add('/a', { caching: { invalidate: '/b' } })),
      creates: await why(add('/a', { creates: 'new' })),
      own: await why(((id) => add(`/a/${id}`, { creates: id }))(temporaryId())),
      aborted: await why(add('/a', { signal: AbortSignal.abort() })),
      large: await why(add('/a', { body: 'x'.repeat(11) })),
      many: await Promise.all(
        ['/1', '/2', '/3'].map((url) => why(add(url, { body: 'x'.repeat(10) }))),
      ),
    }
  })
  const saying = (pattern) => expect.stringMatching(pattern)
  expect(errors).toEqual({
    get: saying(/^TypeError.*method.*"GET"/),
    stream: saying(/^TypeError.*stream/),
    streamInRequest: saying(/^TypeError.*stream/),
    token: saying(/^TypeError.*authorization.*prepare/),
    cookie: saying(/^TypeError.*cookie.*prepare/),
    named: saying(/^TypeError.*x-session.*prepare/),
    opaque: saying(/^TypeError.*no-cors/),
    scheme: saying(/^TypeError.*http/),
    meta: saying(/^TypeError.*init.meta cannot be stored/),
    caching: saying(/^TypeError.*"invalidate"/),
    creates: saying(/^TypeError.*creates.*temporaryId/),
    own: saying(/^TypeError.*creates.*does not name/),
    aborted: saying(/^AbortError/),
    large: saying(/^RangeError.*11 bytes.*bodyBytes of 10/),
    many: ['stored', 'stored', saying(/^RangeError.*full.*2/)],
  })
  expect(await tab.list()).toHaveLength(2)
})

test('with a full disk, add rejects and nothing is sent', async () => {
  const { openTab, requests, context, server } = await visit({})
  const tab = await openTab({ outbox: false })
  const devtools = await context.newCDPSession(tab.page)
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: server.url, quotaSize: 200_000 })
  const error = await tab.run(() => {
    startOutbox()
    const noise = Array.from({ length: 20 }, () => crypto.getRandomValues(new Uint8Array(60_000)))
    return add('/large', { body: new Blob(noise) }).catch(({ name }) => name)
  })
  expect(error).toBe('QuotaExceededError')
  await tab.answerOf(await tab.add('/small'))
  expect(pathsOf(requests)).toEqual(['/small'])
})

test('cached responses make room for a write, unless it could never fit', async () => {
  const { openTab, context, server } = await visit(() =>
    control('max-age=60', {}, { body: randomBytes(40_000) }),
  )
  const tab = await openTab({ outbox: false, realTime: true })
  const devtools = await context.newCDPSession(tab.page)
  await devtools.send('Storage.overrideQuotaForOrigin', {
    origin: server.url,
    quotaSize: 1_000_000,
  })
  for (let at = 0; at < 18; at++)
    await tab.get(`/item/${at}`).then(() => tab.run(() => cache.flush()))
  await tab.run(() => (cache.setMode('offline'), startOutbox()))
  const addNoise = (parts) =>
    tab.run((length) => {
      const noise = Array.from({ length }, () => crypto.getRandomValues(new Uint8Array(50_000)))
      return add('/photo', { body: new Blob(noise) }).then(() => 'stored', String)
    }, parts)
  const cached = () => tab.run(async () => (await cache.entries()).map(({ url }) => url))

  expect(await addNoise(30)).toMatch(/^QuotaExceededError/)
  expect(await cached()).toHaveLength(18)
  expect(await addNoise(6)).toBe('stored')
  expect(await cached()).toContain(`${server.url}/item/17`)
  expect(await cached()).not.toContain(`${server.url}/item/0`)
})

test("the app's Dexie addons reach neither the outbox's database nor the cache's", async () => {
  const { openTab } = await visit(control('max-age=60'))
  const tab = await openTab({ outbox: false })
  await tab.run(() => {
    globalThis.reached = []
    Dexie.addons.push((db) => reached.push(db))
    globalThis.appDatabase = new Dexie('app')
    startOutbox()
  })
  await tab.get('/a')
  await tab.answerOf(await tab.add('/b'))
  await tab.run(() => cache.flush())
  expect(await tab.run(() => dump())).toContain('/a')
  expect(await tab.run(() => reached.map(({ name }) => name))).toEqual(['app'])
})

test('a write that is stored is delivered though the disk has filled up since', async () => {
  const { openTab, requests } = await visit({})
  const tab = await openTab({ offline: true, cache: { store: null } })
  const id = await tab.add('/stored')
  await tab.run(() => {
    IDBObjectStore.prototype.add = () => {
      throw new DOMException('The disk is full', 'QuotaExceededError')
    }
    cache.setMode('normal')
  })
  expect(await tab.answerOf(id)).toMatchObject({ status: 200 })
  expect(await tab.heard('error')).toMatchObject([{ source: 'outbox' }])
  expect(pathsOf(requests)).toEqual(['/stored'])
})

test('on a full disk a refused write fails once, and those behind it go with their real ids', async () => {
  const { openTab, requests } = await visit(({ url }) =>
    jsonReply({ id: 7 }, url === '/bad' ? 422 : 201),
  )
  const tab = await openTab({ offline: true, cache: { store: null } })
  const row = await tab.run(() => temporaryId())
  await tab.add('/bad')
  await tab.add('/rows', { creates: row })
  const last = await tab.add(`/rows/${row}`)
  await tab.run(() => {
    IDBObjectStore.prototype.add = IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full', 'QuotaExceededError')
    }
    cache.setMode('normal')
  })
  await tab.answerOf(last)
  await tab.advance(60_000)
  expect(await tab.list()).toMatchObject([{ state: 'failed', status: 422 }])
  expect(await tab.heard('failed')).toHaveLength(1)
  expect(pathsOf(requests)).toEqual(['/bad', '/rows', '/rows/7'])
})

test('every add settles when site data is cleared meanwhile, and the queue goes on', async () => {
  const { openTab, context, server, requests } = await visit({})
  const tab = await openTab({ realTime: true })
  const devtools = await context.newCDPSession(tab.page)
  for (let round = 0; round < 4; round++) {
    await tab.list()
    await tab.run(() => {
      const body = new Uint8Array(200_000)
      globalThis.adding = Promise.allSettled(Array.from({ length: 15 }, () => add('/a', { body })))
    })
    await devtools.send('Storage.clearDataForOrigin', { origin: server.url, storageTypes: 'all' })
    await tab.run(() => adding.then(() => {}))
  }
  expect(await tab.answerOf(await tab.add('/after'))).toMatchObject({ status: 200 })
  expect(requests.at(-1).url).toBe('/after')
  const errors = await tab.run(() => events.map(({ error }) => error?.message).join())
  expect(errors).not.toContain('did not answer')
})

test('add rejects while the database cannot be opened, and works once it can', async () => {
  const { openTab, requests } = await visit({})
  const tab = await openTab({ outbox: false, cache: { store: null } })
  const error = await tab.run(async () => {
    indexedDB.open = () => {
      throw new DOMException('Site data is blocked', 'SecurityError')
    }
    startOutbox()
    const thrown = await add('/refused').catch(String)
    delete indexedDB.open
    return thrown
  })
  expect(error).toMatch(/^NotSupportedError.*Site data is blocked/)
  expect(await tab.heard('error')).toMatchObject([{ source: 'outbox' }])
  await tab.answerOf(await tab.add('/stored'))
  expect(pathsOf(requests)).toEqual(['/stored'])
})

test('add rejects when storage hangs, and the write does not turn up later', async () => {
  const { openTab, requests } = await visit({})
  const tab = await openTab({ cache: { store: null } })
  await tab.list()
  const error = await tab.run(async () => {
    const opening = indexedDB.open('fetch-cache-outbox:default')
    await new Promise((resolve) => (opening.onsuccess = resolve))
    const store = opening.result.transaction('heads', 'readwrite').objectStore('heads')
    let holding = true
    const hold = () => holding && (store.count().onsuccess = hold)
    hold()
    const { after } = scheduler
    scheduler.after = (ms, ...rest) => after(ms === 10_000 ? 0 : ms, ...rest)
    const thrown = await add('/refused').catch(String)
    scheduler.after = after
    holding = false
    return thrown
  })
  expect(error).toMatch(/storage does not answer/)
  await tab.answerOf(await tab.add('/stored'))
  expect(pathsOf(requests)).toEqual(['/stored'])
})

test('Idempotency-Key goes to another origin only when asked for, and never replaces one', async () => {
  const cors = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' }
  const other = await serve({ headers: cors })
  const { openTab, requests } = await visit({})
  const tab = await openTab()
  const id = await tab.add('/own')
  await tab.add('/given', { headers: { 'Idempotency-Key': 'mine' } })
  await tab.answerOf(await tab.add(`${other.url}/plain`))
  await tab.run(() => outbox.close().then(() => startOutbox({ idempotencyKey: true })))
  const second = await tab.add(`${other.url}/keyed`)
  await tab.answerOf(second)
  const keys = (all) => all.map(({ method, headers }) => [method, headers['idempotency-key']])
  expect(keys(requests)).toEqual([
    ['POST', `"${id}"`],
    ['POST', 'mine'],
  ])
  expect(keys(other.requests)).toEqual([
    ['POST', undefined],
    ['OPTIONS', undefined],
    ['POST', `"${second}"`],
  ])
})

test('close keeps the writes, also one whose add had only begun', async () => {
  const { openTab, requests } = await visit({})
  const tab = await openTab({ offline: true })
  const id = await tab.run(async () => (await Promise.all([add('/kept'), outbox.close()]))[0])
  expect(await tab.answerOf(id)).toBe('AbortError')
  await expect(tab.add('/late')).rejects.toThrow('is closed')
  expect(await tab.run(() => cache.attachments())).toEqual([])
  await openTab().then((next) => next.after(1000, next.list).toEqual([]))
  expect(pathsOf(requests)).toEqual(['/kept'])
})

test('an outbox made before setDefaultCache uses that cache', async () => {
  const tab = await (await visit({})).openTab({ outbox: false })
  const seen = await tab.run(async () => {
    const early = createOutbox()
    setDefaultCache(cache)
    await Promise.resolve()
    return cache.attachments().map(({ kind, outbox }) => [kind, outbox === early])
  })
  expect(seen).toEqual([['outbox', true]])
})
