import type { Snapshot } from '../snapshot.js'
import type { CacheEvent } from './events.js'
import type { EntrySummary, Stats } from './info.js'
import type { Init, Limits, Mode } from './options.js'
import type { Pattern, Target } from './pattern.js'

export type Input = RequestInfo | URL

/** A cache's settings at one moment. */
export interface CacheState {
  mode: Mode
  scope: string | null | undefined
  limits: Readonly<Limits>
  /** It has a store beneath its memory. */
  persistent: boolean
  /** The time by the cache's clock. */
  now: number
}

/** An HTTP cache. Its methods work unbound: `const { fetch, invalidate } = cache`. */
export interface FetchCache {
  readonly name: string
  /** `fetch`, through the cache. */
  fetch(input: Input, init?: Init): Promise<Response>
  /**
   * Stops serving what matches until the server confirms it. With `soft` it only counts as expired.
   * @returns how many entries it touched
   */
  invalidate(pattern: Pattern, options?: { soft?: boolean }): Promise<number>
  /**
   * Deletes what matches.
   * @returns how many entries it touched
   */
  evict(pattern: Pattern): Promise<number>
  /** Deletes everything, of every scope and version. */
  clear(): Promise<void>
  /** Stores data that the server confirmed. Rejects with the cause if it cannot be stored. */
  put(input: Input, response: Response, init?: Init): Promise<void>
  /** Whatever is stored for a request, at any age. Never uses the network. */
  match(input: Input, init?: Init): Promise<Response | undefined>
  /**
   * A fresh copy from memory, without waiting, for an adapter's first render. It finds nothing
   * where a look-up needs to wait, as with `prepare`, and does not count as a use.
   */
  peek(input: Input, init?: Init): { response: Response; text: string } | undefined
  /** A request as patterns see it before `prepare`: its resolved URL, method and tags. */
  target(input: Input, init?: Init): Target
  /** Fetches, and resolves when the response is stored. */
  prefetch(input: Input, init?: Init): Promise<void>
  /** The entries of this scope and version, in memory and in storage. */
  entries(pattern?: Pattern): Promise<EntrySummary[]>
  /** One entry's response, without counting as a use. */
  inspect(id: string): Promise<Response | undefined>
  /** The same object until a count changes. */
  stats(): Stats
  resetStats(): void
  state(): CacheState
  /**
   * With `replay`, the listener first gets the last hundred events.
   * @returns a function that unsubscribes
   */
  subscribe(listener: (event: CacheEvent) => void, options?: { replay?: boolean }): () => void
  /**
   * Switches user at once, and deletes what other scopes stored unless `keep`. `null` is signed
   * out. `undefined` and the current scope do nothing, so it is safe in an effect.
   */
  setScope(scope: string | null | undefined, options?: { keep?: boolean }): Promise<void>
  /** For development. It outranks every other option. */
  setMode(mode: Mode): void
  /**
   * Becomes `globalThis.fetch`.
   * @returns a function that undoes it
   */
  install(): () => void
  /** The entries with their bodies, as plain JSON. */
  snapshot(pattern?: Pattern): Promise<Snapshot>
  /** Adds a snapshot's entries. Anything else is a `TypeError`, and changes nothing. */
  restore(snapshot: Snapshot): Promise<void>
  /** Resolves when pending writes are stored. */
  flush(): Promise<void>
  /** Flushes and lets go of storage. Later requests are passed through. */
  close(): Promise<void>
}
