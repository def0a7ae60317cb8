import type { ReactElement } from 'react'
import type { Outbox, Queue, Write, Writes } from '../../model/writes.js'
import { formatCount, formatSpan, messageOf } from '../../words/format.js'
import { Badge, Url } from '../parts/marks.js'
import { usePerform } from '../parts/notice.js'

const SHOWN_WRITES = 200

const STREAM_STATES: Record<string, string> = {
  connecting: 'Waiting for the server’s answer.',
  open: 'The server’s events invalidate entries.',
  waiting: 'The connection was lost, and will be tried again.',
  paused: 'The cache is offline, or its scope has ended.',
  closed: 'The server ended the stream.',
}

function progressOf({ attempts, status, error, queuedAt }: Write, now: number): string {
  const last = status ? `, last answered ${status}` : error ? `, no answer: ${error}` : ''
  const tries = `${formatCount(attempts)} ${attempts === 1 ? 'attempt' : 'attempts'}${last}`
  return `Queued ${formatSpan(now - queuedAt)} ago. ${attempts ? tries.replace(/\.$/, '') : 'Not sent yet'}.`
}

function WriteRow(props: { outbox: Outbox; write: Write; now: number }): ReactElement {
  const { outbox, write, now } = props
  const perform = usePerform()
  const action = (name: string, done: string, method: 'retry' | 'discard'): ReactElement => (
    <button
      type="button"
      className="button"
      onClick={() => perform(`${name} failed.`, () => outbox[method](write.id).then(() => done))}
    >
      {name}
    </button>
  )
  return (
    <li>
      <span className="kind">
        <Badge label={write.state} />
      </span>
      <Url url={write.url} method={write.method} />
      <span className="muted">{progressOf(write, now)}</span>
      {action('Retry', 'The write will be sent again.', 'retry')}
      {action('Discard', 'Discarded the write.', 'discard')}
    </li>
  )
}

function QueueList({ queue, now }: { queue: Queue; now: number }): ReactElement {
  const { outbox, writes, error } = queue
  const more = (writes?.length ?? 0) - SHOWN_WRITES
  return (
    <ul aria-label="Outbox">
      {writes?.slice(0, SHOWN_WRITES).map((write) => (
        <WriteRow key={write.id} outbox={outbox} write={write} now={now} />
      ))}
      {more > 0 && <li className="muted">and {formatCount(more)} more</li>}
      {error ? (
        <li className="red toned">The queue could not be read. {messageOf(error)}</li>
      ) : (
        !writes?.length && <li className="muted">{writes ? 'No write is waiting.' : 'Reading…'}</li>
      )}
    </ul>
  )
}

export function WritesView({ queues, streams, now }: Writes & { now: number }): ReactElement {
  return (
    <div className="writes">
      {streams.length > 0 && (
        <>
          <h2>Live stream</h2>
          <ul aria-label="Live streams">
            {streams.map((stream, index) => (
              <li key={index}>
                <span className="kind">
                  <Badge label={stream.state()} />
                </span>
                <Url url={stream.url} />
                <span className="muted">
                  {STREAM_STATES[stream.state()]}
                  {stream.state() === 'open' &&
                    !stream.isHolder() &&
                    ' Another tab holds the connection.'}
                </span>
              </li>
            ))}
          </ul>
        </>
      )}
      {queues.length > 0 && <h2>Outbox</h2>}
      {queues.map((queue, index) => (
        <QueueList key={index} queue={queue} now={now} />
      ))}
    </div>
  )
}
