import type { FetchCache, Input } from './fetch-cache.js'
import type { Init } from './options.js'

export interface OutboxLimits {
  /**
   * How many writes one scope may have in the outbox, failed ones included.
   * @default 2,000
   */
  writes: number
  /** @default 25 MB */
  bodyBytes: number
}

export interface OutboxOptions {
  /**
   * Writes are sent through it, and belong to its scope. Outboxes whose caches have one name share
   * one queue, across tabs too.
   * @default getDefaultCache()
   */
  cache?: FetchCache
  /**
   * Whether writes get an `Idempotency-Key` header. Another origin must allow it by CORS.
   * @default true for the page's own origin, and false for others
   */
  idempotencyKey?: boolean
  /** `add` rejects past these. Nothing is ever dropped to make room. */
  limits?: Partial<OutboxLimits>
}

/** `fetch`'s options. A `signal` counts only until the write is stored: after that, `discard` it. */
export type OutboxInit = Init & {
  /** Stored with the write and never sent. It can be anything that `structuredClone` takes. */
  meta?: unknown
}

/** A write that has not been delivered. */
export interface QueuedWrite {
  id: string
  url: string
  method: string
  /** A `failed` write is not sent again until `retry`. */
  state: 'waiting' | 'sending' | 'failed'
  attempts: number
  /** The status that the last attempt got. */
  status?: number
  /** Why the last attempt got no answer. */
  error?: string
  /** By the cache's clock. */
  queuedAt: number
  meta?: unknown
}

interface OutcomeEvent {
  write: QueuedWrite
  /** It happened in another tab or worker. */
  remote: boolean
}

/** Every tab that is in a write's scope gets its events. The list of types may grow. */
export type OutboxEvent =
  /** `list()` may give something else now. One follows each of the other events. */
  | { type: 'change' }
  /** It comes after this tab's cache has taken in what the write invalidates. */
  | (OutcomeEvent & { type: 'delivered'; response: Response })
  | (OutcomeEvent & { type: 'failed'; response?: Response })
  | (OutcomeEvent & { type: 'discarded' })

/** Writes that are stored first, and sent in order when they can be. Its methods work unbound. */
export interface Outbox {
  readonly cache: FetchCache
  /**
   * Resolves once the write is stored, and rejects with the cause if it cannot be.
   *
   * `response` is the answer that delivered the write or made it fail, whichever tab sent it.
   * It rejects with an `AbortError` after `discard` or `close`, and may be ignored.
   */
  add(input: Input, init?: OutboxInit): Promise<{ id: string; response: Promise<Response> }>
  /** The writes of the current scope, oldest first. */
  list(): Promise<QueuedWrite[]>
  /** Queues a failed write again in its old place, or ends a waiting write's pause. */
  retry(id: string): Promise<void>
  /** Deletes a write. One that has been attempted may have reached the server all the same. */
  discard(id: string): Promise<void>
  /** @returns a function that unsubscribes */
  subscribe(listener: (event: OutboxEvent) => void): () => void
  /** Stops sending from this tab. The writes stay stored. */
  close(): Promise<void>
}
