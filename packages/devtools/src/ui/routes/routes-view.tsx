import { useMemo, useState, type ReactElement } from 'react'
import type { Tip } from '../../model/advice/tips.js'
import type { EntryIndex } from '../../model/entries/entry-index.js'
import { sortBy, textFilter, type Sort } from '../../model/entries/entry-query.js'
import type { Entry } from '../../model/entries/entry.js'
import { diagnose } from '../../model/routes/diagnosis.js'
import { hitRateOf, median, type RouteTable } from '../../model/routes/route-table.js'
import {
  formatBytes,
  formatCount,
  formatDuration,
  formatShare,
  splitUrl,
} from '../../words/format.js'
import type { EntryAccess } from '../parts/entry-links.js'
import { FilterInput } from '../parts/filter-input.js'
import { Grid, type Column } from '../parts/grid.js'
import { Bar, Empty, Url } from '../parts/marks.js'
import { Split } from '../parts/split.js'
import { RouteDetail, type RouteActions, type StoredRoute } from './route-detail.js'

interface Stored {
  entries: Entry[]
  bytes: number
}

interface RouteRow extends StoredRoute {
  /** Worked out only for the rows in view. */
  diagnosis(): Tip | undefined
}

const COLUMNS: (Column<RouteRow> & { sortValue(row: RouteRow): string | number })[] = [
  {
    id: 'url',
    name: 'Route',
    cell: ({ url, method }) => <Url url={url} method={method} />,
    sortValue: ({ url, method }) => `${url} ${method}`,
  },
  {
    id: 'requests',
    name: 'Requests',
    cell: ({ requests }) => formatCount(requests),
    sortValue: ({ requests }) => requests,
  },
  {
    id: 'share',
    name: 'Hit rate',
    cell(route) {
      const rate = hitRateOf(route)
      return (
        <>
          {rate !== undefined && <Bar share={rate} tone="green" />}
          <span>{formatShare(rate)}</span>
        </>
      )
    },
    sortValue: (route) => hitRateOf(route) ?? 2,
  },
  {
    id: 'size',
    name: 'Stored',
    cell: ({ getEntries, bytes }) => (getEntries().length > 0 ? formatBytes(bytes) : '–'),
    sortValue: ({ bytes }) => bytes,
  },
  {
    id: 'server',
    name: 'Server',
    cell: ({ serverMs }) => formatDuration(median(serverMs)),
    sortValue: ({ serverMs }) => median(serverMs) ?? -1,
  },
  {
    id: 'cache',
    name: 'Cache',
    cell: ({ cacheMs }) => formatDuration(median(cacheMs)),
    sortValue: ({ cacheMs }) => median(cacheMs) ?? -1,
  },
  {
    id: 'why',
    name: 'Why it misses',
    cell(route) {
      // A write is not expected to hit.
      if (route.reasons.get('method') === route.requests - route.failed) return '–'
      const tip = route.diagnosis()
      return (
        tip && (
          <span className={tip.rule && 'amber toned'} title={tip.title}>
            {tip.title}.
          </span>
        )
      )
    },
    // The routes that cost the most trips to the server come first, and writes last.
    sortValue: ({ served, requests, bypassed }) => served + bypassed - requests,
  },
]

interface Props extends RouteActions {
  table: RouteTable
  index: EntryIndex
  access: EntryAccess
}

export function RoutesView({ table, index, ...rest }: Props): ReactElement {
  const [text, setText] = useState('')
  const [sort, setSort] = useState<Sort>({ column: 'why', descending: false })
  const [selected, select] = useState<string>()
  const { entries } = index.read()
  const routes = table.list()
  const keyOf = table.entryKeys()
  const stored = useMemo(() => {
    const groups = new Map<string, Stored>()
    for (const entry of entries) {
      const key = keyOf(entry)
      const group = groups.get(key) ?? { entries: [], bytes: 0 }
      if (group.entries.push(entry) === 1) groups.set(key, group)
      group.bytes += entry.bytes
    }
    return groups
  }, [entries, keyOf])

  const all = sortBy(routes, ({ key }) => key, false).map((route): RouteRow => {
    const group = stored.get(route.key) ?? { entries: [], bytes: 0 }
    return {
      ...route,
      bytes: group.bytes,
      getEntries: () => group.entries,
      diagnosis: () => diagnose(route, group.entries),
    }
  })
  const matches = textFilter(text)
  const rows = sortBy(
    all.filter(({ key, url }) => matches(`${key} ${splitUrl(url).path}`.toLowerCase())),
    COLUMNS.find(({ id }) => id === sort.column)?.sortValue ?? (() => 0),
    sort.descending,
  )
  const route = all.find(({ key }) => key === selected)
  const detail = route && {
    name: 'Route details',
    title: <Url url={route.url} method={route.method} />,
    content: <RouteDetail route={route} tip={route.diagnosis()} {...rest} />,
  }

  return (
    <>
      <div className="toolbar">
        <FilterInput label="Filter routes" text={text} onChange={setText} />
        <span className="muted aside">Server and Cache are median times to the headers.</span>
      </div>
      <Split detail={detail} onClose={() => select(undefined)}>
        <Grid
          name="Routes"
          columns={COLUMNS}
          getRows={() => rows}
          keyOf={({ key }) => key}
          selected={route?.key}
          onSelect={({ key }) => select(key)}
          sort={sort}
          onSort={setSort}
          empty={
            all.length > 0 ? (
              <Empty title="No routes match" />
            ) : (
              <Empty
                title="No requests yet"
                text="Requests are grouped here by route, each with its hit rate and the reason for its misses."
              />
            )
          }
        />
      </Split>
    </>
  )
}
