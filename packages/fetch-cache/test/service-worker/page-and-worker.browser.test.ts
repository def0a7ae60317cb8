import { expect, test } from 'vitest'
import { control } from '../support/server.js'
import { fetchIn, stored } from './app.js'
import { withWorker } from './site.js'

const start = withWorker()
const FRESH = control('max-age=600', { 'cache-tag': 'data' })

test('caches subresources, and passes opaque and redirected ones through', async () => {
  const { page, openTab, otherSite, requests } = await start(({ url }) => {
    if (url === '/moved.js') return { status: 302, headers: { location: '/target.js' } }
    const headers = { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' }
    return control(/opaque|target/.test(url) ? 'no-store' : 'max-age=600', headers, {
      body: `ran.push('${url}')`,
    })
  })
  const scripts = [
    ['/own.js'],
    [`${otherSite}/cors.js`, ''],
    [`${otherSite}/opaque.js`],
    ['/moved.js'],
  ]
  // In a new tab, as a tab remembers its scripts without asking the worker.
  const load = async () =>
    (await openTab(null)).run(async (list) => {
      globalThis.ran = []
      for (const [src, crossOrigin = null] of list) {
        const script = Object.assign(document.createElement('script'), { crossOrigin, src })
        document.head.append(script)
        await new Promise((onload, onerror) => Object.assign(script, { onload, onerror }))
      }
      return ran
    }, scripts)
  const all = ['/own.js', '/cors.js', '/opaque.js', '/target.js']
  expect(await load()).toEqual(all)
  await Promise.all([stored(page, '/own.js'), stored(page, '/cors.js')])
  const listed = await page.evaluate(
    async () => (await cache.entries(/(own|cors|opaque|moved|target)\.js/)).length,
  )
  expect(listed).toBe(2)
  requests.length = 0
  expect(await load()).toEqual(all)
  expect(requests.map(({ url }) => url)).toEqual(['/opaque.js', '/moved.js', '/target.js'])
})

test('the page hears of what the worker stores, and reads it', async () => {
  const { page, get, requests } = await start(FRESH)
  await fetchIn(page, '/data')
  await page.waitForFunction(() =>
    events.some(({ type, url, remote }) => type === 'store' && url.endsWith('/data') && remote),
  )
  expect(await get('/data')).toMatchObject({ outcome: 'hit', source: 'store', text: '1' })
  expect(requests).toHaveLength(1)
})

test('the worker never answers with a copy that the page has outdated', async () => {
  const { run } = await start(FRESH)
  const texts = await run(async () => {
    const seen = []
    for (let round = 0; round < 40; round++) {
      seen.push(await (await fetch('/data')).text())
      await (round % 2 ? cache.invalidate({ tag: 'data' }) : cache.evict('/data'))
    }
    return seen
  })
  expect(texts).toEqual(Array.from({ length: 40 }, (_, round) => String(round + 1)))
})

test('a request through both caches reaches the server once, and so does a mutation', async () => {
  const { page, get, requests } = await start(({ number }) =>
    control('max-age=600', { etag: `"${number}"` }),
  )
  expect(await get('/data')).toMatchObject({ outcome: 'miss', text: '1' })
  expect(await get('/data')).toMatchObject({ outcome: 'hit', text: '1' })
  expect(await fetchIn(page, '/data')).toBe('1')
  await get('/data', { method: 'POST', body: 'new' })
  expect(await get('/data')).toMatchObject({ text: '3' })
  expect(requests.map(({ body }) => body)).toEqual(['', 'new', ''])
})

test('a mutation that only the worker sees outdates the page’s copy', async () => {
  const { page, get, heard } = await start(FRESH)
  await get('/data')
  await fetchIn(page, '/data', { method: 'DELETE' })
  expect(await heard('invalidate')).toMatchObject([{ cause: 'mutation', remote: true }])
  expect(await get('/data')).toMatchObject({ text: '3' })
})

test('a worker without a scope loses its entries when the page changes user', async () => {
  const { page, run } = await start(FRESH)
  await run(() => cache.setScope('editor'))
  expect([await fetchIn(page, '/data'), await fetchIn(page, '/data')]).toEqual(['1', '1'])
  await run(() => cache.setScope('viewer'))
  expect(await fetchIn(page, '/data')).toBe('2')
})
