'use client'
import type { FetchCache } from '@fetch-cache/core'
import { notifyManager } from '@tanstack/react-query'
import { useCallback } from 'react'
import { followersOf } from '../query/registry.js'
import { useFetchCache } from './provider.js'

/**
 * The cache's `invalidate`, except that it resolves only when the mounted queries that it matched
 * show their new data or their error.
 */
export function useCacheInvalidate(): FetchCache['invalidate'] {
  const cache = useFetchCache()
  return useCallback(
    async (pattern, options) => {
      const refetches = (): Promise<unknown>[] =>
        followersOf(cache).flatMap(({ refetch }) => refetch ?? [])
      const earlier = new Set(refetches())
      const count = await cache.invalidate(pattern, options)
      await Promise.all(refetches().filter((refetch) => !earlier.has(refetch)))
      // TanStack tells React later, and this is queued behind that.
      await new Promise<void>((resolve) => notifyManager.schedule(resolve))
      return count
    },
    [cache],
  )
}
