import { useMutation } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { cachedQueryOptions, useCachedQuery } from '../../src/index.js'
import { serve } from '../support/api-client.js'
import { cache, client, mount, mountQuery, quiet, wrapper, write } from '../support/page.js'

/** A query, and TanStack's usual optimistic update of it, whose request the test ends. */
async function mountOptimistic(url, first) {
  const { queryKey } = cachedQueryOptions(url)
  const view = mountQuery(url, {}, { wrapper })
  await view.shows(first)
  const { result } = mount(
    () =>
      useMutation({
        mutationFn: (request: () => Promise<unknown>) => request(),
        async onMutate() {
          await client.cancelQueries({ queryKey })
          const before = client.getQueryData(queryKey)
          client.setQueryData(queryKey, 'hoped')
          return before
        },
        onError: (_error, _request, before) => void client.setQueryData(queryKey, before),
      }),
    { wrapper },
  )
  async function begin() {
    const request = Promise.withResolvers()
    const ended = result.current.mutateAsync(() => request.promise).catch(() => {})
    await view.shows('hoped')
    return () => {
      request.reject(new Error('refused'))
      return ended
    }
  }
  return { view, begin, queryKey }
}

test.each([
  ['a change of scope', () => cache.setScope('second')],
  ['clear', () => cache.clear()],
])("a rollback after %s never shows the last user's data", async (_name, change) => {
  await cache.setScope('first')
  const me = await serve({ json: 'first' })
  const { view, begin, queryKey } = await mountOptimistic(me.url, 'first')
  const fail = await begin()
  await me.set({ json: 'second' })
  client.getMutationCache().clear()
  await change()
  await view.shows('second')
  const seen = view.renders.length
  await fail()
  expect(client.getQueryData(queryKey)).toBe('second')
  await quiet()
  await view.shows('second')
  expect(view.renders.slice(seen).filter(({ data }) => data !== 'second')).toEqual([])

  // The new user's own updates work.
  await begin()
})

test("a rollback leaves nothing of the last user's in a query that is not mounted", async () => {
  const me = await serve({ json: 'first' })
  const { view, begin, queryKey } = await mountOptimistic(me.url, 'first')
  const fail = await begin()
  view.unmount()
  await cache.setScope('second')
  await fail()
  expect(client.getQueryData(queryKey)).toBeUndefined()
})

test('a rollback does not leave data from before a later write', async () => {
  const todos = await serve({ json: 'old' })
  const { view, begin } = await mountOptimistic(todos.url, 'old')
  const fail = await begin()
  await write('PUT', todos.url, 'new')
  await view.shows('new')
  await fail()
  await quiet()
  await view.shows('new')
  expect(await todos.reads()).toBe(2)
})

test("a write's refetch that cancelQueries ended starts again", async () => {
  const todos = await serve({ json: 'old' })
  const { view, begin } = await mountOptimistic(todos.url, 'old')
  await todos.set({ hold: true })
  await write('PUT', todos.url, 'new')
  await expect.poll(todos.reads).toBe(2)
  const fail = await begin()
  await todos.release()
  await fail()
  await view.shows('new')
})

test('two POST queries that invalidate each other come to rest, and follow a real write', async () => {
  const [a, b, other] = await Promise.all([
    serve({ echo: 'body' }),
    serve({ echo: 'body' }),
    serve({ json: [] }),
  ])
  const caching = { invalidates: '/api/*' }
  const views = [a, b].map(({ url }) =>
    mountQuery(url, { init: { method: 'POST', body: 'find', caching } }),
  )
  const rest = async () => {
    await Promise.all(views.map((view) => view.shows('find')))
    await quiet()
    return Promise.all([a.reads(), b.reads()])
  }
  expect(await rest()).toEqual([1, 1])
  await cache.fetch(other.url, { method: 'POST', body: '1', caching })
  await expect.poll(rest).toEqual([2, 2])
})

test('a query that is disabled while its item is written does not refetch', async () => {
  const todo = await serve({ json: 'milk' })
  const view = mount(
    () => {
      const remove = useMutation({ mutationFn: () => write('DELETE', todo.url, null) })
      const { data } = useCachedQuery(todo.url, { enabled: remove.isIdle || remove.isError })
      return { data, remove }
    },
    { wrapper },
  )
  await view.until(({ data }) => data).toBe('milk')
  await view.result.current.remove.mutateAsync()
  await quiet()
  expect(await todo.reads()).toBe(1)
})
