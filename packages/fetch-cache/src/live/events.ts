import { createParser } from 'eventsource-parser'
import { refuse } from '../base/validation.js'
import type { Pattern } from '../model/public/pattern.js'

/** The most characters in one event, with its field names. */
const LONGEST_EVENT = 1_000_000

/** One server-sent event. */
export interface LiveEvent {
  /** Its name, which is `message` if the server gave none. */
  event: string
  data: string
  id?: string
}

export interface EventHandlers {
  onEvent(event: LiveEvent): void
  /** The server said how long to wait before reconnecting. */
  onRetry(ms: number): void
  /** An event was too long, and is skipped. */
  onSkip(error: Error): void
}

/** The default format of one line of an event's data. */
export function parseLine(line: string): Pattern {
  if (line.startsWith('tag:')) return { tag: line.slice(4).trim() }
  return /^([/*]|https?:)/.test(line)
    ? line
    : refuse("a line of an event's data", 'a path, a wildcard or tag:name', line)
}

/** Reads an event stream to its end. */
export async function readEvents(
  body: ReadableStream<Uint8Array>,
  handlers: EventHandlers,
): Promise<void> {
  const parser = createParser({
    onEvent: ({ event = 'message', data, id }) => handlers.onEvent({ event, data, id }),
    onRetry: handlers.onRetry,
  })
  const reader = body.getReader()
  const decoder = new TextDecoder()
  let last = ''
  let length = 0

  // The parser's own limit cannot go on with the next event, so it is fed a line at a time, and
  // nothing between the limit and the blank line that ends the event.
  for (let chunk; !(chunk = await reader.read()).done;) {
    const text = decoder.decode(chunk.value, { stream: true })
    for (const [piece] of text.matchAll(/[^\r\n]+|[^]/g)) {
      const isBreak = piece === '\r' || piece === '\n'
      const isSecondHalf = last === '\r' && piece === '\n'
      const endsEvent = isBreak && (last === '\r' || last === '\n')
      last = piece
      if (isSecondHalf) continue
      if (length <= LONGEST_EVENT) {
        length += piece.length
        if (length <= LONGEST_EVENT) parser.feed(isBreak ? '\n' : piece)
        else {
          parser.reset()
          handlers.onSkip(
            new RangeError(`fetch-cache: an event is past ${LONGEST_EVENT} characters`),
          )
        }
      }
      if (endsEvent) length = 0
    }
  }
}
