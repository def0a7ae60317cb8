import { expect, test } from 'vitest'
import { createFetchCache } from '../../src/index.js'

const URLS = [
  'https://api.test/v1/todos',
  'https://api.test/v1/todos?page=2&size=5',
  'https://api.test/v1/todos/1',
  'https://cdn.test:8443/v1/todos',
  'https://api.test/users/7/posts',
  'https://api.test/caf%C3%A9%20au%20lait',
  'https://api.test/a.b(c)',
]

async function filled() {
  const cache = createFetchCache({ baseUrl: 'https://api.test/v1/' })
  for (const [index, url] of URLS.entries())
    await cache.put(url, new Response(''), { caching: { tags: [`t${index % 3}`] } })
  return cache
}

test.each([
  ['/v1/todos', [0, 1, 3]],
  ['/v1/todos?size=5&page=2', [1]],
  ['/v1/todos?page=*', [1]],
  ['/v1/todos?page=3', []],
  ['https://API.test:443/v1/todos#top', [0, 1]],
  ['todos', [0, 1]],
  ['//cdn.test:8443/*', [3]],
  ['https://*.test/v1/todos', [0, 1]],
  ['https://cdn.test*', [3]],
  ['/v1/todos*', [0, 1, 2, 3]],
  ['/users/*/posts', [4]],
  ['*/posts', [4]],
  ['*page=2*', [1]],
  ['*', [0, 1, 2, 3, 4, 5, 6]],
  ['/café au lait', [5]],
  ['/a.b(c)', [6]],
  ['/a.b.c.', []],
  [new URL('https://api.test/v1/todos'), [0]],
  [new Request('https://api.test/v1/todos/1'), [2]],
  [/^\/v1\/todos$/gy, [0, 3]],
  [/^https:\/\/cdn/, [3]],
  [{ tag: 't1' }, [1, 4]],
  [{ host: 'CDN.test' }, [3]],
  [{ host: 'cdn.test:8443' }, [3]],
  [
    ({ url, method, tags }) => method === 'GET' && tags.includes('t0') && url.includes('todos'),
    [0, 3],
  ],
  [
    ['/users/*', { tag: 't2' }],
    [2, 4, 5],
  ],
  [[], []],
])('%s selects %j, for listing and evicting alike', async (pattern, expected) => {
  const cache = await filled()
  const indexes = (entries) => entries.map(({ url }) => URLS.indexOf(url)).sort((a, b) => a - b)
  expect(indexes(await cache.entries(pattern))).toEqual(expected)
  expect(await cache.evict(pattern)).toBe(expected.length)
  expect(indexes(await cache.entries())).toEqual(
    [...URLS.keys()].filter((index) => !expected.includes(index)),
  )
})

test('{ id } selects one entry', async () => {
  const cache = await filled()
  const { id } = (await cache.entries())[2]
  expect(await cache.entries({ id })).toMatchObject([{ id }])
})

test.each([
  [undefined],
  [null],
  [''],
  [' '],
  [{}],
  [{ tag: undefined }],
  [{ tags: ['a'] }],
  [7],
  [['/v1/todos', '']],
])('%j is refused, and never means all', async (pattern) => {
  const cache = await filled()
  await expect(cache.evict(pattern)).rejects.toThrow(/pattern must be a path, URL or wildcard/)
  expect(await cache.entries()).toHaveLength(URLS.length)
})

test('thirty wildcards in a row finish, where backtracking would not', async () => {
  const cache = createFetchCache()
  await cache.put(`https://api.test/${'a'.repeat(5000)}`, new Response(''))
  expect(await cache.invalidate(`/${'*a'.repeat(30)}b`)).toBe(0)
})
