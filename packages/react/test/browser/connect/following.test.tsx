import { createFetchCache } from '@fetch-cache/core'
import { QueryClient, useMutation, useQuery } from '@tanstack/react-query'
import { render } from '@testing-library/react/pure'
import { describe, expect, test, vi } from 'vitest'
import { connectQueryClient, useCachedQuery } from '../../../src/index.js'
import { serve } from '../../support/api-client.js'
import { app, openTab, reloadApp, serveStock } from '../../support/connected.js'
import { cache, changesOf, mount, quiet } from '../../support/page.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const CLIENTS = {
  'at once': (send) => send(),
  'after a timer': (send) => sleep(5).then(send),
}

describe('a write', () => {
  test('to one of 200 mounted queries refetches and renders that one', async () => {
    const rows = await Promise.all(Array.from({ length: 200 }, (_, n) => serve({ json: n })))
    const renders = []
    function Row({ url }) {
      renders.push(url)
      return <p>{useQuery(app.optionsOf(url)).data}</p>
    }
    const { container } = render(
      rows.map(({ url }) => <Row key={url} url={url} />),
      app,
    )
    await expect.poll(() => container.querySelectorAll('p:not(:empty)').length).toBe(200)
    await quiet()
    renders.length = 0
    cache.resetStats()
    await app.write(rows[7].url, 'new')
    await expect.poll(() => container.children[7].textContent).toBe('new')
    await quiet()
    expect(renders).toEqual([rows[7].url])
    expect(cache.stats()).toMatchObject({ requests: 2, bypassed: 1 })
  })

  test.each([
    ['a write', (tab, url) => tab.write(url, 'new')],
    ['invalidate', (tab, url) => tab.cache.invalidate(url)],
    ['a soft invalidate', (tab, url) => tab.cache.invalidate(url, { soft: true })],
    ['evict', (tab, url) => tab.cache.evict(url)],
    ['a tag of the response', (tab) => tab.cache.invalidate({ tag: 'lists' })],
    ['a function', (tab, url) => tab.cache.invalidate((target) => target.url.endsWith(url))],
    ['put', (tab, url) => tab.cache.put(url, Response.json('new'))],
  ])('%s in another tab reaches a mounted query', async (_, change) => {
    const list = await serve({ json: 'old', headers: { 'cache-tag': 'lists' } })
    const view = app.show(list.url)
    await view.shows('old')
    await quiet()
    await list.set({ json: 'new' })
    await change(openTab(), list.url)
    await view.shows('new')
  })

  test('invalidates an unmounted query, and leaves one without requests alone', async () => {
    const list = await serve({ json: 'old' })
    const local = vi.fn(() => sleep(5).then(() => 'local'))
    const [view, other] = [app.show('local', { queryFn: local }), app.show(list.url)]
    await Promise.all([view.shows('local'), other.shows('old')])
    other.unmount()
    await app.write(list.url, 'new')
    await quiet()
    expect(app.client.getQueryState([list.url]).isInvalidated).toBe(true)
    await cache.clear()
    await quiet()
    expect([await list.reads(), local.mock.calls.length]).toEqual([1, 1])
  })

  test('reaches a query whose function loads another query', async () => {
    const list = await serveStock('old')
    const view = app.show('outer', {
      queryFn: () => app.client.fetchQuery(app.optionsOf(list.url)),
    })
    await view.shows('old')
    await app.write(list.url, 'new')
    await view.shows('new')
  })

  test('during a first fetch is not lost, also by a tag that only the response names', async () => {
    const list = await serve({ json: 'old', hold: true, headers: { 'cache-tag': 'lists' } })
    const view = app.show(list.url)
    await expect.poll(list.reads).toBe(1)
    await list.set({ json: 'new' })
    await cache.invalidate({ tag: 'lists' })
    await list.release()
    await view.shows('new')
  })

  test('in a stream of them starves no query, and the last one shows', async () => {
    const list = await serve({ json: [], delayMs: 40 })
    const view = app.show(list.url)
    let count = 0
    while (changesOf(view.renders.map(({ data }) => data)).length < 5) {
      await app.write(list.url, count++, 'POST')
    }
    await view.until(({ data }) => data.length).toBe(count)
  })

  test('costs one refetch where the mutation invalidates too', async () => {
    const list = await serveStock('old')
    const view = app.show(list.url)
    await view.shows('old')
    const options = {
      mutationFn: () => app.write(list.url, 'new').then(() => sleep(60)),
      onSuccess: () => app.client.invalidateQueries(),
    }
    await mount(() => useMutation(options), app).result.current.mutateAsync()
    await quiet()
    expect([view.result.current.data, await list.reads()]).toEqual(['new', 2])
  })

  test('is followed though a mutation that has nothing to do with it goes on', async () => {
    const list = await serveStock('old')
    const view = app.show(list.url)
    await view.shows('old')
    app.client.setQueryData([list.url], 'edited before')
    mount(
      () => useMutation({ mutationFn: () => new Promise(() => {}) }),
      app,
    ).result.current.mutate()
    await app.write(list.url, 'new')
    await view.shows('new')
  })

  test('is followed though the app cancels that refetch', async () => {
    const list = await serveStock('old')
    const view = app.show(list.url)
    await view.shows('old')
    await list.set({ hold: true })
    await app.write(list.url, 'new')
    await expect.poll(list.reads).toBe(2)
    await app.client.cancelQueries()
    await list.release()
    await view.shows('new')
  })

  test('does not undo an optimistic update whose mutation is still running', async () => {
    const list = await serveStock('old', { holdWrites: 'request' })
    const view = app.show(list.url)
    await view.shows('old')
    const options = {
      onMutate: () => app.client.setQueryData([list.url], 'mine'),
      mutationFn: () => app.write(list.url, 'saved'),
    }
    mount(() => useMutation(options), app).result.current.mutate()
    await view.shows('mine')
    await cache.invalidate(list.url)
    await quiet()
    await list.releaseWrite()
    await view.shows('saved')
    expect(changesOf(view.renders.map(({ data }) => data))).toEqual(['old', 'mine', 'saved'])
  })
})

describe.each(Object.keys(CLIENTS))('a query that sends a POST %s', (name) => {
  const search = (tab, url) => ({
    queryFn: () => CLIENTS[name](() => tab.get(url, { method: 'POST', body: '"q"' })),
  })

  test('follows writes to its URL, and comes to rest in two tabs', async () => {
    const endpoint = await serve({ echo: 'body' })
    const tabs = [app, openTab()]
    for (const tab of tabs) await tab.show('search', search(tab, endpoint.url)).shows('"q"')
    await quiet()
    await quiet()
    const before = await endpoint.reads()
    // A late POST counts as a write the first time, for which the other tab may refetch.
    expect(before).toBeLessThanOrEqual(name === 'at once' ? 2 : 4)
    await app.write(endpoint.url, 'a mutation', 'POST')
    await expect.poll(endpoint.reads).toBe(before + 3)
    await quiet()
    await quiet()
    expect(await endpoint.reads()).toBe(before + 3)
    expect(await cache.entries()).toEqual([])
  })
})

test('a query’s POST invalidates nothing, and is stored where a rule says readOnly', async () => {
  const [list, stored] = [await serve({ json: [] }), await serveStock(null, { echo: 'body' })]
  const cacheOptions = { rules: [{ match: stored.url, readOnly: true }] }
  await reloadApp({ cacheOptions })
  const post = (url) => ({ queryFn: () => app.get(url, { method: 'POST', body: '1' }) })
  await app.get(list.url)
  await list.set({ echo: 'body' })
  await app.show('search', post(list.url)).shows('1')
  await app.show('stored', post(stored.url)).shows('1')
  expect((await cache.entries()).map(({ invalidated }) => invalidated)).toEqual([false, false])
  await reloadApp({ cacheOptions })
  await stored.set({ down: true })
  await app.show('stored', post(stored.url)).shows('1')
})

test('a POST beside queries that are loading is still a write', async () => {
  const list = await serve({ json: [] })
  const view = app.show(list.url)
  await view.shows([])
  for (const count of [1, 2, 3, 4]) {
    app.show(`waiting ${count}`, { queryFn: () => new Promise(() => {}) })
    await sleep(0)
    await app.write(list.url, count, 'POST')
    await view.until(({ data }) => data.length).toBe(count)
  }
})

describe('callers that wait for one promise', () => {
  /** A client whose first caller fetches a token, for which all callers wait. */
  async function withToken(init) {
    const token = await serve({ echo: 'body', text: '1', hold: true })
    let renewing
    const send = async (request) => (await (renewing ??= app.get(token.url, init)), request())
    const release = () => expect.poll(token.reads).toBe(1).then(token.release)
    const show = ({ url }) => app.show(url, { queryFn: () => send(() => app.get(url)) })
    return { send, release, show, token }
  }

  test.each(['GET', 'POST'])(
    'after a token by %s, each query follows its writes',
    async (method) => {
      const { release, show } = await withToken({ method })
      const lists = [await serveStock('a'), await serveStock('b')]
      const views = lists.map(show)
      await release()
      await Promise.all([views[0].shows('a'), views[1].shows('b')])
      await app.write(lists[1].url, 'B')
      await views[1].shows('B')
    },
  )

  test.each([
    ['POST', (write) => write()],
    [
      'GET',
      (mutationFn) => app.client.getMutationCache().build(app.client, { mutationFn }).execute(),
    ],
  ])('after a query’s token by %s, a write is still a write', async (method, mutate) => {
    const { send, release, show, token } = await withToken({ method })
    const list = await serve({ json: [] })
    const view = app.show(list.url)
    await view.shows([])
    show(await serveStock('a'))
    await expect.poll(token.reads).toBe(1)
    const writing = mutate(() => send(() => app.write(list.url, 1, 'POST')))
    await Promise.all([release(), writing])
    await view.shows([1])
  })

  test('a query that shares another’s request follows it too', async () => {
    const list = await serveStock('old')
    let shared
    const queryFn = () => (shared ??= app.get(list.url).finally(() => (shared = undefined)))
    const views = [app.show('one', { queryFn }), app.show('two', { queryFn })]
    await Promise.all(views.map((view) => view.shows('old')))
    await app.write(list.url, 'new')
    await Promise.all(views.map((view) => view.shows('new')))
  })

  test('queries that each make two requests are still told apart', async () => {
    const lists = await Promise.all([0, 1, 2, 3, 4].map((n) => serveStock(n)))
    const links = await Promise.all(lists.map(({ url }) => serveStock(url)))
    const views = links.map(({ url }) =>
      app.show(url, { queryFn: async () => app.get(await app.get(url)) }),
    )
    await Promise.all(views.map((view, n) => view.shows(n)))
    await app.write(lists[2].url, 'new')
    await views[2].shows('new')
    await quiet()
    expect(await Promise.all(links.map((link) => link.reads()))).toEqual([1, 1, 2, 1, 1])
  })
})

test('our own hooks’ queries are left to themselves', async () => {
  const list = await serve({ json: 'old' })
  const view = mount(() => useCachedQuery(list.url).data, app)
  await view.until((data) => data).toBe('old')
  const second = mount(() => useCachedQuery(list.url).data, app)
  await app.write(list.url, 'new')
  await second.until((data) => data).toBe('new')
  await quiet()
  expect(await list.reads()).toBe(2)
})

test('tools see the key of each mounted query, with its entries', async () => {
  const list = await serve({ json: 'a' })
  await app.show(list.url).shows('a')
  const [{ id }] = await cache.entries()
  const attachment = cache.attachments().find(({ client }) => client === app.client)
  expect(attachment.queries()).toMatchObject([{ key: [list.url], entryIds: [id] }])
  expect([...attachment.entryIds()]).toEqual([id])
})

test('it replaces no method, and its undo leaves the client as it was', async () => {
  const list = await serve({ json: 'old' })
  const view = app.show(list.url)
  await view.shows('old')
  const queries = app.client.getQueryCache()
  for (const object of [app.client, queries, ...queries.getAll()]) {
    const replaced = Object.keys(object).filter((key) => key in Object.getPrototypeOf(object))
    expect(replaced.filter((key) => key !== 'subscribe')).toEqual([])
  }
  app.undo()
  expect(app.client.getDefaultOptions()).toEqual({ queries: { retry: false } })
  await app.write(list.url, 'new')
  await cache.clear()
  await quiet()
  expect([view.result.current.data, cache.attachments()]).toEqual(['old', []])
  expect((await view.result.current.refetch()).data).toBe('new')
})

test('its undo gives a client without defaults none', () => {
  const client = new QueryClient()
  connectQueryClient(client, { cache })()
  expect(client.getDefaultOptions()).toStrictEqual({})
})

test('connecting twice, or after queries have loaded, follows each write once', async () => {
  const list = await serve({ json: 'a' })
  const view = app.show(list.url)
  await view.shows('a')
  connectQueryClient(app.client, { cache })
  for (const value of ['b', 'c']) {
    await app.write(list.url, value)
    await view.shows(value)
  }
  await quiet()
  expect(await list.reads()).toBe(3)
})

test('a query loads while timers are fake, and none is advanced', async () => {
  const memory = createFetchCache({ store: null, fetch: async () => Response.json('a') })
  const tab = openTab({ tabCache: memory })
  vi.useFakeTimers()
  try {
    expect(await tab.client.fetchQuery(tab.optionsOf('/a'))).toBe('a')
  } finally {
    vi.useRealTimers()
  }
})

test('with a shared cache, as on a server, it links nothing', () => {
  const client = new QueryClient()
  const shared = createFetchCache({ shared: true, store: null })
  connectQueryClient(client, { cache: shared })()
  connectQueryClient(client, { cache: shared })
  expect([client.getDefaultOptions(), shared.attachments()]).toEqual([{}, []])
})

test.each([
  ['queryClient', () => [undefined]],
  ['queryClient', () => [cache]],
  ['options', () => [app.client, null]],
  ['options.cache', () => [app.client, { cache: {} }]],
  ['options.restore', () => [app.client, { restore: 'yes' }]],
  ['options.restores', () => [app.client, { restores: false }]],
])('a wrong %s is a TypeError that names it', (name, given) => {
  expect(() => connectQueryClient(...given())).toThrow(TypeError)
  expect(() => connectQueryClient(...given())).toThrow(`${name} must be`)
})
