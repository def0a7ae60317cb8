import type { Init, Pattern } from '@fetch-cache/core'
import type { DefaultError, UseMutationOptions } from '@tanstack/react-query'
import type { RequestOptions } from '../request/source.js'

/** One write: its URL, `fetch`'s options and `caching`. */
export interface MutationRequest extends Init {
  url: string | URL
  /** @default 'POST' */
  method?: string
  /** Sent as the body, with `Content-Type: application/json` unless `headers` name another. */
  json?: unknown
}

/**
 * Lays `change` over every query that `pattern` selects: each filter, each page of an infinite
 * query, and queries that mount later. `change` gets the data and the URL of one response. It may
 * run many times, so it must return new data and leave its argument as it is.
 */
export type OptimisticUpdate = <T = unknown>(
  pattern: Pattern,
  change: (data: T, url: URL) => T,
) => void

export interface CachedMutationOptions<Data = unknown, Variables = void, Context = unknown>
  extends
    Pick<RequestOptions<Data>, 'parse' | 'cache' | 'fetch'>,
    Omit<UseMutationOptions<Data, DefaultError, Variables, Context>, 'mutationFn'> {
  /** The request for one call of `mutate`. */
  request: (variables: Variables) => MutationRequest
  /** Says how the write will change queries' data, so that they can show it at once. */
  optimistic?: (variables: Variables, update: OptimisticUpdate) => void
}

/** A mutation's options, whatever its types. */
export type Definition = CachedMutationOptions<unknown, unknown>
