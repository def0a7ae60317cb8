import type { FetchCache } from '@fetch-cache/core'
import type { Mutation, QueryClient } from '@tanstack/react-query'
import { isFetching } from './binding.js'
import type { Followed } from './binding.js'
import { eraOf, forget, outdate } from './outdating.js'

/**
 * Keeps optimistic updates and their rollbacks from leaving old data, or the last user's. It returns
 * what to call when the app has set a query's data by hand.
 */
export function guardMutations(
  client: QueryClient,
  cache: FetchCache,
  followers: () => Followed[],
): (followed: Followed) => void {
  // With the era that each began in. The client's own list is emptied by `client.clear()`.
  const running = new Map<Mutation, number>()
  const settle = (mutation: Mutation, failedSince = Infinity): void => {
    if (!running.delete(mutation)) return
    for (const followed of followers()) if (isLeftOld(followed, failedSince)) outdate(followed)
  }
  const track = (mutation: Mutation): void => {
    const { status, submittedAt } = mutation.state
    if (status === 'pending') running.set(mutation, running.get(mutation) ?? eraOf(cache))
    // The rollback may be yet to come, in a `catch` around `mutateAsync`.
    else if (status === 'error') setTimeout(() => settle(mutation, submittedAt))
    else settle(mutation)
  }
  client.getMutationCache().getAll().forEach(track)
  client.getMutationCache().subscribe((event) => event.type === 'updated' && track(event.mutation))

  return (followed) => {
    // Nothing tells who set the data, and React must not hear of it if the last user's mutation did.
    if (![...running].some(([{ state }, era]) => era !== eraOf(cache) && !state.isPaused)) return
    if (followed.fetched === undefined) return forget([followed])
    followed.query.setState({ data: followed.fetched })
    outdate(followed)
  }
}

/** `cancelQueries` ended a write's refetch, or a rollback restored what may be older than a write. */
function isLeftOld(followed: Followed, failedSince: number): boolean {
  const { data, dataUpdatedAt } = followed.query.state
  if (data === undefined || isFetching(followed)) return false
  return !!followed.outdated || (data !== followed.fetched && dataUpdatedAt >= failedSince)
}
