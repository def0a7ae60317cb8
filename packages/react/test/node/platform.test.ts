import { once } from 'node:events'
import { createServer } from 'node:http'
import { createFetchCache } from '@fetch-cache/core'
import { MutationObserver, QueryClient } from '@tanstack/react-query'
import nodeFetch from 'node-fetch'
import { afterAll, afterEach, expect, test, vi } from 'vitest'
import { cachedQueryOptions } from '../../src/index.js'
import { mutationOptions } from '../../src/mutation/options.js'
import { serve, uniquePath } from '../support/api-client.js'
import { createApi } from '../support/api-server.js'

const server = createServer(createApi()).listen(0, '127.0.0.1')
await once(server, 'listening')
const origin = `http://127.0.0.1:${server.address().port}`
afterAll(() => server.close().closeAllConnections())
afterEach(() => vi.unstubAllGlobals())

test.each(['index', 'outbox'])('importing %s.ts needs no web global', async (entry) => {
  const names = ['fetch', 'Request', 'Response', 'Headers', 'AbortController', 'TextDecoder']
  for (const name of [...names, 'WeakRef', 'FinalizationRegistry']) vi.stubGlobal(name, undefined)
  vi.resetModules()
  expect(Object.keys(await import(`../../src/${entry}.ts`))).not.toEqual([])
})

test('without WeakRef and FinalizationRegistry, a page still reads its own writes', async () => {
  const todos = await serve({ json: 1 }, uniquePath(), origin)
  const cache = createFetchCache({ baseUrl: origin, fetch: nodeFetch })
  for (const name of ['WeakRef', 'FinalizationRegistry']) vi.stubGlobal(name, undefined)
  const client = new QueryClient()
  const options = cachedQueryOptions(todos.url, { cache })
  const loaded = client.query(options)
  // The query is bound by now, and Node's own `fetch` needs them.
  vi.unstubAllGlobals()
  await loaded
  await cache.fetch(todos.url, { method: 'PUT', body: '2' })
  expect(await client.query(options)).toBe(2)
})

test("a client whose responses are of another class, with Node's streams, reads, writes and fails", async () => {
  const todos = await serve({ json: [], reply: '"saved"' }, uniquePath(), origin)
  const cache = createFetchCache({ baseUrl: origin })
  const fetch = (url, init) => nodeFetch(new URL(url, origin), init)
  const client = new QueryClient({ defaultOptions: { queries: { retry: 3, retryDelay: 0 } } })
  const request = (json) => ({ url: todos.url, json })
  const add = new MutationObserver(client, mutationOptions(client, cache, { request, fetch }))
  expect(await add.mutate('tea')).toBe('saved')
  const options = cachedQueryOptions(todos.url, { cache, fetch })
  expect(await client.query(options)).toEqual(['tea'])
  await todos.set({ status: 404 })
  await expect(client.query(options)).rejects.toMatchObject({ status: 404, body: ['tea'] })
  expect(await todos.reads()).toBe(2)
})
