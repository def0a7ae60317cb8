import type { CacheState, Stats } from '@fetch-cache/core'
import type { ReactElement, ReactNode } from 'react'
import type { EntryIndex } from '../../model/entries/entry-index.js'
import { TREND_BARS, type TrendBar } from '../../model/recorder.js'
import { countEntries, formatBytes, formatCount, formatShare } from '../../words/format.js'
import { Bar, toneOf } from '../parts/marks.js'

/** `Stats` has failures among the misses and the bypassed. Here they stand apart. */
function outcomesOf(stats: Stats): [count: number, outcome: string, name: string, hint: string][] {
  const { failed, failedMisses } = stats
  const bypassed = stats.bypassed - (failed - failedMisses)
  return [
    [stats.hits, 'hit', 'Hits', 'A fresh copy was served'],
    [stats.stale, 'stale', 'Stale', 'A stale copy was served'],
    [stats.revalidated, 'revalidated', 'Revalidated', 'The server confirmed the copy with a 304'],
    [stats.misses - failedMisses, 'miss', 'Misses', 'The response came from the server'],
    [failed, 'failed', 'Failed', 'No response came, or the request was aborted'],
    [bypassed, 'bypass', 'Bypassed', 'Passed through, and left out of the hit rate'],
  ]
}

function Trend({ bars }: { bars: TrendBar[] }): ReactElement {
  const last = bars.at(-1)
  const latest = last ? `, lately ${Math.round((100 * last.served) / last.requests)}%` : ''
  const path = (from: number, heights: number[]): string =>
    heights.map((height, index) => `M${(from + index) * 4 + 1.5} 16v-${height}`).join('')
  const first = TREND_BARS - bars.length
  const rates = bars.map((bar) => (16 * bar.served) / bar.requests)
  return (
    <svg className="trend green" viewBox={`0 0 ${TREND_BARS * 4} 16`}>
      <title>{`Hit rate in each recent second with requests${latest}`}</title>
      <path className="idle" d={path(0, Array<number>(first).fill(2))} />
      <path className="missed" d={path(first, Array<number>(bars.length).fill(16))} />
      <path className="served" d={path(first, rates)} />
    </svg>
  )
}

function Figure(props: {
  name: string
  hint: string
  kind: string
  children: ReactNode
}): ReactElement {
  return (
    <div className={props.kind} title={props.hint}>
      <dt>{props.name}</dt>
      <dd>{props.children}</dd>
    </div>
  )
}

interface Props {
  stats: Stats
  state: CacheState
  index: EntryIndex
  trend: TrendBar[]
}

export function Overview({ stats, state, index, trend }: Props): ReactElement {
  const listing = index.read()
  const { limits, persistent } = state
  const limit = persistent ? limits.storeBytes : limits.memoryBytes
  const share = Math.max(listing.bytes / limit, listing.entries.length / limits.entries) || 0
  return (
    <dl className="overview">
      <Figure name="Hit rate" kind="rate" hint="Requests answered by a fresh or stale copy">
        <span>{formatShare(stats.requests > stats.bypassed ? stats.hitRate : undefined)}</span>
        <Trend bars={trend} />
      </Figure>
      {outcomesOf(stats).map(([count, outcome, name, hint]) => (
        <Figure key={name} name={name} kind={`outcome ${toneOf(outcome)}`} hint={hint}>
          {formatCount(count)}
        </Figure>
      ))}
      <Figure name="Saved" kind="saved" hint="Body bytes that came from a stored copy">
        {formatBytes(stats.bytesSaved)}
      </Figure>
      <Figure
        name={persistent ? 'Storage' : 'Memory'}
        kind="usage"
        hint={`The bodies of ${countEntries(listing.entries.length)}, of at most ${formatCount(limits.entries)}. The bar shows the nearer limit.`}
      >
        {formatBytes(listing.bytes)}
        <small> of {formatBytes(limit)}</small>
        <Bar share={share} tone={share > 0.9 ? 'amber' : 'blue'} />
      </Figure>
    </dl>
  )
}
