import {
  persistQueryClientRestore,
  persistQueryClientSave,
  type Persister,
} from '@tanstack/query-persist-client-core'
import { QueryClient } from '@tanstack/react-query'
import { del, get, set } from 'idb-keyval'
import type { FetchCache } from '../../packages/fetch-cache/src/index.js'
import { fill, jsonOf, offlineCache, readFrom } from './data.js'
import { race, type Times } from './race.js'

const persister: Persister = {
  persistClient: (client) => set('queries', client),
  restoreClient: () => get('queries'),
  removeClient: () => del('queries'),
}

// Room in memory for every entry, so that invalidation has both tiers to search.
const cacheOf = (count: number): FetchCache =>
  offlineCache({ name: `scale-${count}`, limits: { memoryBytes: 1e8 } })

/** Fills the stores that the start-up case opens, and times invalidation in them. */
export async function invalidation(): Promise<Record<string, Times>> {
  const [small, large] = [cacheOf(100), cacheOf(10_000)]
  await fill(small, 100)
  await fill(large, 10_000)
  const queryClient = new QueryClient()
  const text = jsonOf(2)
  for (let id = 0; id < 10_000; id++) queryClient.setQueryData(['item', id], JSON.parse(text))
  await persistQueryClientSave({ queryClient, persister })
  queryClient.clear()

  const both = (change: (cache: FetchCache) => unknown): Promise<Times> =>
    race({ '10,000 stored': () => change(large), '100 stored': () => change(small) })
  return {
    mutation: await both((cache) => cache.fetch('/items/7/detail', { method: 'PUT' })),
    prefix: await both((cache) => cache.invalidate('/items/8/*')),
    tag: await both((cache) => cache.invalidate({ tag: 'item-9' })),
  }
}

/** Times invalidation beside an earlier release of core, which is served at this URL. */
export async function againstFirstRelease(url: string): Promise<Record<string, Times>> {
  const { createFetchCache } = await import(/* @vite-ignore */ url)
  const results: Record<string, Times> = {}
  for (const [where, memoryBytes] of [
    ['in memory and storage', 1e8],
    ['in storage only', 0],
  ] as const) {
    const limits = { memoryBytes }
    const then = offlineCache({ name: `then ${where}`, limits }, createFetchCache)
    const now = offlineCache({ name: `now ${where}`, limits })
    await fill(then, 1000)
    await fill(now, 1000)
    let id = 0
    const invalidate = (cache: FetchCache) => (): unknown =>
      cache.invalidate(`/items/${id++ % 1000}/*`)
    results[where] = await race(
      { 'release a16c33d': invalidate(then), today: invalidate(now) },
      { turnMs: 150 },
    )
  }
  return results
}

/** In a page that has just loaded: the time to the first record, with this many stored. */
export async function firstHit(count: number): Promise<number> {
  const start = performance.now()
  await readFrom('store', cacheOf(count), '/items/50/detail')
  return performance.now() - start
}

export async function firstRestore(): Promise<number> {
  const start = performance.now()
  const queryClient = new QueryClient()
  await persistQueryClientRestore({ queryClient, persister })
  if (!queryClient.getQueryData(['item', 50])) throw new Error('The persister restored nothing')
  return performance.now() - start
}

/** How `clear()` grows with the number of entries. */
export async function clearing(): Promise<Times> {
  const times: Times = {}
  for (const count of [100_000, 10_000]) {
    const cache = offlineCache({ store: null, limits: { memoryBytes: 1e9, entries: count } })
    await fill(cache, count)
    const start = performance.now()
    await cache.clear()
    times[`${count.toLocaleString('en')} entries`] = [performance.now() - start]
  }
  return times
}
