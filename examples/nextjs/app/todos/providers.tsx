'use client'
import { createFetchCache, type FetchCache } from '@fetch-cache/core'
import { FetchCacheDevtools } from '@fetch-cache/devtools'
import { FetchCacheProvider } from '@fetch-cache/react'
import type { ReactNode } from 'react'

let browserCache: FetchCache | undefined

/** This component also renders on the server, where it takes the default cache. */
function cacheFor(user: string) {
  if (typeof window === 'undefined') return undefined
  return (browserCache ??= createFetchCache({ scope: user }))
}

export function Providers({ user, children }: { user: string; children: ReactNode }) {
  return (
    <FetchCacheProvider cache={cacheFor(user)}>
      {children}
      <FetchCacheDevtools />
    </FetchCacheProvider>
  )
}
