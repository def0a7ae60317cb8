// TanStack's options and methods mean for a stored copy what they mean for restored data.
import { onlineManager, timeoutManager, useMutation, useQuery } from '@tanstack/react-query'
import { describe, expect, test, vi } from 'vitest'
import { cachedQueryOptions, useCachedQuery, useInfiniteCachedQuery } from '../../src/index.js'
import { serve } from '../support/api-client.js'
import {
  cache,
  changesOf,
  client,
  focus,
  mount,
  mountQuery,
  openCache,
  passSeconds,
  quiet,
  reload,
  wrapper,
} from '../support/page.js'

/** A resource whose stored copy is `old`, and which is `new` on the server. */
async function storedBefore(seconds, headers?) {
  const todos = await serve({ json: 'old', headers })
  await cache.prefetch(todos.url)
  await reload()
  passSeconds(seconds)
  await todos.set({ json: 'new' })
  return todos
}

/** What a hook shows until it has come to rest. */
async function historyOf(hook) {
  const view = mount(() => ({ ...hook() }), { wrapper })
  await view.until((query) => query.isSuccess && !query.isFetching).toBe(true)
  await quiet()
  await expect.poll(() => client.isFetching()).toBe(0)
  await quiet()
  return changesOf(view.renders.map(({ data }) => data?.pages?.[0] ?? data))
}

describe.each([
  ['in storage', () => {}],
  ['in memory', (url) => cache.match(url)],
])('with a copy %s', (_where, load) => {
  test.each([
    [10, { refetchOnMount: 'always' }, ['old', 'new']],
    [10, { refetchOnMount: () => 'always', staleTime: Infinity }, ['old', 'new']],
    [10, { staleTime: 0 }, ['old', 'new']],
    [10, { staleTime: 5000 }, ['old', 'new']],
    [10, { staleTime: 30_000 }, ['old']],
    [10, { staleTime: 0, refetchOnMount: false }, ['old']],
    [100, { staleTime: 600_000 }, ['old']],
    [100, { staleTime: 'static' }, ['old']],
    [100, { refetchOnMount: false }, ['old']],
  ])('from %i s ago, %o shows %o, as useQuery does', async (seconds, options, expected) => {
    const todos = await storedBefore(seconds)
    await load(todos.url)
    const plain = {
      queryKey: ['plain'],
      queryFn: () => 'new',
      initialData: 'old',
      initialDataUpdatedAt: Date.now() - seconds * 1000,
    }
    const [theirs, ours] = await Promise.all([
      historyOf(() => useQuery({ ...plain, ...options })),
      historyOf(() => useCachedQuery(todos.url, options)),
    ])
    expect({ theirs, ours }).toEqual({ theirs: expected, ours: expected })
    expect(await todos.reads()).toBe(expected.length)
  })
})

test("an infinite query obeys refetchOnMount: 'always' on its first fetch too", async () => {
  const { url } = await storedBefore(10)
  const history = await historyOf(() => useInfiniteCachedQuery(url, { refetchOnMount: 'always' }))
  expect(history).toEqual(['old', 'new'])
})

test("a loader with a shorter staleTime gets the server's answer", async () => {
  const { url } = await storedBefore(10)
  expect(await client.fetchQuery(cachedQueryOptions(url, { staleTime: 5000 }))).toBe('new')
})

test.each([
  ['is more than a day old', 90_000, () => {}],
  ['was invalidated', 100, (url) => cache.invalidate(url)],
  ['was invalidated softly', 0, (url) => cache.invalidate(url, { soft: true })],
])('no staleTime accepts a copy that %s', async (_name, seconds, outdate) => {
  const { url } = await storedBefore(seconds)
  await outdate(url)
  await reload()
  expect(await historyOf(() => useCachedQuery(url, { staleTime: Infinity }))).toEqual(['new'])
})

test('no staleTime accepts a copy that may be for another cookie', async () => {
  const { url } = await storedBefore(100, { vary: 'cookie' })
  expect(await historyOf(() => useCachedQuery(url, { staleTime: Infinity }))).toEqual(['new'])
})

test('a query with a staleTime does not wait for storage that hangs', async () => {
  const { url } = await storedBefore(100)
  vi.spyOn(cache, 'match').mockReturnValue(new Promise(() => {}))
  const timers = vi.spyOn(timeoutManager, 'setTimeout')
  const view = mountQuery(url, { staleTime: Infinity })
  const [giveUp] = timers.mock.calls.find(([, ms]) => ms === 500)
  giveUp()
  await view.shows('new')
})

describe.each([
  ['invalidateQueries', (filters) => client.invalidateQueries(filters)],
  ['resetQueries', (filters) => client.resetQueries(filters)],
  ['removeQueries', async (filters) => client.removeQueries(filters)],
  ['clear', async () => client.clear()],
])('after %s, the server is asked', (_name, discard) => {
  async function unmounted(options?) {
    const todos = await serve({ json: 'old' })
    const view = mountQuery(todos.url, options, { wrapper })
    await view.shows('old')
    view.unmount()
    await todos.set({ json: 'new' })
    return todos
  }

  test('for a query that is then collected', async () => {
    const { url } = await unmounted({ init: { caching: { strategy: 'cache-first' } } })
    await discard({ queryKey: cachedQueryOptions(url).queryKey })
    for (const query of client.getQueryCache().getAll()) client.getQueryCache().remove(query)
    const options = { init: { caching: { strategy: 'cache-first' } } }
    expect(await historyOf(() => useCachedQuery(url, options))).toEqual(['new'])
  })

  test('after a reload', async () => {
    const { url } = await unmounted()
    await discard()
    await reload()
    const view = mountQuery(url)
    await view.shows('new')
    expect(view.renders.map(({ data }) => data)).not.toContain('old')
  })

  test('after a reload, for a query that had been collected', async () => {
    const { url } = await unmounted({ gcTime: 0 })
    await expect.poll(() => client.getQueryCache().getAll()).toEqual([])
    await discard({ queryKey: cachedQueryOptions(url).queryKey })
    await reload()
    await mountQuery(url).shows('new')
  })

  test('once, for a copy that no query had read', async () => {
    await unmounted()
    const notes = await serve({ json: 'old' })
    await cache.prefetch(notes.url)
    await notes.set({ json: 'new' })
    await discard()
    expect(await historyOf(() => useCachedQuery(notes.url))).toEqual(['new'])
    expect(await notes.reads()).toBe(2)
  })
})

test('invalidateQueries refetches once, and leaves other keys, other tabs and refetchType alone', async () => {
  const [todos, notes] = await Promise.all([serve({ json: 1 }), serve({ json: 1 })])
  const views = [todos, notes].map(({ url }) => mountQuery(url, {}, { wrapper }))
  await Promise.all(views.map((view) => view.shows(1)))
  await quiet()
  await mountQuery(todos.url, { cache: openCache() }).shows(1)
  const { queryKey } = cachedQueryOptions(todos.url)
  await client.invalidateQueries({ queryKey, refetchType: 'none' })
  await quiet()
  expect(await todos.reads()).toBe(1)
  await client.invalidateQueries({ queryKey })
  await quiet()
  expect([await todos.reads(), await notes.reads()]).toEqual([2, 1])
})

test('an invalidated copy still shows offline, after a reload', async () => {
  const todos = await serve({ json: 'old' })
  await mountQuery(todos.url, {}, { wrapper }).shows('old')
  await client.invalidateQueries({ refetchType: 'none' })
  await todos.set({ down: true })
  await reload()
  await mountQuery(todos.url).shows('old')
})

test('a copy that is only collected is still used, also after a call for other keys', async () => {
  const todos = await serve({ json: 'old' })
  const view = mountQuery(todos.url, { gcTime: 0 }, { wrapper })
  await view.shows('old')
  view.unmount()
  await expect.poll(() => client.getQueryCache().getAll()).toEqual([])
  await client.invalidateQueries({ queryKey: cachedQueryOptions('/other').queryKey })
  await mountQuery(todos.url, {}, { wrapper }).shows('old')
  expect(await todos.reads()).toBe(1)
})

test.each(['http', 'cache-first'])(
  "offline, focus does not replace a paused mutation's edit, under %s",
  async (strategy) => {
    const todos = await serve({ json: 'old' })
    const { queryKey } = cachedQueryOptions(todos.url)
    const view = mountQuery(todos.url, { init: { caching: { strategy } } }, { wrapper })
    await view.shows('old')
    await todos.set({ down: true })
    onlineManager.setOnline(false)
    passSeconds(61)
    const options = {
      mutationFn: async () => {},
      onMutate: () => client.setQueryData(queryKey, 'edit'),
    }
    mount(() => useMutation(options), { wrapper }).result.current.mutate()
    await view.shows('edit')
    focus()
    await expect.poll(() => cache.stats().stale).toBe(1)
    await quiet()
    await view.shows('edit')
  },
)

test.each([
  ['storage', () => {}],
  ['memory', (url) => cache.match(url)],
])('dataUpdatedAt of a copy in %s is when the server last confirmed it', async (_where, load) => {
  const todos = await storedBefore(3600, { 'cache-control': 'max-age=7200' })
  await load(todos.url)
  const view = mountQuery(todos.url)
  await view.shows('old')
  const minutesAgo = ({ dataUpdatedAt }) => Math.floor((Date.now() - dataUpdatedAt) / 60_000)
  expect([minutesAgo(view.result.current), view.result.current.isStale]).toEqual([60, false])
  await todos.set({ json: 'old' })
  expect(minutesAgo(await view.result.current.refetch())).toBe(0)
})

test('invalidateQueries reaches the later pages of an infinite query that was collected', async () => {
  const { url } = await serve({ json: 1, headers: { link: '<?page=2>; rel=next' } })
  const second = await serve({ json: 'old' }, `${url}?page=2`)
  async function loadPages() {
    const view = mount(() => ({ ...useInfiniteCachedQuery(url, { gcTime: 0 }) }), { wrapper })
    await view.until((query) => query.hasNextPage).toBe(true)
    const { data } = await view.result.current.fetchNextPage()
    view.unmount()
    await expect.poll(() => client.getQueryCache().getAll()).toEqual([])
    return data.pages
  }
  await loadPages()
  await second.set({ json: 'new' })
  await client.invalidateQueries()
  expect(await loadPages()).toEqual([1, 'new'])
})
