export { createCacheStorage } from './cache-storage/cache-storage.js'
export type { CacheStorageOptions, FetchCacheStorage } from './cache-storage/cache-storage.js'
