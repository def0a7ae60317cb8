export { cachedFetch, getDefaultCache, setDefaultCache } from './default-cache.js'
export { createFetchCache } from './fetch-cache.js'
export { cacheInfo } from './request/response.js'

export type { Snapshot } from './storage/snapshot.js'
export type { Store } from './storage/store.js'
export type {
  CacheErrorEvent,
  CacheEvent,
  ControlEvent,
  EvictEvent,
  InvalidateEvent,
  RequestEvent,
  ScopeEvent,
  SkipEvent,
  StoreEvent,
} from './types/events.js'
export type { CacheState, FetchCache } from './types/fetch-cache.js'
export type { CacheInfo, EntrySummary, Outcome, Reason, Stats } from './types/info.js'
export type {
  Caching,
  FetchCacheOptions,
  Init,
  Limits,
  Mode,
  Priority,
  Rule,
  Strategy,
} from './types/options.js'
export type { Pattern, Target } from './types/pattern.js'
