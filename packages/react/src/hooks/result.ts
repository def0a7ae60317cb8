import type { CacheInfo } from '@fetch-cache/core'
import type { Query, QueryObserverResult } from '@tanstack/react-query'
import { readingsOf } from '../query/reading.js'
import type { WithCacheInfo } from '../query/types.js'
import type { Setup } from './use-query-setup.js'

const ANSWER_FIELDS: (keyof QueryObserverResult)[] = [
  'data',
  'dataUpdatedAt',
  'errorUpdateCount',
  'fetchStatus',
]

/** Adds `cacheInfo` to a result. Spreading would read every field, and re-render for each. */
export function withCacheInfo<Result extends object>(
  result: Result,
  setup: Setup,
  overrides: Partial<Result> = {},
): Result & WithCacheInfo {
  const info = setup.hydrating ? undefined : lastInfo(setup.query())
  return new Proxy(result, {
    get(target, key) {
      if (key !== 'cacheInfo') return Reflect.get(key in overrides ? overrides : target, key)
      // Reading these makes TanStack re-render whenever there may be a new answer.
      for (const field of ANSWER_FIELDS) Reflect.get(target, field)
      return info
    },
    has: (target, key) => key === 'cacheInfo' || key in target,
    ownKeys: (target) => [...Reflect.ownKeys(target), 'cacheInfo'],
    getOwnPropertyDescriptor: (target, key) =>
      key === 'cacheInfo'
        ? { value: info, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
  }) as Result & WithCacheInfo
}

function lastInfo(query: Query | undefined): CacheInfo | undefined {
  if (query?.state.status === 'pending') return undefined
  return [...(readingsOf(query)?.values() ?? [])].pop()?.info
}
