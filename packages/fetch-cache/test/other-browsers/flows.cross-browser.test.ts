import { describe, expect, test } from 'vitest'
import { control, gate, serve } from '../support/server.js'
import { launchFirefox } from './firefox.js'
import { withBrowser } from './site.js'
import { launchWebKit } from './webkit.js'

const FRESH = control('max-age=3600')
const CORS = { 'access-control-allow-origin': '*' }

describe.each([
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('%s', (_, launch) => {
  const visit = withBrowser(launch)

  test('misses, then hits from memory, and from storage after a reload', async () => {
    const { openTab, requests } = await visit(FRESH)
    const tab = await openTab()
    expect(await tab.get('/todos')).toMatchObject({ outcome: 'miss', status: 200, text: '1' })
    expect(await tab.get('/todos')).toMatchObject({ outcome: 'hit', source: 'memory', text: '1' })
    await tab.reload()
    expect(await tab.get('/todos')).toMatchObject({ outcome: 'hit', source: 'store', text: '1' })
    expect(requests).toHaveLength(1)
  })

  test('gives a real Response on a hit', async () => {
    const tab = await (await visit({ ...FRESH, body: '{"a":1}' })).openTab()
    await tab.get('/todos')
    const seen = await tab.run(async () => {
      const hit = () => cache.fetch('/todos')
      const response = await hit()
      const clone = response.clone()
      return {
        path: new URL(clone.url).pathname,
        outcome: core.cacheInfo(clone).outcome,
        json: await response.json(),
        again: await response.text().catch(({ name }) => name),
        streamed: await new Response(clone.body).text(),
        blob: await (await (await hit()).blob()).text(),
      }
    })
    const text = '{"a":1}'
    expect(seen).toEqual({
      path: '/todos',
      outcome: 'hit',
      json: { a: 1 },
      again: 'TypeError',
      streamed: text,
      blob: text,
    })
  })

  test('renews a stale copy by a 304', async () => {
    const { openTab, requests } = await visit(({ number }) =>
      control(number === 1 ? 'max-age=0' : 'max-age=3600', { etag: '"a"' }),
    )
    const tab = await openTab()
    await tab.get('/todos')
    expect(await tab.get('/todos')).toMatchObject({
      outcome: 'revalidated',
      status: 200,
      text: '1',
    })
    expect(await tab.get('/todos')).toMatchObject({ outcome: 'hit', text: '1' })
    expect(requests.map(({ status }) => status)).toEqual([200, 304])
  })

  test('invalidates what only storage holds, for good', async () => {
    const tab = await (await visit(FRESH)).openTab()
    await tab.get('/api/todos')
    await tab.reload()
    expect(await tab.run(() => cache.invalidate('/api/*'))).toBe(1)
    await tab.reload()
    expect(await tab.get('/api/todos')).toMatchObject({ reason: 'invalidated', text: '2' })
  })

  test('shares entries and mutations with a second tab', async () => {
    const { openTab } = await visit(FRESH)
    const [one, other] = [await openTab(), await openTab()]
    await one.get('/todos')
    await one.run(() => cache.flush())
    expect(await other.get('/todos')).toMatchObject({ outcome: 'hit', text: '1' })
    await one.get('/todos/1', { method: 'PATCH' })
    await expect
      .poll(() => other.run(() => events.filter(({ type }) => type === 'invalidate')))
      .toMatchObject([{ cause: 'mutation', remote: true }])
    expect(await other.get('/todos')).toMatchObject({ outcome: 'miss', text: '3' })
  })

  test("never takes the browser's own copy for an evicted one", async () => {
    const tab = await (await visit(FRESH)).openTab()
    const plain = () => tab.run(async () => (await fetch('/todos')).text())
    // The browser does hold a copy, or this test would prove nothing.
    expect([await plain(), await plain()]).toEqual(['1', '1'])
    expect(await tab.get('/todos')).toMatchObject({ text: '2' })
    await tab.run(() => cache.evict('/todos'))
    expect(await tab.get('/todos')).toMatchObject({ text: '3' })
    await tab.run(() => cache.clear())
    await tab.reload()
    expect(await tab.get('/todos')).toMatchObject({ text: '4' })
  })

  test('caches and revalidates across origins, with no preflight', async () => {
    let version = 1
    const api = await serve(() =>
      control('max-age=3600', { ...CORS, etag: `"${version}"` }, { body: `v${version}` }),
    )
    const tab = await (await visit(FRESH)).openTab()
    expect(await tab.get(api.url)).toMatchObject({ outcome: 'miss', text: 'v1' })
    expect(await tab.get(api.url)).toMatchObject({ outcome: 'hit', text: 'v1' })
    await tab.run(() => cache.invalidate('/'))
    expect(await tab.get(api.url)).toMatchObject({ status: 200, text: 'v1' })
    version++
    await tab.run(() => cache.invalidate('/'))
    expect(await tab.get(api.url)).toMatchObject({ status: 200, text: 'v2' })
    expect(api.requests.map(({ method, status }) => `${method} ${status}`)).toEqual([
      'GET 200',
      'GET 304',
      'GET 200',
    ])
  })

  test.each(['max-age=3600', 'no-cache'])(
    'keeps two users apart on a cross-origin URL with equal ETags and %s',
    async (directive) => {
      const api = await serve(({ method, headers }) =>
        method === 'OPTIONS'
          ? {
              headers: {
                ...CORS,
                'access-control-allow-headers': 'authorization, cache-control, pragma',
              },
            }
          : control(
              directive,
              { ...CORS, etag: '"same"' },
              { body: `for ${headers.authorization.at(-1)}` },
            ),
      )
      const { openTab } = await visit(FRESH)
      const [tab, other] = [await openTab(), await openTab()]
      async function expectOwn(where, ...users) {
        for (const user of users) {
          const init = { headers: { authorization: `Bearer secret-${user}` } }
          expect(await where.get(api.url, init)).toMatchObject({ status: 200, text: `for ${user}` })
        }
      }
      await expectOwn(tab, 'A', 'A', 'B', 'B', 'A')
      await tab.run(() => cache.invalidate('/'))
      await expectOwn(tab, 'B', 'A')
      await expectOwn(other, 'C')
      await other.run(() => cache.flush())
      await tab.run(() => cache.invalidate('/'))
      await expectOwn(tab, 'A', 'B')
      await tab.reload()
      await expectOwn(tab, 'A', 'B')
      const stored = await tab.run(() => dump())
      expect(stored).toContain('for A')
      expect(stored).not.toContain('secret')
    },
  )

  test('streams a miss, and stores it whole', async () => {
    const rest = gate()
    const start = 'a'.repeat(4096)
    const { openTab, requests } = await visit(async (_request, res) => {
      res.writeHead(200, { ...FRESH.headers, 'content-type': 'application/json' })
      res.write(start)
      await rest.opened
      res.end('end')
    })
    const tab = await openTab()
    const early = await tab.run(async () => {
      globalThis.reader = (await cache.fetch('/feed')).body.getReader()
      return new TextDecoder().decode((await reader.read()).value)
    })
    expect(early).toMatch(/^a+$/)
    rest.open()
    const late = await tab.run(async () => {
      let text = ''
      for (let step = await reader.read(); !step.done; step = await reader.read()) {
        text += new TextDecoder().decode(step.value)
      }
      return text
    })
    expect(early + late).toBe(`${start}end`)
    await tab.reload()
    expect(await tab.get('/feed')).toMatchObject({ source: 'store', text: `${start}end` })
    expect(requests).toHaveLength(1)
  })

  test('stores again after its database was deleted', async () => {
    const tab = await (await visit(FRESH)).openTab()
    await tab.get('/todos')
    await tab.run(async () => {
      await cache.flush()
      await new Promise(
        (resolve) => (indexedDB.deleteDatabase('fetch-cache:default').onsuccess = resolve),
      )
    })
    await tab.run(() => cache.entries())
    expect(await tab.get('/todos')).toMatchObject({ outcome: 'miss', text: '2' })
    await tab.reload()
    expect(await tab.get('/todos')).toMatchObject({ source: 'store', text: '2' })
  })
})
