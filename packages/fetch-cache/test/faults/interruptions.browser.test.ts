import { expect, test } from 'vitest'
import { control, gate } from '../support/server.js'
import { errorsOf, FRESH, goOffline, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()

test('a page that is closed in the middle of a write leaves each entry whole or absent', async () => {
  const { openTab } = await visit()
  const SIZE = 200_000
  const whole = (letter) => ({ length: SIZE, letter, others: '' })
  // The page stops for good after this many of the write's records. Ten entries have twenty.
  for (const records of [1, 10, 15]) {
    const tab = await openTab()
    await tab.run(
      async ([size, count]) => {
        const entriesOf = async (letter) => {
          const source = core.createFetchCache({ store: null })
          const headers = { 'cache-control': 'max-age=3600', 'x-letter': letter }
          for (let index = 0; index < 10; index++)
            await source.put(`/big/${index}`, new Response(letter.repeat(size), { headers }))
          return source.snapshot()
        }
        await cache.restore(await entriesOf('A'))
        const next = await entriesOf('B')
        const { put } = IDBObjectStore.prototype
        await new Promise((resolve) => {
          let left = count
          IDBObjectStore.prototype.put = function (...given) {
            if (this.name !== 'records') return put.apply(this, given)
            if (left-- > 0) return put.apply(this, given)
            // The transaction stays open, and this request never ends.
            const spin = () => (this.count().onsuccess = spin)
            this.count().onsuccess = () => (resolve(), spin())
            return {}
          }
          void cache.restore(next)
        })
      },
      [SIZE, records],
    )
    await tab.page.close()

    const next = await openTab()
    const bodies = await next.run(async () => {
      const read = []
      for (const { id } of await cache.entries('/big/*')) {
        const response = await cache.inspect(id)
        const [text, letter] = [await response.text(), response.headers.get('x-letter')]
        read.push({ length: text.length, letter, others: text.replaceAll(letter, '') })
      }
      return read
    })
    expect(bodies).toEqual(Array(10).fill(whole('A')))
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
  await goOffline(context)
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
  const cut = gate()
  const { openTab } = await visit(async ({ number }, res) => {
    if (number === 1) return stale
    res.writeHead(200, { ...stale.headers, 'content-type': 'application/json' })
    res.write('half')
    await cut.opened
    res.destroy()
  })
  const tab = await openTab()
  await store(tab, '/')
  expect(await tab.get('/')).toMatchObject({ outcome: 'stale', text: '1' })
  await tab.page.waitForFunction(() => events.some((one) => one.background))
  cut.open()
  expect(await tab.heard('skip')).toMatchObject([{ reason: 'incomplete' }])
  await tab.reload()
  expect(await tab.run(async () => (await cache.match('/')).text())).toBe('1')
})
