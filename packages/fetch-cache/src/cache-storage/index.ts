export { createCacheStorage } from './cache-storage.js'
export type { CacheStorageOptions, FetchCacheStorage } from './cache-storage.js'
