import type { QueuedWrite } from '@fetch-cache/core/outbox'
import { useOutbox } from '@fetch-cache/react/outbox'
import type { ReactElement } from 'react'
import { STATUSES } from '../../server/contract.js'
import { Button } from '../controls/button.js'
import { Badge } from '../outcomes/outcome.js'
import { outbox, saveMark } from './save-mark.js'

function explain({ state, status }: QueuedWrite): string {
  if (state === 'failed') return status ? `The server refused it (${status}).` : 'It was not sent.'
  if (state === 'sending') return 'On its way to the server.'
  return status
    ? `The server answered ${status}. It will be sent again.`
    : 'It waits for the server.'
}

function QueuedEdit({ write }: { write: QueuedWrite }): ReactElement {
  const edit = saveMark.variablesOf(write)
  const { status, note } = edit?.change ?? {}
  return (
    <li>
      <div>
        <strong>{edit?.name ?? write.url}</strong> <Badge outcome={write.state} />
      </div>
      <p>
        {[status && STATUSES[status], note === '' ? 'No note' : note].filter(Boolean).join(' · ')}
      </p>
      <p className="why">{explain(write)}</p>
      <div className="actions">
        <Button disabled={write.state === 'sending'} onClick={() => void outbox.retry(write.id)}>
          Retry
        </Button>
        <Button onClick={() => void outbox.discard(write.id)}>Discard</Button>
      </div>
    </li>
  )
}

/** The edits that the server does not have yet, from every tab and from before a reload. */
export function EditQueue(): ReactElement | null {
  const writes = useOutbox(outbox)
  if (!writes.length) return null
  return (
    <section className="card queue" aria-labelledby="queue">
      <h2 id="queue">Unsent edits</h2>
      <ol aria-live="polite">
        {writes.map((write) => (
          <QueuedEdit key={write.id} write={write} />
        ))}
      </ol>
    </section>
  )
}
