import { abortReason } from '../../base/signals.js'
import { encodeText } from '../../base/text.js'
import { abortable, onAbortWhileAlive } from '../../base/waiting.js'
import type { Bytes } from '../../model/entry.js'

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

/** Reads whatever kind of body a `fetch` gave, a chunk at a time. */
export interface ChunkReader {
  /** `undefined` at the end. */
  read: () => Promise<Uint8Array | undefined>
  cancel(): void
}

/** whatwg-fetch has only the text, where there is no `FileReader`. */
async function wholeBody(response: Response): Promise<Uint8Array> {
  try {
    return new Uint8Array(await response.arrayBuffer())
  } catch (error) {
    return encodeText(await response.text().catch(() => Promise.reject(error)))
  }
}

/** The body is a web stream, or one of Node's (node-fetch), or missing (React Native). */
export function readerOf(response: Response): ChunkReader {
  const body = response.body as Partial<ReadableStream & AsyncIterable<Uint8Array>> | null
  const web = body?.getReader?.()
  const node = web ? undefined : body?.[Symbol.asyncIterator]?.()
  let ended = false
  return {
    async read() {
      if (web || node) return (await (web?.read() ?? node?.next()))?.value
      if (ended) return undefined
      ended = true
      return wholeBody(response)
    },
    cancel: () => void (web?.cancel() ?? node?.return?.())?.catch(() => {}),
  }
}

/** Reads a response's whole body. `undefined` if it is longer than the limit. */
export async function readBody(response: Response, limit: number): Promise<Bytes | undefined> {
  const reader = readerOf(response)
  const body = await collect(cursorOver(reader.read), limit)
  if (!body) reader.cancel()
  return body
}

/** One caller's view of a body that is arriving. */
export interface CallerBody {
  signal: AbortSignal | undefined
  stream(): ReadableStream<Uint8Array>
  /** All of it, without the cost of a stream. */
  readAll(): Promise<Bytes>
}

export interface BodyOptions {
  signal: AbortSignal | undefined
  /** The body ends only after this, so that its reader's next request finds the entry. */
  stored: Promise<unknown>
  onEnd(cancelled: boolean): void
}

/** One caller's own body, from a cursor on. */
export function bodyFrom(cursor: Cursor, { signal, stored, onEnd }: BodyOptions): CallerBody {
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
        controller.error(abortReason(signal))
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

  async function collectAll(): Promise<Bytes> {
    const bytes = await collect(cursor, Infinity)
    await stored
    return bytes as Bytes
  }

  return {
    signal,
    stream() {
      try {
        // As `fetch` gives, so that BYOB readers work. Older Safari has no byte streams.
        return new ReadableStream({ ...source, type: 'bytes' })
      } catch {
        return new ReadableStream(source, { highWaterMark: 0 })
      }
    },
    readAll: () => abortable(signal, collectAll()).finally(() => end(false)),
  }
}
