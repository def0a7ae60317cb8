import { describe, expect, test } from 'vitest'
import { setUp } from '../support/cache.js'
import { control, gate } from '../support/server.js'

const FRESH = control('max-age=60', { etag: '"a"' })

/** Stores the paths, sends a write, and gives those that are no longer hits. */
async function outdatedBy(write, paths, options) {
  const { get } = await setUp(FRESH, options)
  for (const path of paths) await get(path)
  const [method, url] = write.split(' ')
  await get(url, { method })
  const outdated = []
  for (const path of paths) if ((await get(path)).outcome !== 'hit') outdated.push(path)
  return outdated
}

test.each([
  [
    'POST /api/todos/1/complete',
    ['/api/todos/1/complete', '/api/todos/1', '/api/todos?page=2', '/api/todos/', '/api'],
    ['/', '/api/todos/2', '/api/todos/1/comments', '/api/todos/1/complete/log', '/api/todo'],
  ],
  [
    'PATCH /todos/1.json',
    ['/todos/1.json', '/todos.json?a', '/todos'],
    ['/todos/2.json', '/todos.xml'],
  ],
  ['POST /todos/', ['/todos', '/todos/'], ['/', '/todos/1']],
  ['POST /todos', ['/todos', '/todos/'], ['/', '/todos/1']],
  ['PUT /todos', ['/todos', '/'], ['/todos/1']],
  [
    'DELETE /issues/1',
    ['/issues/1/comments', '/issues/1/a/b?c', '/issues'],
    ['/issues/10', '/issues/2/a'],
  ],
  ['DELETE /issues/1/', ['/issues/1', '/issues/1/comments/', '/issues/'], ['/issues/10/']],
  ['DELETE /issues/1.json', ['/issues/1/comments.json', '/issues.json'], ['/issues/10.json']],
  ['DELETE /users/ann.lee', ['/users/ann.lee/posts', '/users'], ['/users/ann', '/users/ann/posts']],
  ['DELETE /files/*', ['/files/*', '/files/*/a'], ['/files/a', '/files/a/b']],
  ['PUT /:a/:b', ['/:a'], ['/a', '/a/b']],
])('with no rule, %s outdates %j and not %j', async (write, outdated, kept) => {
  expect(await outdatedBy(write, [...outdated, ...kept])).toEqual(outdated)
})

test('a write outdates every path above it, however deep it is', async () => {
  const above = [1, 31, 32, 33, 999].map((depth) => '/a'.repeat(depth))
  expect(await outdatedBy(`POST ${'/a'.repeat(1000)}`, [...above, '/a/b'])).toEqual(above)
})

test('a write leaves the same paths on another origin alone', async () => {
  const { get, cache } = await setUp(FRESH)
  await cache.put('https://other.test/a', new Response('', FRESH))
  await get('/a/1', { method: 'DELETE' })
  expect(await cache.entries()).toMatchObject([{ invalidated: false }])
})

describe('what a rule’s match caught', () => {
  const rules = [
    {
      match: ['/labels/:id/*', '/bulk'],
      invalidates: ['/boards/*', '/issues/:id/timeline', '/users/:user/:id', '/search?issue=:id'],
    },
  ]

  test('goes into invalidates, where other names stay any segment', async () => {
    const outdated = ['/boards/1', '/issues/7/timeline', '/users/ann/7', '/search?issue=7']
    const kept = ['/issues/8/timeline', '/users/ann/8', '/users/a/b/7', '/search?issue=8']
    expect(await outdatedBy('PUT /labels/7/bug', [...outdated, ...kept], { rules })).toEqual(
      outdated,
    )
    expect(await outdatedBy('PUT /bulk', kept, { rules })).toEqual(kept.slice(0, 2))
  })

  test.each(['*', ':user', 'a%2Fb', '$&', '%', 'café'])('is literal text, as %s is', async (id) => {
    const outdated = [`/issues/${id}/timeline`]
    const paths = [...outdated, '/issues/8/timeline', '/issues/a/b/timeline', '/search?issue=8']
    expect(await outdatedBy(`PUT /labels/${id}/bug`, paths, { rules })).toEqual(outdated)
  })

  test('goes into tags, decoded, and into the event’s words', async () => {
    const { get, cache, eventsOf } = await setUp(FRESH, {
      rules: [
        { match: '/users/:id/*', tags: ['user::id', 'user:identity'] },
        { match: '/rename/:name', invalidates: { tag: 'user::name' } },
      ],
    })
    expect((await get('/users/zoë/posts')).tags).toEqual(['user:zoë', 'user:identity'])
    expect(cache.target('/users/7/posts').tags).toContain('user:7')
    await get('/users/7/posts')
    await get('/rename/zoë', { method: 'POST' })
    expect((await get('/users/zoë/posts')).reason).toBe('invalidated')
    expect((await get('/users/7/posts')).outcome).toBe('hit')
    expect(eventsOf('invalidate')[0].pattern).toContain('user:zoë')
  })
})

describe('ignoreParams', () => {
  const rules = [{ match: '/search', ignoreParams: ['utm_*', '_'] }]

  test('leaves parameters out of the key, and still sends them', async () => {
    const { get, cache, requests, server } = await setUp(FRESH, { rules })
    await get('/search?utm_source=a&q=1&_=5')
    for (const url of ['/search?q=1', '/search?q=1&utm%5Fmedium=b', '/search?_&q=1']) {
      const response = await cache.fetch(url)
      expect([await response.text(), response.url]).toEqual(['1', server.url + url])
    }
    await get('/search?q=2&_=5')
    await get('/search?q=1&_a=5')
    await get('/other?_=1')
    await get('/other?_=2')
    expect(requests).toHaveLength(5)
    expect(requests[0].url).toBe('/search?utm_source=a&q=1&_=5')
  })

  test('lets reads that differ only in them share a request', async () => {
    const { cache, requests, server } = await setUp(FRESH, { rules })
    const urls = ['/search?_=1', '/search?_=2', '/search'].map((url) => server.url + url)
    const responses = await Promise.all(urls.map((url) => cache.fetch(url)))
    expect(responses.map(({ url }) => url)).toEqual(urls)
    expect(requests).toHaveLength(1)
  })

  test('lets any URL that an entry answers invalidate it', async () => {
    const { get, cache, server } = await setUp(FRESH, { rules })
    await get('/search?q=1&_=1')
    expect(await cache.invalidate(['/search?q=2&_=1', new URL('/search', server.url)])).toBe(0)
    for (const pattern of ['/search?q=1&_=9', new URL('/search?q=1', server.url)]) {
      await cache.invalidate(pattern)
      expect((await get('/search?q=1&_=2')).reason).toBe('invalidated')
    }
  })

  test('keeps a read from joining a request that was invalidated under another URL', async () => {
    const slow = gate()
    const answer = async ({ number }) => (number === 1 && (await slow.opened), FRESH)
    const { get, cache, requests, server } = await setUp(answer, { rules })
    const early = get('/search?_=1')
    await expect.poll(() => requests).toHaveLength(1)
    await cache.invalidate(new URL('/search', server.url))
    expect((await get('/search?_=2')).text).toBe('2')
    slow.open()
    await early
    expect((await get('/search')).text).toBe('2')
  })

  test('must be a list of names', async () => {
    const { get } = await setUp(FRESH)
    await expect(get('/', { caching: { ignoreParams: '_' } })).rejects.toThrow(
      /ignoreParams must be/,
    )
  })
})

describe('staleIfOffline', () => {
  const rules = [{ match: '/api/*', staleIfOffline: true }]

  test('lets any copy stand in for no answer, even an invalidated one', async () => {
    const { get, cache } = await setUp(control('no-cache, must-revalidate'), { rules })
    await get('/api/a')
    await get('/other')
    await cache.invalidate('*')
    cache.setMode('offline')
    expect(await get('/api/a')).toMatchObject({
      outcome: 'stale',
      reason: 'network-error',
      text: '1',
    })
    await expect(get('/other')).rejects.toThrow(TypeError)
    cache.setMode('normal')
    expect(await get('/api/a')).toMatchObject({ reason: 'invalidated', text: '3' })
  })

  test('counts networkTimeoutMs as no answer', async () => {
    const { get, cache } = await setUp(({ number }) => number === 1 && FRESH, { rules })
    await get('/api/a')
    await cache.invalidate('*')
    const caching = { networkTimeoutMs: 1 }
    expect(await get('/api/a', { caching })).toMatchObject({ reason: 'timeout', text: '1' })
  })

  test('does not hide a 5xx, or bring back what was evicted or is another user’s', async () => {
    const answer = ({ number }) => (number > 2 ? { status: 503 } : FRESH)
    const { get, cache } = await setUp(answer, { rules, scope: 'ann' })
    await get('/api/a')
    await get('/api/b')
    await cache.invalidate('/api/a')
    expect((await get('/api/a')).status).toBe(503)
    await cache.evict('/api/b')
    cache.setMode('offline')
    await expect(get('/api/b')).rejects.toThrow(TypeError)
    await cache.setScope('bob', { keep: true })
    await expect(get('/api/a')).rejects.toThrow(TypeError)
  })
})
