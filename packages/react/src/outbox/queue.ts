import type { Outbox, QueuedWrite } from '@fetch-cache/core/outbox'
import { replaceEqualDeep } from '@tanstack/react-query'
import { changesScope, endsUser } from '../query/router.js'

/** An outbox's list, held in memory for React and for the layers. */
export interface Queue {
  /** The same array until the list changes. */
  writes(): QueuedWrite[]
  /** `listener` is called after each listing, and when the user changes. */
  subscribe(listener: (userChanged: boolean) => void): () => void
}

export const NO_WRITES: QueuedWrite[] = []

const queues = new WeakMap<Outbox, Queue>()

export function queueOf(outbox: Outbox): Queue {
  if (typeof outbox?.list !== 'function')
    throw new TypeError('Expected an outbox from `createOutbox`.')
  const queue = queues.get(outbox) ?? createQueue(outbox)
  queues.set(outbox, queue)
  return queue
}

function createQueue(outbox: Outbox): Queue {
  const listeners = new Set<(userChanged: boolean) => void>()
  let writes = NO_WRITES
  let isStarted = false
  let isListing = false
  let isOutdated = false
  /** What has happened since the listing in flight began, which its result may not show yet. */
  let userChanged = false
  const ended = new Set<QueuedWrite['id']>()

  function show(next: QueuedWrite[], isNewUser = false): void {
    writes = replaceEqualDeep(writes, next)
    for (const listener of listeners) listener(isNewUser)
  }

  /** Listing reads storage, so only one runs at a time. */
  async function list(): Promise<void> {
    isOutdated = true
    if (isListing) return
    isListing = true
    while (isOutdated) {
      isOutdated = userChanged = false
      ended.clear()
      const next = await outbox.list().catch(() => writes)
      if (!userChanged) show(next.filter(({ id, state }) => !ended.has(id) || state === 'failed'))
    }
    isListing = false
  }

  function start(): void {
    isStarted = true
    outbox.subscribe((event) => {
      if ('write' in event) ended.add(event.write.id)
      void list()
    })
    outbox.cache.subscribe((event) => {
      if (!endsUser(event)) return
      // A clear leaves the queue as it is.
      if (changesScope(event)) {
        userChanged = true
        show(NO_WRITES, true)
      }
      void list()
    })
    void list()
  }

  return {
    writes: () => writes,
    subscribe(listener) {
      listeners.add(listener)
      if (!isStarted) start()
      return () => listeners.delete(listener)
    },
  }
}
