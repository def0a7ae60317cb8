import { expect, test } from 'vitest'
import { HttpError } from '../../src/index.js'
import { createApiHooks } from '../../src/openapi.js'
import { serve, uniquePath } from '../support/api-client.js'
import { cache, mount } from '../support/page.js'

function setUp() {
  const baseUrl = uniquePath()
  let release
  const released = new Promise((resolve) => (release = resolve))
  /** Holds writes back, so that their layers stay on the screen. */
  const held = (url, init) => released.then(() => cache.fetch(url, init))
  const at = (path, resource) => serve(resource, baseUrl + path)
  return { api: createApiHooks({ baseUrl }), at, held, release }
}

test('reads data, and gives the body of an error', async () => {
  const { api, at } = setUp()
  await at('/issues/a%2Fb', { json: { title: 'One' } })
  await at('/issues/gone', { status: 404, json: { message: 'No such issue' } })
  const view = mount(() => ({
    found: api.useSuspenseQuery('/issues/{id}', { path: { id: 'a/b' } }).data,
    error: api.useQuery('/issues/{id}', { path: { id: 'gone' } }).error,
  }))
  await view.until((result) => result?.error).toBeInstanceOf(HttpError)
  expect(view.result.current.found).toEqual({ title: 'One' })
  expect(view.result.current.error.body).toEqual({ message: 'No such issue' })
})

test('a value that is missing or a dot never breaks the render', async () => {
  const { api } = setUp()
  const view = mount(() => [
    { ...api.useQuery('/issues/{id}', null) },
    { ...api.useQuery('/issues/{id}', { path: { id: undefined } }, { enabled: false }) },
    { ...api.useQuery('/issues/{id}', { path: { id: '..' } }) },
  ])
  await view
    .until((all) => all.map(({ status }) => status))
    .toEqual(['pending', 'pending', 'error'])
  expect(view.result.current[2].error.message).toMatch(/\{id\} cannot be "\.\."/)
})

test('an edit shows at once in every filter and in its own issue alone, and is then read back', async () => {
  const { api, at, held, release } = setUp()
  const list = await at('/issues', { json: ['old'] })
  const starred = await at('/issues/%2A', { json: 'old' })
  await at('/issues/2', { json: 'other' })
  const view = mount(() => ({
    data: [
      api.useQuery('/issues').data,
      api.useQuery('/issues', { query: { state: 'open' } }).data,
      api.useQuery('/issues/{id}', { path: { id: '*' } }).data,
      api.useQuery('/issues/{id}', { path: { id: '2' } }).data,
    ],
    edit: api.useMutation('patch', '/issues/{id}', {
      fetch: held,
      optimistic({ path, body }, update) {
        update('/issues', () => [body + '?'])
        update('/issues/{id}', { path }, () => body + '?')
      },
    }),
  }))
  const shows = (data) => view.until((result) => result.data).toEqual(data)
  await shows([['old'], ['old'], 'old', 'other'])
  view.result.current.edit.mutate({ path: { id: '*' }, body: 'new' })
  await shows([['new?'], ['new?'], 'new?', 'other'])
  await list.set({ json: ['new'] })
  release()
  await shows([['new'], ['new'], 'new', 'other'])
  const sent = (await starred.log()).find(({ method }) => method === 'PATCH')
  expect(sent.headers['content-type']).toBe('application/json')
})

test('an update of a path with values left out spares the paths that only look like it', async () => {
  const { api, at, held } = setUp()
  const paths = ['/issues/1', '/issues/search', '/issues/1/comments', '/f/a.json', '/f/a.xml']
  for (const path of paths) await at(path, { json: 'old' })
  const view = mount(() => ({
    data: [
      api.useQuery('/issues/{id}', { path: { id: 1 } }).data,
      api.useQuery('/issues/search').data,
      api.useQuery('/issues/{id}/comments', { path: { id: 1 } }).data,
      api.useQuery('/f/{name}.json', { path: { name: 'a' } }).data,
      api.useQuery('/f/{name}.xml', { path: { name: 'a' } }).data,
    ],
    write: api.useMutation('post', '/reindex', {
      fetch: held,
      optimistic(_, update) {
        update('/issues/{id}', () => 'new')
        update('/f/{name}.json', () => 'new')
      },
    }),
  }))
  await view.until(({ data }) => data).toEqual(paths.map(() => 'old'))
  view.result.current.write.mutate()
  await view.until(({ data }) => data).toEqual(['new', 'old', 'old', 'new', 'old'])
})

test('a form is sent as it is, and JSON under the type that the app gives', async () => {
  const { api, at } = setUp()
  const target = await at('/issues/1', { echo: 'body' })
  const init = { headers: { 'content-type': 'application/merge-patch+json' } }
  const { result } = mount(() => [
    api.useMutation('post', '/issues/{id}'),
    api.useMutation('patch', '/issues/{id}', { init }),
  ])
  const [post, patch] = result.current
  const path = { id: 1 }
  expect(await post.mutateAsync({ path, body: new URLSearchParams({ a: '1' }) })).toBe('a=1')
  expect(await patch.mutateAsync({ path, body: { a: 1 } })).toBe('{"a":1}')
  await expect(post.mutateAsync({ path: { id: '..' } })).rejects.toThrow(/cannot be "\.\."/)
  expect((await target.log()).map(({ headers }) => headers['content-type'])).toEqual([
    'application/x-www-form-urlencoded;charset=UTF-8',
    'application/merge-patch+json',
  ])
})
