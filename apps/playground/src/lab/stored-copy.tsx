import type { EntrySummary } from '@fetch-cache/core'
import { useCacheEntries, useCacheInvalidate, useFetchCache } from '@fetch-cache/react'
import { useEffect, useState, type ReactElement } from 'react'
import { Button } from '../controls/button.js'

function useNow(): number {
  const [now, setNow] = useState(Date.now)
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250)
    return () => clearInterval(timer)
  }, [])
  return now
}

function describe(entry: EntrySummary | undefined, now: number): string {
  if (!entry) return 'No copy is stored.'
  if (entry.invalidated) return 'The copy is invalidated.'
  const freshForMs = entry.expiresAt - Math.max(now, entry.storedAt)
  if (freshForMs <= 0) return 'The copy is stale.'
  return `The copy is fresh for ${Math.ceil(freshForMs / 1000)} s.`
}

/** What the cache holds for a URL now. */
export function StoredCopy({ url }: { url: string }): ReactElement {
  const { evict } = useFetchCache()
  const invalidate = useCacheInvalidate()
  const [entry] = useCacheEntries(url)
  const now = useNow()
  return (
    <div className="response">
      <p>
        <code>{url}</code> <span className="why">{describe(entry, now)}</span>
      </p>
      <Button disabled={!entry} onClick={() => void invalidate(url)}>
        Invalidate
      </Button>
      <Button disabled={!entry} onClick={() => void evict(url)}>
        Evict
      </Button>
    </div>
  )
}
