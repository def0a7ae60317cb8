'use client'
import type { Stats } from '@fetch-cache/core'
import { useSyncExternalStore } from 'react'
import { useFetchCache } from './provider.js'

/** A server's counts are all its users', and the browser could not hydrate them. */
const NONE: Stats = {
  requests: 0,
  hits: 0,
  stale: 0,
  revalidated: 0,
  misses: 0,
  bypassed: 0,
  collapsed: 0,
  failed: 0,
  failedMisses: 0,
  bytesSaved: 0,
  hitRate: 0,
}

/** The cache's counts, kept up to date. */
export function useCacheStats(): Stats {
  const cache = useFetchCache()
  return useSyncExternalStore(cache.subscribe, cache.stats, () => NONE)
}
