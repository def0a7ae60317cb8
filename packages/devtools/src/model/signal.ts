/** A change counter for the views. */
export interface Signal {
  subscribe(listener: (urgent: boolean) => void): () => void
  version(): number
  /** Tells listeners soon, and once for a burst. Without listeners it sets no timer. */
  touch(): void
  /** Tells listeners now. */
  flush(): void
}

const BATCH_MS = 200

export function createSignal(): Signal {
  const listeners = new Set<(urgent: boolean) => void>()
  let version = 0
  let flushedAt = -Infinity
  let timer: ReturnType<typeof setTimeout> | undefined

  function notify(urgent: boolean): void {
    clearTimeout(timer)
    timer = undefined
    flushedAt = performance.now()
    version++
    for (const listener of listeners) listener(urgent)
  }

  return {
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    version: () => version,
    touch() {
      if (listeners.size === 0) version++
      else
        timer ??= setTimeout(
          () => notify(false),
          Math.max(0, flushedAt + BATCH_MS - performance.now()),
        )
    },
    flush: () => notify(true),
  }
}
