import type { RedisClient } from './client.js'

export interface Subscriber {
  /** Subscribes, if it is not subscribed. It never rejects. */
  open(): Promise<void>
  close(): void
}

/**
 * Listens on a connection of its own, since one that has subscribed takes no other commands.
 * It never keeps Node alive.
 * @param onGap it is listening again after a time in which it was not
 */
export function createSubscriber(
  client: RedisClient,
  channel: string,
  onText: (text: string) => void,
  onGap: () => void,
): Subscriber {
  let current: { listener: RedisClient; opening: Promise<void> } | undefined
  let wasInterrupted = false

  function drop(listener: RedisClient): void {
    if (current?.listener === listener) current = undefined
    if (listener.isOpen) listener.destroy()
  }

  async function listen(listener: RedisClient): Promise<void> {
    const fail = (): void => {
      wasInterrupted ||= current?.listener === listener
      drop(listener)
    }
    listener.on('error', () => queueMicrotask(fail))
    listener.unref()
    try {
      await listener.connect()
      if (current?.listener !== listener) return drop(listener)
      await listener.subscribe(channel, onText)
    } catch {
      return fail()
    }
    if (wasInterrupted) onGap()
    wasInterrupted = false
  }

  return {
    open() {
      if (!current) {
        // The client's own timers for reconnecting and pinging would keep Node alive.
        const listener = client.duplicate({
          socket: { ...client.options?.socket, reconnectStrategy: false },
          pingInterval: undefined,
          clientSideCache: undefined,
        })
        current = { listener, opening: listen(listener) }
      }
      return current.opening
    },
    close() {
      // One that is still connecting cannot be stopped, and drops itself afterwards.
      if (current?.listener.isReady) drop(current.listener)
      current = undefined
      wasInterrupted = false
    },
  }
}
