'use client'
import { getDefaultCache } from '@fetch-cache/core'
import type { FetchCache } from '@fetch-cache/core'
import { QueryClient, QueryClientContext, QueryClientProvider } from '@tanstack/react-query'
import { createContext, createElement, useContext, useState } from 'react'
import type { Context, ReactElement, ReactNode } from 'react'
import { onServer } from '../request/environment.js'
import { connectClient } from '../query/connect.js'

const browserClients = new WeakMap<FetchCache, QueryClient>()

/** One for the page, so that the devtools panel and other copies of this package find the cache. */
function cacheContext(): Context<FetchCache | undefined> {
  const shared = globalThis as Record<symbol, Context<FetchCache | undefined> | undefined>
  return (shared[Symbol.for('fetch-cache.react.context')] ??= createContext<FetchCache | undefined>(
    undefined,
  ))
}

export interface FetchCacheProviderProps {
  /** @default the enclosing provider's cache, or else the default cache */
  cache?: FetchCache
  children?: ReactNode
}

/** Gives the hooks below it a cache, and TanStack's hooks a `QueryClient` if there is none above. */
export function FetchCacheProvider({ cache, children }: FetchCacheProviderProps): ReactElement {
  const value = useCache(cache)
  const client = useClient(value)
  const inner = createElement(cacheContext().Provider, { value }, children)
  return createElement(QueryClientProvider, { client }, inner)
}

/** The provider's cache, or else the default cache. */
export function useFetchCache(): FetchCache {
  return useCache(undefined)
}

export function useCache(chosen: FetchCache | undefined): FetchCache {
  const provided = useContext(cacheContext())
  return chosen ?? provided ?? getDefaultCache()
}

/** The app's `QueryClient`, or else ours. TanStack's hooks keep their first one, so this does too. */
export function useClient(cache: FetchCache): QueryClient {
  const provided = useContext(QueryClientContext)
  const [own] = useState(() => provided ?? ownClient(cache))
  const client = provided ?? own
  connectClient(client, cache)
  return client
}

function ownClient(cache: FetchCache): QueryClient {
  // A client that outlived the page would show one user's data to the next.
  if (onServer()) return new QueryClient()
  const known = browserClients.get(cache)
  if (known) return known
  const client = new QueryClient()
  browserClients.set(cache, client)
  // It listens for good. If it stopped with the last hook, TanStack could miss the `online` event
  // and keep every mutation paused.
  client.mount()
  return client
}
