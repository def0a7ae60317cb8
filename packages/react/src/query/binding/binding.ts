import type { CacheEvent } from '@fetch-cache/core'
import { CancelledError, onlineManager, replaceEqualDeep } from '@tanstack/react-query'
import type { Query } from '@tanstack/react-query'
import { isTransient, LONGEST_TIMER_MS, retryOptions } from '../../request/retry.js'
import type { Source } from '../../request/source.js'
import {
  afterNotifying,
  fetchOf,
  interceptQuery,
  pageRequestOf,
  reapplyOptions,
} from '../../tanstack/internals.js'
import type { PageRequest, QueryControl } from '../../tanstack/internals.js'
import { mustAskServer, mustConfirmCopy } from './freshness.js'
import { countHits } from './hits.js'
import { checkHandedOver, isEarlierUsers, receiveState } from './hydration.js'
import { guessSubject, outdates } from './matching.js'
import type { Subject } from './matching.js'
import { freshFor, isCopy, isFallback, summarize } from './reading.js'
import type { Pages, Reading, Readings, State, Summary } from './reading.js'
import type { Registry } from './registry.js'
import { readUrl } from './run.js'
import type { Run } from './run.js'
import { showStored } from './stored.js'

/**
 * What becomes of a read in flight when its query is outdated.
 * - `finish`: it shows, and another follows. A stream of invalidations then cannot starve the query.
 * - `restart-once`: it starts over, unless it has already. This is for the user's own writes.
 * - `restart`: it starts over, because an optimistic layer would hold it back anyway.
 */
export type InFlight = 'finish' | 'restart-once' | 'restart'

/** `urgent` has the keys of the observers that must render now, without waiting for TanStack. */
type Listener = (urgent?: Set<unknown>) => void

/**
 * Ties one TanStack query to the cache, and owns all that we know of it. Every change of the
 * query's data passes through here, whether it comes from TanStack, the cache or a mutation.
 * Other modules read its fields, and change it only by its methods.
 */
export class QueryBinding {
  readonly query: Query
  source: Source
  registry: Registry
  /** The data beneath the optimistic layers. The query's state has it with the layers applied. */
  base: unknown
  readings: Readings = new Map()
  /** The cache has outdated the data. Unlike TanStack's flag, this outlasts `setQueryData`. */
  outdated = false
  /** The app has set the data by hand since it was last read. */
  edited = false
  isOptimistic = false
  /** When the app last invalidated or dropped it through its `QueryClient`. Older copies will not do. */
  discardedAt = 0
  /** Counts what has happened to the query, so that slow work can tell that it is too late. */
  version = 0
  /** Resolves when the read that follows the last invalidation has ended. */
  refetching: Promise<unknown> | undefined

  readonly #control: QueryControl
  readonly #listeners = new Set<Listener>()
  readonly #hits = countHits(this)
  #run: Run | undefined
  /** What is known of the run that is about to begin. */
  #nextRun: Partial<Run> = {}
  #lastRefetch: Promise<unknown> | undefined
  /** The last data that came from the cache. */
  #fetched: unknown
  /** A fetch of one more page that had to give way to a refetch, and follows it. */
  #postponedPage: PageRequest | undefined
  /** No request is sent until this has resolved. */
  #notBefore: Promise<unknown> | undefined

  constructor(query: Query, source: Source, registry: Registry) {
    this.query = query
    this.source = source
    this.registry = registry
    this.base = query.state.data
    this.#control = interceptQuery(query, {
      options: (options) => ({
        ...options,
        ...retryOptions(
          options,
          (error) => this.source.own?.retry !== undefined || isTransient(error),
        ),
      }),
      fetch: (start, explicit) => this.#onFetch(start, explicit),
      data: (data, options) =>
        options?.manual ? this.#onEdit(data, options) : this.#onFetched(data),
      state: (state) => receiveState(this, state),
      mount: this.#hits.onMount,
      unmount: () => this.#onUnmount(),
    })
  }

  /** Takes over the options and data that the query has already. Its observers may hear of that. */
  start(): void {
    reapplyOptions(this.query)
    if (this.base === undefined) return
    if (isEarlierUsers(this, this.query.state)) return this.forget(Promise.resolve())()
    this.applyLayers()
    checkHandedOver(this)
  }

  get isFetching(): boolean {
    return this.query.state.fetchStatus !== 'idle'
  }

  /** The fetch in flight, once it has called `queryFn`. */
  get run(): Run | undefined {
    return this.isFetching && this.#run?.promise === fetchOf(this.query) ? this.#run : undefined
  }

  get summary(): Summary | undefined {
    return (this.query.state as State).fetchCache
  }

  /** The responses' lifetime as TanStack counts it: from `dataUpdatedAt`, by `Date.now()`. */
  get staleTime(): number {
    const now = Date.now()
    const { readings } = this
    const left = readings.size
      ? freshFor(readings, this.source.cache)
      : (this.summary?.freshUntil ?? 0) - now
    if (!(left > 0)) return 0
    return Math.min(Math.max(now + left - this.query.state.dataUpdatedAt, 0), LONGEST_TIMER_MS)
  }

  /** The URLs of its pages, or its one URL, as they were written. */
  urls(): string[] {
    const { url, paged } = this.source
    const pages = paged ? (this.base as Pages | undefined)?.pageParams : undefined
    return pages ?? (url === null ? [] : [url])
  }

  /** The requests that it holds or waits for. */
  subjects(): Subject[] {
    const { url, paged } = this.source
    if (!paged) return url === null ? [] : this.subjectsAt(url)
    const urls = new Set([
      ...this.urls(),
      ...this.readings.keys(),
      ...(this.run?.readings.keys() ?? []),
    ])
    return [...urls].flatMap((each) => this.subjectsAt(each))
  }

  subjectsAt(url: string): Subject[] {
    const reading = this.readings.get(url) ?? this.run?.readings.get(url)
    return reading?.info ? reading.subjects : guessSubject(this, url)
  }

  isOutdatedBy(event: CacheEvent): boolean {
    return this.subjects().some((subject) => outdates(event, subject))
  }

  /** Tells `listener` when `isOptimistic` changes, and when a new layer changes the data. */
  readonly subscribe = (listener: Listener): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  notifyNow(urgent: Set<unknown>): void {
    for (const listener of this.#listeners) listener(urgent)
  }

  /** Each render brings the options anew. */
  setSource(source: Source, registry: Registry): void {
    this.source = source
    this.registry = registry
  }

  /** `queryFn`. */
  async read(source: Source, url: string): Promise<unknown> {
    const run = this.run ?? this.#beginRun()
    if (this.#notBefore) await this.#notBefore
    return readUrl(this, run, source, url)
  }

  /** Keeps what a failed read tells: the query shows its `cacheInfo`, and a write may mend it. */
  noteFailure(url: string, reading: Reading): void {
    this.readings.set(url, reading)
    if (!this.source.paged && !this.run?.overtaken) this.outdated = false
  }

  /** Keeps the data and marks it stale. If the query is mounted or awaited, it is read again. */
  outdate(inFlight: InFlight = 'finish'): void {
    const { run } = this
    this.version++
    this.outdated = true
    this.#control.invalidate()
    if (!run) return this.refetchIfOutdated()
    run.overtaken = true
    const restarts = inFlight === 'restart' || (inFlight === 'restart-once' && !run.repeated)
    if (restarts && !this.registry.overlay?.defers(this)) {
      this.#postponedPage ??= run.page
      this.#refetch({ repeated: true })
    } else {
      this.refetching = afterRun(run).then(() => this.#lastRefetch)
    }
  }

  refetchIfOutdated(run?: Partial<Run>): void {
    const isDue = this.outdated && !this.isFetching && this.query.isActive()
    if (isDue && !this.registry.overlay?.defers(this)) this.#refetch(run)
  }

  /** Shows the data with the layers that there are now. Without a difference, nothing renders. */
  applyLayers(): void {
    this.#show(this.base, (shown) => {
      const { data } = this.query.state
      const shared = replaceEqualDeep(data, shown)
      if (shared !== data) this.#control.setState({ data: shared })
    })
  }

  /** The data to show, or `undefined` if an optimistic write holds it back. */
  admit(data: unknown, run?: Run): unknown {
    const { overlay } = this.registry
    return overlay ? overlay.admit(this, data, run) : data
  }

  /** Shows a response that no fetch of this query asked for. */
  update(url: string, reading: Reading, result: PromiseSettledResult<unknown>): void {
    if (this.isFetching) return
    const { paged, paging } = this.source
    if (result.status === 'rejected') {
      this.noteFailure(url, reading)
      const errorUpdateCount = this.query.state.errorUpdateCount + 1
      const error = result.reason
      return this.#control.setState({
        status: 'error',
        error,
        errorUpdatedAt: Date.now(),
        errorUpdateCount,
      })
    }
    if (this.admit(result.value) === undefined) return this.outdate()
    // The page may link elsewhere now, so its reading must be in place first.
    this.readings.set(url, reading)
    this.outdated &&= !!paged
    this.#showRead(
      paging ? paging.replacePage(this.query, this.base, url, result.value) : result.value,
    )
  }

  /** The server has confirmed a response that the query holds. */
  renew(url: string, reading: Reading): void {
    this.readings.set(url, reading)
    this.#control.setState(this.#describeReadings())
  }

  /** Takes a state that no read of ours brought: from `hydrate`, a reset or `initialData`. */
  replaceState(state: State): void {
    this.version++
    this.edited = false
    this.readings.clear()
    this.#show(state.data, (data) =>
      this.#control.setState({ fetchCache: undefined, ...state, data } as State),
    )
  }

  /** Asks the server, whatever the cache holds: now if the query is mounted, or else when it is. */
  confirm(): void {
    this.#control.invalidate()
    if (this.query.isActive() && !this.isFetching) this.#refetch({ force: true })
  }

  /** The app has invalidated or dropped the query through its `QueryClient`. */
  discard(time: number): void {
    this.discardedAt = time
  }

  /** Takes back what the app has just set by hand. */
  undoEdit(): void {
    this.edited = false
    if (this.#fetched === undefined) return this.forget(Promise.resolve())()
    this.base = this.#fetched
    this.applyLayers()
    this.outdate()
  }

  /**
   * Takes the data away at once, because it belongs to another user. Call the result when every
   * query has lost its data: it has this one read again when `rendered` resolves.
   */
  forget(rendered: Promise<unknown>): () => void {
    const { query, source } = this
    // A loader awaits it, and its request can be repeated: it holds no credentials of its own.
    const isLoading = this.run?.awaited && !source.init?.headers && !source.fetch
    this.version++
    this.outdated = this.edited = false
    this.#fetched = this.#postponedPage = undefined
    this.readings.clear()
    this.#show(undefined, this.#control.wipe)
    return () => {
      this.#control.dropPlaceholders()
      if (isLoading) {
        // The loader gets this fetch's result. It waits too, since the app may yet change its token.
        this.#notBefore = rendered
        this.#refetch()
      }
      void rendered.then(() => {
        const answers = query.state.dataUpdateCount + query.state.errorUpdateCount
        if (query.isActive() && !answers && !this.isFetching) this.#refetch()
      })
    }
  }

  #refetch(run: Partial<Run> = {}, page?: PageRequest): void {
    this.#nextRun = run
    this.refetching = this.#lastRefetch = this.#control.restart(page)
  }

  #onFetch(start: () => Promise<unknown>, explicit: boolean): Promise<unknown> {
    const { run } = this
    const comesAfterWrite = run?.overtaken
    this.#nextRun = explicit ? { force: true } : {}
    const result = start()
    // This caller has joined a read from before a write, so it waits for the one that follows.
    return comesAfterWrite
      ? result.then((data) => (run.succeeded && this.outdated ? start() : data))
      : result
  }

  #beginRun(): Run {
    const { query } = this
    const controller = new AbortController()
    const page = pageRequestOf(query)
    const run: Run = {
      promise: fetchOf(query),
      signal: controller.signal,
      // Those who awaited a fetch that this one replaces now await this one.
      awaited: !query.getObserversCount() || !!this.#run?.awaited,
      page,
      repeated: !!this.#nextRun.repeated,
      force: !page && (this.#nextRun.force || mustAskServer(this)),
      beganAt: 0,
      readings: new Map(),
      events: [],
    }
    this.version++
    this.#run = run
    this.#nextRun = {}
    this.#hits.onFetch()
    run.promise?.catch(async (error: unknown) => {
      const cancelled = error instanceof CancelledError
      if (cancelled) controller.abort()
      // By the next microtask, TanStack has put the error into the query.
      await Promise.resolve()
      this.#endRun(run, !cancelled && !!run.overtaken)
    })
    return run
  }

  /** Ends a fetch that has data. The data shows, unless what the query has is the better choice. */
  #commit(run: Run, data: unknown): void {
    const isFirstLoad = this.base === undefined
    const readings = [...run.readings.values()]
    // Offline, TanStack would have paused. A copy must not replace an edit that is waiting to be sent.
    const isOffline = ({ info }: Reading): boolean =>
      onlineManager.isOnline() ? isFallback(info) : isCopy(info)
    const keepsEdit = this.edited && !run.page && readings.some(isOffline)
    const admitted = keepsEdit ? undefined : this.admit(data, run)
    run.succeeded = true
    if (admitted === undefined) {
      const updatedAt = this.query.state.dataUpdatedAt
      this.outdated ||= !keepsEdit
      this.#postponedPage ??= run.page
      this.#show(this.base, (shown) => this.#control.setData(shown, { updatedAt }))
    } else {
      this.outdated = !!run.overtaken || (this.outdated && !!run.page)
      this.readings = new Map([...(run.page ? this.readings : []), ...run.readings])
      this.#showRead(admitted)
    }

    // A refetch and `fetchNextPage` cancel each other. When one ends, the other has its turn.
    const page = this.#postponedPage
    if (page && admitted !== undefined && !run.page) {
      this.#postponedPage = undefined
      this.#refetch({}, page)
    } else if (
      isFirstLoad &&
      !run.awaited &&
      readings.some((each) => mustConfirmCopy(this, each))
    ) {
      this.#refetch({ force: true })
    }
    this.#endRun(run, !!(run.overtaken || run.page))
  }

  #endRun(run: Run, readAgain: boolean): void {
    if (this.#run !== run) return
    this.#run = undefined
    if (readAgain) {
      this.outdated ||= !!run.overtaken
      this.refetchIfOutdated({ repeated: true })
    }
    // TanStack overwrites what is set during a fetch, so a refresh that ended early is shown now.
    if (this.isFetching) return
    for (const event of run.events) if (event.type === 'store') showStored(this, event)
  }

  /** Shows data that `readings` describe. */
  #showRead(data: unknown): void {
    this.edited = false
    this.#show(data, (shown) => {
      const urls = this.urls()
      for (const url of this.readings.keys()) if (!urls.includes(url)) this.readings.delete(url)
      const state = this.#describeReadings()
      this.#control.setData(shown, { updatedAt: state.dataUpdatedAt }, state)
    })
    this.#fetched = this.base
  }

  #describeReadings(): State {
    const { readings } = this
    // Pages that a server handed over have no readings, and only the summary knows of them.
    const handedOver = this.urls().length > readings.size ? this.summary : undefined
    return {
      dataUpdatedAt: Math.max(...[...readings.values()].map(({ confirmedAt }) => confirmedAt)),
      fetchCache: summarize(readings, this.source.cache, handedOver),
    }
  }

  /** The one place that sets `base`. `write` puts it into the query, with the layers applied. */
  #show(base: unknown, write: (shown: unknown) => void): void {
    const { overlay } = this.registry
    this.base = base
    const shown = overlay ? overlay.apply(this) : base
    write(shown)
    // A listener of TanStack's has changed the data again.
    if (this.base !== base) return
    // TanStack has shared what it could with the last data.
    if (shown === base) this.base = this.query.state.data
    if (this.isOptimistic === (shown !== base)) return
    this.isOptimistic = shown !== base
    for (const listener of this.#listeners) afterNotifying(listener)
  }

  #onFetched(data: unknown): void {
    const { run } = this
    if (run) return this.#commit(run, data)
    // `queryFn` did not run: either there is no next page, or a server streamed this data.
    const isStreamed = !pageRequestOf(this.query)
    this.#show(this.base ?? data, (shown) => this.#control.setData(shown))
    const fetchCache = { freshUntil: 0, tags: [], next: {} }
    if (isStreamed) receiveState(this, { data, dataUpdatedAt: Date.now(), fetchCache })
    this.refetchIfOutdated()
  }

  #onEdit(data: unknown, options: object): void {
    this.edited = true
    this.#show(data, (shown) => this.#control.setData(shown, options))
  }

  /** Cancels a first load that no component waits for. StrictMode mounts again within the wait. */
  #onUnmount(): void {
    const { run } = this
    if (!run || run.awaited || this.base !== undefined) return
    setTimeout(() => {
      if (this.run === run && !this.query.getObserversCount()) this.#control.cancel()
    })
  }
}

/** Resolves when a run has ended, and the read that follows it, if any, has begun. */
async function afterRun({ promise }: Run): Promise<void> {
  await promise?.catch(() => {})
  await new Promise<void>(afterNotifying)
}
