/**
 * Every use of TanStack Query's internals, each with its reason.
 *
 * `Query` and `Mutation` are exported classes, but their methods are not documented, so a release
 * may change them. The tests run against the oldest and the newest version in the peer range.
 */
import { notifyManager } from '@tanstack/react-query'
import type {
  Mutation,
  MutationOptions,
  Query,
  QueryClient,
  QueryFilters,
  QueryKey,
  QueryObserverOptions,
  QueryOptions,
  QueryState,
} from '@tanstack/react-query'

/** A query's options are those of its last observer, so they hold more than their type says. */
export type ObserverOptions = Partial<QueryObserverOptions>
/** Tells a fetch of the next or the previous page from a fetch of the whole query. */
export type PageRequest = NonNullable<QueryState['fetchMeta']>

/** What TanStack is about to do with a query. Each function takes the place of TanStack's own. */
export interface QueryInterceptor {
  /** Returns the options that fetches use. */
  options(options: ObserverOptions): ObserverOptions
  /** `explicit` is `refetch()` or the like, as opposed to a mount, focus or a loader. */
  fetch(start: () => Promise<unknown>, explicit: boolean): Promise<unknown>
  /** A fetch has ended with this data, or with `manual`, the app has set it. */
  data(data: unknown, options?: { manual?: boolean; updatedAt?: number }): void
  /** `hydrate`, a reset or `initialData` brings a state with other data. */
  state(state: Partial<QueryState>): void
  mount(observer: object): void
  unmount(): void
}

/** The ways to change a query. They do not pass through its interceptor. */
export interface QueryControl {
  /** Ends a fetch with this data. With `manual`, a fetch goes on. `extra` joins the state. */
  setData(data: unknown, options?: { manual?: boolean; updatedAt?: number }, extra?: object): void
  setState(state: Partial<QueryState>): void
  invalidate(): void
  /** Fetches, in place of any fetch in flight. Whoever awaits that one gets this one's result. */
  restart(page?: PageRequest): Promise<unknown>
  /** Cancels the fetch, and goes back to the state before it. */
  cancel(): void
  /** Takes everything away, so that neither a reset nor `initialData` can bring it back. */
  wipe(): void
  /** Makes observers drop their placeholder, which may be an earlier query's data. */
  dropPlaceholders(): void
}

const BLANK = {
  data: undefined,
  dataUpdateCount: 0,
  dataUpdatedAt: 0,
  error: null,
  errorUpdateCount: 0,
  errorUpdatedAt: 0,
  fetchFailureCount: 0,
  fetchFailureReason: null,
  fetchMeta: null,
  fetchStatus: 'idle',
  isInvalidated: false,
  status: 'pending',
  fetchCache: undefined,
} as QueryState

/**
 * Replaces the methods by which one query changes. TanStack's events come only after a change, when
 * observers have already seen it. Optimistic layers must be in the data before that.
 */
export function interceptQuery(query: Query, interceptor: QueryInterceptor): QueryControl {
  const original = Object.getPrototypeOf(query) as Query
  const setState = (state: Partial<QueryState>): void => original.setState.call(query, state)
  const cancelSilently = (): void => void query.cancel({ silent: true })
  let wiped = false
  let cancelling = false

  // Only here are `retry` and `retryDelay` seen with the client's defaults applied.
  query.setOptions = (options) => {
    // Whenever a query has no data, TanStack gives it its `initialData` again.
    original.setOptions.call(query, wiped ? { ...options, initialData: undefined } : options)
    query.options = interceptor.options(query.options) as QueryOptions
  }
  // `queryFn` cannot tell who called it. Only `refetch()` and its relatives pass `cancelRefetch`.
  query.fetch = (options, how) =>
    interceptor.fetch(() => original.fetch.call(query, options, how), !!how?.cancelRefetch)
  query.setData = (data, options) => {
    interceptor.data(data, options)
    return query.state.data
  }
  query.setState = (state) => {
    // A cancelled fetch restores the whole state from before it, with the layers of that moment.
    if (cancelling && query.state.data !== undefined) {
      setState({ fetchStatus: 'idle', fetchFailureCount: 0, fetchFailureReason: null })
    } else if ('data' in state && !cancelling) interceptor.state(state)
    else setState(state)
  }
  query.cancel = (options) => {
    cancelling = true
    const cancelled = original.cancel.call(query, options)
    cancelling = false
    return cancelled
  }
  // A reset goes back to the state that the query was created with.
  query.reset = () => {
    original.reset.call(query)
    if (wiped) query.setState(BLANK)
  }
  // A query made by `useQuery(cachedQueryOptions(…))` may never show us its client and its events.
  query.addObserver = (observer) => {
    original.addObserver.call(query, observer)
    interceptor.mount(observer)
  }
  query.removeObserver = (observer) => {
    original.removeObserver.call(query, observer)
    interceptor.unmount()
  }

  return {
    setData(data, options, extra) {
      // Assigned without a notification, so that observers never see one without the other.
      query.state = { ...query.state, ...extra }
      original.setData.call(query, data, options as { manual: boolean })
    },
    setState,
    invalidate: () => query.invalidate(),
    restart(meta) {
      cancelSilently()
      // A failure is the query's `error`.
      return original.fetch.call(query, undefined, { meta }).catch(() => {})
    },
    cancel: () => void query.cancel({ revert: true }),
    wipe() {
      wiped = true
      cancelSilently()
      setState(BLANK)
    },
    dropPlaceholders() {
      // An observer keeps its placeholder for as long as the query stays pending.
      if (!query.observers.some((observer) => observer.getCurrentResult().isPlaceholderData)) return
      setState({ status: 'error' })
      setState(BLANK)
    },
  }
}

/**
 * Options that call `bind` before a first fetch, even if the app has replaced our `staleTime`. That
 * fetch has read the query's options by then, so it gets the intercepted ones here.
 */
export function beforeFetch(bind: (query: Query) => void): Pick<QueryOptions, 'behavior'> {
  return {
    behavior: {
      onFetch(context, query) {
        bind(query)
        context.options = query.options
      },
    },
  }
}

/** Passes a query's options through its interceptor, as for a query that had them before. */
export function reapplyOptions(query: Query): void {
  query.setOptions(query.options)
}

export function optionsOf(query: Query): ObserverOptions {
  return query.options
}

/**
 * The promise of the current fetch, with all its pages and retries. It rejects when the fetch is
 * cancelled. TanStack's `signal` would tell that too, but reading it makes every unmount cancel.
 */
export function fetchOf(query: Query): Promise<unknown> | undefined {
  return query.promise
}

/** Present if the current fetch is for one more page. */
export function pageRequestOf({ state }: Query): PageRequest | undefined {
  return state.fetchMeta?.fetchMore ? state.fetchMeta : undefined
}

export function findQuery(client: QueryClient, queryKey: QueryKey): Query | undefined {
  return client.getQueryCache().get(client.defaultQueryOptions({ queryKey }).queryHash)
}

/** Creates a query before its hook does, so that the first render can have data. */
export function buildQuery(client: QueryClient, options: QueryObserverOptions): Query {
  return client.getQueryCache().build(client, client.defaultQueryOptions(options))
}

/** Runs after TanStack has told React of the changes so far, and in the same task. */
export function afterNotifying(callback: () => void): void {
  notifyManager.schedule(callback)
}

/** Stands for the observer behind a result. Reading the field itself would count as using it. */
export function observerKeyOf(result: object): unknown {
  return Object.getOwnPropertyDescriptor(result, 'refetch')?.value
}

/** Runs `change`, and gives the keys of the observers whose data, after `select`, it changed. */
export function observersChangedBy(query: Query, change: () => void): Set<unknown> {
  const before = new Map(
    query.observers.map((observer) => [observer, observer.getCurrentResult().data]),
  )
  change()
  const changed = query.observers.filter(
    (observer) => observer.getCurrentResult().data !== before.get(observer),
  )
  return new Set(changed.map((observer) => observer.refetch))
}

/**
 * Calls `listener` before the app invalidates queries or drops their data. TanStack's events do not
 * tell `removeQueries` from garbage collection, and say nothing of queries that do not exist yet.
 */
export function onDiscard(
  client: QueryClient,
  listener: (filters: QueryFilters | undefined, dropsData: boolean) => void,
): void {
  for (const name of ['invalidateQueries', 'resetQueries', 'removeQueries', 'clear'] as const) {
    const original: (filters?: QueryFilters, options?: object) => unknown = client[name]
    client[name] = (filters?: QueryFilters, options?: object): never => {
      // `clear` takes no filters, but as an event handler it gets an argument.
      listener(name === 'clear' ? undefined : filters, name !== 'invalidateQueries')
      return original.call(client, filters, options) as never
    }
  }
}

/**
 * Makes `getQueryData` and the updater of `setQueryData` see the data beneath the optimistic layers.
 * What the app sets goes beneath them too, so data that already held a layer would get it twice.
 */
export function readBeneathLayers(client: QueryClient, dataOf: (query: Query) => unknown): void {
  const { setQueryData } = client
  const read = (queryKey: QueryKey): never => {
    const query = findQuery(client, queryKey)
    return (query && dataOf(query)) as never
  }
  client.getQueryData = read
  client.getQueriesData = (filters) =>
    client
      .getQueryCache()
      .findAll(filters)
      .map((query) => [query.queryKey, dataOf(query) as never])
  client.setQueryData = (queryKey, updater, options) => {
    const data: unknown =
      typeof updater === 'function'
        ? (updater as (old: unknown) => unknown)(read(queryKey))
        : updater
    return setQueryData.call(client, queryKey, () => data as never, options) as never
  }
}

/** One call of `mutate`, as the code that started it wants it run. */
export interface MutationInterceptor {
  options(
    options: MutationOptions<unknown, Error, unknown>,
  ): MutationOptions<unknown, Error, unknown>
  /** Takes the promise of the whole mutation, callbacks included, and returns `mutateAsync`'s. */
  result(settled: Promise<unknown>): Promise<unknown>
}

/**
 * Lets `start` take part in each call of `mutate`, in the same tick. `onMutate` runs later in some
 * versions, when the user may have changed, and `mutationFn` cannot tell one call from another.
 */
export function interceptMutations(
  client: QueryClient,
  start: (mutation: Mutation, variables: unknown) => MutationInterceptor | undefined,
): void {
  client.getMutationCache().subscribe(({ type, mutation }) => {
    if (type !== 'added') return
    const { execute, setOptions } = mutation
    mutation.execute = (variables) => {
      const interceptor = start(mutation, variables)
      if (!interceptor) return execute.call(mutation, variables)
      // Each render gives a pending mutation the hook's options again.
      mutation.setOptions = (options) => setOptions.call(mutation, interceptor.options(options))
      mutation.setOptions(mutation.options)
      return interceptor.result(execute.call(mutation, variables))
    }
  })
}
