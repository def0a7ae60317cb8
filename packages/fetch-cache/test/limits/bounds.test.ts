import { expect, test } from 'vitest'
import { createFetchCache } from '../../src/index.js'

function cacheOver(headers, limits) {
  const fetch = async () =>
    new Response('x', { headers: { 'cache-control': 'max-age=60', ...headers() } })
  return createFetchCache({ baseUrl: 'http://limits.test', fetch, limits })
}

async function fill(cache, count) {
  for (let index = 0; index < count; index++) await cache.prefetch(`/${index}`)
}

function replayOf(cache) {
  const events = []
  cache.subscribe((event) => events.push(event), { replay: true })()
  return events
}

test('the replay holds a bounded number of entries, and nothing after close()', async () => {
  const cache = cacheOver(() => ({}))
  await fill(cache, 1000)
  for (let round = 0; round < 100; round++) expect(await cache.invalidate('*')).toBe(1000)
  const replay = replayOf(cache)
  expect(replay.at(-1).entries).toHaveLength(1000)
  expect(replay.flatMap(({ entries }) => entries)).toHaveLength(20_000)
  await cache.close()
  expect(replayOf(cache)).toEqual([])
})

test('tags count toward `memoryBytes`', async () => {
  let next = 0
  const tags = () => Array.from({ length: 1000 }, () => (next++).toString(36)).join()
  const cache = cacheOver(() => ({ 'cache-tag': tags() }), { memoryBytes: 1e6 })
  await fill(cache, 20)
  expect((await cache.entries()).map(({ url }) => url.slice(-2))).toEqual(['17', '18', '19'])
  expect(await cache.invalidate({ tag: (next - 1).toString(36) })).toBe(1)
})

test('a URL keeps its hundred most recently used variants', async () => {
  const cache = cacheOver(() => ({ vary: 'x-variant' }))
  const variant = (index) => ({ headers: { 'x-variant': String(index) } })
  for (let index = 0; index < 150; index++) {
    await cache.prefetch('/', variant(index))
    await cache.prefetch('/', variant(0))
  }
  const kept = (await cache.entries()).map(({ vary }) => Number(vary['x-variant']))
  expect(kept.sort((a, b) => a - b)).toEqual([
    0,
    ...Array.from({ length: 99 }, (_, index) => 51 + index),
  ])
})
