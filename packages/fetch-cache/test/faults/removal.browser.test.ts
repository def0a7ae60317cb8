import { describe, expect, test } from 'vitest'
import { errorsOf, isStoring, store, withFaultySite } from './faulty-site.js'

const visit = withFaultySite()
const SOON = { timeout: 15_000 }

describe('a database that is taken from under the page', () => {
  const REMOVALS = {
    deleted: ({ tab }) => tab.run(() => done(indexedDB.deleteDatabase(DATABASE))),
    'cleared by Clear-Site-Data': ({ tab }) => tab.run(async () => (await fetch('/clear')).status),
    'cleared from the DevTools': async ({ tab, context, server }) => {
      const devtools = await context.newCDPSession(tab.page)
      await devtools.send('Storage.clearDataForOrigin', { origin: server.url, storageTypes: 'all' })
    },
  }
  const before = (req, res) =>
    req.url === '/clear' && !!res.writeHead(200, { 'clear-site-data': '"storage"' }).end()

  test.each(Object.keys(REMOVALS))('when %s, takes memory along and is made anew', async (how) => {
    const site = await visit(undefined, { before })
    const tab = await site.openTab()
    await store(tab, '/gone')
    await tab.run(() => cache.invalidate('/other'))
    await REMOVALS[how]({ ...site, tab })
    await expect.poll(() => tab.run(async () => !!(await cache.match('/gone'))), SOON).toBe(false)
    await store(tab, '/gone')
    await tab.reload()
    expect(await tab.get('/gone')).toMatchObject({ source: 'store', text: '2' })
  })

  test('when deleted in the middle of requests, fails none of them', async () => {
    const tab = await (await visit((request) => ({ body: request.url }))).openTab()
    const urls = Array.from({ length: 40 }, (_, index) => `/${index}`)
    const texts = await tab.run(async (all) => {
      const read = []
      for (const [index, url] of all.entries()) {
        const reading = get(url)
        if (index % 5 === 0) indexedDB.deleteDatabase(DATABASE)
        if (index % 3 === 0) void cache.invalidate(url)
        read.push((await reading).text)
      }
      return read
    }, urls)
    expect(texts).toEqual(urls)
    await expect.poll(() => isStoring(tab), SOON).toBe(true)
  })

  test('when closed without an event, is opened again', async () => {
    const tab = await (await visit()).openTab()
    await store(tab, '/kept')
    await tab.run(() => cache.put('/other', new Response('mine')))
    await tab.reload()
    await tab.run(() => cache.entries())
    await tab.run(() => used.forEach((connection) => connection.close()))
    expect(await tab.get('/kept')).toMatchObject({ status: 200, text: '2' })
    expect(await errorsOf(tab)).toEqual([expect.stringContaining('InvalidStateError')])
    await expect.poll(() => tab.run(async () => !!(await cache.match('/other'))), SOON).toBe(true)
    expect(await isStoring(tab)).toBe(true)
  })
})
