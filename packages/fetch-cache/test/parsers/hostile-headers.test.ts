import { expect, test } from 'vitest'
import { cacheInfo, createFetchCache } from '../../src/index.js'
import { megabyteList, megabyteOf } from './seeded.js'

// No test here looks at the time: work that grows by the square of a megabyte cannot finish.

const URL = 'https://api.test/todos'
const run = (piece) => `a${megabyteOf(piece)}a`
const VALUES = {
  quotes: run('"'),
  'unclosed escapes': `"${megabyteOf('\\"')}`,
  commas: run(','),
  spaces: run(' '),
  'equals signs': run('='),
  digits: `${megabyteOf('9')}x`,
  seconds: `max-age=${megabyteOf('9')}`,
  offset: `bytes=${megabyteOf('9')}x`,
  names: megabyteList((name) => name),
  'quoted names': megabyteList((name) => `"${name}"`),
  'names to omit': `no-cache="${megabyteList((name) => name)}"`,
}
const LIST = ['commas', 'spaces', 'names']
const STRINGS = ['quotes', 'unclosed escapes', 'spaces', 'quoted names']
const DATE = ['spaces', 'digits']

const cases = (headers) =>
  Object.entries(headers).flatMap(([name, kinds]) => kinds.map((kind) => [kind, name]))

function cacheBefore(headers) {
  const errors = []
  const cache = createFetchCache({
    shared: false,
    fetch: async () =>
      new Response('body', { headers: { 'cache-control': 'max-age=60', ...headers } }),
  })
  cache.subscribe((event) => event.type === 'error' && errors.push(event.error))
  return { cache, errors }
}

/** A miss, a hit, a mutation, and the read that replaces the copy. */
async function expectToServe({ cache, errors }, headers) {
  for (const method of ['GET', 'GET', 'PUT', 'GET']) {
    expect(await (await cache.fetch(URL, { method, headers })).text()).toBe('body')
  }
  await cache.clear()
  expect(errors).toEqual([])
}

test.each(
  cases({
    'cache-control': [...STRINGS, 'commas', 'equals signs', 'seconds', 'names to omit'],
    expires: DATE,
    date: DATE,
    'last-modified': DATE,
    age: ['digits', 'commas'],
    etag: ['quotes'],
    vary: LIST,
    connection: LIST,
    'cache-tag': LIST,
    'cache-groups': STRINGS,
    'cache-group-invalidation': STRINGS,
    location: ['spaces'],
  }),
)('a response with a megabyte of %s in %s is served', async (kind, name) => {
  // `max-age` would keep the other lifetimes from being read.
  const headers = /expires|modified/.test(name) ? { 'cache-control': 'public' } : {}
  await expectToServe(cacheBefore({ ...headers, [name]: VALUES[kind] }))
})

test.each(cases({ 'cache-control': STRINGS, range: ['offset'], 'accept-language': LIST }))(
  'a request with a megabyte of %s in %s is served',
  async (kind, name) => {
    const site = cacheBefore({ vary: 'accept-language' })
    await site.cache.prefetch(URL)
    await expectToServe(site, { [name]: VALUES[kind] })
  },
)

test('a response with more than 1,000 tags is not stored, since none may be dropped', async () => {
  const infoFor = async (length) => {
    const { cache } = cacheBefore({ 'cache-tag': Array.from({ length }, (_, tag) => tag).join() })
    return cacheInfo(await cache.fetch(URL))
  }
  expect((await infoFor(1000)).notStored).toBeUndefined()
  expect((await infoFor(1001)).notStored).toBe('too-large')
})
