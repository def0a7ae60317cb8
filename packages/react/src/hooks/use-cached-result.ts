'use client'
import type { QueryObserverResult } from '@tanstack/react-query'
import { useState, useSyncExternalStore } from 'react'
import { bindingOf } from '../query/connect.js'
import type { WithCacheInfo } from '../query/types.js'
import { findQuery } from '../tanstack/internals.js'
import { subscribeToNothing } from './use-query-setup.js'
import type { Setup } from './use-query-setup.js'

/** Reading these makes TanStack re-render whenever there may be a new answer. */
const ANSWER_FIELDS: (keyof QueryObserverResult)[] = [
  'data',
  'dataUpdatedAt',
  'errorUpdateCount',
  'fetchStatus',
]

/**
 * Adds `cacheInfo` and `isOptimistic` to a result. Like TanStack's own fields, they re-render only a
 * component that reads them. Spreading the result would read every field.
 */
export function useCachedResult<Result extends object>(
  result: Result,
  { client, options, hydrating }: Setup,
): Result & WithCacheInfo {
  const binding = bindingOf(findQuery(client, options.queryKey))
  const hasInfo = binding && !hydrating && binding.query.state.status !== 'pending'
  const added: WithCacheInfo = {
    cacheInfo: hasInfo ? [...binding.readings.values()].pop()?.info : undefined,
    isOptimistic: !!binding?.isOptimistic,
  }
  const [used] = useState(() => new Set<PropertyKey>())
  const watched = (): boolean => used.has('isOptimistic') && !!binding?.isOptimistic
  useSyncExternalStore(binding?.subscribe ?? subscribeToNothing, watched, watched)

  return new Proxy(result, {
    get(target, key) {
      if (!Object.hasOwn(added, key)) return Reflect.get(target, key)
      used.add(key)
      if (key === 'cacheInfo') for (const field of ANSWER_FIELDS) Reflect.get(target, field)
      return Reflect.get(added, key)
    },
    has: (target, key) => key in added || key in target,
    ownKeys: (target) => [...Reflect.ownKeys(target), ...Object.keys(added)],
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(Object.hasOwn(added, key) ? added : target, key),
  }) as Result & WithCacheInfo
}
