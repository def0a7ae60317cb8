'use client'
import type { Query, QueryClient } from '@tanstack/react-query'
import { useEffect, useState, useSyncExternalStore } from 'react'
import { follow } from '../query/connect.js'
import { describeQuery } from '../query/options.js'
import type { Options } from '../query/options.js'
import { eraOf } from '../query/outdating.js'
import { seed } from '../query/seeding.js'
import type { Source } from '../request/source.js'
import type { CachedQueryOptions } from '../query/types.js'
import { useCache, useClient } from './provider.js'

export interface Setup {
  client: QueryClient
  options: Options
  source: Source
  /** This render is a server's, or must equal one. */
  hydrating: boolean
  queryHash: string
  query: () => Query | undefined
}

/** What the three query hooks do before they call TanStack's. */
export function useQuerySetup(url: unknown, given: CachedQueryOptions, paged: boolean): Setup {
  const cache = useCache(given.cache)
  const client = useClient(cache)
  const hydrating = useHydrating()
  // Without a provider nothing else makes the client listen for focus and reconnection.
  useEffect(() => {
    client.mount()
    return () => client.unmount()
  }, [client])

  const [options, source] = describeQuery(url, { ...given, cache }, paged)
  // A component that outlives a user may still hold that user's data, and give it to a new query.
  const [era] = useState(eraOf(cache))
  if (era !== eraOf(cache)) delete options.initialData
  const { queryKey } = options
  const defaults = { ...client.getDefaultOptions().queries, ...client.getQueryDefaults(queryKey) }
  options.refetchOnReconnect = given.refetchOnReconnect ?? defaults.refetchOnReconnect ?? true

  const { queryHash } = client.defaultQueryOptions(options)
  const query = (): Query | undefined => client.getQueryCache().get(queryHash)
  const existing = query() ?? (hydrating ? undefined : seed(client, options, source))
  if (existing) follow(existing, source)
  return { client, options, source, hydrating, queryHash, query }
}

const subscribeToNothing = () => (): void => {}
const nothing = (): null => null

/**
 * React asks for the server's snapshot only on a server and while hydrating. The two snapshots are
 * equal, since a second render would make it throw away Suspense content that has yet to hydrate.
 */
function useHydrating(): boolean {
  const [serverSnapshot, wasAsked] = createProbe()
  useSyncExternalStore(subscribeToNothing, nothing, serverSnapshot)
  return wasAsked()
}

function createProbe(): [snapshot: () => null, wasAsked: () => boolean] {
  let asked = false
  const snapshot = (): null => {
    asked = true
    return null
  }
  return [snapshot, () => asked]
}
