import type { Store } from '../store.js'
import type { Pattern } from './pattern.js'

/**
 * - `http`: as the response's headers say
 * - `stale-while-revalidate`: a stale copy at once, refreshed in the background
 * - `cache-first`: any copy, however old
 * - `network-first`: the server, and the copy if that fails
 * - `cache-only`: any copy, or a 504
 * - `network-only`: the server, and nothing is stored
 */
export type Strategy =
  | 'http'
  | 'stale-while-revalidate'
  | 'cache-first'
  | 'network-first'
  | 'cache-only'
  | 'network-only'

export type Priority = 'low' | 'normal' | 'high'

/** `disabled` passes every request through. `offline` fails every use of the network. */
export type Mode = 'normal' | 'disabled' | 'offline'

/** How one request, or the requests that a rule matches, are cached. */
export interface Caching {
  /**
   * Any strategy but `http` overrides `no-cache` and `must-revalidate`.
   * @default 'http'
   */
  strategy?: Strategy
  /** Replaces the server's lifetime of a 2xx answer other than 202, counted from its arrival. */
  ttlMs?: number
  /** The lifetime of a 2xx answer that has none. 0 turns the `Last-Modified` heuristic off. */
  defaultTtlMs?: number
  /** Stores a 2xx answer in spite of `no-store`. Nothing else does. */
  ignoreNoStore?: boolean
  /** How long past its expiry a copy may stand in for a 5xx or a network failure. 0: never. */
  staleIfErrorMs?: number
  /**
   * With no answer from the server, any stored copy stands in, even an invalidated one.
   * @default false
   */
  staleIfOffline?: boolean
  /** After this long, answer with the stored copy if it is usable. The request still refreshes it. */
  networkTimeoutMs?: number
  /** Names to invalidate by: `invalidate({ tag: 'todos' })`. */
  tags?: readonly string[]
  /** On a mutation: what it outdates beside its own path. `false`: nothing at all. */
  invalidates?: Pattern | false
  /** Stands for the URL in look-ups. Patterns still see the URL. */
  key?: string | ((request: Request) => string)
  /** Query parameters that are left out of the key, and still sent: `['utm_*', '_']`. */
  ignoreParams?: readonly string[]
  /** Marks a POST that only reads, as a QUERY does. It is cached by its body and invalidates nothing. */
  readOnly?: boolean | ((request: Request) => boolean | Promise<boolean>)
  /** A veto on storing, such as for a 200 that holds errors. It gets its own copy of the body. */
  storeIf?: (response: Response) => boolean | Promise<boolean>
  /**
   * `false` keeps the response in memory only.
   * @default true
   */
  persist?: boolean
  /**
   * Lower priorities make room first, whatever their last use.
   * @default 'normal'
   */
  priority?: Priority
}

/**
 * Caching options for the requests that `match` selects. What a `:name` in `match` caught stands
 * for that name in `invalidates` and `tags`.
 * @example { match: '/issues/:id/labels/*', invalidates: '/issues/:id/timeline' }
 */
export interface Rule extends Caching {
  match: Pattern
}

/** `fetch`'s options, and ours. `caching: false` passes the request through. */
export type Init = RequestInit & { caching?: Caching | false }

export interface Limits {
  /** @default 16 MB */
  memoryBytes: number
  /** @default 50 MB */
  storeBytes: number
  /**
   * Holds for memory and for storage.
   * @default 10,000
   */
  entries: number
  /**
   * A larger body streams to its caller and is not stored.
   * @default 5 MB
   */
  bodyBytes: number
}

export interface FetchCacheOptions {
  /**
   * Caches of one name share storage, across tabs too.
   * @default 'default'
   */
  name?: string
  /** Relative URLs and patterns resolve against it, as with `new URL()`. */
  baseUrl?: string
  /** Runs before the look-up. Add tokens here, so that the cache knows whose request it is. */
  prepare?: (request: Request) => Request | Promise<Request>
  /**
   * Runs after a miss, so it must not add identity.
   * @default the global `fetch` at the time of the request
   */
  fetch?: typeof fetch
  /**
   * `null` keeps everything in memory.
   * @default IndexedDB through Dexie, where it exists
   */
  store?: Store | null
  /**
   * Matching rules apply in order, then the request's own options.
   * `tags` and `invalidates` add up; other fields override.
   */
  rules?: readonly Rule[]
  /** Who is signed in; `null` for nobody. An app with cookie sessions must set it. */
  scope?: string | null
  /** Request headers that identify a user, beside `Authorization`, `Cookie` and `X-API-Key`. */
  credentialHeaders?: readonly string[]
  /** Entries of another version are not seen, and are the first to make room. */
  version?: string
  /**
   * Follow RFC 9111's rules for a cache that serves many users.
   * @default true on a server; false in a browser, in React Native and in jsdom
   */
  shared?: boolean
  limits?: Partial<Limits>
  /**
   * The clock, in milliseconds since 1970.
   * @default Date.now
   */
  now?: () => number
}
