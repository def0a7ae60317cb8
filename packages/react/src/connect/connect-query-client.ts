import { getDefaultCache } from '@fetch-cache/core'
import type { FetchCache } from '@fetch-cache/core'
import type { Query, QueryClient, QueryPersister } from '@tanstack/react-query'
import { LONGEST_TIMER_MS } from '../request/retry.js'
import { openConnection } from './connection.js'

export interface ConnectOptions {
  /**
   * The cache that the app's requests go through.
   * @default getDefaultCache()
   */
  cache?: FetchCache
  /**
   * Whether a query that first loads shows its stored copies at once, while the server confirms them.
   * @default true
   */
  restore?: boolean | ((query: Query) => boolean)
}

const undos = new WeakMap<QueryClient, () => void>()

function check(isRight: unknown, name: string, accepted: string): void {
  if (!isRight) throw new TypeError(`fetch-cache: ${name} must be ${accepted}`)
}

/**
 * Links an app's own queries to the requests that they make through the cache. They then start
 * from stored copies, work offline, follow writes in every tab, and lose their data with their user.
 * On a server it does nothing.
 *
 * @returns the undo
 * @example
 * cache.install()
 * connectQueryClient(queryClient)
 */
export function connectQueryClient(
  queryClient: QueryClient,
  options: ConnectOptions = {},
): () => void {
  check(queryClient?.getQueryCache, 'queryClient', 'a QueryClient')
  check(Object(options) === options, 'options', 'an object')
  const { cache = getDefaultCache(), restore = true, ...others } = options
  check(cache?.state, 'options.cache', 'a FetchCache')
  check(/boolean|function/.test(typeof restore), 'options.restore', 'a boolean or a function')
  for (const name in others) check(false, `options.${name}`, 'cache or restore')
  // There, one user's requests would be taken for another's.
  if (cache.state().shared) return () => {}

  // A hot reload connects the same client again.
  undos.get(queryClient)?.()
  let own = queryClient.getDefaultOptions().queries?.persister

  const persister: QueryPersister = (queryFn, context, query) => {
    const linked = connection.find(query)
    const run: typeof queryFn = linked
      ? (given) => linked.run(() => queryFn(given), context, !own)
      : queryFn
    // After a change of user, the app's own persister would bring back the last one's data.
    return own && !linked?.isSwitchingUser() ? own(run, context, query) : run(context)
  }

  function staleTime(query: Query): number {
    const freshForMs = connection.find(query)?.tracker().freshForMs() ?? 0
    const ageMs = freshForMs && Date.now() - query.state.dataUpdatedAt
    return Math.min(ageMs + freshForMs, LONGEST_TIMER_MS)
  }

  /** @returns the undo */
  function addDefaults(): () => void {
    const before = queryClient.getDefaultOptions()
    const queries = {
      ...before.queries,
      persister,
      staleTime: before.queries?.staleTime ?? staleTime,
    }
    const added = { ...before, queries }
    queryClient.setDefaultOptions(added)
    return () => {
      const now = queryClient.getDefaultOptions()
      const left = { ...now.queries }
      if (left.persister === persister) left.persister = own
      if (left.staleTime === staleTime) delete left.staleTime
      queryClient.setDefaultOptions(now === added ? before : { ...now, queries: left })
    }
  }

  /** The app's own `setDefaultOptions` replaces all defaults, ours too. */
  function keepDefaults(): void {
    if (queryClient.getDefaultOptions().queries?.persister) return
    own = undefined
    removeDefaults = addDefaults()
  }

  function undo(): void {
    if (undos.get(queryClient) !== undo) return
    undos.delete(queryClient)
    connection.close()
    removeDefaults()
  }

  const connection = openConnection(
    cache,
    { client: queryClient, persister, restore },
    keepDefaults,
  )
  let removeDefaults = addDefaults()
  undos.set(queryClient, undo)
  return undo
}
