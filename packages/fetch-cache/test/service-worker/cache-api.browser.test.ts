import { expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { register } from './app.js'
import { project, withEsbuild } from './builds.js'

const visit = withChromium()

const WORKER = `
  import { createCacheStorage } from '@fetch-cache/core/cache-storage'
  const ours = createCacheStorage()
  async function cacheFirst(request) {
    const cache = await ours.open('data')
    if (!(await cache.match(request))) await cache.add(request)
    return cache.match(request)
  }
  addEventListener('fetch', (event) => {
    if (event.request.url.endsWith('/data')) event.respondWith(cacheFirst(event.request))
  })`

test('a worker on the Cache API never answers with what the page has purged', async () => {
  const { openTab } = await visit({}, { before: await withEsbuild(await project(WORKER)) })
  await register((await openTab(null)).page, '/sw.js')
  const { run } = await openTab()
  const texts = await run(async () => {
    const get = async () => (await fetch('/data')).text()
    const seen = []
    // On a busy machine, the first may come before the worker's database is open.
    while (!(await cache.entries('/data')).length)
      await cache
        .evict('/data')
        .then(get)
        .catch(() => {})
    for (let round = 0; round < 20; round++) {
      await cache.evict({ tag: 'caches:data' })
      seen.push(await get(), await get())
    }
    return seen
  })
  expect(texts).toEqual(texts.map((_, index) => String(Number(texts[0]) + (index >> 1))))
})
