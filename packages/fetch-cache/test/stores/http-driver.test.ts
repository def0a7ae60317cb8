import { createStorage } from 'unstorage'
import httpDriver from 'unstorage/drivers/http'
import { createStorageServer } from 'unstorage/server'
import { expect, onTestFinished, test } from 'vitest'
import { unstorageStore } from '../../src/unstorage.js'
import { listen } from '../support/server.js'
import { cacheOn, freshServer } from './support/caches.js'

test("after install(), the http driver's own requests pass by the cache", async () => {
  const [api, remote] = [
    await freshServer(),
    await listen(createStorageServer(createStorage()).handle),
  ]
  onTestFinished(remote.close)
  const store = () => unstorageStore(createStorage({ driver: httpDriver({ base: remote.url }) }))
  const cache = cacheOn(store(), api)
  onTestFinished(cache.install())

  const get = async (path, init) => (await fetch(api.url + path, init)).text()
  expect([await get('/a'), await get('/b'), await get('/a')]).toEqual(['1', '2', '1'])
  await cache.flush()
  await get('/a', { method: 'POST' })
  await cache.flush()

  const next = cacheOn(store(), api)
  expect([await next.get('/a'), await next.get('/b')]).toEqual(['miss network 4', 'hit store 2'])
  expect(cache.eventsOf('request').filter(({ url }) => !url.startsWith(api.url))).toEqual([])
  expect(await next.entries()).toHaveLength(2)
  expect(cache.eventsOf('error')).toEqual([])
})
