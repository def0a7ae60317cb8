// A page that does nothing but read one stored response through the cache.
import { cacheInfo, createFetchCache } from '../../../packages/fetch-cache/src/index.js'

const cache = createFetchCache({ name: 'start', scope: 'user' })

async function read(): Promise<number> {
  const response = await cache.fetch('/data/2')
  await response.json()
  // The clock starts with the navigation.
  return cacheInfo(response)?.source === 'store' ? performance.now() : NaN
}

Object.assign(globalThis, { answered: read(), finish: cache.flush })
