import { useMemo, useState, type ReactElement, type ReactNode } from 'react'
import type { Activity } from '../../model/activity.js'
import { textFilter } from '../../model/entries/entry-query.js'
import { TIMELINE_ROWS, type Recorder } from '../../model/recorder.js'
import { describeActivity } from '../../words/activity.js'
import { formatCount, formatDuration, formatTime, splitUrl } from '../../words/format.js'
import { ActivityDetail } from './activity-detail.js'
import type { EntryAccess } from '../parts/entry-links.js'
import { FilterInput } from '../parts/filter-input.js'
import { Grid, type Column } from '../parts/grid.js'
import { IconButton } from '../parts/icon.js'
import { Badge, Empty, Status, Url } from '../parts/marks.js'
import { Split } from '../parts/split.js'

function subjectOf(row: Activity): ReactNode {
  if (!('url' in row)) return describeActivity(row).subject
  return <Url url={row.url} method={row.type === 'store' ? row.entry.method : row.method} />
}

function searchText(row: Activity): string {
  const { label, subject, why } = describeActivity(row)
  const request = row.type === 'request' ? [row.method, row.status] : []
  return [label, 'url' in row ? `${row.url} ${splitUrl(row.url).path}` : subject, why, ...request]
    .join(' ')
    .toLowerCase()
}

const COLUMNS: Column<Activity>[] = [
  { id: 'time', name: 'Time', cell: ({ time }) => formatTime(time) },
  { id: 'kind', name: 'Outcome', cell: (row) => <Badge label={describeActivity(row).label} /> },
  { id: 'url', name: 'Request', cell: subjectOf },
  {
    id: 'status',
    name: 'Status',
    cell: (row) =>
      row.type === 'request' && row.status !== undefined && <Status code={row.status} />,
  },
  {
    id: 'duration',
    name: 'Duration',
    cell: (row) => row.type === 'request' && formatDuration(row.durationMs),
  },
  {
    id: 'why',
    name: 'Why',
    cell(row) {
      const { why } = describeActivity(row)
      return <span title={why}>{why}</span>
    },
  },
]

interface Props {
  recorder: Recorder
  access: EntryAccess
}

export function TimelineView({ recorder, access }: Props): ReactElement {
  const { rows: all, paused, clearings } = recorder.read()
  const [text, setText] = useState('')
  // The row itself is kept, so that its details outlast its place in a busy timeline.
  const [chosen, setChosen] = useState<{ row: Activity; clearings: number }>()
  const selected =
    chosen?.clearings === clearings
      ? (all.find(({ key }) => key === chosen.row.key) ?? chosen.row)
      : undefined
  const rows = useMemo(() => {
    const matches = textFilter(text)
    return text ? all.filter((row) => matches(searchText(row))) : all
  }, [all, text])

  const detail = selected && {
    name: 'Event details',
    title: subjectOf(selected),
    content: <ActivityDetail row={selected} access={access} />,
  }
  const kept = all.length === TIMELINE_ROWS && `The last ${formatCount(TIMELINE_ROWS)} events`

  return (
    <>
      <div className="toolbar">
        <IconButton
          icon={paused ? 'resume' : 'pause'}
          label={paused ? 'Resume timeline' : 'Pause timeline'}
          onClick={() => recorder.setPaused(!paused)}
        />
        <IconButton icon="clear" label="Clear timeline" onClick={recorder.clear} />
        <FilterInput label="Filter timeline" text={text} onChange={setText} />
        {paused ? (
          <span className="badge amber">Paused</span>
        ) : (
          <span className="muted">{kept}</span>
        )}
      </div>
      <Split detail={detail} onClose={() => setChosen(undefined)}>
        <Grid
          name="Timeline"
          columns={COLUMNS}
          getRows={() => rows}
          keyOf={({ key }) => key}
          selected={selected?.key}
          onSelect={(row) => setChosen({ row, clearings })}
          empty={
            all.length > 0 ? (
              <Empty title="No events match" />
            ) : (
              <Empty
                title="No events yet"
                text="Each request and invalidation appears here with its reason."
              />
            )
          }
        />
      </Split>
    </>
  )
}
