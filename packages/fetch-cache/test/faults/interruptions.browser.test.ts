import { expect, test } from 'vitest'
import { control, gate } from '../support/server.js'
import { errorsOf, FRESH, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()

test('a page that is closed in the middle of a write leaves each entry whole or absent', async () => {
  const { openTab } = await visit()
  const SIZE = 500_000
  for (const delay of [0, 2, 10, 40]) {
    const tab = await openTab()
    await store(tab, `/before/${delay}`)
    await tab.run(
      async ([size, ms]) => {
        const { put } = IDBObjectStore.prototype
        const writing = new Promise((resolve) => {
          IDBObjectStore.prototype.put = function (...given) {
            if (this.name === 'records') setTimeout(resolve, ms)
            return put.apply(this, given)
          }
        })
        const letter = String.fromCharCode(65 + ms)
        for (let index = 0; index < 10; index++) {
          const headers = { 'cache-control': 'max-age=3600', 'x-letter': letter }
          void cache.put(`/big/${index}`, new Response(letter.repeat(size), { headers }))
        }
        await writing
      },
      [SIZE, delay],
    )
    await tab.page.close()

    const next = await openTab()
    const bodies = await next.run(async () => {
      const read = []
      for (const { id } of await cache.entries('/big/*')) {
        const response = await cache.inspect(id)
        const text = await response.text()
        read.push([text.length, text.replaceAll(response.headers.get('x-letter'), '')])
      }
      return read
    })
    expect(bodies).toEqual(bodies.map(() => [SIZE, '']))
    expect(await next.get(`/before/${delay}`)).toMatchObject({ source: 'store' })
    expect(await errorsOf(next)).toEqual([])
    await next.page.close()
  }
})

test('offline, stored data shows after each of two reloads', async () => {
  const { openTab, context } = await visit(({ url }) =>
    url === '/fresh' ? FRESH : control('max-age=0'),
  )
  const tab = await openTab()
  await store(tab, '/fresh', '/stale')
  // The page itself still loads, as it would from a service worker.
  await context.route(
    ({ pathname }) => !pathname.startsWith('/_/'),
    (route) => route.abort('internetdisconnected'),
  )
  for (const _ of [1, 2]) {
    await tab.reload()
    expect(await tab.get('/fresh')).toMatchObject({ outcome: 'hit', text: '1' })
    expect(await tab.get('/stale')).toMatchObject({ reason: 'network-error', text: '2' })
    await expect(tab.get('/unknown')).rejects.toThrow('Failed to fetch')
    await tab.run(() => cache.flush())
  }
})

const FRAMINGS = { 'a length': { 'content-length': '1000' }, chunks: {} }

test.each(Object.keys(FRAMINGS))(
  'a body with %s that is cut fails every reader, and is not stored',
  async (framing) => {
    const cut = gate()
    const { openTab } = await visit(async ({ number }, res) => {
      if (number > 1) return FRESH
      res.writeHead(200, {
        ...FRESH.headers,
        'content-type': 'application/json',
        ...FRAMINGS[framing],
      })
      res.write('the first half')
      await cut.opened
      res.destroy()
    })
    const tab = await openTab()
    // The third caller never reads its body.
    await tab.run(
      async () =>
        void (globalThis.responses = await Promise.all([1, 2, 3].map(() => cache.fetch('/')))),
    )
    cut.open()
    const read = await tab.run(() =>
      Promise.all(responses.slice(0, 2).map((one) => one.text().catch(({ name }) => name))),
    )
    expect(read).toEqual(['TypeError', 'TypeError'])
    expect(await tab.heard('skip')).toMatchObject([{ reason: 'incomplete' }])
    expect(await tab.run(async () => (await cache.flush(), cache.entries()))).toEqual([])
    expect(await tab.get('/')).toMatchObject({ outcome: 'miss', text: '2' })
  },
)

test('a background refresh that is cut leaves the stored copy whole', async () => {
  const stale = control('max-age=0, stale-while-revalidate=3600')
  const { openTab } = await visit(({ number }, res) => {
    if (number === 1) return stale
    res.writeHead(200, { ...stale.headers, 'content-type': 'application/json' })
    res.write('half', () => setTimeout(() => res.destroy(), 50))
  })
  const tab = await openTab()
  await store(tab, '/')
  expect(await tab.get('/')).toMatchObject({ outcome: 'stale', text: '1' })
  await tab.page.waitForFunction(() => events.some((one) => one.type === 'skip' || one.error))
  await tab.reload()
  expect(await tab.run(async () => (await cache.match('/')).text())).toBe('1')
})
