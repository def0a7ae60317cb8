import type { CacheInfo, Outcome, Reason } from '@fetch-cache/core'
import type { ReactElement } from 'react'

const NAMES: Record<Outcome, string> = {
  hit: 'hit',
  stale: 'stale',
  revalidated: '304',
  miss: 'miss',
  bypass: 'bypass',
}

const SOURCES: Record<CacheInfo['source'], string> = {
  memory: 'From memory',
  store: 'From IndexedDB',
  network: 'From the server',
}

/** The list of reasons may grow, so any other is shown by its name. */
const REASONS: Partial<Record<Reason, string>> = {
  fresh: 'the copy was fresh',
  absent: 'there was no copy',
  expired: 'the copy had expired',
  invalidated: 'the copy was invalidated',
  'no-cache': 'no-cache demands a check',
  'request-no-cache': 'you asked for a check',
  'stale-while-revalidate': 'refreshed in the background',
  'network-error': 'the server was out of reach',
  'server-error': 'the server failed',
  'network-first': 'network-first always asks',
  'network-only': 'network-only skips the cache',
  'cache-first': 'cache-first takes any copy',
  'cache-only': 'cache-only takes any copy',
  disabled: 'the cache is disabled',
}

export function explain({ outcome, source, reason, notStored, collapsed }: CacheInfo): string {
  if (outcome === 'miss' && reason === 'cache-only') return 'No copy, and cache-only never asks.'
  const origin = outcome === 'revalidated' ? 'Confirmed by the server' : SOURCES[source]
  return [
    `${origin}: ${REASONS[reason] ?? reason}.`,
    collapsed && 'It shared a request.',
    notStored && notStored !== reason && `Not stored (${notStored}).`,
  ]
    .filter(Boolean)
    .join(' ')
}

export function Badge({ outcome }: { outcome: Outcome | 'failed' | 'waiting' }): ReactElement {
  return (
    <span className="badge" data-outcome={outcome}>
      {outcome === 'failed' || outcome === 'waiting' ? outcome : NAMES[outcome]}
    </span>
  )
}
