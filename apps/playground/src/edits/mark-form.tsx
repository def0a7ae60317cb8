import { useCachedMutation } from '@fetch-cache/react'
import { useState, type ReactElement, type SubmitEvent } from 'react'
import { MAX_NOTE_LENGTH, STATUSES, type Country, type Mark } from '../../server/contract.js'
import { Button } from '../controls/button.js'
import { Failure } from '../controls/failure.js'
import { Segments } from '../controls/segments.js'
import { isDiscarded, saveMark } from './save-mark.js'

export function MarkForm({ country }: { country: Country }): ReactElement {
  const save = useCachedMutation(saveMark)
  // Only what was edited, so that the other field follows a change made in another tab.
  const [draft, setDraft] = useState<Partial<Mark>>()
  const { code, name, status, note } = { ...country, ...draft }
  const isUnsaved = status !== country.status || note !== country.note

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (!draft) return
    // From here on `country` has the edit. A failure takes it away, so the form gets it back.
    setDraft(undefined)
    save.mutateAsync({ code, name, change: draft }).catch((error: Error) => {
      if (!isDiscarded(error)) setDraft((typedSince) => ({ ...draft, ...typedSince }))
    })
  }

  return (
    <form className="mark" onSubmit={submit}>
      <h2>Your plans</h2>
      <Segments
        label="Status"
        choices={STATUSES}
        value={status}
        onChange={(chosen) => setDraft({ ...draft, status: chosen })}
      />
      <label className="field">
        Note
        <textarea
          rows={2}
          maxLength={MAX_NOTE_LENGTH}
          value={note}
          onChange={(event) => setDraft({ ...draft, note: event.target.value })}
        />
      </label>
      {isUnsaved && !isDiscarded(save.error) && <Failure error={save.error} />}
      <div className="actions">
        <Button type="submit" className="primary" disabled={!isUnsaved}>
          Save
        </Button>
        <output>
          {!isUnsaved && save.isPending && 'Waiting for the server…'}
          {!isUnsaved && save.isSuccess && 'Saved.'}
        </output>
      </div>
    </form>
  )
}
