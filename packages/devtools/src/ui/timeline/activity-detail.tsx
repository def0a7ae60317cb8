import type { RequestEvent } from '@fetch-cache/core'
import type { ReactElement, ReactNode } from 'react'
import type { Activity } from '../../model/activity.js'
import { describeActivity } from '../../words/activity.js'
import { formatDuration, formatSpan, formatTime } from '../../words/format.js'
import { remedyFor } from '../../words/reasons.js'
import { EntryLinks, type EntryAccess } from '../parts/entry-links.js'
import { Badge, Tags, toneOf } from '../parts/marks.js'
import { Facts, Section } from '../parts/split.js'

const SOURCES = { memory: 'Memory', store: 'Storage', network: 'The network' }

function requestFacts(event: RequestEvent): [string, ReactNode][] {
  const { status, freshForMs, tags } = event
  const cached = status !== undefined && event.outcome !== 'bypass' && !event.notStored
  const freshness =
    freshForMs > 0 ? `Fresh for ${formatSpan(freshForMs)}` : `Stale for ${formatSpan(-freshForMs)}`
  return [
    ['URL', event.url],
    ['Method', event.method],
    ['Status', status],
    ['Duration', formatDuration(event.durationMs)],
    ['Reason', event.reason],
    ['Not stored', event.notStored],
    ['Body from', status !== undefined && SOURCES[event.source]],
    ['Age then', cached && formatSpan(event.previousAgeMs ?? event.ageMs)],
    [event.outcome === 'revalidated' ? 'Renewed' : 'Freshness then', cached && freshness],
    ['Tags', tags.length > 0 && <Tags tags={tags} />],
  ]
}

export function ActivityDetail({
  row,
  access,
}: {
  row: Activity
  access: EntryAccess
}): ReactElement {
  const { label, subject, why } = describeActivity(row)
  const id = row.type === 'request' ? row.id : row.type === 'store' ? row.entry.id : undefined
  const asked = row.type === 'request' && row.status !== undefined && row.outcome !== 'hit'
  const remedy = asked && remedyFor(row.notStored ?? row.reason)
  return (
    <>
      <p className={`verdict ${toneOf(label)}`}>{why}</p>
      {remedy && <p className="remedy muted">{remedy}</p>}
      {id && access.has(id) && (
        <div className="actions">
          <button type="button" className="button" onClick={() => access.show(id)}>
            Show entry
          </button>
        </div>
      )}
      <Section name="General">
        <Facts
          pairs={[
            ['Outcome', <Badge key="" label={label} />],
            ['Time', formatTime(row.time)],
            ['Applied to', 'pattern' in row && subject],
            ...(row.type === 'request' ? requestFacts(row) : []),
          ]}
        />
      </Section>
      {'count' in row && row.count > 0 && (
        <Section name="Entries it touched">
          <EntryLinks entries={row.entries} total={row.count} access={access} />
        </Section>
      )}
    </>
  )
}
