import type { FetchCache } from '@fetch-cache/core'
import { useMemo, useState, type ReactElement } from 'react'
import type { Listing } from '../../model/entries/entry-index.js'
import { BY_URL, filterEntries, sortEntries, type Sort } from '../../model/entries/entry-query.js'
import { freshShare, stateOf, type Entry, type EntryState } from '../../model/entries/entry.js'
import { describeVariant, formatBytes, formatCount, formatSpan } from '../../words/format.js'
import { EntryDetail } from './entry-detail.js'
import { Grid, type Column } from '../parts/grid.js'
import { Badge, Bar, Empty, Status, Tags, Url } from '../parts/marks.js'
import type { Perform } from '../parts/notice.js'
import { PatternBar, PatternResult, usePreview } from './pattern-bar.js'
import { Split } from '../parts/split.js'

/** Kept by the panel, so that it survives a visit to another view. */
export interface EntriesState {
  text: string
  state: EntryState | ''
  pattern: string
  sort: Sort
  selected?: string
}

export const NO_FILTER = { text: '', state: '', pattern: '' } as const

export function useEntriesState(): [EntriesState, (change: Partial<EntriesState>) => void] {
  const [view, setView] = useState<EntriesState>({
    ...NO_FILTER,
    sort: BY_URL,
  })
  return [view, (change) => setView((old) => ({ ...old, ...change }))]
}

function columnsAt(now: number): Column<Entry>[] {
  return [
    {
      id: 'url',
      name: 'URL',
      cell: ({ url, method, vary }) => (
        <>
          <Url url={url} method={method} />
          <span className="variant muted">{describeVariant(vary, false)}</span>
        </>
      ),
    },
    { id: 'status', name: 'Status', cell: ({ status }) => <Status code={status} /> },
    {
      id: 'state',
      name: 'State',
      cell: (entry) => (
        <>
          <Badge label={stateOf(entry, now)} />
          {!entry.invalidated && <Bar share={freshShare(entry, now)} tone="green" />}
        </>
      ),
    },
    { id: 'age', name: 'Age', cell: ({ storedAt }) => formatSpan(now - storedAt) },
    { id: 'size', name: 'Size', cell: ({ bytes }) => formatBytes(bytes) },
    { id: 'hits', name: 'Hits', cell: ({ hits }) => formatCount(hits) },
    { id: 'tags', name: 'Tags', cell: ({ tags }) => <Tags tags={tags} /> },
  ]
}

interface Props {
  cache: FetchCache
  listing: Listing
  now: number
  perform: Perform
  view: EntriesState
  onChange(change: Partial<EntriesState>): void
}

export function EntriesView({ cache, listing, now, perform, view, onChange }: Props): ReactElement {
  const { entries, loading, revision } = listing
  const { text, state, pattern, sort } = view
  const preview = usePreview(cache, pattern, revision)
  const matching = preview?.found?.ids
  const filterTime = state ? now : 0
  // A pattern sets the filters aside, so that the list is exactly what its buttons act on.
  const rows = useMemo(() => {
    const shown = matching
      ? entries.filter(({ id }) => matching.has(id))
      : filterEntries(entries, { text, state, now: filterTime })
    return sortEntries(shown, sort)
  }, [entries, matching, text, state, filterTime, sort])

  const select = (selected?: string): void => onChange({ selected })
  const entry = view.selected ? entries.find(({ id }) => id === view.selected) : undefined
  const detail = entry && {
    name: 'Entry details',
    title: <Url url={entry.url} method={entry.method} />,
    content: (
      <EntryDetail
        key={entry.id}
        cache={cache}
        entry={entry}
        variants={entries.filter(({ url, method }) => url === entry.url && method === entry.method)}
        now={now}
        perform={perform}
        onSelect={select}
      />
    ),
  }

  let empty = <Empty title="No entries match" />
  if (loading) empty = <Empty title="Reading storage…" />
  else if (entries.length === 0) {
    empty = (
      <Empty
        title="Nothing is stored"
        text="Responses appear here as the cache stores them. The timeline says why one was not."
      />
    )
  }

  return (
    <>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Filter entries"
          placeholder="Filter"
          spellCheck={false}
          disabled={!!matching}
          value={text}
          onChange={(event) => onChange({ text: event.target.value })}
        />
        <select
          aria-label="Filter by state"
          disabled={!!matching}
          value={state}
          onChange={(event) => onChange({ state: event.target.value as EntryState | '' })}
        >
          <option value="">All states</option>
          <option value="fresh">Fresh</option>
          <option value="stale">Stale</option>
          <option value="invalidated">Invalidated</option>
        </select>
        {!matching && (text || state) && (
          <span className="muted">{`${formatCount(rows.length)} of ${formatCount(entries.length)}`}</span>
        )}
        <PatternBar
          cache={cache}
          text={pattern}
          preview={preview}
          count={rows.length}
          perform={perform}
          onChange={(typed) => onChange({ pattern: typed })}
        />
      </div>
      <PatternResult preview={preview} count={rows.length} />
      <Split detail={detail} onClose={() => select()}>
        <Grid
          name="Entries"
          columns={columnsAt(now)}
          rows={rows}
          keyOf={({ id }) => id}
          selected={entry?.id}
          onSelect={({ id }) => select(id)}
          sort={sort}
          onSort={(chosen) => onChange({ sort: chosen })}
          empty={empty}
        />
      </Split>
    </>
  )
}
