import axios from 'axios'
import {
  buildMemoryStorage,
  buildStorage,
  setupCache,
  type AxiosStorage,
} from 'axios-cache-interceptor'
import { Dexie } from 'dexie'
import { del, get, set } from 'idb-keyval'
import { createFetchCache } from '../../packages/fetch-cache/src/index.js'
import { readFrom } from './data.js'
import { race, type Contestants, type Times } from './race.js'

const decoder = new TextDecoder()

async function axiosOn(
  storage: AxiosStorage,
  urls: string[],
): Promise<(url: string) => Promise<unknown>> {
  const client = setupCache(axios.create(), { storage })
  for (const url of urls) await client.get(url)
  return async (url) => {
    const { cached, data } = await client.get(url)
    if (!cached) throw new Error(`axios-cache-interceptor missed ${url}`)
    return data
  }
}

export async function memoryHit(kilobytes: number): Promise<Times> {
  const url = `/data/${kilobytes}`
  const original = await fetch(url)
  const headers = [...original.headers]
  const bytes = new Uint8Array(await original.arrayBuffer())
  const cache = createFetchCache({ name: 'memory' })
  await cache.prefetch(url)
  await cache.flush()
  const viaAxios = await axiosOn(buildMemoryStorage(), [url])
  return race({
    'fetch-cache': () => readFrom('memory', cache, url),
    'build a Response, parse the bytes': () => [
      new Response(bytes, { headers }),
      JSON.parse(decoder.decode(bytes)),
    ],
    'decode and parse': () => JSON.parse(decoder.decode(bytes)),
    'new Response(bytes).json()': () => new Response(bytes, { headers }).json(),
    'axios-cache-interceptor': () => viaAxios(url),
    "the browser's HTTP cache": async () => (await fetch(url)).json(),
  })
}

/** Reads from disk, `atOnce` different URLs at a time. */
export async function storageHit(atOnce: number): Promise<Times> {
  const urls = Array.from({ length: 100 }, (_, index) => `/data/2?n=${index}`)
  const cache = createFetchCache({ name: 'storage', limits: { memoryBytes: 0 } })
  const native = await caches.open('bench')
  const db = new Dexie('bare')
  db.version(1).stores({ rows: 'url' })
  const rows = db.table<{ url: string; body: Uint8Array }>('rows')
  await native.addAll(urls)
  for (const url of urls) {
    await rows.put({ url, body: new Uint8Array(await (await cache.fetch(url)).arrayBuffer()) })
  }
  await cache.flush()
  const viaAxios = await axiosOn(
    buildStorage({
      find: (key) => get(key),
      set: (key, value) => set(key, value),
      remove: (key) => del(key),
    }),
    urls,
  )

  let next = 0
  const some = (read: (url: string) => Promise<unknown>) => (): Promise<unknown> =>
    atOnce === 1
      ? read(urls[next++ % urls.length] ?? '')
      : Promise.all(urls.slice(0, atOnce).map(read))
  return race(
    {
      'fetch-cache': some((url) => readFrom('store', cache, url)),
      'Dexie get and parse': some(async (url) =>
        JSON.parse(decoder.decode((await rows.get(url))?.body)),
      ),
      'axios-cache-interceptor on IndexedDB': some(viaAxios),
      'the Cache API': some(async (url) => (await native.match(url))?.json()),
    },
    { turnMs: 200 },
  )
}

async function missContestants(name: string): Promise<[Contestants, flush: () => Promise<void>]> {
  const cache = createFetchCache({ name })
  let next = 0
  const contestants = {
    'fetch-cache': () => readFrom('network', cache, `/data/2?${name}=${next++}`),
    'plain fetch': async () => (await fetch(`/data/2?${name}=${next++}`)).json(),
  }
  return [contestants, cache.flush]
}

/** What a caller waits for. Each miss's write is finished before the next is timed. */
export async function miss(): Promise<Times> {
  const [contestants, flush] = await missContestants('miss')
  return race(contestants, { turnMs: 200, between: flush })
}

/** What a miss costs in all: the writes run beside the next requests, and are timed too. */
export async function missesWithWrites(): Promise<Times> {
  const [contestants, flush] = await missContestants('writes')
  return race(contestants, { turnMs: 400, endOfTurn: flush })
}
