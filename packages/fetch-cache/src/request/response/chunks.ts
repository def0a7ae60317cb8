import type { Bytes } from '../../model/entry.js'
import { onAbortWhileAlive } from '../../base/waiting.js'

/**
 * A place in a body that several readers share. It gives the next chunk and the place after it,
 * or `undefined` at the end. The source is read when the fastest reader asks, and a chunk is
 * freed when the slowest has passed it. `tee()` would buffer all that one branch has not read.
 */
export type Cursor = () => Promise<[chunk: Uint8Array, rest: Cursor] | undefined>

export function cursorOver(read: () => Promise<Uint8Array | undefined>): Cursor {
  let next: ReturnType<Cursor> | undefined
  return () => (next ??= read().then((chunk) => chunk && [chunk, cursorOver(read)]))
}

/** Reads a body to its end. `undefined` as soon as it is known to be longer than the limit. */
export async function collect(cursor: Cursor, limit: number): Promise<Bytes | undefined> {
  const chunks: Uint8Array[] = []
  let length = 0
  for (let step = await cursor(); step; step = await step[1]()) {
    length += step[0].length
    if (length > limit) return undefined
    chunks.push(step[0])
  }
  const bytes = new Uint8Array(length)
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0)
  return bytes
}

export interface StreamHooks {
  signal: AbortSignal | undefined
  /** The stream ends only after this, so that its reader's next request finds the entry. */
  stored: Promise<unknown>
  onEnd(cancelled: boolean): void
}

/** One reader's own stream from a cursor on. */
export function streamFrom(
  cursor: Cursor,
  { signal, stored, onEnd }: StreamHooks,
): ReadableStream<Uint8Array> {
  let open = true
  let stopWatching: (() => void) | undefined
  function end(cancelled: boolean): void {
    open = false
    stopWatching?.()
    onEnd(cancelled)
  }

  const source = {
    start(controller: ReadableStreamController<Bytes>): void {
      stopWatching = onAbortWhileAlive(controller, signal, () => {
        controller.error(signal?.reason)
        end(false)
      })
    },
    async pull(controller: ReadableStreamController<Bytes>): Promise<void> {
      try {
        let step = await cursor()
        while (step && !step[0].length) step = await step[1]()
        if (!step) await stored
        if (!open) return
        if (step) {
          cursor = step[1]
          // A copy: the reader may change it, and a byte stream takes its buffer away.
          return controller.enqueue(new Uint8Array(step[0]))
        }
        controller.close()
        if ('byobRequest' in controller) controller.byobRequest?.respond(0)
      } catch (error) {
        controller.error(error)
      }
      end(false)
    },
    cancel: (): void => end(true),
  }
  try {
    // As `fetch` gives, so that BYOB readers work. Older Safari has no byte streams.
    return new ReadableStream({ ...source, type: 'bytes' })
  } catch {
    return new ReadableStream(source, { highWaterMark: 0 })
  }
}
