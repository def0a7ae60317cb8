import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createFetchCache } from '../../src/index.js'
import { holdsAsync, megabyteOf, token } from './seeded.js'

const URL = 'https://api.test/todos'
const newCache = () =>
  createFetchCache({ shared: false, fetch: async () => new Response('network') })

async function snapshotOf(body, headers = {}) {
  const cache = newCache()
  await cache.put(
    URL,
    new Response(body, { headers: { ...headers, 'cache-control': 'max-age=60' } }),
  )
  return cache.snapshot()
}

test('any body and headers come back through JSON', async () => {
  const headers = fc.dictionary(
    token.map((name) => `x-${name}`),
    fc.stringMatching(/^[!-~\xa1-\xff]*$/),
  )
  await holdsAsync(fc.uint8Array({ size: 'large' }), headers, async (body, given) => {
    const cache = newCache()
    await cache.restore(JSON.parse(JSON.stringify(await snapshotOf(body, given))))
    const response = await cache.fetch(URL)
    expect(Object.fromEntries(response.headers)).toMatchObject(given)
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(body)
  })
})

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withSparseArray: true,
  maxDepth: 2,
})

test('a value that is no snapshot is refused by name', async () => {
  await holdsAsync(anything, async (value) => {
    await expect(newCache().restore(value)).rejects.toThrow(/^fetch-cache: snapshot\S* must be /)
  })
})

test('a damaged entry is refused with nothing restored, or else fails no request', async () => {
  const sound = await snapshotOf('stored')
  const [entry] = sound.entries
  const nearly = [Array(1), [Array(2)], [['a', '\n']], -1, 204, 304, 1e308, '', 'é☃', 1n]
  const fields = [...Object.keys(entry), 'headersHash', 'unknown']

  async function restoreWith(field, value) {
    const cache = newCache()
    const entries = [entry, { ...entry, [field]: value }]
    const error = await cache.restore({ ...sound, entries }).catch((thrown) => thrown)
    if (error) {
      expect(error).toBeInstanceOf(TypeError)
      expect(error.message).toMatch(/^fetch-cache: snapshot\.entries\[1\]\S* must be /)
      expect(await cache.entries()).toEqual([])
    }
    expect(['stored', 'network', '']).toContain(await (await cache.fetch(URL)).text())
    await cache.clear()
    expect(await cache.match(URL)).toBeUndefined()
  }

  for (const field of fields) for (const value of nearly) await restoreWith(field, value)
  await holdsAsync(fc.constantFrom(...fields), anything, restoreWith)
})

test('a megabyte of body or header is restored, and one of nonsense is refused', async () => {
  const text = megabyteOf('a')
  const snapshot = await snapshotOf(text, { 'x-long': text })
  const cache = newCache()
  await cache.restore(snapshot)
  expect(await (await cache.fetch(URL)).text()).toHaveLength(text.length)
  for (const field of ['body', 'url', 'id', 'statusText']) {
    const entries = [{ ...snapshot.entries[0], [field]: `https://${text}\0` }]
    await expect(cache.restore({ ...snapshot, entries })).rejects.toThrow(`entries[0].${field}`)
  }
})
