import type { FetchCache } from '@fetch-cache/core'
import { createContext, useContext, type Context } from 'react'

// The hooks keep their context under this key, so that neither package has to import the other.
const KEY = Symbol.for('fetch-cache.react.context')

type Shared = { [KEY]?: Context<FetchCache | undefined> }

function sharedContext(): Context<FetchCache | undefined> {
  return ((globalThis as Shared)[KEY] ??= createContext<FetchCache | undefined>(undefined))
}

/** The cache of the nearest `FetchCacheProvider`, if there is one. */
export function useProvidedCache(): FetchCache | undefined {
  return useContext(sharedContext())
}
