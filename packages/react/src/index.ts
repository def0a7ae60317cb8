export { FetchCacheProvider, useFetchCache } from './hooks/provider.js'
export { useCacheEntries } from './hooks/use-cache-entries.js'
export { useCacheInvalidate } from './hooks/use-cache-invalidate.js'
export { useCacheStats } from './hooks/use-cache-stats.js'
export { useCachedQuery, useSuspenseCachedQuery } from './hooks/use-cached-query.js'
export { useInfiniteCachedQuery } from './hooks/use-infinite-cached-query.js'
export { cachedQueryOptions } from './query/options.js'
export { HttpError } from './request/http-error.js'

export type { FetchCacheProviderProps } from './hooks/provider.js'
export type {
  CachedQueryOptions,
  CachedQueryResult,
  InfiniteCachedQueryOptions,
  InfiniteCachedQueryResult,
  RequestOptions,
  SuspenseCachedQueryOptions,
  SuspenseCachedQueryResult,
} from './query/types.js'
