import type { CacheInfo, Stats } from '../model/public/info.js'

const COUNTERS = {
  hit: 'hits',
  stale: 'stale',
  revalidated: 'revalidated',
  miss: 'misses',
  bypass: 'bypassed',
} as const

export const NO_STATS: Stats = Object.freeze({
  requests: 0,
  hits: 0,
  stale: 0,
  revalidated: 0,
  misses: 0,
  bypassed: 0,
  collapsed: 0,
  failed: 0,
  failedMisses: 0,
  bytesSaved: 0,
  hitRate: 0,
})

/** The figures after one more request. */
export function countRequest(
  before: Stats,
  info: CacheInfo,
  bytesSaved: number,
  failed = false,
): Stats {
  const stats = { ...before }
  stats.requests++
  stats[COUNTERS[info.outcome]]++
  if (info.collapsed) stats.collapsed++
  if (failed) stats.failed++
  if (failed && info.outcome === 'miss') stats.failedMisses++
  stats.bytesSaved += bytesSaved
  stats.hitRate = (stats.hits + stats.stale) / (stats.requests - stats.bypassed || 1)
  return stats
}
