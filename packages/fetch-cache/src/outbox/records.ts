import type { Init } from '../model/public/options.js'
import type { QueuedWrite } from '../model/public/outbox.js'

/** A write of any other format is listed, but left for the version that knows how to send it. */
export const FORMAT = 1

/** What never changes about a write. It is apart from the payload, so that listing reads no body. */
export interface Head {
  format: number
  /** Its place in the queue, which IndexedDB gives it. */
  position?: number
  id: string
  /** Its scope, as cache entries record it. */
  owner: string
  url: string
  method: string
  queuedAt: number
  meta?: unknown
  /** The tab that added it in offline mode. Other tabs leave it while that tab stays offline. */
  heldBy?: string
}

/** The rest of the request, as `fetch` takes it. */
export interface Payload {
  id: string
  init: Init
}

/** How far a write has come. Each step is a new record, with the next revision. */
export interface Progress extends Pick<QueuedWrite, 'state' | 'attempts' | 'status' | 'error'> {
  id: string
  owner: string
  revision: number
  /** How many answers have said to try again. */
  refusals: number
  /** When to try next, by the cache's clock, if the server or `retry` said so. */
  retryAt?: number
}

export type Write = Head & Progress

/** A write that has never been attempted has no record of progress. */
export function toWrite(head: Head, progress: Progress | undefined): Write {
  return { revision: 0, state: 'waiting', attempts: 0, refusals: 0, ...progress, ...head }
}

/** Names one step of one write. */
export function stepOf({ id, revision }: Write): string {
  return `${id}.${revision}`
}

export function describe(write: Write): QueuedWrite {
  const { id, url, method, state, attempts, status, error, queuedAt, meta } = write
  return {
    id,
    url,
    method,
    state,
    attempts,
    queuedAt,
    ...(status !== undefined && { status }),
    ...(error !== undefined && { error }),
    ...(meta !== undefined && { meta }),
  }
}
