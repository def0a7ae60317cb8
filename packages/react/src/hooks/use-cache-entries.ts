'use client'
import type { EntrySummary, Pattern } from '@fetch-cache/core'
import { replaceEqualDeep } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { useFetchCache } from './provider.js'

/** Listing reads storage, so a burst of events is answered once. */
const PAUSE_MS = 50

/**
 * The cache's entries, kept up to date. The list is empty until storage has answered. The pattern
 * may be written inline.
 */
export function useCacheEntries(pattern?: Pattern): EntrySummary[] {
  const cache = useFetchCache()
  const [entries, setEntries] = useState<EntrySummary[]>([])

  useEffect(() => {
    let turn = 0
    let shown = 0
    let timer: ReturnType<typeof setTimeout> | undefined
    // An equal list must not render, since an inline pattern would then list again.
    const show = (next: EntrySummary[]): void => setEntries((last) => replaceEqualDeep(last, next))
    const list = async (): Promise<void> => {
      const mine = ++turn
      timer = undefined
      try {
        const next = await cache.entries(pattern)
        if (mine <= shown) return
        shown = mine
        show(next)
      } catch (error) {
        // Thrown from an update, a bad pattern reaches the error boundary.
        setEntries(() => {
          throw error
        })
      }
    }
    void list()
    const unsubscribe = cache.subscribe((event) => {
      if (event.type === 'scope' || (event.type === 'evict' && event.cause === 'clear')) {
        shown = turn
        show([])
      }
      timer ??= setTimeout(list, PAUSE_MS)
    })
    return () => {
      shown = Infinity
      clearTimeout(timer)
      unsubscribe()
    }
  }, [cache, pattern])

  return entries
}
