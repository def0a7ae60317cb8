import { render } from '@testing-library/react/pure'
import { Component, Suspense } from 'react'
import { expect, test, vi } from 'vitest'
import { HttpError, useCacheEntries, useSuspenseCachedQuery } from '../../src/index.js'
import { serve } from '../support/api-client.js'
import { client, mountQuery, quiet, wrapper, write } from '../support/page.js'

const headers = { 'cache-control': 'no-store' }

async function failure(url, options?, renderOptions?) {
  const view = mountQuery(url, { retryDelay: 0, ...options }, renderOptions)
  await view.until((query) => query.isError).toBe(true)
  return view.result.current.error
}

test('an answer that is not 2xx is an HttpError with its status and body', async () => {
  const { url } = await serve({ status: 422, json: { field: 'title' } })
  const error = await failure(url)
  expect(error).toBeInstanceOf(HttpError)
  expect(error).toMatchObject({
    name: 'HttpError',
    status: 422,
    body: { field: 'title' },
    message: `HTTP 422 from ${url}`,
  })
  expect(error.response.headers.get('content-type')).toBe('application/json')
})

test("an error's body that does not parse is kept as text", async () => {
  const { url } = await serve({ status: 403, text: '<h1>No</h1>' })
  expect(await failure(url)).toMatchObject({ status: 403, body: '<h1>No</h1>' })
})

test.each([
  [404, 1],
  [401, 1],
  [429, 4],
  [503, 4],
])('a %i is requested %i times', async (status, times) => {
  const todos = await serve({ status, headers })
  await failure(todos.url)
  expect(await todos.reads()).toBe(times)
})

test("cache-only's 504 shows at once", async () => {
  const todos = await serve({ json: 1 })
  await mountQuery(todos.url, { retryDelay: 0, init: { caching: { strategy: 'cache-only' } } })
    .until((query) => [query.error?.status, query.failureCount])
    .toEqual([504, 1])
})

test('a 408 is retried', async () => {
  // Chromium repeats such a request by itself, so count TanStack's tries.
  const todos = await serve({ status: 408, headers })
  await mountQuery(todos.url, { retryDelay: 0 })
    .until((query) => [query.isError, query.failureCount])
    .toEqual([true, 4])
})

test("the client's retry counts for passing faults, and a query's own for all", async () => {
  client.setDefaultOptions({ queries: { retry: 1 } })
  const all = await Promise.all([503, 404, 404].map((status) => serve({ status, headers })))
  await failure(all[0].url, {}, { wrapper })
  await failure(all[1].url, {}, { wrapper })
  await failure(all[2].url, { retry: 2 }, { wrapper })
  expect(await Promise.all(all.map(({ reads }) => reads()))).toEqual([2, 1, 3])
})

test.each([undefined, (response) => response.json()])(
  'a body that does not parse names the URL and the content type',
  async (parse) => {
    const todos = await serve({ text: '<html>', headers })
    const error = await failure(todos.url, { parse })
    expect(error.message).toBe(`Cannot parse the body of ${todos.url} (application/json)`)
    expect(await todos.reads()).toBe(1)
  },
)

test("a schema's error arrives as it was thrown", async () => {
  const todos = await serve({ json: 1, headers })
  const thrown = new RangeError('not a list')
  expect(await failure(todos.url, { parse: () => Promise.reject(thrown) })).toBe(thrown)
  expect(await todos.reads()).toBe(1)
})

test('a write mends a query that had a 404', async () => {
  const todo = await serve({ status: 404, headers })
  const view = mountQuery(todo.url)
  await view.until((query) => query.error?.status).toBe(404)
  await todo.set({ status: 200 })
  await write('PUT', todo.url, 'milk')
  await view.shows('milk')
})

test.each([
  ['seconds', '30', {}],
  [
    "a date, by the server's clock",
    'Sat, 01 Jan 2000 00:00:30 GMT',
    { date: 'Sat, 01 Jan 2000 00:00:00 GMT' },
  ],
])('a retry waits for Retry-After in %s', async (_name, value, more) => {
  const todos = await serve({ status: 429, headers: { ...headers, 'retry-after': value, ...more } })
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const view = mountQuery(todos.url, { retryDelay: 0 })
  await view.until((query) => query.failureCount).toBe(1)
  await quiet()
  expect(await todos.reads()).toBe(1)
  await todos.set({ status: 200, json: 1 })
  const [retry] = timers.mock.calls.find(([, delay]) => delay === 30_000)
  retry()
  await view.shows(1)
})

test('a Retry-After of an hour shows the error at once', async () => {
  const todos = await serve({ status: 503, headers: { ...headers, 'retry-after': '3600' } })
  expect(await failure(todos.url)).toMatchObject({ status: 503 })
  expect(await todos.reads()).toBe(1)
})

class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    return this.state.error?.name ?? <Suspense>{this.props.children}</Suspense>
  }
}

test.each([
  ['HttpError', (url) => useSuspenseCachedQuery(url)],
  ['TypeError', () => useSuspenseCachedQuery(null)],
  ['TypeError', () => useCacheEntries({})],
])('a %s reaches the error boundary', async (name, useFailing) => {
  const { url } = await serve({ status: 404 })
  // React reports what a boundary caught, and version 18 also throws it at the window.
  vi.mocked(console.error).mockImplementation(() => {})
  const handled = (event) => event.preventDefault()
  addEventListener('error', handled)
  const Failing = () => useFailing(url) && null
  const { container } = render(
    <Boundary>
      <Failing />
    </Boundary>,
  )
  await expect.poll(() => container.textContent).toBe(name)
  removeEventListener('error', handled)
  vi.mocked(console.error).mockClear()
})
