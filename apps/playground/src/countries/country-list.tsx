import { useCachedQuery } from '@fetch-cache/react'
import { keepPreviousData } from '@tanstack/react-query'
import type { ReactElement } from 'react'
import { useSearchParams } from 'wouter'
import { MAX_SEARCH_LENGTH, type CountryPage } from '../../server/contract.js'
import { Failure } from '../controls/failure.js'
import { Segments } from '../controls/segments.js'
import { ResponseLabel } from '../outcomes/response-label.js'
import { CountryTable } from './country-table.js'
import { useDebounced } from './use-debounced.js'

type Filters = Record<'q' | 'status' | 'page', string>

const SHOWN: Record<string, string> = { '': 'All', visited: 'Visited', wishlist: 'Wishlist' }

/** One list has one URL, and so one entry in the cache: empty filters are left out. */
function queryOf(filters: Filters): URLSearchParams {
  return new URLSearchParams(Object.entries(filters).filter(([, value]) => value))
}

export function CountryList(): ReactElement {
  const [params, setParams] = useSearchParams()
  const q = params.get('q') ?? ''
  const status = params.get('status') ?? ''
  const page = params.get('page') ?? '1'

  const url = `/api/countries?${queryOf({ q: useDebounced(q.trim(), 250), status, page })}`
  const list = useCachedQuery<CountryPage>(url, { placeholderData: keepPreviousData })
  const { data } = list

  function show(change: Partial<Filters>): void {
    setParams(queryOf({ q, status, page: '', ...change }), { replace: 'q' in change })
  }

  return (
    <section className="card" aria-labelledby="countries">
      <title>Countries · Atlas</title>
      <div className="toolbar">
        <h1 id="countries">Countries</h1>
        <input
          type="search"
          aria-label="Search"
          placeholder="Name, capital or continent"
          maxLength={MAX_SEARCH_LENGTH}
          value={q}
          onChange={(event) => show({ q: event.target.value })}
        />
        <Segments
          label="Show"
          choices={SHOWN}
          value={status}
          onChange={(chosen) => show({ status: chosen })}
        />
      </div>
      <ResponseLabel url={url} query={list} />
      <Failure error={list.error} onRetry={list.refetch} />
      {list.isPending && <p className="empty">Loading…</p>}
      {data?.total === 0 && <p className="empty">No country matches.</p>}
      {!!data?.total && (
        <>
          <CountryTable countries={data.items} busy={list.isPlaceholderData} />
          <nav className="pager" aria-label="Pages">
            <span>
              Page {data.page} of {data.pages} · {data.total} in all
            </span>
            <button
              type="button"
              disabled={data.page === 1}
              onClick={() => show({ page: String(data.page - 1) })}
            >
              Previous
            </button>
            <button
              type="button"
              disabled={data.page === data.pages}
              onClick={() => show({ page: String(data.page + 1) })}
            >
              Next
            </button>
          </nav>
        </>
      )}
    </section>
  )
}
