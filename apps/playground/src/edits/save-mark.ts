import { createOutbox } from '@fetch-cache/core/outbox'
import { queuedMutation } from '@fetch-cache/react/outbox'
import type { Country, CountryPage, CountryRow, Mark } from '../../server/contract.js'
import { cache } from '../setup/cache.js'

export interface Edit {
  code: string
  /** The country's name, for the list of waiting edits. */
  name: string
  /** Only what was edited, so that it cannot undo a change to the other field. */
  change: Partial<Mark>
}

export const outbox = createOutbox({ cache })

/** Shows an edit at once, in every tab, and keeps it until the server has it. */
export const saveMark = queuedMutation<Country, Edit>(outbox, 'save-mark', {
  request: ({ code, change }) => ({
    url: `/api/countries/${code}`,
    method: 'PATCH',
    json: change,
    // A PATCH invalidates its own URL and every page of its list. Name the rest.
    caching: { invalidates: '/api/summary' },
  }),
  optimistic({ code, change }, update) {
    const edit = <Row extends CountryRow>(row: Row): Row =>
      row.code === code ? { ...row, ...change } : row
    update<Country>(`/api/countries/${code}`, edit)
    update<CountryPage>('/api/countries', (page) => ({ ...page, items: page.items.map(edit) }))
  },
})

/** Discarding an edit fails its mutation, which is no fault to report. */
export function isDiscarded(error: Error | null): boolean {
  return error?.name === 'AbortError'
}
