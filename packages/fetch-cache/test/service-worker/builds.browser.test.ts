import { describe, expect, test } from 'vitest'
import { withChromium } from '../support/browser.js'
import { control } from '../support/server.js'
import { fetchIn, register, stopWorkers, stored, warmUp, withWarmUp } from './app.js'
import {
  project,
  withEsbuild,
  withViteDevServer,
  withViteLibrary,
  withViteWorker,
} from './builds.js'

const visit = withChromium()

/** A worker that also tells its cache's errors, at /errors. */
const worker = (withStore) => `
  import { createFetchCache } from '@fetch-cache/core'
  ${withStore ? `import { dexieStore } from '@fetch-cache/core/dexie'` : ''}
  const cache = createFetchCache(${withStore ? '{ store: dexieStore() }' : ''})
  const errors = []
  cache.subscribe((event) => event.type === 'error' && errors.push(event.error.message))
  addEventListener('fetch', (event) => {
    const { pathname } = new URL(event.request.url)
    if (pathname === '/errors') event.respondWith(Response.json(errors))
    if (pathname === '/data' || pathname === '/_/warm') event.respondWith(cache.fetch(event.request))
  })`

async function start(build, type, withStore) {
  const before = withWarmUp(await build(await project(worker(withStore))))
  const { openTab } = await visit(control('max-age=600'), { before })
  await register((await openTab(null)).page, '/sw.js', { type })
  return (await openTab()).page
}

async function expectPersistence(page) {
  await warmUp(page)
  const headers = { authorization: 'token' }
  expect(await fetchIn(page, '/data', { headers })).toBe('1')
  await stored(page, '/data')
  await stopWorkers(page)
  expect(await fetchIn(page, '/data', { headers })).toBe('1')
}

describe.each([
  ['Vite’s worker build', (root) => withViteWorker(root)],
  ['Vite’s library mode', withViteLibrary],
  ['esbuild', withEsbuild],
])('one file from %s', (_, build) => {
  test('persists with the default store', async () => {
    await expectPersistence(await start(build, 'classic', false))
  })
})

describe.each([
  ['Vite’s worker build', (root) => withViteWorker(root, 'es')],
  ['Vite’s dev server', withViteDevServer],
  ['esbuild', (root) => withEsbuild(root, { splitting: true, format: 'esm' })],
])('modules from %s', (_, build) => {
  test('cache in memory with the default store, and say how to persist', async () => {
    const page = await start(build, 'module', false)
    expect([await fetchIn(page, '/data'), await fetchIn(page, '/data')]).toEqual(['1', '1'])
    expect(JSON.parse(await fetchIn(page, '/errors'))).toEqual([
      expect.stringContaining(`dexieStore() from this package's /dexie entry`),
    ])
  })

  test('persist with dexieStore()', async () => {
    await expectPersistence(await start(build, 'module', true))
  })
})
