import {
  cacheInfo,
  createFetchCache,
  type FetchCache,
  type FetchCacheOptions,
} from '../../packages/fetch-cache/src/index.js'

export const HEADERS = {
  'cache-control': 'max-age=86400',
  'content-type': 'application/json',
  etag: '"bench"',
}

/** A JSON list of records, of about this many kilobytes. */
export function jsonOf(kilobytes: number): string {
  const record = (id: number): object => ({
    id,
    title: `Record number ${id}`,
    done: id % 2 === 0,
    tags: ['one', 'two'],
    score: id / 7,
  })
  const count = Math.round((kilobytes * 1000) / JSON.stringify(record(100)).length)
  return JSON.stringify(Array.from({ length: count }, (_, id) => record(id)))
}

const SMALL = jsonOf(2)

/** A cache whose misses cost nothing, for cases that are about what is stored. */
export function offlineCache(options: FetchCacheOptions, create = createFetchCache): FetchCache {
  return create({
    ...options,
    fetch: async () => new Response(SMALL, { headers: HEADERS }),
  })
}

/** Reads a URL, and fails unless the body came from where the case says that it does. */
export async function readFrom(source: string, cache: FetchCache, url: string): Promise<unknown> {
  const response = await cache.fetch(url)
  const actual = cacheInfo(response)?.source
  if (actual !== source) throw new Error(`${url} came from ${actual}, not from ${source}`)
  return response.json()
}

/** Stores `/items/<n>/detail` for each n below the count, each with a tag of its own. */
export async function fill(cache: FetchCache, count: number): Promise<void> {
  for (let from = 0; from < count; from += 100) {
    const ids = Array.from({ length: 100 }, (_, index) => from + index)
    await Promise.all(
      ids.map((id) => cache.prefetch(`/items/${id}/detail`, { caching: { tags: [`item-${id}`] } })),
    )
    await cache.flush()
  }
}
