'use client'
import { useMutation } from '@tanstack/react-query'
import type { DefaultError, UseMutationResult } from '@tanstack/react-query'
import { mutationOptions } from '../mutation/options.js'
import type { CachedMutationOptions, Definition } from '../mutation/types.js'
import { useCache, useClient } from './provider.js'

/**
 * TanStack's `useMutation` for a request, through the cache. Its data is the parsed body, and an
 * answer that is not 2xx is an `HttpError`. What `optimistic` changes shows at once, and stays until
 * the write fails or a later read from the server shows.
 */
export function useCachedMutation<Data = unknown, Variables = void, Context = unknown>(
  options: CachedMutationOptions<Data, Variables, Context>,
): UseMutationResult<Data, DefaultError, Variables, Context>
export function useCachedMutation(options: Definition): UseMutationResult {
  const cache = useCache(options.cache)
  const client = useClient(cache)
  return useMutation(mutationOptions(client, cache, options), client)
}
