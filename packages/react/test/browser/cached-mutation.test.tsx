import { onlineManager } from '@tanstack/react-query'
import { render } from '@testing-library/react/pure'
import { StrictMode, useState } from 'react'
import { expect, test } from 'vitest'
import { HttpError, useCachedMutation, useCachedQuery } from '../../src/index.js'
import { serve } from '../support/api-client.js'
import { cache, client, mount, mountQuery, openCache, quiet, wrapper } from '../support/page.js'

function mountMutation(options, renderOptions?) {
  const view = mount(() => useCachedMutation(options), renderOptions)
  return { ...view, send: (...args) => view.result.current.mutateAsync(...args) }
}

test('it sends JSON, parses the answer and refetches the list, without a provider', async () => {
  const todos = await serve({ json: [], reply: '{"id":7}' })
  const list = mountQuery(todos.url)
  await list.shows([])
  const add = mountMutation(
    { request: (json) => ({ url: todos.url, json }) },
    { wrapper: StrictMode },
  )
  expect(await add.send({ title: 'tea' })).toEqual({ id: 7 })
  await list.shows([{ title: 'tea' }])
  await add.until(({ data }) => data).toEqual({ id: 7 })
  expect(await todos.writes()).toMatchObject([
    { method: 'POST', body: '{"title":"tea"}', headers: { 'content-type': 'application/json' } },
  ])
})

test("the request's method, headers and body are used, and so are parse and fetch", async () => {
  const todo = await serve({ json: 1, reply: 'done' })
  const headers = { 'Content-Type': 'application/merge-patch+json' }
  const save = mountMutation({
    request: (request) => ({ url: todo.url.slice(5), ...request }),
    fetch: (url, init) => cache.fetch(`/api/${url}`, init),
    parse: async (response) => (await response.text()).toUpperCase(),
  })
  expect(await save.send({ method: 'patch', json: false, headers })).toBe('DONE')
  await save.send({ method: 'PUT', body: '3' })
  expect(await todo.writes()).toMatchObject([
    { method: 'PATCH', body: 'false', headers: { 'content-type': headers['Content-Type'] } },
    { method: 'PUT', body: '3' },
  ])
})

test("a refusal is an HttpError, and TanStack's callbacks run in their order", async () => {
  const todos = await serve({ json: [], writeStatus: 422, reply: '{"field":"title"}' })
  const calls = []
  const add = mountMutation({
    request: (json) => ({ url: todos.url, json }),
    onMutate: (title) => `before ${title}`,
    onSuccess: () => calls.push('success'),
    onError: (error, title, context) => calls.push([error.status, title, context]),
    onSettled: () => calls.push('settled'),
  })
  const error = await add
    .send('tea', { onError: () => calls.push('own') })
    .catch((thrown) => thrown)
  expect(error).toBeInstanceOf(HttpError)
  expect(error.body).toEqual({ field: 'title' })
  expect(calls).toEqual([[422, 'tea', 'before tea'], 'settled', 'own'])
})

test.each([
  [/with a `url`/, { request: () => '/api/todos' }],
  [/`json` or `body`/, { request: () => ({ url: '/api/todos', json: 1, body: '1' }) }],
  [/pattern/, { optimistic: (_variables, update) => update(7, (data) => data) }],
  [/a function from the old data/, { optimistic: (_variables, update) => update('/a', []) }],
])('bad input fails the mutation with its cause, and sends nothing: %s', async (cause, options) => {
  const add = mountMutation({ request: () => ({ url: '/api/todos' }), retry: 3, ...options })
  await expect(add.send()).rejects.toThrow(cause)
  expect(cache.stats().requests).toBe(0)
})

test('retry repeats a refused write, but not one whose answer cannot be parsed', async () => {
  const todos = await serve({ json: [], writeStatus: 503 })
  const add = mountMutation({
    request: (json) => ({ url: todos.url, json }),
    retry: 2,
    retryDelay: 0,
  })
  await expect(add.send(1)).rejects.toThrow('HTTP 503')
  await todos.set({ writeStatus: 200, reply: '<html>' })
  await expect(add.send(2)).rejects.toThrow('Cannot parse')
  expect((await todos.writes()).map(({ body }) => body)).toEqual(['1', '1', '1', '2'])
})

test('writes to one URL go one after the other, and others side by side', async () => {
  const [one, two] = await Promise.all([1, 2].map(() => serve({ json: 0, holdWrites: 'request' })))
  const options = { request: ([{ url }, json]) => ({ url, method: 'PATCH', json }) }
  const [first, second] = [mountMutation(options), mountMutation(options)]
  const sent = [first.send([one, 1]), second.send([one, 2]), first.send([two, 3])]
  await expect.poll(two.writes).toHaveLength(1)
  await quiet()
  expect(await one.writes()).toHaveLength(1)
  await Promise.all([one.releaseWrite(), one.releaseWrite(), two.releaseWrite(), ...sent])
  expect((await one.writes()).map(({ body }) => body)).toEqual(['1', '2'])
})

test('a write that is aborted while it waits for its turn fails at once, and is not sent', async () => {
  const todos = await serve({ json: [], holdWrites: 'request' })
  const add = mountMutation({ request: (init) => ({ url: todos.url, ...init }) })
  const controller = new AbortController()
  const first = add.send({ json: 1 })
  const second = add.send({ json: 2, signal: controller.signal })
  await expect.poll(todos.writes).toHaveLength(1)
  controller.abort()
  await expect(second).rejects.toMatchObject({ name: 'AbortError' })
  await todos.releaseWrite()
  await first
  expect(await todos.writes()).toHaveLength(1)
})

test('a paused write is sent on reconnection, also while no hook is mounted', async () => {
  const todos = await serve({ json: [] })
  const add = mountMutation({ request: (json) => ({ url: todos.url, json }) })
  dispatchEvent(new Event('offline'))
  const sent = add.send(1)
  await add.until(({ isPaused }) => isPaused).toBe(true)
  add.unmount()
  dispatchEvent(new Event('online'))
  await sent
  expect(await todos.writes()).toHaveLength(1)
})

test('onSuccess may await another write to the same URL', async () => {
  const todos = await serve({ json: [] })
  const request = (json) => ({ url: todos.url, json })
  const second = mountMutation({ request })
  await mountMutation({ request, onSuccess: () => second.send(2) }).send(1)
  expect(await todos.writes()).toHaveLength(2)
})

test('a write that has not left when the scope changes is rejected', async () => {
  await cache.setScope('first')
  const todos = await serve({ json: [], holdWrites: 'request' })
  const add = mountMutation({ request: (json) => ({ url: todos.url, json }), retry: 3 })
  const left = add.send('left')
  await expect.poll(todos.writes).toHaveLength(1)
  const refused = [add.send('behind another')]
  onlineManager.setOnline(false)
  refused.push(add.send('paused'))
  await add.until(({ isPaused }) => isPaused).toBe(true)
  void cache.setScope('second')
  for (const { reason } of await Promise.allSettled(refused))
    expect(reason.message).toMatch(/user changed/)

  onlineManager.setOnline(true)
  await todos.releaseWrite({ holdWrites: false })
  await left
  const sameTask = add.send('in the same task')
  void cache.setScope('third')
  await expect(sameTask).rejects.toThrow(/user changed/)
  await quiet()
  expect((await todos.writes()).map(({ body }) => body)).toEqual(['"left"'])
})

test("a write is not sent with the next user's token, which prepare was still waiting for", async () => {
  const token = Promise.withResolvers()
  const preparing = Promise.withResolvers()
  const signed = openCache({
    scope: 'first',
    async prepare(request) {
      preparing.resolve()
      request.headers.set('authorization', await token.promise)
      return request
    },
  })
  const todos = await serve({ json: [] })
  const sent = mountMutation({ cache: signed, request: () => ({ url: todos.url, json: 1 }) }).send()
  await preparing.promise
  void signed.setScope('second')
  token.resolve('second')
  await expect(sent).rejects.toThrow()
  expect(await todos.writes()).toEqual([])
})

test.each([
  ['leaves in onSuccess never asks for it', true, 1],
  ['stays asks for it afterwards', false, 2],
])('a page that deletes its item and %s', async (_name, leaves, reads) => {
  const todo = await serve({ json: 'milk' })
  const navigation = Promise.withResolvers()
  function Item({ onGone }) {
    const { data } = useCachedQuery(todo.url)
    const remove = useCachedMutation({
      request: () => ({ url: todo.url, method: 'DELETE' }),
      onSuccess: () => navigation.promise.then(onGone),
    })
    return <button onClick={() => remove.mutate()}>{data}</button>
  }
  function App() {
    const [gone, setGone] = useState(false)
    return gone ? 'List' : <Item onGone={() => setGone(leaves)} />
  }
  const view = render(<App />, { wrapper })
  await expect.poll(() => view.container.textContent).toBe('milk')
  view.getByRole('button').click()
  await expect.poll(todo.writes).toHaveLength(1)
  await quiet()
  expect(await todo.reads()).toBe(1)
  navigation.resolve()
  await expect.poll(() => client.isMutating()).toBe(0)
  await quiet()
  await expect.poll(todo.reads).toBe(reads)
})
