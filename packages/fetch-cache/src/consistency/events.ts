import type { CacheEvent } from '../model/public/events.js'
import { check, FUNCTION } from '../base/validation.js'

const REPLAYED = 100

type Untimed<Event> = Event extends unknown ? Omit<Event, 'time'> : never
type Listener = (event: CacheEvent) => void

export interface Events {
  emit(event: Untimed<CacheEvent>): void
  report(source: 'storage' | 'callback', error: unknown): void
  subscribe(listener: Listener, options?: { replay?: boolean }): () => void
  /** Empties the replay, whose URLs belong to the user who made them. */
  forget(): void
}

export function createEvents(now: () => number): Events {
  const subscriptions = new Set<{ listener: Listener }>()
  let recent: CacheEvent[] = []

  function deliver(listener: Listener, event: CacheEvent): void {
    // A failure over an error event is dropped, or one bad listener would loop for ever.
    const fail = (error: unknown): void => {
      if (event.type !== 'error') report('callback', error)
    }
    try {
      const result: unknown = listener(event)
      if (result instanceof Promise) result.catch(fail)
    } catch (error) {
      fail(error)
    }
  }

  function emit(untimed: Untimed<CacheEvent>): void {
    const event = Object.assign(untimed, { time: now() })
    if (recent.push(event) > REPLAYED) recent.shift()
    // A copy, so that a listener which subscribes now does not get this event twice.
    for (const subscription of Array.from(subscriptions)) {
      if (subscriptions.has(subscription)) deliver(subscription.listener, event)
    }
  }

  function report(source: 'storage' | 'callback', error: unknown): void {
    emit({ type: 'error', source, error })
  }

  return {
    emit,
    report,
    subscribe(listener, options) {
      check('listener', listener, FUNCTION)
      const subscription = { listener }
      subscriptions.add(subscription)
      if (options?.replay) for (const event of recent.slice()) deliver(listener, event)
      return () => void subscriptions.delete(subscription)
    },
    forget() {
      recent = []
    },
  }
}
