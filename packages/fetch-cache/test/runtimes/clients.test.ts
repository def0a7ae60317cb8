import { expect, onTestFinished, test } from 'vitest'
import { setUp } from '../support/cache.js'
import { control } from '../support/server.js'

import ky from 'ky'
import { http, HttpResponse, passthrough } from 'msw'
import { setupServer } from 'msw/node'
import { createFetch } from 'ofetch'
import createClient from 'openapi-fetch'

const clients = {
  ky: (fetch, url) => (path, options) => ky(url + path, { fetch, ...options }).json(),
  ofetch: (fetch, url) => (path, options) => createFetch({ fetch })(url + path, options),
  'openapi-fetch':
    (fetch, url) =>
    async (path, { method = 'GET', ...options }) =>
      (await createClient({ baseUrl: url, fetch })[method](path, options)).data,
}

test.each(Object.entries(clients))('%s passes caching options through', async (_, connect) => {
  const { cache, server } = await setUp({ headers: { 'content-type': 'application/json' } })
  const call = connect(cache.fetch, server.url)
  const read = () => call('/todos', { caching: { ttlMs: 60_000, tags: ['list'] } })
  expect([await read(), await read()]).toEqual([1, 1])
  await call('/other', { method: 'POST', caching: { invalidates: { tag: 'list' } } })
  expect(await read()).toBe(3)
})

test.each(['not installed', 'installed before', 'installed after'])(
  'works with MSW, %s it',
  async (order) => {
    const { cache, server, get, requests } = await setUp(control('max-age=60'))
    let calls = 0
    const mocks = setupServer(
      http.get(`${server.url}/mocked`, () => HttpResponse.json(++calls, control('max-age=60'))),
      http.get(`${server.url}/real`, passthrough),
    )
    const undoBefore = order === 'installed before' ? cache.install() : undefined
    mocks.listen()
    const undoAfter = order === 'installed after' ? cache.install() : undefined
    onTestFinished(() => {
      undoAfter?.()
      mocks.close()
      undoBefore?.()
    })
    const read = async (path) =>
      order === 'not installed' ? (await get(path)).text : (await fetch(server.url + path)).text()
    expect([await read('/real'), await read('/real'), requests.length]).toEqual(['1', '1', 1])
    // A mock that was put over the cache answers before the cache is asked.
    expect([await read('/mocked'), await read('/mocked')]).toEqual([
      '1',
      order === 'installed before' ? '2' : '1',
    ])
  },
)
