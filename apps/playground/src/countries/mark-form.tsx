import { cachedFetch } from '@fetch-cache/core'
import { cachedQueryOptions, HttpError } from '@fetch-cache/react'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { useState, type ReactElement, type SubmitEvent } from 'react'
import { MAX_NOTE_LENGTH, STATUSES, type Country, type Mark } from '../../server/contract.js'
import { Failure } from '../controls/failure.js'
import { Segments } from '../controls/segments.js'

async function saveMark(url: string, edits: Partial<Mark>): Promise<Country> {
  const response = await cachedFetch(url, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(edits),
    // A PATCH invalidates its own URL and every page of its list, in all tabs. Name the rest.
    caching: { invalidates: '/api/summary' },
  })
  if (!response.ok) throw new HttpError(response, await response.json().catch(() => null))
  return response.json()
}

export function MarkForm({ url, country }: { url: string; country: Country }): ReactElement {
  const queryClient = useQueryClient()
  // Only what was edited, so that the other fields follow a change made in another tab.
  const [edits, setEdits] = useState<Partial<Mark>>()
  const save = useMutation({ mutationFn: (mark: Partial<Mark>) => saveMark(url, mark) })
  const { status, note } = { ...country, ...edits }

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (!edits) return
    save.mutate(edits, {
      // Given here, it does not run once the form is gone, as after a switch of account.
      onSuccess(saved) {
        queryClient.setQueryData(cachedQueryOptions<Country>(url).queryKey, saved)
        // Whatever was typed during the save is still to be saved.
        setEdits((latest) => (latest === edits ? undefined : latest))
      },
    })
  }

  return (
    <form className="mark" onSubmit={submit}>
      <h2>Your plans</h2>
      <Segments
        label="Status"
        choices={STATUSES}
        value={status}
        onChange={(chosen) => setEdits({ ...edits, status: chosen })}
      />
      <label className="field">
        Note
        <textarea
          rows={2}
          maxLength={MAX_NOTE_LENGTH}
          value={note}
          onChange={(event) => setEdits({ ...edits, note: event.target.value })}
        />
      </label>
      <Failure error={save.error} />
      <div className="actions">
        <button className="primary" disabled={!edits || save.isPending}>
          {save.isPending ? 'Saving…' : 'Save'}
        </button>
        <output>
          {save.isSuccess &&
            !edits &&
            'Saved. This page, the list and your totals were invalidated.'}
        </output>
      </div>
    </form>
  )
}
