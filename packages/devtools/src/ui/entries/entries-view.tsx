import type { FetchCache } from '@fetch-cache/core'
import { useMemo, useState, type ReactElement } from 'react'
import type { EntryIndex } from '../../model/entries/entry-index.js'
import { BY_URL, filterEntries, sortEntries, type Sort } from '../../model/entries/entry-query.js'
import {
  entriesInUse,
  freshShare,
  stateOf,
  type Entry,
  type EntryState,
} from '../../model/entries/entry.js'
import type { OverrideFields } from '../../model/overrides.js'
import { describeVariant, formatBytes, formatCount, formatSpan } from '../../words/format.js'
import { EntryDetail } from './entry-detail.js'
import { FilterInput } from '../parts/filter-input.js'
import { Grid, type Column } from '../parts/grid.js'
import { Badge, Bar, Empty, Status, Tags, Url } from '../parts/marks.js'
import { PatternBar, PatternResult, usePreview } from './pattern-bar.js'
import { Split } from '../parts/split.js'

/** Kept by the panel, so that it survives a visit to another view. */
export interface EntriesState {
  text: string
  state: EntryState | 'in use' | ''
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

function columnsAt(now: number, used: Set<string>, entries: Entry[]): Column<Entry>[] {
  /** What tells an entry from the others of its URL, if there are any. */
  const variantOf = ({ id, url, vary }: Entry): string => {
    const text = describeVariant(vary, false)
    return text && entries.some((other) => other.url === url && other.id !== id) ? text : ''
  }
  return [
    {
      id: 'url',
      name: 'URL',
      cell: (entry) => (
        <>
          <Url url={entry.url} method={entry.method} />
          <span className="variant muted">{variantOf(entry)}</span>
          {entry.intercepted && <Badge label="overridden" />}
          {used.has(entry.id) && (
            <span className="used blue" title="A mounted query uses it">
              <span>in use</span>
            </span>
          )}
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
  index: EntryIndex
  now: number
  view: EntriesState
  onOverride(fields: Partial<OverrideFields>): void
  onChange(change: Partial<EntriesState>): void
}

export function EntriesView(props: Props): ReactElement {
  const { cache, index, now, view, onOverride, onChange } = props
  const { entries, loading } = index.read()
  const { text, state, pattern, sort, selected } = view
  const preview = usePreview(cache, pattern, entries)
  const matching = preview?.getEntries?.()
  const used = entriesInUse(cache)
  // Only a list that depends on the time, on the mounted queries or on hits is redone for them.
  const filterTime = state ? now : 0
  const among = state === 'in use' ? used : undefined
  const ordered = useMemo(() => {
    const filter = { text, state: state === 'in use' ? '' : state, now: filterTime, among } as const
    // A pattern sets the filters aside, so that the list is exactly what its buttons act on.
    return sortEntries(matching ?? filterEntries(entries, filter), sort)
  }, [entries, matching, text, state, filterTime, among, sort])
  const rows = sort.column === 'hits' ? sortEntries(ordered, sort) : ordered

  const select = (id?: string): void => onChange({ selected: id })
  const [entry, variants] = useMemo(() => {
    const found = selected ? entries.find(({ id }) => id === selected) : undefined
    const same = ({ url, method }: Entry): boolean => url === found?.url && method === found.method
    return [found, found ? entries.filter(same) : []] as const
  }, [entries, selected])
  const detail = entry && {
    name: 'Entry details',
    title: <Url url={entry.url} method={entry.method} />,
    content: (
      <EntryDetail
        key={entry.id}
        cache={cache}
        entry={entry}
        variants={variants}
        now={now}
        inUse={used.has(entry.id)}
        onOverride={onOverride}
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
        <FilterInput
          label="Filter entries"
          text={text}
          disabled={!!matching}
          onChange={(typed) => onChange({ text: typed })}
        />
        <select
          aria-label="Filter by state"
          disabled={!!matching}
          value={state}
          onChange={(event) => onChange({ state: event.target.value as EntriesState['state'] })}
        >
          <option value="">All states</option>
          <option value="fresh">Fresh</option>
          <option value="stale">Stale</option>
          <option value="invalidated">Invalidated</option>
          <option value="in use">In use</option>
        </select>
        {!matching && (text || state) && (
          <span className="muted">{`${formatCount(rows.length)} of ${formatCount(entries.length)}`}</span>
        )}
        <PatternBar
          cache={cache}
          text={pattern}
          preview={preview}
          loading={loading}
          onChange={(typed) => onChange({ pattern: typed })}
        />
      </div>
      <PatternResult preview={preview} loading={loading} />
      <Split detail={detail} onClose={() => select()}>
        <Grid
          name="Entries"
          columns={columnsAt(now, used, entries)}
          getRows={() => rows}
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
