import type { Attachment, FetchCache } from '@fetch-cache/core'
import { endsSession } from './activity.js'
import type { Signal } from './signal.js'

export type Outbox = Extract<Attachment, { kind: 'outbox' }>['outbox']
export type Stream = Extract<Attachment, { kind: 'live' }>
export type Write = Awaited<ReturnType<Outbox['list']>>[number]

export interface Queue {
  outbox: Outbox
  /** Absent until the first listing. */
  writes?: Write[]
  error?: unknown
}

export interface Writes {
  queues: Queue[]
  streams: Stream[]
}

/** The outboxes and live streams that the app has attached to the cache. */
export interface WritesWatcher {
  read(): Writes
  /** @returns a function that stops it */
  start(): () => void
}

/** Keeps `queue` up to date, with one listing at a time. */
function follow(queue: Queue, signal: Signal): () => void {
  let requested = 0
  async function list(): Promise<void> {
    if (++requested > 1) return
    while (requested > 0) {
      requested = 1
      await queue.outbox.list().then(
        (writes) => Object.assign(queue, { writes, error: undefined }),
        (error: unknown) => Object.assign(queue, { error }),
      )
      requested--
      signal.touch()
    }
  }
  void list()
  return queue.outbox.subscribe(() => void list())
}

export function createWritesWatcher(cache: FetchCache, signal: Signal): WritesWatcher {
  let current: Writes = { queues: [], streams: [] }
  let undo: (() => void)[] = []

  function release(): void {
    for (const unsubscribe of undo.splice(0)) unsubscribe()
  }

  function attach(): void {
    release()
    const parts = cache.attachments()
    const queues = parts.flatMap((part) =>
      part.kind === 'outbox' ? [{ outbox: part.outbox }] : [],
    )
    const streams = parts.filter((part) => part.kind === 'live')
    current = { queues, streams }
    undo = [
      ...queues.map((queue) => follow(queue, signal)),
      ...streams.map((stream) => stream.subscribe(signal.touch)),
    ]
    signal.touch()
  }

  return {
    read: () => current,
    start() {
      // A change of user starts afresh, so that a listing under way cannot bring the last one's writes.
      const unsubscribe = cache.subscribe((event) => {
        if (endsSession(event) || (event.type === 'control' && event.action === 'attach')) attach()
      })
      attach()
      return () => {
        unsubscribe()
        release()
      }
    },
  }
}
